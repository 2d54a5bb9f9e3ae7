// Which way a table's headers run, where no option says.
import { LIMITS } from "../base/support/limits";
import { nameKey } from "../base/support/names";
import type { Cells } from "./origin";
import { isTitle } from "./title-row";

/** What a layout needs to know of a row class's headers. */
export interface Vocabulary {
  /** Every header, in declaration order. */
  readonly headers: Cells;
  /** Whether any text at all may be a header. */
  readonly isOpen: boolean;
  knows(text: string): boolean;
  /** The header that `text` seems to be a misspelling of. */
  suggest(text: string): string | undefined;
}

/** What the caller will do with a table, as far as that tells how it was meant. */
export interface Use {
  /** The first header may be empty: its column is then only a key. */
  readonly isKeyed?: boolean;
  /** Headers alone would be of no use. */
  readonly needsRecords?: boolean;
  /** Values that may pick a variant where the table does not, by property. */
  readonly given?: Given;
  /** The rows that it is checked against, which tell the direction of a table that has no class to tell it. */
  readonly actual?: () => readonly unknown[];
  /** It may yet be used to build or to check. */
  readonly isUndecided?: boolean;
}

export type Given = ReadonlyMap<string, { readonly value: unknown }>;

export type Direction = "horizontal" | "vertical";

/** Whether a vertical table starts with a row to skip, where no option says. */
export function hasTitle(rows: readonly Cells[], vocabulary: Vocabulary): boolean {
  if (rows.length < 2 || !isTitle(rows[0]) || vocabulary.knows(rows[0][0])) return false;
  // Name and Value may well be the headers of a table that has columns to ignore.
  return nameKey(rows[0][0]) === "field" || likeness(firstColumn(rows), vocabulary) > 0;
}

/** Enough cells to tell which way a table runs, without weighing a long column against every header. */
const SAMPLE = 50;

/** A colour or a number, unlike `#why`. */
const HASH_VALUE = /^#(?:\d+|[\da-f]{3,8})$/i;

export function directionOf(
  rows: readonly Cells[],
  vocabulary: Vocabulary,
  use: Use,
  titleRow: boolean | undefined,
): Direction {
  // Only a spaced # counts here, since #fff or #12 may well be a value.
  const isHeader = (text: string, at: number): boolean =>
    vocabulary.knows(text) || /^#(?:\s|$)/.test(text) || (!!use.isKeyed && at === 0 && text === "");
  const across = rows[0];
  if (titleRow && rows.length > 1 && firstColumn(rows).every((text, at) => at === 0 || isHeader(text, at)))
    return "vertical";
  if (across.every(isHeader)) return "horizontal";
  if (titleRow === undefined && hasTitle(rows, vocabulary)) return "vertical";

  const down = firstColumn(rows);
  if (!down.every(isHeader))
    return likeness(down, vocabulary) > likeness(across, vocabulary) ? "vertical" : "horizontal";
  if (rows.length > 1) return "vertical";
  // A lone row is either one value or only headers. If a value looks like a header, do not take it for data.
  const areComments = across.slice(1).every((text) => text.startsWith("#") && !HASH_VALUE.test(text));
  return likeness(across, vocabulary) > 0 || (areComments && !use.needsRecords) ? "horizontal" : "vertical";
}

/** How much the cells after the first look like headers. */
function likeness(texts: Cells, vocabulary: Vocabulary): number {
  return texts
    .slice(1, SAMPLE)
    .reduce((sum, text) => sum + (vocabulary.knows(text) ? 2 : vocabulary.suggest(text) ? 1 : 0), 0);
}

function firstColumn(rows: readonly Cells[]): Cells {
  return rows.slice(0, LIMITS.columns + 1).map((cells) => cells[0]);
}

/**
 * Whether the other direction finds headers as well as this one does: `"even"` where all cells along both edges are
 * headers, and `"partial"` where both edges have others too.
 */
export function layoutTieOf(
  rows: readonly Cells[],
  vocabulary: Vocabulary,
  direction: Direction,
  use: Use,
): "even" | "partial" | undefined {
  const across = rows[0];
  if (rows.length === 1 && vocabulary.isOpen && direction === "vertical" && !use.needsRecords) return "even";
  if (rows.length < 2 || across.length < 2 || rows.length > LIMITS.columns) return undefined;
  const knows = (text: string): boolean => vocabulary.knows(text);
  const down = firstColumn(rows);
  if (across.every(knows) && down.every(knows)) {
    const isSymmetric =
      rows.length === across.length &&
      rows.every((cells, i) => cells.every((text, j) => text === rows[j][i]));
    return isSymmetric ? undefined : "even";
  }
  const [own, other] = (direction === "horizontal" ? [across, down] : [down, across]).map(
    (texts) => texts.filter(knows).length,
  );
  return other >= own && other > 0 ? "partial" : undefined;
}
