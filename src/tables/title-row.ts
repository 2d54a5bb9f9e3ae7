// A first row that only captions a table, such as `Field`, `Value`.
import type { TableOptions } from "../../decorators/row";
import { FLAG, type Rule, TEXT } from "../base/arguments/rules";
import type { OwnProblem } from "../base/report/problem";
import { listOf, quote } from "../base/report/text";
import { nameKey } from "../base/support/names";
import { isArray } from "../base/support/values";
import type { Cells } from "./origin";

export type TitleOption = TableOptions["titleRow"];

export const TITLE_ROW: Rule = {
  wanted: 'true, false, or the cells of the title, such as ["Item", "Value"]',
  allows: (value) =>
    FLAG.allows(value) || (isArray(value) && value.length > 0 && Array.from(value).every(TEXT.allows)),
};

function isFieldCaption(cell: string): boolean {
  return /^(?:field|key|name|property|attribute|setting|parameter)$/.test(nameKey(cell));
}

function isValueCaption(cell: string): boolean {
  return /^value\d*$/.test(nameKey(cell));
}

/** Whether a row reads like `Field`, `Value`. */
export function isTitle([first, ...values]: Cells): boolean {
  return values.length > 0 && values.every(isValueCaption) && isFieldCaption(first);
}

/** Whether a row may be a title though it starts with a header, as `Name`, `Setting` or `Type`, `Value` may. */
export function mayBeTitle([, ...values]: Cells): boolean {
  return values.every((cell) => isFieldCaption(cell) || isValueCaption(cell));
}

/** Whether the option says to skip this first row. It is undefined where the row's own words decide. */
export function skipsRow(option: TitleOption, first: Cells): boolean | undefined {
  if (typeof option !== "object") return option;
  return option.length === first.length && option.every((cell, at) => nameKey(cell) === nameKey(first[at]));
}

/** The title to write above so many columns, if the option asks for one. */
export function titleFor(option: TitleOption, width: number): Cells | undefined {
  if (typeof option === "object") return option.length === width ? option : undefined;
  return option ? Array.from({ length: width }, (_, at) => (at === 0 ? "Field" : "Value")) : undefined;
}

/** A number or a date, brackets or JSON, an address, or a boolean. */
const VALUE = /^\P{L}*\p{Nd}|^[[{]|\S@\S|:\/\/|^(?:true|false|yes|no|null)$/iu;

/** Whether a cell is more like a value than a caption, whatever its column's type. */
export function looksLikeValue(text: string): boolean {
  return VALUE.test(text);
}

/** The option that skips just this row. */
export function namedTitle(row: Cells): string {
  return `titleRow: [${listOf(row.map(quote))}]`;
}

/** `titleRow: true` skips any first row, so a row of data would go unchecked. `why` says what makes it look like one. */
export function skippedData(row: Cells, column: number, why: string): OwnProblem {
  return {
    row: 0,
    column,
    text: row[column],
    code: "ambiguous-layout",
    message: `The option titleRow would skip the first row, but ${why}. If the row is data, put a title above it, or set titleRow to false. If it is the title, name it with ${namedTitle(row)}.`,
  };
}

export function skippedValue(row: Cells, column: number): OwnProblem {
  return skippedData(row, column, `${quote(row[column])} looks like a value`);
}
