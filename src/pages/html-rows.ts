import { checkArgument, checkOptions, FILLED_TEXT, type Rules } from "../base/arguments/rules";
import { fromCaller, markCaller } from "../base/report/stack";
import { count } from "../base/report/text";
import { isObject } from "../base/support/values";
import { isOfWebdriverIO } from "../base/support/webdriverio";
import { TEXT_RULES, type TextRows, unreadyRows } from "../checking/text/text-rows";
import { scanTable } from "./scan-table";
import { type HtmlRowsOptions, rowsOfScan } from "./scanned-rows";
import { webdriverIORows } from "./webdriverio-rows";

export type { HtmlRowsOptions };

export const HTML_RULES: Rules = {
  ...TEXT_RULES,
  loading: { wanted: "a CSS selector", allows: FILLED_TEXT.allows },
  extent: { wanted: '"drawn"', allows: (value) => value === "drawn" },
};

/** A DOM element, or a list of one, such as jQuery's. */
export type TableElement = { readonly nodeType: number } | ArrayLike<{ readonly nodeType: number }>;

/** Actual rows from what a person sees of a DOM table, an ARIA grid, or an element with one in it. Where there is no table, every check fails. */
export function htmlRows(element: TableElement | null | undefined, options?: HtmlRowsOptions): TextRows;
/** The same from what WebdriverIO's `$` or `$$` gives, awaited or not. It scrolls through what a grid has not drawn. */
export function htmlRows(
  element: { getElement(): Promise<unknown> } | { getElements(): Promise<unknown> },
  options?: HtmlRowsOptions,
): Promise<TextRows>;
/** The first again: an argument of the type `any` takes the first signature, and `Parameters` and `ReturnType` take the last. */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- as above
export function htmlRows(element: TableElement | null | undefined, options?: HtmlRowsOptions): TextRows;
export function htmlRows(element: unknown, options?: HtmlRowsOptions): TextRows | Promise<TextRows> {
  return fromCaller(htmlRows, () => {
    checkOptions(options, HTML_RULES, "htmlRows()");
    if (isOfWebdriverIO(element)) {
      const atCaller = markCaller(htmlRows);
      return webdriverIORows(element, options ?? {}).catch((error: unknown) => {
        throw atCaller(error);
      });
    }
    const found = elementsIn(element);
    for (const one of found) {
      const wanted =
        "a DOM element, or what WebdriverIO's $ gives (for a Playwright locator, use toMatchTable)";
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
