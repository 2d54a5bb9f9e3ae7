import { AnyRow, Column, RowMapper } from "cucumber-rows";
import { shuffled } from "./data";
import { printRatio, printTimes, race } from "./measure";

class AccountRow {
  @Column(String) name!: string;
  @Column(String) kind!: string;
  @Column(Number) balance!: number;
  @Column(Number) visits!: number;
  @Column(Boolean) active!: boolean;
  @Column(Date) opened!: Date;
}

function checking(rowClass: new () => object, length: number): () => void {
  const records = Array.from({ length }, (_, i) => [
    `Customer ${i}`,
    ["current", "savings", "loan"][i % 3],
    (i * 1.25).toFixed(2),
    String(i % 50),
    String(i % 2 === 0),
    `2026-03-${10 + (i % 19)}`,
  ]);
  const table = JSON.parse(
    JSON.stringify([["Name", "Kind", "Balance", "Visits", "Active", "Opened"], ...records]),
  ) as string[][];
  const actual = shuffled(new RowMapper(AccountRow).toModels(table)).map((account) => ({ ...account }));
  const mapper = new RowMapper(rowClass);
  return (): void => mapper.assertMatches(actual, table);
}

export function raceAnyRow(): void {
  const times = race({
    "a row class": checking(AccountRow, 1000),
    AnyRow: checking(AnyRow, 1000),
    "AnyRow, 10,000 rows": checking(AnyRow, 10_000),
  });
  printTimes("Checking 1000 shuffled rows, with and without a class", times, "ms", 1);
  printRatio("times the time of a row class", times.AnyRow / times["a row class"], "at most", 3);
  printRatio("growth of time", times["AnyRow, 10,000 rows"] / times.AnyRow, "at most", 15);
}
