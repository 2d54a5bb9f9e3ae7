import assert from "node:assert/strict";
import { RowMapper, TableMismatchError } from "cucumber-rows";
import { AccountRow, accountTable, HEADERS, seeded, shuffled } from "./data";
import { SHAPES } from "./shapes";

const accounts: RowMapper<AccountRow> = new RowMapper(AccountRow);

/** Prepares the data for a number of rows, and gives the work to measure. */
type Workload = (length: number) => () => unknown;

function passing(actual: AccountRow[], table: string[][]): () => void {
  return (): void => accounts.assertMatches(actual, table);
}

function failing(length: number, isWrong: (index: number) => boolean): () => void {
  const table = accountTable(length);
  const actual = shuffled(accounts.toModels(table)).map((model, i) =>
    isWrong(i) ? { ...model, age: -1 } : model,
  );
  return (): void => assert.throws(() => accounts.assertMatches(actual, table), TableMismatchError);
}

export const WORKLOADS: Readonly<Record<string, Workload>> = {
  building(length: number): () => unknown {
    const table = accountTable(length);
    return (): unknown => accounts.toModels(table);
  },
  "a passing check"(length: number): () => void {
    const table = accountTable(length);
    return passing(shuffled(accounts.toModels(table)), table);
  },
  "all rows alike"(length: number): () => void {
    const [, row] = accountTable(1);
    const table = [HEADERS, ...Array.from({ length }, () => [...row])];
    return passing(accounts.toModels(table), table);
  },
  "half the cells [any]"(length: number): () => void {
    const table = accountTable(length);
    const random = seeded(3);
    const sparse = table.slice(1).map((cells) => cells.map((cell) => (random() < 0.5 ? "[any]" : cell)));
    return passing(shuffled(accounts.toModels(table)), [HEADERS, ...sparse]);
  },
  "one row wrong": (length: number): (() => void) => failing(length, (index) => index === 0),
  "every row wrong": (length: number): (() => void) => failing(length, () => true),
  ...SHAPES,
};
