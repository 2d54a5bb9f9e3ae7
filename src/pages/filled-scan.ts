import type { Scan } from "./scan-table";

/**
 * A grid may draw its headers a moment before its rows, with no sign of loading, and an exclusion would pass on that. So a table
 * that has nothing under its headers is watched for a while. It is sent to the page as text, so it can use nothing from outside itself.
 */
export async function filledScan(scan: () => Scan, timeLeft: number): Promise<Scan> {
  const [QUIET, STEP] = [250, 25];
  let seen = scan();
  // A check with a short timeout must still get its answer.
  for (let waited = STEP; waited <= Math.min(QUIET, timeLeft / 3); waited += STEP) {
    const { drawn, table } = seen;
    if (!drawn || drawn.body.length > 0 || table.loading !== undefined || table.instead?.length) break;
    // A test may have stopped the page's clock, but not that of its animations.
    await drawn.scrolling.holder.ownerDocument.documentElement.animate(null, STEP).finished;
    seen = scan();
  }
  return seen;
}
