// The rows that the table of a WebdriverIO element shows.
import { formatNumber } from "../base/report/text";
import { memo } from "../base/support/memo";
import { askingRetry, type RunningRetry } from "../checking/asserting/running-retry";
import { annotatedRows, textBehind, type TextRows, unreadyRows } from "../checking/text/text-rows";
import { firstReach, PageReader } from "./page-reader";
import { type RemoteTable, unreadPage } from "./remote-page";
import type { HtmlRowsOptions } from "./scanned-rows";
import { tableOf } from "./webdriverio-elements";

/** How long a reading may scroll where no `assertEventually` sets the time. WebDriver gives a script 30 seconds. */
const LONGEST: number = 20_000;

const readers: WeakMap<RunningRetry, PageReader> = new WeakMap();
const tried: WeakSet<RunningRetry> = new WeakSet();

const STILL_LOOKING =
  'WebdriverIO is still looking for the element, as it does where the first part of $("#a").$("table") is missing, or $$("table")[1] has too few. Write one selector, such as $("#a table"), to be told what the page has.';

export async function webdriverIORows(given: unknown, options: HtmlRowsOptions): Promise<TextRows> {
  const retry = askingRetry();
  let found: unknown;
  try {
    found = await (retry ? unlessSlow(given, retry) : given);
  } catch (error) {
    // As where the element that it is looked for in is missing.
    return unreadPage(error);
  }
  const remote = tableOf(found);
  if (!remote) return unreadyRows("The table is not on the page: the list of elements is empty.");
  return retry ? nextReading(remote, options, retry) : onlyReading(remote, options);
}

/**
 * WebdriverIO's own wait for an element may outlast the check, which could then only say that nothing arrived. So the first try
 * gives up early, with the reason, and the next one waits on.
 */
async function unlessSlow(given: unknown, retry: RunningRetry): Promise<unknown> {
  if (tried.has(retry)) return given;
  tried.add(retry);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const slow = new Promise((_, reject) => {
    timer = setTimeout(reject, Math.min(retry.timeLeft() * 0.8, LONGEST), new Error(STILL_LOOKING));
  });
  try {
    return await Promise.race([given, slow]);
  } finally {
    clearTimeout(timer);
  }
}

/** Nothing says what the rows are wanted for, so all of them are read. */
async function onlyReading(remote: RemoteTable, options: HtmlRowsOptions): Promise<TextRows> {
  const reader = new PageReader("columns", LONGEST);
  const rows = await reader.read(remote, options);
  if (!reader.isOutOfTime) return rows;
  return annotatedRows(rows, {
    gap: `The table's end was not reached in ${formatNumber(LONGEST)} ms of scrolling. If it has an end, call htmlRows inside assertEventually, with a longer timeout. Otherwise filter it, or give the option extent: "drawn".`,
  });
}

async function nextReading(
  remote: RemoteTable,
  options: HtmlRowsOptions,
  retry: RunningRetry,
): Promise<TextRows> {
  const reader = memo(readers, retry, () => {
    const first = new PageReader(firstReach(retry.mode), retry.timeLeft());
    retry.beforeEnding(() => first.ended());
    return first;
  });
  const { last: earlier, reach } = reader;
  const rows = await reader.read(remote, options);
  if (rows !== earlier) return reach === "drawn" && options.extent !== "drawn" ? unscrolled(rows) : rows;
  // The time is up, and the earlier rows may be of another table. With no answer, the check fails as its last try did.
  await new Promise<void>((resolve) => {
    retry.beforeEnding(resolve);
  });
  return unreadyRows("The time was up before the table was read. Raise the option timeout.");
}

/** The supplier may use the rows for more than its own check, and more of them may load at the table's end. */
function unscrolled(rows: TextRows): TextRows {
  const gap =
    textBehind(rows)?.gap ?? "The table has not been scrolled through yet. Raise the option timeout.";
  return annotatedRows(rows, { gap });
}
