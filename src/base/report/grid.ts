import { stringWidth } from "../support/libraries";
import { commonPrefixLength } from "./text";

/** Anything but ASCII and the common Latin, Greek and Cyrillic letters, which take one column each. */
const NEEDS_MEASURING = /[^ -~\u00c0-\u024f\u0391-\u03c9\u0400-\u045f]/;

/** On Node 20, measuring takes quadratic time: minutes for 100,000 letters. Nothing so long is ever aligned. */
const MOST_MEASURED = 1000;

/** The terminal columns that text takes. */
export function widthOf(text: string): number {
  if (!NEEDS_MEASURING.test(text)) return text.length;
  return stringWidth()(text.slice(0, MOST_MEASURED)) + Math.max(0, text.length - MOST_MEASURED);
}

/** The width of each column's widest cell, but no more than `widest`. */
export function columnWidths(rows: readonly (readonly string[])[], widest: number = Infinity): number[] {
  const widths: number[] = [];
  for (const cells of rows) {
    cells.forEach((cell, i) => (widths[i] = Math.min(widest, Math.max(widths[i] ?? 0, widthOf(cell)))));
  }
  return widths;
}

/** Cells between pipes. They must already be escaped. */
export function gridLine(cells: readonly string[], widths: readonly number[]): string {
  const padded = cells.map((cell, i) => cell + " ".repeat(Math.max(0, widths[i] - widthOf(cell))));
  return `| ${padded.join(" | ")} |`;
}

/** Cucumber's HTML report wraps a longer line of a message, and carets then point at nothing. */
const WIDEST_LINE = 100;

/** To cut cells narrower would leave too little to read. */
const NARROWEST_CUT = 24;

/** Whether columns of these widths fit on a line of a message, after its indent. */
export function fitsLine(widths: readonly number[], indent: number): boolean {
  return widths.reduce((total, width) => total + width + 3, indent + 1) <= WIDEST_LINE;
}

/** How columns are made to fit the lines of a message. */
interface Fitting {
  /** What wider cells are cut to. */
  readonly widest: number;
  /** The columns of each grid. Where one cannot hold all, each starts with the first column. */
  readonly grids: readonly (readonly number[])[];
}

/** `widths` goes by the numbers in `columns`, which are in order. */
export function fitColumns(columns: readonly number[], widths: readonly number[], indent: number): Fitting {
  const fits = (some: readonly number[], widest: number): boolean =>
    fitsLine(
      some.map((column) => Math.min(widths[column], widest)),
      indent,
    );
  let widest = WIDEST_LINE;
  while (widest > NARROWEST_CUT && !fits(columns, widest)) widest--;
  const grids = [columns.slice(0, 1)];
  for (const column of columns.slice(1)) {
    const last = grids[grids.length - 1];
    if (fits([...last, column], widest)) last.push(column);
    else grids.push([columns[0], column]);
  }
  return { widest, grids };
}

/** So that a cell of a message does not read as two. */
export function escapePipes(cell: string): string {
  return cell.replaceAll("|", "\\|");
}

/** As much of a cell as fits in `width`, escaped. It shows the place where the cell first differs from `other`. */
export function excerpt(cell: string, width: number, other: string = ""): string {
  const shared = commonPrefixLength(cell, other);
  const start = cell === other ? 0 : startBefore(cell, shared, width);
  let text = start > 0 ? "…" : "";
  // Marks take no room, so the width alone would not end a long run of them.
  const rest = cell.slice(start, start + width * 8);
  let end = start;
  for (const character of rest) {
    const longer = text + escapePipes(character);
    if (widthOf(longer) >= width) break;
    [text, end] = [longer, end + character.length];
  }
  return end < cell.length ? `${text}…` : text;
}

/** Where an excerpt starts, so that up to half of it leads to `index`. */
function startBefore(cell: string, index: number, width: number): number {
  let start = Math.max(0, index - width);
  while (widthOf(escapePipes(cell.slice(start, index))) > width / 2) start++;
  return /[\udc00-\udfff]/.test(cell.charAt(start)) ? Math.max(0, start - 1) : start;
}
