// What is said of a secret cell. Its own message cannot be mended: it may hold the value in any form.
import type { Column } from "../../classes/shape";
import type { OwnProblem, ProblemCode } from "../../../base/report/problem";
import { HOW_TO_SEE, MASK } from "../../../base/report/secret-text";
import { quote } from "../../../base/report/text";

/** The code that makes these problems knows of secrets, or prints no value. */
export const WITHOUT_VALUES: readonly ProblemCode[] = [
  "empty-cell",
  "doubt",
  "unwritable",
  "bad-child",
  "bad-variant",
];

export function secretCellInWords({ code }: OwnProblem, { codec }: Column, isDefault: boolean): string {
  const subject = isDefault ? "The secret default" : "The secret";
  switch (code) {
    case "encoding":
      return `${subject} has the character U+FFFD, which stands for a letter that was lost. Save the file as UTF-8.`;
    case "unknown-expression":
      return `${subject} has brackets that are no known expression. Correct them, or write \\[ for a plain bracket. ${HOW_TO_SEE}`;
    case "bad-reference":
      return `${subject} does not name exactly one other row that can be built first. Correct the cell. ${HOW_TO_SEE}`;
    case "bad-key":
      return `${subject} is empty or repeated, so it is no key. Give each row a key of its own.`;
    case "bad-actual":
      return `The actual secret could not be read or compared, so its row can be neither ruled in nor out. ${HOW_TO_SEE}`;
    default:
      return `${subject} is refused. It must be ${codec.name} that the column accepts. ${HOW_TO_SEE}`;
  }
}

/** Before a table has been laid out, any of its text may be a secret. */
export function withoutText<T extends OwnProblem>(problem: T): T {
  const { code, text, message } = problem;
  const isQuoted = text !== undefined && (code === "no-table" || code === "dropped-column");
  return { ...withoutCell(problem), message: isQuoted ? message.replace(quote(text), MASK) : message };
}

export function withoutCell<T extends OwnProblem>(problem: T): T {
  const copy = { ...problem };
  for (const key of ["text", "suggestion", "cause"]) Reflect.deleteProperty(copy, key);
  return copy;
}
