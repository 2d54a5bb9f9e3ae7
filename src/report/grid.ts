import { stringWidth } from "../support/libraries";

/** The terminal columns that text takes. */
export function widthOf(text: string): number {
  return /[^ -~]/.test(text) ? stringWidth()(text) : text.length;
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
