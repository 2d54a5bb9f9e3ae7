import { checkArgument, checkOptions, FILLED_TEXT, type Rules } from "../base/arguments/rules";
import { RowDefinitionError } from "../base/report/errors";
import { fromCaller } from "../base/report/stack";
import { count, quote } from "../base/report/text";
import { isObject } from "../base/support/values";
import { isTitle } from "../tables/title-row";
import { isLoadingNote, isLoadingStatus, saysEmpty } from "../checking/text/loading-signs";
import { OTHER_PAGES, partialMessage, UNDRAWN_COLUMNS } from "./partial-messages";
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
export interface HtmlRowsOptions extends TextRowsOptions {
  /** A CSS selector for a further sign of loading. No check passes while anything on the page that it finds is seen. */
  loading?: string;
  /** With `"drawn"`, the check is only about the rows on show: nothing is scrolled, and nothing is refused as partial. */
  extent?: "drawn";
}

export const HTML_RULES: Rules = {
  ...TEXT_RULES,
  loading: { wanted: "a CSS selector", allows: FILLED_TEXT.allows },
  extent: { wanted: '"drawn"', allows: (value) => value === "drawn" },
};

/** A DOM element, or a list of one, such as jQuery's. */
export type TableElement = { readonly nodeType: number } | ArrayLike<{ readonly nodeType: number }>;

/** Actual rows from what a person sees of a DOM table, an ARIA grid, or an element with one in it. Where there is no table, every check fails. */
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
    const table = found.length > 0 ? scanTable(found, options?.loading).table : undefined;
    if (table && table.tables === undefined) return rowsOfScan(table, options);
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
  const { loading, extent, ...ofText } = options ?? {};
  if (table.hasBadSelector)
    throw new RowDefinitionError(
      `The option loading is ${quote(loading ?? "")}, which is no CSS selector.`,
      'Write one that document.querySelector takes, such as ".spinner".',
    );
  if (table.loading !== undefined)
    return unreadyRows(
      `The table is still loading: ${table.loading}. Wait for longer, or look for what keeps that on the page.`,
      cells,
    );
  if (unreadyReason !== undefined) return unreadyRows(unreadyReason, cells);
  const marked =
    headers === "side" ? "vertical" : headers === "top" && !isTitle(cells[0]) ? "horizontal" : "auto";
  const rows = textRows(cells, { ...ofText, layout: options?.layout ?? marked });
  const isAboutAll = extent !== "drawn";
  return annotatedRows(rows, {
    gap: gapIn(table, options?.whenEmpty) ?? (isAboutAll ? partialMessage(table) : undefined),
    otherPages: isAboutAll && table.hasOtherPages ? OTHER_PAGES : undefined,
    undrawnColumns: table.hasUndrawnColumns ? UNDRAWN_COLUMNS : undefined,
    language,
  });
}

function gapIn(
  { cells, gap, notes = [], statuses = [], instead = [] }: PageTable,
  whenEmpty: HtmlRowsOptions["whenEmpty"],
): string | undefined {
  const loading = statuses.find(isLoadingStatus) ?? notes.find(isLoadingNote);
  if (loading !== undefined) return `The table is still loading: it says ${quote(loading)}.`;
  const text = instead.join(" ");
  if (instead.length === 0 || [text, ...instead].some((one) => saysEmpty(one, whenEmpty))) return gap;
  const rows = cells.length > 1 ? "The table has" : "The table has no rows, but it has";
  return `${rows} text that is in ${cells.length > 1 ? "no row" : "none"}: ${quote(text)}. If that is data, give its rows role="row". If it says that there are no rows, give it as the option whenEmpty.`;
}
