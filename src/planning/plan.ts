import type { Scope } from "../cells/codec";
import type { RowDefinition } from "../classes/row-definition";
import type { Column } from "../classes/shape";
import { asFault } from "../report/fault";
import type { Problem } from "../report/problem";
import { cut, printable, quote } from "../report/text";
import { HEADERS, type Sheet } from "../table/layout";
import type { Call } from "./call";

/** A column of the class, and the field of the table that fills it. */
export interface Binding {
  readonly column: Column;
  readonly field: number;
  readonly scope: Scope;
}

/** A table laid out and matched against a row class. What is wrong with its headers is in `sheet.problems`. */
export interface Plan {
  readonly call: Call;
  readonly definition: RowDefinition;
  readonly sheet: Sheet;
  /** In the table's order. */
  readonly bindings: readonly Binding[];
  /** The columns that a bad header seems to mean, which need not be reported as missing too. */
  readonly suspects: readonly Column[];
  /** Set where the table's headers could as well run the other way. */
  readonly tie?: Tie;
}

export interface Tie {
  /** Whether every cell along both edges is a header. */
  readonly isEven: boolean;
  other(): Plan;
}

/** What was thrown while reading a cell, as a problem at that cell. */
export function cellProblem(
  sheet: Sheet,
  record: number,
  field: number,
  thrown: unknown,
  scope?: Scope,
): Problem {
  const { message: reason, cause } = asFault(thrown, "The cell could not be read");
  const text = sheet.records[record][field];
  const synonym = scope?.synonyms?.get(text);
  const message = synonym === undefined ? reason : `${quote(text)} stands for ${quote(synonym)}. ${reason}`;
  const header = sheet.headers[field];
  const problem = {
    ...sheet.cell(record, field),
    message: header === "" ? message : `${printable(cut(header, 60))}: ${message}`,
  };
  return cause === undefined ? problem : { ...problem, cause };
}

/** Refuses a table that does not describe exactly one model. */
export function requireOneRecord({ sheet }: Plan, remedy: string): void {
  if (sheet.records.length === 1) return;
  const unit = sheet.layout === "vertical" ? "column of values" : "row";
  const message = `The table must have exactly one ${unit}, but has ${sheet.records.length}. ${remedy}`;
  sheet.problems.add({ ...sheet.place(sheet.records.length > 1 ? 1 : HEADERS), message });
}

export function isBound(column: Column, bindings: readonly Binding[]): boolean {
  for (const binding of bindings) if (binding.column === column) return true;
  return false;
}
