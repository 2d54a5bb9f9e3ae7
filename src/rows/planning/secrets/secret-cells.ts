// Which cells of a table may be secret, even if a header is misspelt, or the table was read the wrong way up.
import type { Headers } from "../../classes/headers";
import type { Column } from "../../classes/shape";
import { LIMITS } from "../../../base/support/limits";
import type { Sheet } from "../../../tables/layout";
import type { Cells } from "../../../tables/origin";
import { cellsAlong, type CellRange } from "../../../tables/cell-ranges";

type IsSecret = (column: Column) => boolean;

/** The columns that a header means, or seems to. */
function columnsLike(text: string, headers: Headers): readonly Column[] {
  const near = headers.knows(text) ? undefined : headers.suggest(text.replace(/^#\s*/, ""));
  return [...headers.open.widen(text, headers.find(text)), ...(near === undefined ? [] : headers.find(near))];
}

/** The secret cells, as the table was read. */
export function secretRanges(sheet: Sheet, headers: Headers, isSecret: IsSecret): CellRange[] {
  return sheet.headers.flatMap((header, field): CellRange[] => {
    if (!columnsLike(header, headers).some(isSecret)) return [];
    const { row = 0, column = 0 } = sheet.place(0, field);
    // What is skipped as the title of a table without headers may be data.
    return [{ row: sheet.layout === "headerless" ? 0 : row, column, isDown: sheet.layout !== "vertical" }];
  });
}

/** The texts that follow a secret header in either direction, unless they are, or are nearly, other headers. */
export function misreadSecrets(table: readonly Cells[], headers: Headers, isSecret: IsSecret): string[] {
  const rows = table.slice(0, LIMITS.columns + 1);
  const isBelowTitle = rows.length > 1 && !rows[0].some((text) => headers.knows(text));
  const top = isBelowTitle ? 1 : 0;
  const starts = [
    ...(rows.at(top) ?? []).map((text, column) => ({ text, row: top + 1, column, isDown: true })),
    ...rows.map(([text], row) => ({ text, row, column: 1, isDown: false })),
  ];
  return starts
    .flatMap(({ text, ...range }) => (headers.find(text).some(isSecret) ? cellsAlong(rows, range) : []))
    .filter((text) => !headers.knows(text) && headers.find(headers.suggest(text) ?? text).every(isSecret));
}
