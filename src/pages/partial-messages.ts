// Why what was read of a table on a page is not all of it, and what to do about that.
import { count, formatNumber } from "../base/report/text";
import type { PageTable } from "./scan-table";

const OR_DRAWN = 'or give the option extent: "drawn" if the check is only about the rows on show.';

export const OTHER_PAGES: string = `The table's pager has other pages, which were not read. Filter the table or raise its page size until it has one page, ${OR_DRAWN}`;

export const UNDRAWN_COLUMNS: string =
  'The table draws only the columns in view. Scroll the column into view or widen the window. Where the steps run outside the browser, the check scrolls by itself, if it has the time and no extent: "drawn".';

export function partialMessage({ partial, cells, headers }: PageTable): string | undefined {
  const seen = count(cells.length - (headers === "top" ? 1 : 0), "row");
  switch (partial?.cause) {
    case undefined:
      return undefined;
    case "count": {
      const part =
        partial.total === -1
          ? "may have more rows than it shows"
          : `shows only ${formatNumber(partial.present)} of its ${formatNumber(partial.total)} rows`;
      return `The table ${part}, by its aria-rowcount. Filter it, have it draw them all, check only that it contains some, ${OR_DRAWN}`;
    }
    case "undrawn":
      return `The table is partial: it has drawn ${seen}, and scrolls over more. Only steps that run outside the browser can scroll through it. Filter it, ${OR_DRAWN}`;
    case "time":
      return `The time was up after scrolling through ${seen}, before the table's end. Raise the option timeout if it has an end. Otherwise filter it, ${OR_DRAWN}`;
    case "changing":
      return `The table changed while it was scrolled through, after ${seen}. Stop what updates it, filter it until it need not scroll, ${OR_DRAWN}`;
    case "stuck":
      return `The table has room for more rows, but drew none or only blank ones when it was scrolled, after ${seen}. Filter it until it need not scroll, ${OR_DRAWN}`;
  }
}
