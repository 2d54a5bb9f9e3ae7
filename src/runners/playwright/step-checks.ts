// Finds the mismatch on which a step failed. A matcher, `expect.soft`, `toPass` and `expect.poll` hand on only its words.
import { stripVTControlCharacters } from "node:util";
import type { TableMismatchError } from "../../base/report/errors";
import type { Entry } from "../../base/report/stack";
import { isObject } from "../../base/support/values";
import { listenToChecks } from "../../checking/asserting/mismatch-details";

/** A matcher that is waiting for the page. */
export interface WaitingMatcher {
  readonly entry: Entry;
  /** The differences that it last saw. */
  mismatch(): TableMismatchError | undefined;
}

/** Playwright's words when the test, `toPass` or `expect.poll` gives up on code that is still running. */
const GAVE_UP = /Test timeout of \d+ms exceeded|exceeded while waiting on the predicate/;
const MOST_CAUSES = 10;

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
    const said = stripVTControlCharacters(errors.flatMap((error) => messagesIn(error)).join("\n"));
    const unfinished = GAVE_UP.test(said) ? Array.from(waiting, (one) => one.mismatch()) : [];
    listenToChecks(undefined);
    return this.failed
      .map(({ error }) => error)
      .findLast((error) => unfinished.includes(error) || said.includes(error.message.trim()));
  }
}

function messagesIn(error: unknown, depth: number = 0): string[] {
  if (!isObject(error) || depth === MOST_CAUSES) return [];
  return [typeof error.message === "string" ? error.message : "", ...messagesIn(error.cause, depth + 1)];
}
