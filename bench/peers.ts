import assert from "node:assert/strict";
import { DataTable } from "@cucumber/cucumber";
import { expect as chaiExpect } from "chai";
import { plainToInstance, Transform, Type } from "class-transformer";
import { RowMapper } from "cucumber-rows";
import { expect as jestExpect } from "expect";
import { z } from "zod";
import { AccountRow, accountTable, DefinedAccountRow, Kind, shuffled } from "./data";
import { printRatio, printTimes, race } from "./measure";

const accounts: RowMapper<AccountRow> = new RowMapper(AccountRow);

class Account {
  name!: string;
  kind!: Kind;
  @Type(() => Number) balance!: number;
  @Type(() => Number) age!: number;
  @Transform(({ value }) => value === "true") active!: boolean;
  @Type(() => Date) opened!: Date;
}

const schema: z.ZodType<AccountRow[]> = z.array(
  z.object({
    name: z.string(),
    kind: z.enum(Kind),
    balance: z.coerce.number(),
    age: z.coerce.number(),
    active: z.stringbool(),
    opened: z.coerce.date(),
  }),
);

function byHand(table: DataTable): AccountRow[] {
  return table.hashes().map((row) => ({
    name: row.name,
    kind: row.kind as Kind,
    balance: Number(row.balance),
    age: Number(row.age),
    active: row.active === "true",
    opened: new Date(row.opened),
  }));
}

export function raceBuilding(length: number): void {
  const table = new DataTable(accountTable(length));
  const contenders = {
    "cucumber-rows": (): AccountRow[] => accounts.toModels(table),
    "class-transformer": (): AccountRow[] => plainToInstance(Account, table.hashes()),
    zod: (): AccountRow[] => schema.parse(table.hashes()),
    "by hand, unchecked": (): AccountRow[] => byHand(table),
  };
  for (const build of Object.values(contenders)) {
    assert.deepEqual(
      build().map((model) => ({ ...model })),
      byHand(table),
    );
  }
  const times = race(contenders);
  printTimes(`Building ${length} rows`, times, "µs a row", 1000 / length);
  printRatio(
    "times as fast as class-transformer",
    times["class-transformer"] / times["cucumber-rows"],
    "at least",
    5,
  );
  printRatio("times the time of zod", times["cucumber-rows"] / times.zod, "at most", 1);
  if (length >= 1000)
    printRatio("times the time by hand", times["cucumber-rows"] / times["by hand, unchecked"], "at most", 1);
}

export function raceDefineRow(length: number): void {
  const table = new DataTable(accountTable(length));
  const defined = new RowMapper(DefinedAccountRow);
  assert.deepEqual(defined.toModels(table), byHand(table));
  const times = race({
    defineRow: (): AccountRow[] => defined.toModels(table),
    decorators: (): AccountRow[] => accounts.toModels(table),
  });
  printTimes(`Building ${length} rows without decorators`, times, "µs a row", 1000 / length);
  printRatio("times the time of a decorated class", times.defineRow / times.decorators, "at most", 1.1);
}

export function raceChecking(length: number): void {
  const table = new DataTable(accountTable(length));
  // The peers are handed their expected rows ready made. Our time includes reading the table.
  const expected = byHand(table);
  const right = shuffled(byHand(table));
  const wrong = right.with(0, { ...right[0], age: -1 });
  const checks: Record<string, (actual: AccountRow[]) => void> = {
    "cucumber-rows": (actual) => accounts.assertMatches(actual, table),
    "Jest arrayContaining": (actual) =>
      jestExpect(actual).toEqual(
        jestExpect.arrayContaining(expected.map((row) => jestExpect.objectContaining({ ...row }))),
      ),
    "Chai deep.members": (actual) => chaiExpect(actual).to.have.deep.members(expected),
  };
  for (const check of Object.values(checks)) assert.throws(() => check(wrong));
  const times = race(
    Object.fromEntries(Object.entries(checks).map(([name, check]) => [name, (): void => check(right)])),
  );
  printTimes(`Checking ${length} shuffled rows`, times, "ms", 1);
  printRatio("times as fast as Jest", times["Jest arrayContaining"] / times["cucumber-rows"], "at least", 30);
  console.log(`  times as fast as Chai: ${(times["Chai deep.members"] / times["cucumber-rows"]).toFixed(2)}`);
}
