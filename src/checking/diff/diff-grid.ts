import type { RowDiff } from "../../base/report/diff";
import {
  columnWidths,
  escapePipes,
  excerpt,
  fitColumns,
  fitsLine,
  gridLine,
  widthOf,
} from "../../base/report/grid";
import { count, cut, cutPair } from "../../base/report/text";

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
const MOST_NAMING = 4;
const LONGEST_CELL = 40;

const SIGNS: Readonly<Record<RowDiff["status"], string>> = {
  ok: " ",
  different: "-",
  missing: "-",
  misplaced: "~",
  unexpected: "+",
  forbidden: " ",
};

interface Cell {
  readonly whole: string;
  /** What is printed where there is room, escaped. */
  readonly text: string;
  /** The cell that this one must still differ from, however short it is cut. */
  readonly other?: string;
  readonly hasCarets?: boolean;
}

interface Row {
  readonly label: string;
  readonly sign: string;
  readonly cells: readonly Cell[];
}

/** A line of the grid, or a remark between its lines. */
type Entry = Row | string;

export function printGrid(view: DiffView): string {
  const { lines, headerLabels } = view;
  const [first] = lines;
  const isUpright =
    headerLabels && lines.length === 1 && typeof first !== "number" && first.status === "different";
  const entries = isUpright ? verticalEntries(view, first, headerLabels) : horizontalEntries(view);
  const rows = entries.filter((entry) => typeof entry !== "string");
  const indent = Math.max(...rows.map(({ label }) => label.length)) + 5;
  const widths = columnWidths(rows.map(({ cells }) => cells.map(({ text }) => text)));
  const columns = isUpright ? [0, 1] : columnsToShow(view, widths, indent);
  const { widest, grids } = fitColumns(columns, widths, indent);
  const printed = grids.map((some) => printEntries(entries, some, widest, indent).join("\n"));

  const signs = rows.map(({ sign }) => sign);
  const legend = [
    ...(signs.includes("-") ? ["- what the table says"] : []),
    ...(signs.includes("+") ? ["+ what was found"] : []),
    ...(signs.includes("~") ? ["~ found in another place"] : []),
  ];
  const leftOut = isUpright
    ? []
    : remarkOnColumns(view, columns).map((remark) => " ".repeat(indent) + remark);
  return [printed.join("\n\n"), ...leftOut, `  (${legend.join(", ")})`].join("\n");
}

function plainCell(whole: string): Cell {
  return { whole, text: escapePipes(cut(whole, LONGEST_CELL)) };
}

/** A line's two sides, short enough for a grid. */
function sidesOf({ written, found, marked }: DiffLine): { written?: Cell[]; found?: Cell[] } {
  const side = (cells: readonly string[] | undefined, which: 0 | 1): Cell[] | undefined =>
    cells?.map((whole, i) => {
      const hasCarets = which === 1 && marked.includes(i);
      if (!written || !found || !marked.includes(i)) return { ...plainCell(whole), hasCarets };
      const pair = [written[i], found[i]] as const;
      return {
        whole,
        text: escapePipes(cutPair(pair, LONGEST_CELL)[which]),
        other: pair[1 - which],
        hasCarets,
      };
    });
  return { written: side(written, 0), found: side(found, 1) };
}

function horizontalEntries({ headers, lines, others }: DiffView): Entry[] {
  const entriesOf = (line: DiffLine | number): Entry[] => {
    if (typeof line === "number") return [`… ${count(line, "more row")}`];
    const { written, found } = sidesOf(line);
    return [
      ...(written ? [{ label: line.label, sign: SIGNS[line.status], cells: written }] : []),
      ...(found ? [{ label: "", sign: "+", cells: found }] : []),
    ];
  };
  return [
    { label: "", sign: " ", cells: headers.map(plainCell) },
    ...lines.flatMap(entriesOf),
    ...(others.length > 0 ? ["Also found:", ...others.flatMap(entriesOf)] : []),
  ];
}

/** One model, the way up that it was written. */
function verticalEntries({ headers }: DiffView, line: DiffLine, labels: readonly string[]): Entry[] {
  const { written = [], found = [] } = sidesOf(line);
  const shown = inOrder([...new Set([...line.marked, ...headers.keys()])].slice(0, MOST_UPRIGHT));
  const entries = shown.flatMap((i): Entry[] => {
    const [label, header] = [labels[i], plainCell(headers[i])];
    if (!line.marked.includes(i)) return [{ label, sign: " ", cells: [header, written[i]] }];
    return [
      { label, sign: "-", cells: [header, written[i]] },
      { label: "", sign: "+", cells: [header, found[i]] },
    ];
  });
  return shown.length < headers.length
    ? [...entries, `… ${count(headers.length - shown.length, "more row")}`]
    : entries;
}

/** Those that name the rows or show what is wrong, however wide they are, and then any that there is room for. */
function columnsToShow(view: DiffView, widths: readonly number[], indent: number): number[] {
  const lines = linesIn(view);
  const needed = [...namingColumns(view), ...lines.flatMap(({ marked }) => marked), ...foundColumns(view)];
  const columns = [...new Set(needed)].slice(0, MOST_COLUMNS);
  for (const column of view.headers.keys()) {
    if (columns.length === MOST_COLUMNS) break;
    const wider = [...columns, column].map((one) => widths[one]);
    if (!columns.includes(column) && fitsLine(wider, indent)) columns.push(column);
  }
  return inOrder(columns);
}

/** The first column and, where that leaves rows alike or empty, as with children, the next that tell them apart. */
function namingColumns(view: DiffView): number[] {
  const rows = [
    view.headers.map(() => ""),
    ...linesIn(view).map(({ written, found }) => written ?? found ?? []),
  ];
  const toldApartBy = (columns: readonly number[]): number =>
    new Set(rows.map((cells) => columns.map((column) => cells[column]).join("\n"))).size;
  const naming = [0];
  for (const column of view.headers.keys()) {
    if (naming.length === MOST_NAMING) break;
    if (toldApartBy([...naming, column]) > toldApartBy(naming)) naming.push(column);
  }
  return naming;
}

/** An actual row without a partner has no marks and no remark, so only the grid says how it is unlike the rest. */
function foundColumns(view: DiffView): number[] {
  const lines = linesIn(view);
  const agrees = (column: number, cell: string): boolean =>
    lines.some(({ written }) => written) &&
    lines.every(({ written }) => !written || written[column] === cell);
  return [...view.headers.keys()].filter((column) =>
    lines.some(({ written, found }) => !written && found?.[column] && !agrees(column, found[column])),
  );
}

function remarkOnColumns(view: DiffView, shown: readonly number[]): string[] {
  if (shown.length >= view.headers.length) return [];
  const differing = new Set(
    linesIn(view).flatMap(({ marked }) => marked.filter((one) => !shown.includes(one))),
  );
  const which = differing.size > 0 ? `, with differences in ${differing.size}` : "";
  return [`… ${count(view.headers.length - shown.length, "more column")}${which}`];
}

function linesIn({ lines, others }: DiffView): DiffLine[] {
  return [...lines, ...others].filter((line) => typeof line !== "number");
}

function inOrder(columns: readonly number[]): number[] {
  return [...columns].sort((a, b) => a - b);
}

function printEntries(
  entries: readonly Entry[],
  columns: readonly number[],
  widest: number,
  indent: number,
): string[] {
  const rows = entries.filter((entry) => typeof entry !== "string");
  const fitted = ({ cells }: Row, column: number): string => {
    const { whole, text, other } = cells[column];
    if (widthOf(text) <= widest) return text;
    // Names that start alike, such as addresses, are cut where they part.
    const alike = rows
      .map((row) => row.cells[column].whole)
      .find((one) => one !== whole && one.startsWith(whole.slice(0, widest / 2)));
    return excerpt(whole, widest, other ?? alike);
  };
  const texts = new Map(rows.map((row) => [row, columns.map((column) => fitted(row, column))]));
  const widths = columnWidths([...texts.values()]);
  const margin = " ".repeat(indent);
  return entries.flatMap((entry) => {
    if (typeof entry === "string") return [margin + entry];
    const cells = texts.get(entry) as string[];
    const line = `${entry.label} ${entry.sign} `.padStart(indent) + gridLine(cells, widths);
    const carets = columns.map((column, i) =>
      "^".repeat(entry.cells[column].hasCarets ? Math.max(1, widthOf(cells[i])) : 0).padEnd(widths[i]),
    );
    const marks = `${margin}  ${carets.join("   ")}`.trimEnd();
    return marks === "" ? [line] : [line, marks];
  });
}
