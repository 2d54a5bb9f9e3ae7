import type { TableOptions } from "../../../decorators/row";
import { checkOptions, TEXT, type Rules } from "../../base/arguments/rules";
import { TABLE_RULES } from "../../rows/classes/table-options";
import { fromCaller } from "../../base/report/stack";
import { count, formatNumber } from "../../base/report/text";
import { types } from "../../base/support/platform";
import { isArray } from "../../base/support/values";
import { readTable, type TableInput } from "../../tables/input";
import type { Cells } from "../../tables/origin";
import { filledIn, saysEmpty } from "./loading-signs";

/** The options of `textRows`. The locale and time zone are by default those of the column that is checked. */
export interface TextRowsOptions extends Pick<TableOptions, "locale" | "timeZone" | "layout"> {
  /** What a row says in place of records where there are none, such as `"No orders yet"`. It is left out. `""` is a blank row. */
  whenEmpty?: string | RegExp;
}

/** One row of text, by header, as `find`, `filter` and `compare` give it back. */
export type TextRow = Readonly<Record<string, string>>;

declare const ROW: unique symbol;

/** Actual rows that are still text. A check finds their headers, and reads the columns that it needs. */
export interface TextRows<Row = TextRow> {
  readonly [ROW]: Row;
}

/** What is behind a `TextRows`. */
export interface Text {
  readonly cells: readonly Cells[];
  readonly options: TextRowsOptions;
  /** Why no check can pass, where none can. */
  readonly unreadyReason?: string;
  /** Why only a check for some rows can pass, where that is so. */
  readonly gap?: string;
  /** Set where it is one page of several, to say so. */
  readonly otherPages?: string;
  /** Set where it has more columns than these, to say so. */
  readonly undrawnColumns?: string;
  /** The language that its page declares, which may or may not be how its numbers are written. */
  readonly language?: string;
}

export const TEXT_RULES: Rules = {
  locale: TABLE_RULES.locale,
  timeZone: TABLE_RULES.timeZone,
  layout: TABLE_RULES.layout,
  whenEmpty: {
    wanted: "text or a RegExp",
    allows: (value) => TEXT.allows(value) || types.isRegExp(value),
  },
};

const texts: WeakMap<object, Text> = new WeakMap();

/** Actual rows from a grid of text with headers: a page, a parsed CSV, a command's output, another table. */
export function textRows(cells: TableInput, options?: TextRowsOptions): TextRows {
  return fromCaller(textRows, () => {
    checkOptions(options, TEXT_RULES, "textRows()");
    const isGrid = isArray(cells) && Array.from<unknown>(cells).every(areTexts);
    const all = isGrid ? (cells as readonly Cells[]) : readTable(cells, "the actual text").rows;
    const rows = withoutMessage(all, options ?? {}).map((row) => [...row]);
    // A page that is still being drawn may have any shape, so that is worth another try.
    const unreadyReason = misshapen(rows);
    return published({ cells: rows, options: { ...options }, unreadyReason });
  });
}

/** Actual rows that fail every check, and say why. */
export function unreadyRows(reason: string, cells: readonly Cells[] = []): TextRows {
  return published({ cells, options: {}, unreadyReason: reason });
}

/** The same rows, with what their page says of them. */
export function annotatedRows(
  rows: TextRows,
  notes: Pick<Text, "gap" | "otherPages" | "undrawnColumns" | "language">,
): TextRows {
  return published({ ...(textBehind(rows) as Text), ...notes });
}

export function textBehind(actual: unknown): Text | undefined {
  return texts.get(actual as object);
}

function published(text: Text): TextRows {
  const rows = Object.freeze({ [Symbol.toStringTag]: "TextRows" }) as unknown as TextRows;
  texts.set(rows, text);
  return rows;
}

function areTexts(row: unknown): boolean {
  return isArray(row) && Array.from(row).every((cell) => typeof cell === "string");
}

/** Beside a row of data, no row says that there are none. */
function withoutMessage(rows: readonly Cells[], { whenEmpty, layout }: TextRowsOptions): readonly Cells[] {
  if (whenEmpty === undefined) return rows;
  const headers = layout === "headerless" || rows.length === 1 ? 0 : 1;
  const isEmpty = rows
    .slice(headers)
    .every((row) => filledIn(row).every((cell) => saysEmpty(cell, whenEmpty)));
  // A blank row may be one that is loading, unless the option says that this is how no rows look.
  const keepsBlank = !saysEmpty("", whenEmpty);
  return isEmpty
    ? rows.filter((row, at) => at < headers || (keepsBlank && filledIn(row).length === 0))
    : rows;
}

function misshapen(rows: readonly Cells[]): string | undefined {
  if (rows.every((row) => row.length === 0)) return "The actual text has no cells, not even headers.";
  const odd = rows.findIndex((row) => row.length !== rows[0].length);
  if (odd < 0) return undefined;
  return `Row ${formatNumber(odd + 1)} of the actual text has ${count(rows[odd].length, "cell")}, but its first row has ${formatNumber(rows[0].length)}.`;
}
