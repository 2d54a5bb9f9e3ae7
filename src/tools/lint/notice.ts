import type { ProblemCode, SourceLocation } from "../../base/report/problem";
import type { SyntaxProblem } from "../project/feature";

/** A problem or a warning, at its place in a feature. */
export interface Notice extends SourceLocation {
  readonly severity: "error" | "warning";
  readonly code: ProblemCode | "syntax" | "bad-row-class" | "likely-slip" | "undeclared-table";
  readonly message: string;
  /** Where it is about one cell: which of its line's cells that is. Gherkin's versions count columns in different units. */
  readonly cell?: number;
  /** That cell as the message suggests it. */
  readonly suggestion?: string;
}

export function syntaxNotice(uri: string, { position, message }: SyntaxProblem): Notice {
  return { uri, ...position, severity: "error", code: "syntax", message };
}

export function inOrder(notices: readonly Notice[]): Notice[] {
  return notices.toSorted(
    (a, b) => (a.uri === b.uri ? 0 : a.uri < b.uri ? -1 : 1) || a.line - b.line || a.column - b.column,
  );
}
