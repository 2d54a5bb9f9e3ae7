import type { Plan } from "../mapping/plan";
import type { CheckMode } from "../report/diff";
import { TableError, TableMismatchError } from "../report/errors";
import { count, figure } from "../report/text";
import { actualRows } from "./actual-rows";
import { check, expectationsFor } from "./check";

export interface Patience {
  readonly mode: CheckMode;
  readonly ordered: boolean;
  readonly timeout: number;
  readonly interval: number;
}

const NO_ANSWER: unique symbol = Symbol("no answer");

/** Repeats a check until it passes or the time is up. Each try reads the cells, and so the clock, anew. */
export async function eventually(plan: Plan, supplier: () => unknown, patience: Patience): Promise<void> {
  const { mode, ordered, timeout, interval } = patience;
  // A wrong table must fail at once, even if the supplier never answers.
  plan.call.run(() => expectationsFor(plan, mode));
  const deadline = performance.now() + timeout;
  const left = (): number => Math.max(0, deadline - performance.now());
  let last: (() => unknown) | undefined;

  for (let tries = 1; ; tries++) {
    const attempt = await within(left(), ask(supplier, plan));
    if (attempt === NO_ANSWER) break;
    if ("error" in attempt) {
      last = (): unknown => attempt.error;
    } else {
      const outcome = plan.call.run(() => check(plan, attempt.rows, mode, ordered));
      if (outcome.ok) return;
      last = (): unknown => {
        const { message, diff } = plan.call.run(() => outcome.error());
        return new TableMismatchError(
          `${message}Still so after ${count(tries, "try", "tries")} in ${figure(timeout)} ms.`,
          diff,
        );
      };
    }
    if (left() === 0) break;
    await within(Math.min(interval, left()));
  }
  if (last) throw last();
  const message = `The actual rows did not arrive within ${figure(timeout)} ms. Raise the option timeout, or look for what hangs.`;
  throw new TableMismatchError(message, { ok: false, rows: [] });
}

/** What is not found yet is worth another try. A wrong table inside the supplier is not. */
async function ask(
  supplier: () => unknown,
  plan: Plan,
): Promise<{ rows: readonly unknown[] } | { error: unknown }> {
  let answer: unknown;
  try {
    answer = await supplier();
  } catch (error) {
    if (error instanceof TableError) throw error;
    return { error };
  }
  try {
    return { rows: actualRows(answer, plan.definition.subject) };
  } catch (error) {
    if (error instanceof TableError && answer !== null && answer !== undefined) throw error;
    return { error };
  }
}

/** The result of `work`, unless the time is up first. Without work, it only waits. */
async function within<T>(milliseconds: number, ...work: Promise<T>[]): Promise<T | typeof NO_ANSWER> {
  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise<typeof NO_ANSWER>((resolve) => {
    timer = setTimeout(resolve, Math.ceil(milliseconds), NO_ANSWER);
  });
  try {
    return await Promise.race([...work, expiry]);
  } finally {
    clearTimeout(timer);
  }
}
