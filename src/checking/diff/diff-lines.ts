import type { Place } from "../../base/report/problem";
import { NoValue } from "../../rows/classes/no-value";
import { fieldsIn } from "../../rows/planning/levels";
import { appliesTo, type Plan } from "../../rows/planning/plan";
import type { Comparison } from "../pairing/comparison";
import { type Expectations, recordsAt, textAt } from "../pairing/expectations";
import { type Match, upTo } from "../pairing/pairing";
import type { DiffLine } from "./diff-grid";
import { childFindings, type Finding } from "./findings";
import { contrast, showActual, showExpected, showOwnCell, showText } from "./show-value";

const MOST_ROWS = 20;

/** Of the actual rows that a check for some rows passes over, this many are shown to say what was there. */
const MOST_OTHERS = 5;

/** The line in the feature file, or else the number of the row. A vertical table's model has a column instead. */
export function labelOf({ row, column, location }: Place): string {
  if (row === undefined) return column === undefined ? "" : `column ${column + 1}`;
  return String(location?.line ?? row + 1);
}

/** A line while its children are still being joined to it. */
interface Line extends DiffLine {
  readonly record?: number;
  status: DiffLine["status"];
  readonly written?: string[];
  readonly found?: string[];
  readonly marked: number[];
}

/** Puts findings into the cells of a grid, which has a column for each field that is checked. */
export class DiffLines {
  readonly fields: readonly number[];
  /** For each field, a plain cell whose style the actual values follow. */
  private readonly styles: ReadonlyMap<number, string | undefined>;
  private readonly secretFields: ReadonlySet<number>;

  constructor(private readonly plan: Plan) {
    this.fields = fieldsIn(plan.bindings);
    this.secretFields = new Set(fieldsIn(plan.bindings.filter(({ isSecret }) => isSecret)));
    this.styles = new Map(
      this.fields.map((field) => [field, plan.sheet.records.find((cells) => isPlain(cells[field]))?.[field]]),
    );
  }

  of(comparison: Comparison, findings: readonly Finding[]): (DiffLine | number)[] {
    // Values that agree are shown only on a line that has something wrong with it.
    return this.linesOf(comparison, findings).map((line) =>
      typeof line !== "number" && (line.status === "ok" || line.status === "misplaced")
        ? { ...line, found: undefined }
        : line,
    );
  }

  /** What there was to find, where a row is missing from a check for some rows. */
  passedOver(comparison: Comparison, findings: readonly Finding[]): (Line | number)[] {
    if (!findings.some(({ status }) => status === "missing")) return [];
    const used = new Set(findings.map(({ actual }) => actual));
    return this.actualLines(
      comparison,
      upTo(comparison.actual.length).filter((actual) => !used.has(actual)),
    );
  }

  private linesOf(comparison: Comparison, findings: readonly Finding[]): (Line | number)[] {
    return abridged(findings, ({ status }) => status !== "ok").flatMap((finding) => {
      if (typeof finding === "number") return finding;
      const { status, row, actual } = finding;
      if (row === undefined) return this.actualLines(comparison, [actual as number]);
      const isContrasted =
        actual !== undefined &&
        (status === "different" || status === "forbidden" || comparison.expected.childList);
      return isContrasted
        ? this.pairLines(comparison, status, { row, actual })
        : this.tableLines(comparison, status, row);
    });
  }

  private tableLines({ expected }: Comparison, status: Line["status"], row: number): (Line | number)[] {
    const records = recordsAt(expected, row);
    const lines = records.slice(0, MOST_OTHERS).map((record) => this.lineAt(record, status));
    if (status === "missing") {
      for (const binding of expected.columns) {
        const { note } = binding.meanings[row];
        if (note !== undefined)
          lines[0].written[this.fields.indexOf(binding.field)] = showExpected(
            textAt(expected, row, binding),
            binding.meanings[row],
            binding,
          );
      }
    }
    return records.length > lines.length ? [...lines, records.length - lines.length] : lines;
  }

  private lineAt(record: number, status: Line["status"]): Line & { written: string[] } {
    const { sheet } = this.plan;
    const written = this.fields.map((field) =>
      showOwnCell(sheet.records[record][field], { isSecret: this.secretFields.has(field) }),
    );
    return {
      record,
      status,
      label: labelOf(sheet.problems.locate(sheet.place(record))),
      written,
      marked: [],
    };
  }

  private pairLines(comparison: Comparison, status: Line["status"], pair: Match): (Line | number)[] {
    const { expected, values } = comparison;
    const { row, actual } = pair;
    const line = { ...this.lineAt(expected.records[row], status), found: this.fields.map(() => "") };
    const entry = expected.entries?.[row];
    expected.columns.forEach((binding, column) => {
      const [at, text, value] = [
        this.fields.indexOf(binding.field),
        textAt(expected, row, binding),
        values[column][actual],
      ];
      const shown = showText(comparison, column, actual);
      if (comparison.judge(row, column, actual) !== true) {
        line.marked.push(at);
        [line.written[at], line.found[at]] = contrast(text, binding.meanings[row], value, binding, shown);
      } else if (!entry || appliesTo(entry, binding.column)) {
        line.found[at] =
          shown ?? showActual(value, binding, isPlain(text) ? text : this.styles.get(binding.field));
      }
    });
    const kind = expected.children.findIndex(({ ranges }) => ranges[row]);
    if (kind < 0) return [line];
    const lineUp = childFindings(comparison, pair, kind);
    if (!lineUp) return [line, ...this.tableLines(comparison, status, row).slice(1)];

    if (status === "different" && line.marked.length === 0) line.status = "ok";
    const { children, findings } = lineUp;
    const below = [
      ...this.linesOf(children, findings),
      ...(children.isExact ? [] : this.passedOver(children, findings)),
    ];
    const first = below.find((one) => typeof one !== "number" && one.record === line.record) as
      Line | undefined;
    if (first) this.join(line, first, children);
    const others = below.filter((one) => one !== first);
    return [
      line,
      ...others.map((one) => (status === "forbidden" && typeof one !== "number" ? { ...one, status } : one)),
    ];
  }

  /** The first child stands on its parent's line. */
  private join(line: Line, child: Line, children: Comparison): void {
    for (const at of fieldsBelow(children.expected).map((field) => this.fields.indexOf(field))) {
      if (line.written && child.written) line.written[at] = child.written[at];
      if (line.found) line.found[at] = child.found?.[at] ?? "";
      if (child.marked.includes(at) || (child.status === "missing" && child.written?.[at]))
        line.marked.push(at);
    }
    if (line.status === "ok") line.status = child.status === "missing" ? "different" : child.status;
  }

  private actualLines(comparison: Comparison, actual: readonly number[]): (Line | number)[] {
    const lines = actual.slice(0, MOST_OTHERS).flatMap((other) => this.foundLines(comparison, other));
    return actual.length > MOST_OTHERS ? [...lines, actual.length - MOST_OTHERS] : lines;
  }

  private foundLines(comparison: Comparison, actual: number): (Line | number)[] {
    const line = { status: "unexpected" as const, label: "", found: this.fields.map(() => ""), marked: [] };
    comparison.expected.columns.forEach((binding, column) => {
      const [at, value] = [this.fields.indexOf(binding.field), comparison.values[column][actual]];
      const isOfOtherCase =
        binding.column.cases.length > 0 && (value instanceof NoValue || value === undefined);
      if (!isOfOtherCase && (line.found[at] === "" || binding.column.codec.holds(value))) {
        line.found[at] =
          showText(comparison, column, actual) ?? showActual(value, binding, this.styles.get(binding.field));
      }
    });
    for (const [kind, { ranges }] of comparison.found.children.entries()) {
      const [from, to] = ranges[actual] ?? [0, 0];
      if (from === to) continue;
      const children = comparison.allChildren(kind);
      const [first, ...others] = this.actualLines(
        children,
        upTo(to - from).map((i) => from + i),
      );
      this.join(line, first as Line, children);
      return [line, ...others];
    }
    return [line];
  }
}

function isPlain(text: string): boolean {
  return /^[^[]/.test(text);
}

function fieldsBelow({ columns, children }: Expectations): number[] {
  return [...columns.map(({ field }) => field), ...children.flatMap(({ all }) => fieldsBelow(all))];
}

/** All of a short list, and else the first that matter, each with its neighbours. A count stands for those between. */
function abridged<T extends object>(
  items: readonly T[],
  matters: (item: T, index: number) => boolean,
): (T | number)[] {
  if (items.length <= MOST_ROWS) return [...items];
  const wanted = items.flatMap((item, i) => (matters(item, i) ? [i] : [])).slice(0, MOST_ROWS);
  const isContext = (i: number): boolean => i >= 0 && i < items.length && !matters(items[i], i);
  const shown = [
    ...new Set(wanted.flatMap((i) => [i - 1, i, i + 1].filter((at) => at === i || isContext(at)))),
  ];
  const kept: (T | number)[] = [];
  let next = 0;
  for (const i of shown) {
    if (i > next) kept.push(i - next);
    kept.push(items[i]);
    next = i + 1;
  }
  return next < items.length ? [...kept, items.length - next] : kept;
}
