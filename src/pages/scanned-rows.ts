// What was seen of a table, as actual rows that know what they cannot show.
import { RowDefinitionError } from "../base/report/errors";
import { quote } from "../base/report/text";
import { isLoadingNote, isLoadingStatus, saysEmpty } from "../checking/text/loading-signs";
import {
  annotatedRows,
  textRows,
  type TextRows,
  type TextRowsOptions,
  unreadyRows,
} from "../checking/text/text-rows";
import { isTitle } from "../tables/title-row";
import { OTHER_PAGES, partialMessage, UNDRAWN_COLUMNS } from "./partial-messages";
import type { PageTable } from "./scan-table";

/** The options of `htmlRows`. */
export interface HtmlRowsOptions extends TextRowsOptions {
  /** A CSS selector for a further sign of loading. No check passes while anything on the page that it finds is seen. */
  loading?: string;
  /** With `"drawn"`, the check is only about the rows on show: nothing is scrolled, and nothing is refused as partial. */
  extent?: "drawn";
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
