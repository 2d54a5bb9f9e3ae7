// Finds the mismatch on which a step failed. A matcher, `expect.soft`, `toPass` and `expect.poll` hand on only its words.
import { stripVTControlCharacters } from "node:util";
import type { TableMismatchError } from "../../base/report/errors";
import type { Entry } from "../../base/report/stack";
import { listenToChecks } from "../../checking/asserting/mismatch-details";
import { withCauses } from "../common/causes";

/** A matcher that is waiting for the page. */
export interface WaitingMatcher {
  readonly entry: Entry;
  /** The differences that it last saw. */
  mismatch(): TableMismatchError | undefined;
}

/** Playwright's words when the test, `toPass` or `expect.poll` gives up on code that is still running. */
const GAVE_UP = /Test timeout of \d+ms exceeded|exceeded while waiting on the predicate/;

/** The checks of one step, under `accept`. */
export class StepChecks {
  /** In their order, and without those that a later check of the same table made good. */
  private failed: { readonly table: string; readonly error: TableMismatchError }[] = [];

  constructor() {
    listenToChecks((rows, error) => {
      const table = JSON.stringify(rows);
      if (error) this.failed.push({ table, error });
      else this.failed = this.failed.filter((one) => one.table !== table);
    });
  }

  /** Gives the last mismatch that the step's errors tell of. One that the step caught and dropped is not among them. */
  end(errors: readonly unknown[], waiting: Iterable<WaitingMatcher>): TableMismatchError | undefined {
    const messages = errors
      .flatMap(withCauses)
      .map(({ message }) => (typeof message === "string" ? message : ""));
    const said = stripVTControlCharacters(messages.join("\n"));
    const unfinished = GAVE_UP.test(said) ? Array.from(waiting, (one) => one.mismatch()) : [];
    listenToChecks(undefined);
    return this.failed
      .map(({ error }) => error)
      .findLast((error) => unfinished.includes(error) || said.includes(error.message.trim()));
  }
}
