import { Column, defineRow, Expression, oneOf, type RowClass } from "cucumber-rows";

export enum Kind {
  Current = "Current",
  Savings = "Savings",
  Loan = "Loan",
}

@Expression()
export class AccountRow {
  @Column(String) name!: string;
  @Column(oneOf(Kind)) kind!: Kind;
  @Column(Number) balance!: number;
  @Column(Number) age!: number;
  @Column(Boolean) active!: boolean;
  @Column(Date) opened!: Date;
}

export const DefinedAccountRow: RowClass<AccountRow> = defineRow(
  { name: String, kind: oneOf(Kind), balance: Number, age: Number, active: Boolean, opened: Date },
  { expressions: true },
);

export const HEADERS: string[] = ["name", "kind", "balance", "age", "active", "opened"];

/** Numbers from 0 to 1, the same in every run. */
export function seeded(seed: number = 1): () => number {
  let state = seed;
  return (): number => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** A header row and `length` different rows. */
export function accountTable(length: number): string[][] {
  const random = seeded();
  const below = (limit: number): number => Math.floor(random() * limit);
  const rows = Array.from({ length }, (_, i): string[] => [
    `Customer ${i}`,
    Object.values(Kind)[below(3)],
    (below(1_000_000) / 100).toFixed(2),
    String(18 + below(70)),
    String(below(2) === 0),
    new Date(Date.UTC(2020, 0, 1 + below(2000))).toISOString().slice(0, 10),
  ]);
  // Through JSON, so that the cells are flat strings, as they are when a parser has made them.
  return JSON.parse(JSON.stringify([HEADERS, ...rows])) as string[][];
}

export function shuffled<T>(items: readonly T[]): T[] {
  const random = seeded(7);
  return items
    .map((item) => ({ item, rank: random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}
