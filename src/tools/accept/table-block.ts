// The lines of a feature from a table's first row to its last, and what they become.
import { textsOf, type WrittenRow } from "../../runners/gherkin/document";
import { isMarkdown } from "../../runners/gherkin/source";
import { escapeCell } from "../../tables/gherkin-text";
import type { Cells } from "../../tables/origin";
import type { Feature } from "../project/feature";
import { aligned, rightAlignmentOf, rowLineOf } from "../project/row-lines";
import { ruleFor, ruleUnder } from "./markdown-rule";
import { Declined, isNew, isUnchanged, type NewRow } from "../../checking/correcting/proposal";

interface Line {
  readonly text: string;
  /** It is empty on a file's last line. */
  readonly end: string;
}

export function linesOf(text: string): string[] {
  return text.split(/(?<=\n)/);
}

export class TableBlock {
  readonly cells: readonly Cells[];
  private readonly rows: readonly Line[];
  /** For each row, the comments and blank lines between it and the row above. */
  private readonly above: readonly (readonly Line[])[];
  private readonly rule: Line | undefined;
  private readonly usualEnd: string;
  private readonly inMarkdown: boolean;

  constructor(feature: Feature, rows: readonly WrittenRow[]) {
    const numbers = rows.map(({ location }) => location.line - 1);
    const all = linesOf(feature.text);
    const lineAt = (at: number): Line => ({
      text: feature.lines[at],
      end: all[at].slice(feature.lines[at].length),
    });
    this.inMarkdown = isMarkdown(feature);
    this.cells = textsOf(rows);
    this.rows = numbers.map(lineAt);
    this.rule = ruleUnder(feature, numbers[0] + 1) === undefined ? undefined : lineAt(numbers[0] + 1);
    this.above = numbers.map((at, row) => {
      const start = row === 0 ? at : numbers[row - 1] + (row === 1 && this.rule ? 2 : 1);
      return Array.from({ length: at - start }, (_, i) => lineAt(start + i));
    });
    this.usualEnd = this.rows[0].end || lineAt(numbers[0] - 1).end;
    if (this.rows.some(({ text }, row) => rowLineOf(text).cells.length !== this.cells[row].length))
      throw new Declined("The place of its cells in the file is not certain.");
  }

  /** A comment line moves with the row below it. That of a removed row stays, as does a comment after its last pipe. */
  rewritten(rows: readonly NewRow[]): string {
    const written = this.rows.map(({ text }) => rowLineOf(text));
    let indent = written[0].indent;
    const isSame = isUnchanged(rows, this.cells);
    const texts = isSame
      ? this.rows.map(({ text }) => text)
      : aligned(
          rows.map(({ from, cells }) => ({
            indent: (indent = from === undefined ? indent : written[from].indent),
            cells: cells.map((cell) =>
              isNew(cell) ? escapeCell(cell.text) : written[cell.row].cells[cell.column],
            ),
            tail: from === undefined ? "" : written[from].tail,
          })),
          rightAlignmentOf(this.rows.map(({ text }) => text)),
        );

    const staying = new Set(rows.map(({ from }) => from));
    const lines: Line[] = [];
    let next = 0;
    const keepRemains = (before: number): void => {
      for (; next < before; next++) {
        if (staying.has(next)) continue;
        const { indent: own, tail } = written[next];
        lines.push(...this.above[next]);
        if (/[#\p{L}\p{N}]/u.test(tail))
          lines.push({ text: own + this.commentOf(tail), end: this.rows[next].end });
      }
    };
    rows.forEach(({ from }, row) => {
      if (from !== undefined) {
        keepRemains(from);
        lines.push(...this.above[from]);
      }
      lines.push({ text: texts[row], end: from === undefined ? "" : this.rows[from].end });
      if (row === 0 && this.rule)
        lines.push(isSame ? this.rule : { ...this.rule, text: ruleFor(texts[0], this.rule.text) });
    });
    keepRemains(written.length);
    const isAtEnd = this.rows[this.rows.length - 1].end === "" || this.rule?.end === "";
    return lines
      .map(({ text, end }, at) => (isAtEnd && at === lines.length - 1 ? text : text + (end || this.usualEnd)))
      .join("");
  }

  /** In Markdown, a line that starts with # is a heading, and Gherkin finds tags between backticks on any line. */
  private commentOf(remark: string): string {
    if (!this.inMarkdown) return remark.trimStart().replace(/^(?!#)/, "# ");
    const text = remark
      .trim()
      .replace(/^<!--\s*|\s*-->$/g, "")
      .replace(/^#\s+/, "");
    return `<!-- ${text.replaceAll("-->", "-- >").replaceAll("`@", "` @")} -->`;
  }
}
