import { locateStep } from "../gherkin/table-places";
import { TableError } from "../../base/report/errors";
import { asFault } from "../../base/report/fault";
import { runningStep } from "./running";

/** What was thrown while reading a step's argument, as a problem at that step. */
export function stepError(thrown: unknown, subject: string, text?: string): TableError {
  const { message, cause, code = "bad-argument" } = asFault(thrown, "It could not be read");
  const step = runningStep();
  return new TableError([{ code, message, text, cause, location: step && locateStep(step) }], subject);
}
