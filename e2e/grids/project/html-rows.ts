// Runs in the page, as steps do under Cypress.
import { Column, htmlRows, Rest, RowMapper, TableMismatchError } from "cucumber-rows";

class OrderRow {
  @Column(String) id!: string;
  @Column(Boolean) paid!: boolean;
  @Rest(String) others!: Record<string, string>;
}
const mapper: RowMapper<OrderRow> = new RowMapper(OrderRow, { layout: "horizontal" });
const ASSERTIONS = {
  matches: "assertMatches",
  contains: "assertContains",
  excludes: "assertExcludes",
} as const;

function passes(
  found: Element[],
  mode: keyof typeof ASSERTIONS,
  table: string[][],
  whenEmpty?: string,
): boolean {
  try {
    mapper[ASSERTIONS[mode]](htmlRows(found, { whenEmpty }), table);
    return true;
  } catch (error) {
    if (error instanceof TableMismatchError) return false;
    throw error;
  }
}

Object.assign(globalThis, { passes });
