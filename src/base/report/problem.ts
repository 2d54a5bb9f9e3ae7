import { count, formatNumber, printable } from "./text";

/** A place in a feature file. Lines and columns count from 1, as in an editor. */
export interface SourceLocation {
  readonly uri: string;
  readonly line: number;
  readonly column: number;
}

/** A cell, or a whole row or column where only one of the two numbers is given. */
export interface Place {
  /** From 0, in the table as written. */
  readonly row?: number;
  /** From 0, in the table as written. */
  readonly column?: number;
  /** The place in the feature file, where that is certain. */
  readonly location?: SourceLocation;
}

/** The kind of a problem. Messages may be reworded, but a code keeps its meaning. */
export type ProblemCode =
  | "no-table"
  | "malformed-table"
  | "too-large"
  | "encoding"
  | "dropped-column"
  | "unfilled-placeholder"
  | "ambiguous-layout"
  | "unknown-column"
  | "ambiguous-column"
  | "duplicate-column"
  | "missing-column"
  | "row-count"
  | "bad-cell"
  | "empty-cell"
  | "unknown-expression"
  | "bad-row"
  | "bad-child"
  | "bad-variant"
  | "bad-reference"
  | "bad-key"
  | "bad-argument"
  | "bad-actual"
  | "doubt"
  | "unwritable"
  | "not-awaited";

/** One thing that is wrong with a table. */
export interface Problem extends Place {
  /** Every problem that the library reports has one. */
  readonly code?: ProblemCode;
  /** The cause and the remedy, without the place. */
  readonly message: string;
  /** The header of the column concerned. */
  readonly header?: string;
  /** The text of the cell concerned. */
  readonly text?: string;
  /** The whole cell as the message suggests it, where the message has a guess. */
  readonly suggestion?: string;
  /** What user code threw. */
  readonly cause?: unknown;
}

/** A problem as the library makes it. */
export interface OwnProblem extends Problem {
  readonly code: ProblemCode;
}

const MOST_LINES = 20;

/** A message after its place. No line starts with `at`, which Cucumber would take for a stack frame. */
function placedLine({ location, row, column, message }: Problem): string {
  if (location) return `${printable(location.uri)}:${location.line}:${location.column} ${message}`;
  const place: string[] = [];
  if (row !== undefined) place.push(`row ${row + 1}`);
  if (column !== undefined) place.push(`column ${column + 1}`);
  return place.length > 0 ? `${place.join(", ")}: ${message}` : message;
}

/** A line for each of the first few, and a count of the rest. */
export function placedLines(problems: readonly Problem[], total: number = problems.length): string[] {
  const lines = problems.slice(0, MOST_LINES).map(placedLine);
  return total > lines.length ? [...lines, `… and ${formatNumber(total - lines.length)} more`] : lines;
}

export function printProblems(problems: readonly Problem[], subject: string): string {
  return [`${count(problems.length, "problem")} in ${subject}`, ...placedLines(problems)].join("\n");
}
