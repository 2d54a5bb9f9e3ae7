import type { RowDiff } from "../report/diff";
import { columnWidths, gridLine, widthOf } from "../report/grid";
import { count, cut, cutPair } from "../report/text";

/** One row or child of a diff, with its cells as text. */
export interface DiffLine {
  readonly status: RowDiff["status"];
  readonly label: string;
  /** The table's cells. */
  readonly written?: readonly string[];
  /** The actual row's values. */
  readonly found?: readonly string[];
  /** The columns where the two differ. */
  readonly marked: readonly number[];
}

/** All that it takes to print a diff's grid. */
export interface DiffView {
  readonly headers: readonly string[];
  /** The label of each header's line, in a vertical table. */
  readonly headerLabels: readonly string[] | undefined;
  /** A number stands for so many rows that are left out. */
  readonly lines: readonly (DiffLine | number)[];
  /** Actual rows that are no part of the diff, but say what there was to find. */
  readonly others: readonly (DiffLine | number)[];
}

const MOST_UPRIGHT = 40;
const MOST_COLUMNS = 12;
const LONGEST_CELL = 40;

/** A line of the grid, or a remark between its lines. */
type Entry = string | { label: string; sign: string; cells: readonly string[]; marked?: readonly number[] };

export function printGrid(view: DiffView): string {
  const { lines, headerLabels } = view;
  const [first] = lines;
  const isUpright =
    headerLabels && lines.length === 1 && typeof first !== "number" && first.status === "different";
  const entries = isUpright ? verticalEntries(view, first, headerLabels) : horizontalEntries(view);
  const signs = entries.flatMap((entry) => (typeof entry === "string" ? [] : [entry.sign]));
  const legend = [
    ...(signs.includes("-") ? ["- what the table says"] : []),
    ...(signs.includes("+") ? ["+ what was found"] : []),
    ...(signs.includes("~") ? ["~ found in another place"] : []),
  ];
  return [...printEntries(entries), `  (${legend.join(", ")})`].join("\n");
}

/** A line's two sides, short enough for a grid. */
function shortened({ written, found, marked }: DiffLine): { written?: string[]; found?: string[] } {
  const side = (cells: readonly string[] | undefined, which: 0 | 1): string[] | undefined =>
    cells?.map((cell, i) =>
      written && found && marked.includes(i)
        ? cutPair([written[i], found[i]], LONGEST_CELL)[which]
        : cut(cell, LONGEST_CELL),
    );
  return { written: side(written, 0), found: side(found, 1) };
}

function horizontalEntries({ headers, lines, others }: DiffView): Entry[] {
  const marked = lines.flatMap((line) => (typeof line === "number" ? [] : line.marked));
  const columns = [...new Set([0, ...marked, ...headers.keys()])]
    .slice(0, MOST_COLUMNS)
    .sort((a, b) => a - b);
  const entry = (
    label: string,
    sign: string,
    cells: readonly string[],
    marks: readonly number[] = [],
  ): Entry => ({
    label,
    sign,
    cells: columns.map((column) => cut(cells[column], LONGEST_CELL * 2)),
    marked: marks.map((column) => columns.indexOf(column)),
  });
  const entriesOf = (line: DiffLine | number): Entry[] => {
    if (typeof line === "number") return [`… ${count(line, "more row")}`];
    const { written, found } = shortened(line);
    return [
      ...(written ? [entry(line.label, SIGNS[line.status], written)] : []),
      ...(found ? [entry("", "+", found, line.marked)] : []),
    ];
  };

  const entries = [entry("", " ", headers), ...lines.flatMap(entriesOf)];
  if (others.length > 0) entries.push("Also found:", ...others.flatMap(entriesOf));
  if (columns.length < headers.length)
    entries.push(`… ${count(headers.length - columns.length, "more column")}`);
  return entries;
}

const SIGNS: Readonly<Record<RowDiff["status"], string>> = {
  ok: " ",
  different: "-",
  missing: "-",
  misplaced: "~",
  unexpected: "+",
  forbidden: " ",
};

/** One model, the way up that it was written. */
function verticalEntries({ headers }: DiffView, line: DiffLine, labels: readonly string[]): Entry[] {
  const { written = [], found = [] } = shortened(line);
  const shown = [...new Set([...line.marked, ...headers.keys()])]
    .slice(0, MOST_UPRIGHT)
    .sort((a, b) => a - b);
  const entries = shown.flatMap((i): Entry[] => {
    const [label, header] = [labels[i], cut(headers[i], LONGEST_CELL)];
    if (!line.marked.includes(i)) return [{ label, sign: " ", cells: [header, written[i]] }];
    return [
      { label, sign: "-", cells: [header, written[i]] },
      { label: "", sign: "+", cells: [header, found[i]], marked: [1] },
    ];
  });
  return shown.length < headers.length
    ? [...entries, `… ${count(headers.length - shown.length, "more row")}`]
    : entries;
}

function printEntries(entries: readonly Entry[]): string[] {
  const escaped = entries.map((entry) =>
    typeof entry === "string"
      ? entry
      : { ...entry, cells: entry.cells.map((cell) => cell.replaceAll("|", "\\|")) },
  );
  const rows = escaped.filter((entry) => typeof entry !== "string");
  const widths = columnWidths(rows.map(({ cells }) => cells));
  const margin = Math.max(...rows.map(({ label }) => label.length)) + 2;
  const indent = " ".repeat(margin + 3);
  return escaped.flatMap((entry) => {
    if (typeof entry === "string") return [indent + entry];
    const { label, sign, cells, marked = [] } = entry;
    const line = `${label.padStart(margin)} ${sign} ${gridLine(cells, widths)}`;
    const carets = cells.map((cell, i) =>
      "^".repeat(marked.includes(i) ? Math.max(1, widthOf(cell)) : 0).padEnd(widths[i]),
    );
    return marked.some((i) => i >= 0) ? [line, `${indent}  ${carets.join("   ")}`.trimEnd()] : [line];
  });
}
