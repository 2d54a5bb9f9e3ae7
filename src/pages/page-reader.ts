// The readings that one check takes of a table, as it tries again.
import type { TextRows } from "../checking/text/text-rows";
import { remoteRows, type RemoteTable } from "./remote-page";
import type { HtmlRowsOptions } from "./scanned-rows";
import type { ScrollRequest } from "./scroll-table";

/** Two checks of one page would scroll it from under each other. */
const turns: WeakMap<object, Promise<unknown>> = new WeakMap();

/** A check that some rows are there may pass on those that are drawn. */
export function firstReach(mode: string): ScrollRequest["reach"] {
  return mode === "contains" ? "drawn" : "rows";
}

/** Scrolls no further than the check turns out to need: each reading that does not pass is followed by a wider one. */
export class PageReader {
  /** The reading that says most, so far. */
  last?: TextRows;
  /** Whether the last reading has all the rows. */
  private isWhole: boolean = false;
  isOutOfTime: boolean = false;
  private reading?: Promise<unknown>;
  private readonly deadline: number;

  constructor(
    /** How far the next reading goes. */
    public reach: ScrollRequest["reach"],
    timeout: number,
  ) {
    // It takes a moment to scroll back, and to check what was seen.
    this.deadline = performance.now() + timeout - Math.min(timeout / 10, 300);
  }

  read(remote: RemoteTable, options: HtmlRowsOptions): Promise<TextRows> {
    const reading = Promise.resolve(turns.get(remote.page)).then(() => this.readNow(remote, options));
    this.reading = reading.catch(() => undefined);
    turns.set(remote.page, this.ended());
    return reading;
  }

  /** Waits until the page has been scrolled back, unless it hangs. */
  async ended(): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const patience = Math.min(Math.max(this.deadline - performance.now(), 0) + 2000, 2 ** 31 - 1);
    await Promise.race([
      this.reading,
      new Promise((resolve) => (timer = setTimeout(resolve, patience).unref())),
    ]);
    clearTimeout(timer);
  }

  private async readNow(remote: RemoteTable, options: HtmlRowsOptions): Promise<TextRows> {
    if (this.isOutOfTime && this.last) return this.last;
    const timeLeft = this.deadline - performance.now();
    const mayScroll = options.extent !== "drawn";
    const { rows, table } = await remoteRows(remote, options, {
      reach: mayScroll ? this.reach : "drawn",
      timeLeft,
    });
    this.isOutOfTime = table?.partial?.cause === "time";
    // What little was seen in the last moments must not replace the differences of a longer reading.
    if (this.isOutOfTime && this.last && this.isWhole) return this.last;
    if (mayScroll && ((table && table.loading === undefined) || this.reach === "drawn"))
      this.reach = this.reach === "drawn" ? "rows" : "columns";
    this.isWhole =
      table !== undefined &&
      table.loading === undefined &&
      table.partial?.cause !== "undrawn" &&
      (table.partial?.cause !== "count" || this.reach === "columns");
    if (!remote.isClosed?.()) this.last = rows;
    return rows;
  }
}
