import { checkArgument, checkOptions, type Rules } from "../base/arguments/rules";
import { fromCaller } from "../base/report/stack";
import { count, quote } from "../base/report/text";
import { isObject } from "../base/support/values";
import { isTitle } from "../tables/title-row";
import { isLoadingNote, isLoadingStatus, saysEmpty } from "../checking/text/loading-signs";
import { type PageTable, scanTable } from "./scan-table";
import {
  annotatedRows,
  TEXT_RULES,
  textRows,
  type TextRows,
  type TextRowsOptions,
  unreadyRows,
} from "../checking/text/text-rows";

/** The options of `htmlRows`. */
export type HtmlRowsOptions = TextRowsOptions;

export const HTML_RULES: Rules = TEXT_RULES;

/** A DOM element, or a list of one, such as jQuery's. */
export type TableElement = { readonly nodeType: number } | ArrayLike<{ readonly nodeType: number }>;

/** Actual rows from what a person sees of a DOM table or an ARIA grid. Where there is no table, every check fails. */
export function htmlRows(element: TableElement | null | undefined, options?: HtmlRowsOptions): TextRows {
  return fromCaller(htmlRows, () => {
    checkOptions(options, HTML_RULES, "htmlRows()");
    const found = elementsIn(element);
    for (const one of found) {
      const wanted = "a DOM element (for a Playwright locator, use toMatchTable)";
      checkArgument(
        one,
        { wanted, allows: (value) => isObject(value) && value.nodeType === 1 },
        "The first argument of htmlRows()",
      );
    }
    if (found.length === 1) return rowsOfScan(scanTable(found[0]), options);
    return unreadyRows(
      found.length === 0
        ? "The table is not on the page: no element was found."
        : `${count(found.length, "element")} were found, and a check needs one table. Narrow the search.`,
    );
  });
}

function elementsIn(given: unknown): unknown[] {
  if (given === null || given === undefined) return [];
  const isList = isObject(given) && given.nodeType === undefined && typeof given.length === "number";
  return isList ? Array.from(given as unknown as ArrayLike<unknown>) : [given];
}

export function rowsOfScan(table: PageTable, options: HtmlRowsOptions | undefined): TextRows {
  const { cells, headers, unreadyReason, language } = table;
  if (unreadyReason !== undefined) return unreadyRows(unreadyReason, cells);
  const marked =
    headers === "side" ? "vertical" : headers === "top" && !isTitle(cells[0]) ? "horizontal" : "auto";
  const rows = textRows(cells, { ...options, layout: options?.layout ?? marked });
  return annotatedRows(rows, { gap: gapIn(table, options?.whenEmpty), language });
}

function gapIn(
  { gap, notes = [], statuses = [], instead = [] }: PageTable,
  whenEmpty: HtmlRowsOptions["whenEmpty"],
): string | undefined {
  const loading = statuses.find(isLoadingStatus) ?? notes.find(isLoadingNote);
  if (loading !== undefined) return `The table is still loading: it says ${quote(loading)}.`;
  const text = instead.join(" ");
  if (instead.length === 0 || [text, ...instead].some((one) => saysEmpty(one, whenEmpty))) return gap;
  return `The table has no rows, but it has text that is in none: ${quote(text)}. If that is data, give its rows role="row". If it says that there are no rows, give it as the option whenEmpty.`;
}
