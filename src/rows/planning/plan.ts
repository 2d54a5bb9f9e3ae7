import { asFault } from "../../base/report/fault";
import type { OwnProblem } from "../../base/report/problem";
import { holdsNoValue, MASK } from "../../base/report/secret-text";
import { cut, printable, quote } from "../../base/report/text";
import { meant, type Scope } from "../../cells/reading/codec";
import { HEADERS, type Sheet } from "../../tables/layout";
import type { RowDefinition } from "../classes/definition";
import type { Headers } from "../classes/headers";
import type { Case, ChildList, Column, Property } from "../classes/shape";
import type { Call } from "./call";
import type { Secrecy } from "./secrets/secrecy";

/** A column of the class, and the field of the table that fills it. */
export interface Binding {
  readonly column: Column;
  readonly field: number;
  readonly scope: Scope;
  /** Whether its cells and values must not be shown. */
  readonly isSecret?: boolean;
  /** The plan's. */
  readonly secrecy?: Secrecy;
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
  /** Set unless each record is one row of the class itself. */
  readonly entries?: readonly Entry[];
  /** Set where the table's headers could as well run the other way. */
  readonly tie?: Tie;
  /** Set where the class has secret columns, in the table or not. */
  readonly secrecy?: Secrecy;
}

/** A row or a child, and where it stands in the sheet. */
export interface Entry {
  /** The record that has its own cells. */
  readonly record: number;
  /** That one, and those that continue it. */
  readonly records: readonly number[];
  /** The cases that it, its nested rows and its parents are of. */
  readonly cases: readonly Case[];
  /** Set where a cell picks no case, which has been reported. */
  readonly isUnknown: boolean;
  /** The `@Children` that the table fills for it. */
  readonly childList: ChildList | undefined;
  readonly children: readonly Entry[];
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
): OwnProblem {
  const { message: reason, cause, code = "bad-cell", typo } = asFault(thrown, "The cell could not be read");
  const text = sheet.records[record][field];
  const synonym = scope?.synonyms?.get(text);
  const message = synonym === undefined ? reason : `${quote(text)} stands for ${quote(synonym)}. ${reason}`;
  const header = sheet.headers[field];
  const problem = {
    ...sheet.cell(record, field),
    message: header === "" ? message : `${printable(cut(header, 60))}: ${message}`,
    code,
  };
  const suggestion = typo?.meant === undefined ? undefined : respelt(text, typo.written, typo.meant);
  return {
    ...problem,
    ...(cause !== undefined && { cause }),
    ...(suggestion !== undefined && { suggestion }),
  };
}

/** A cell of this column, as a message may quote it. */
export function quoteCell(text: string, { isSecret }: Binding): string {
  return isSecret && !holdsNoValue(text) ? MASK : quote(text);
}

/** The cell with one of its parts replaced. The part may also stand inside a longer word, which is left alone. */
function respelt(cell: string, written: string, meant: string): string | undefined {
  const isLetter = (at: number): boolean => /[\p{L}\p{N}]/u.test(cell.charAt(at));
  for (let at = cell.indexOf(written); at >= 0 && written !== ""; at = cell.indexOf(written, at + 1)) {
    const end = at + written.length;
    if (!(isLetter(at - 1) && isLetter(at)) && !(isLetter(end - 1) && isLetter(end)))
      return cell.slice(0, at) + meant + cell.slice(end);
  }
  return undefined;
}

/** Refuses a table that does not describe exactly one model. */
export function requireOneRecord({ sheet, entries }: Plan, remedy: string): void {
  const total = (entries ?? sheet.records).length;
  if (total === 1) return;
  const unit = sheet.layout === "vertical" ? "column of values" : "row";
  const besides = entries?.some(({ childList }) => childList) ? " besides those that continue it" : "";
  const message = `The table must have exactly one ${unit}${besides}, but has ${total}. ${remedy}`;
  sheet.problems.add({
    ...sheet.place(total > 1 ? (entries?.[1].record ?? 1) : HEADERS),
    code: "row-count",
    message,
  });
}

/** One for each of the table's rows, however flat it is. */
export function entriesOf({ sheet, entries }: Plan): readonly Entry[] {
  return entries ?? sheet.records.map((_, record) => new PlainEntry(record));
}

const NONE: readonly never[] = [];

/** One that is a single record, and has no variants or children of its own. */
export class PlainEntry implements Entry {
  readonly isUnknown: boolean = false;
  readonly childList: undefined = undefined;
  readonly children: readonly Entry[] = NONE;

  constructor(
    readonly record: number,
    readonly cases: readonly Case[] = NONE,
  ) {}

  get records(): readonly number[] {
    return [this.record];
  }
}

/** Whether a member is one of an entry's, given that it is among those of its level. */
export function appliesTo({ cases }: Pick<Entry, "cases">, member: Property): boolean {
  for (const one of member.cases) if (!cases.includes(one)) return false;
  return true;
}

/** The cell that a field has in a record, as it is to be read. */
export function cellAt({ records }: Sheet, record: number, { column, field, scope }: Binding): string {
  const text = meant(records[record][field], scope);
  // The cell may spell a case loosely, and its column may take any text.
  return column.picks && text !== "" ? column.picks.name : text;
}

export function isAnyBound(columns: readonly Column[], bindings: readonly Binding[]): boolean {
  for (const binding of bindings) if (columns.includes(binding.column)) return true;
  return false;
}

/** The columns that a field's header means. */
export function columnsFor({ headers: texts }: Sheet, field: number, headers: Headers): readonly Column[] {
  return headers.open.widen(texts[field], headers.find(texts[field]));
}
