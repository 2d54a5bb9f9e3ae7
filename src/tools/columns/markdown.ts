// Whatever a project has named its steps, columns and choices, it stays text here.
import { columnWidths, gridLine } from "../../base/report/grid";
import { printable } from "../../base/report/text";

export function plain(text: string): string {
  return printable(text).replace(/[\\`*_[\]<>|#&~$]|^[-+]|(?<=^\d+)[.)](?= )|(?<=\w):(?=\/\/)/g, "\\$&");
}

/** Not for the cell of a table, where a pipe would end it. */
export function code(text: string): string {
  const longest = Math.max(0, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length));
  const [fence, space] = ["`".repeat(longest + 1), longest > 0 ? " " : ""];
  return fence + space + printable(text) + space + fence;
}

/** Of plain texts, with headers first. A column that has nothing under its header is left out. */
export function grid(rows: readonly (readonly string[])[]): string {
  const isUsed = rows[0].map((_, column) => rows.slice(1).some((cells) => cells[column] !== ""));
  const [headers, ...body] = rows.map((cells) => cells.filter((_, column) => isUsed[column]).map(plain));
  const widths = columnWidths([headers, ...body]);
  return [headers, widths.map((width) => "-".repeat(width)), ...body]
    .map((cells) => gridLine(cells, widths))
    .join("\n");
}
