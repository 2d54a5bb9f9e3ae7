import type { Lookups } from "../../cells/reading/lookups";
import { actualRows } from "../pairing/actual-rows";
import type { Plan } from "../../rows/planning/plan";
import { TableError, TableMismatchError } from "../../base/report/errors";
import type { Place } from "../../base/report/problem";
import { count, formatNumber } from "../../base/report/text";
import { HEADERS } from "../../tables/layout";
import { watchCheck } from "../../tables/origin";
import { Timers } from "./timers";
import { expectationsFor, runCheck } from "./check";
import type { CheckRequest } from "./check-options";
import { lookUpAll } from "./resolve";
import { RunningRetry } from "./running-retry";

export interface RetryRequest extends CheckRequest {
  readonly timeout: number;
  readonly interval: number;
}

/** Repeats a check until it passes or the time is up. Each try reads the cells, and so the clock, anew. */
export async function eventually(
  makePlan: (actual?: readonly unknown[]) => Plan,
  supplier: () => unknown,
  retrying: RetryRequest,
): Promise<void> {
  let place = (): Place => ({});
  const timers = new Timers();
  const running = new RunningRetry(retrying.mode, retrying.timeout);
  const watch = watchCheck({
    place: () => place(),
    abandon: () => {
      timers.stop();
      void running.end();
    },
  });
  try {
    const plan = makePlan();
    place = (): Place => plan.sheet.problems.locate(plan.sheet.place(HEADERS));
    const deadline = timers.deadline(retrying.timeout);
    const ready = readsAtOnce(plan, retrying) ? plan : await lookedUp(makePlan, retrying, deadline);
    // Without a class, the actual rows tell which way the table runs.
    const planFor = (rows?: readonly unknown[]): Plan =>
      rows && ready.definition.takesPaths ? makePlan(rows) : ready;
    await retry(planFor, () => running.ask(supplier), retrying, timers, deadline).finally(() =>
      running.end(),
    );
  } catch (error) {
    if (watch) {
      // If nobody awaits this, failing now would hit a later scenario or the process. So let this one end first.
      await timers.after(0);
      if (!watch.isHeard()) await never();
    }
    throw error;
  } finally {
    timers.stop();
    watch?.release();
  }
}

type Deadline = ReturnType<Timers["deadline"]>;

/** A wrong table must fail at once, even if the supplier never answers. Says whether no parser has to be waited for. */
function readsAtOnce(plan: Plan, { mode }: RetryRequest): boolean {
  const { lookups } = plan.call;
  try {
    plan.call.run(() => expectationsFor(plan, mode));
  } catch (error) {
    if (!lookups?.pending) throw error;
  }
  if (lookups && !lookups.pending) lookups.isClosed = true;
  return !lookups?.pending;
}

async function lookedUp(makePlan: () => Plan, retrying: RetryRequest, deadline: Deadline): Promise<Plan> {
  const first = makePlan();
  const isDone = await Promise.race([
    lookUpAll(first, first.call.lookups as Lookups).then(() => true),
    deadline.reached,
  ]);
  if (!isDone) throw late("The table's lookups did not answer", retrying);
  const plan = makePlan();
  readsAtOnce(plan, retrying);
  return plan;
}

function late(what: string, { timeout }: RetryRequest): TableMismatchError {
  const message = `${what} within ${formatNumber(timeout)} ms. Raise the option timeout, or look for what hangs.`;
  return new TableMismatchError(message, { ok: false, rows: [] });
}

async function retry(
  planFor: (actual?: readonly unknown[]) => Plan,
  supplier: () => unknown,
  retrying: RetryRequest,
  timers: Timers,
  deadline: Deadline,
): Promise<void> {
  const { timeout, interval } = retrying;
  const plan = planFor();
  let last: (() => unknown) | undefined;

  for (let tries = 1; ; tries++) {
    const attempt = await Promise.race([
      ask(supplier, plan),
      deadline.isPast() ? timers.after(0) : deadline.reached,
    ]);
    if (timers.isStopped) await never();
    if (!attempt) break;
    if ("error" in attempt) {
      last = (): unknown => attempt.error;
    } else {
      const outcome = plan.call.run(() => runCheck(planFor(attempt.rows), attempt.rows, retrying));
      if (outcome.ok) return;
      last = (): unknown => {
        const error = plan.call.run(() => outcome.error());
        return new TableMismatchError(
          `${error.message}Still so after ${count(tries, "try", "tries")} in ${formatNumber(timeout)} ms.`,
          error.diff,
        );
      };
    }
    if (deadline.isPast()) break;
    await Promise.race([timers.after(interval), deadline.reached]);
  }
  if (last) throw last();
  throw late("The actual rows did not arrive", retrying);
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
    return { rows: actualRows(answer, plan) };
  } catch (error) {
    if (error instanceof TableError && answer !== null && answer !== undefined) throw error;
    return { error };
  }
}

/** Passing would let a step go on as if all were well, and failing would be an unhandled rejection. */
function never(): Promise<never> {
  return new Promise(() => undefined);
}
