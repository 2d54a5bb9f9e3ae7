// Takes the lines of a table apart, and puts them together aligned.
import { columnWidths, widthOf } from "../../base/report/grid";
import { splitAtPipes, trimCell, WIDEST_ALIGNED } from "../../tables/gherkin-text";

interface RowLine {
  readonly indent: string;
  /** As they are written, with their escapes but without their padding. */
  readonly cells: readonly string[];
  /** What follows the last pipe. */
  readonly tail: string;
}

/** `line` has a pipe, and no line end. */
export function rowLineOf(line: string): RowLine {
  const [indent, ...parts] = splitAtPipes(line);
  return { indent, cells: parts.slice(0, -1).map(trimCell), tail: parts[parts.length - 1] };
}

/** People align by what their screen shows. Their tools may count characters, or UTF-16 units. */
const MEASURES: readonly ((text: string) => number)[] = [
  widthOf,
  (text): number => Array.from(text).length,
  (text): number => text.length,
];
const TAB_SIZES: readonly number[] = [2, 4, 8];

/** Whether the pipes of all lines stand under one another, whatever the padding between them. A line may lack the last ones. */
export function isAligned(lines: readonly string[]): boolean {
  // A lone row has no other to be in line with, so only its spaces show that somebody has laid it out.
  if (lines.length === 1) return !/\|[^\s|]|[^\s|]\|/.test(lines[0].replaceAll("\\|", "x"));
  return MEASURES.some((measure) =>
    TAB_SIZES.some((tabSize) => {
      const places: number[] = [];
      return lines.every((line) =>
        pipePlaces(line, measure, tabSize).every((place, pipe) => (places[pipe] ??= place) === place),
      );
    }),
  );
}

function pipePlaces(line: string, measure: (text: string) => number, tabSize: number): number[] {
  let place = 0;
  return splitAtPipes(line)
    .slice(0, -1)
    .map((part) => {
      part.split("\t").forEach((text, tabs) => {
        place += (tabs > 0 ? tabSize - (place % tabSize) : 0) + measure(text);
      });
      return place++;
    });
}

/** Whether a cell is aligned to the right, by its row and column: a header if it was, and any other if its column was. */
export function rightAlignmentOf(lines: readonly string[]): (row: number, column: number) => boolean {
  const [headers = [], ...body] = lines.map((line) => splitAtPipes(line).slice(1, -1));
  const isPaddedOnLeft = (cells: readonly string[]): boolean =>
    cells.some((cell) => /^ {2,}\S/.test(cell)) && cells.every((cell) => !/\S {2,}$/.test(cell));
  const columns = headers.map((header, column) => {
    const cells = body.map((one) => one.at(column) ?? "");
    const isRight = isPaddedOnLeft(cells) || (isPaddedOnLeft([header]) && isPaddedOnLeft([header, ...cells]));
    return [isRight && !/\S {2,}$/.test(header), isRight];
  });
  return (row, column) => columns.at(column)?.[Math.min(row, 1)] ?? false;
}

export function aligned(
  rows: readonly RowLine[],
  isRightAligned: ReturnType<typeof rightAlignmentOf>,
): string[] {
  const widths = columnWidths(
    rows.map(({ cells }) => cells),
    WIDEST_ALIGNED,
  );
  return rows.map(({ indent, cells, tail }, row) => {
    const padded = cells.map((cell, column) => {
      const padding = " ".repeat(Math.max(0, widths[column] - widthOf(cell)));
      return ` ${isRightAligned(row, column) ? padding + cell : cell + padding} |`;
    });
    return `${indent}|${padded.join("")}${tail}`;
  });
}
