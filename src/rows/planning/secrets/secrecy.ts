import { stateOf } from "../../../base/context/row-context";
import type { OwnProblem } from "../../../base/report/problem";
import { holdsNoValue, MASK } from "../../../base/report/secret-text";
import { cut, messageOf, printable, quote } from "../../../base/report/text";
import { isObject } from "../../../base/support/values";
import { type CellRange, cellsAlong } from "../../../tables/cell-ranges";
import type { Sheet } from "../../../tables/layout";
import type { RowDefinition } from "../../classes/definition";
import { secretColumns } from "../../classes/secret-columns";
import type { Column } from "../../classes/shape";
import type { Call } from "../call";
import { KnownValues } from "./known-values";
import { misreadSecrets, secretRanges } from "./secret-cells";
import { secretCellInWords, WITHOUT_VALUES, withoutCell } from "./secret-problems";

/** Keeps the secrets of one sheet out of all that is said of it. It does no work until something is. */
export class Secrecy {
  readonly columns: ReadonlySet<Column>;
  private readonly values: KnownValues = new KnownValues();
  /** Each gives values that are not among the known ones yet. */
  private readonly sources: (() => Iterable<unknown>)[] = [(): Iterable<unknown> => this.cells.values()];
  private quotedCells?: ReadonlyMap<string, string>;

  /** From now on, the sheet's problems pass through it. */
  constructor(
    private readonly call: Call,
    private readonly definition: RowDefinition,
    private readonly sheet: Sheet,
  ) {
    this.columns = secretColumns(definition);
    sheet.problems.mask = (problem): OwnProblem => this.mask(problem);
  }

  hides(column: Column): boolean {
    return this.columns.has(column.takenBy?.model ?? column);
  }

  /** Where secrets may stand in the table as written. */
  ranges(): CellRange[] {
    return secretRanges(this.sheet, this.definition.headers, (one) => this.hides(one));
  }

  /** Adds secrets that are no cells, such as defaults and actual values. */
  learn(source: () => Iterable<unknown>): void {
    this.sources.push(source);
  }

  get known(): KnownValues {
    for (const source of this.sources.splice(0)) for (const value of source()) this.values.add(value);
    return this.values;
  }

  /** Stands for what user code threw, which may carry a whole row. It keeps the words and the stack's frames. */
  causeFor(thrown: unknown): Error {
    const cause = new Error(this.known.maskedInMessage(messageOf(thrown)));
    const { name, stack, message } = isObject(thrown) ? thrown : ({} as Record<string, unknown>);
    if (typeof name === "string") cause.name = name;
    const frames = typeof stack === "string" ? stack.replace(String(message), "").match(/^ +at .*/gm) : [];
    cause.stack = [String(cause), ...(frames ?? [])].join("\n");
    return cause;
  }

  /** The texts that may be secrets, by the way that a message quotes them. */
  private get cells(): ReadonlyMap<string, string> {
    if (this.quotedCells) return this.quotedCells;
    const rows = this.sheet.problems.rows ?? [];
    const texts = [
      ...this.ranges().flatMap((range) => cellsAlong(rows, range)),
      ...misreadSecrets(rows, this.definition.headers, (one) => this.hides(one)),
    ];
    this.quotedCells = new Map(
      texts.filter((text) => !holdsNoValue(text)).map((text) => [quote(text), text]),
    );
    return this.quotedCells;
  }

  private mask(problem: OwnProblem): OwnProblem {
    const { header = "", text, code, cause } = problem;
    const { headers } = this.definition;
    const isAtCell =
      text === undefined
        ? code === "bad-row" || code === "unwritable"
        : text !== header && code !== "ambiguous-layout";
    const columns = isAtCell && header !== "" ? headers.open.widen(header, headers.find(header)) : [];
    const secret = columns.find((column) => this.hides(column));
    if (!secret) return this.elsewhere(problem);
    if (WITHOUT_VALUES.includes(code) || (cause === undefined && this.tellsNothing(text)))
      return withoutCell(problem);
    const words = secretCellInWords(problem, secret, !text);
    return { ...withoutCell(problem), message: `${printable(cut(header, 60))}: ${words}` };
  }

  /** Whether no message about this cell can have a value to print. */
  private tellsNothing(text: string | undefined): boolean {
    if (!text || !holdsNoValue(text)) return false;
    const name = /recall\s+([^\]]+)/i.exec(text)?.[1];
    if (name === undefined) return true;
    try {
      stateOf(this.call.context).memory.recall(name);
      return false;
    } catch {
      return !name.includes(".");
    }
  }

  /** A problem at another place may quote a secret that was taken for a header, or pass on the words of user code. */
  private elsewhere(problem: OwnProblem): OwnProblem {
    const { header, text, code, cause } = problem;
    if (code === "bad-actual" && cause !== undefined) {
      // The comparison stops before the secrets of its actual rows are known.
      const message = `${printable(cut(header ?? "", 60))}: Reading or comparing the actual value failed, so its row can be neither ruled in nor out. The error may hold a secret: to see it, take secret off the class's columns for one run.`;
      return { ...withoutCell(problem), text, message };
    }
    const isSecret = (one: string | undefined): boolean =>
      one !== undefined && this.cells.has(quote(one)) && !this.definition.headers.knows(one);
    const start = isSecret(header) ? `${printable(cut(header ?? "", 60))}: ` : undefined;
    const words =
      start && problem.message.startsWith(start)
        ? problem.message.replace(start, `${MASK}: `)
        : problem.message;
    const unquoted = words.replace(/"(?:[^"\\]|\\.)*"/g, (quoted) =>
      isSecret(this.cells.get(quoted)) ? MASK : quoted,
    );
    const isForeign = cause !== undefined || code === "bad-row" || code === "unwritable";
    return {
      ...(isSecret(text) ? withoutCell(problem) : problem),
      message: isForeign ? this.known.maskedInMessage(unquoted) : unquoted,
      ...(isSecret(header) && { header: MASK }),
      ...(cause !== undefined && { cause: this.causeFor(cause) }),
    };
  }
}
