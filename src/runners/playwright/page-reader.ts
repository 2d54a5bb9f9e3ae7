// The readings that one matcher takes of a table, as it tries again.
import type { Locator } from "@playwright/test";
import type { TextRows } from "../../checking/text/text-rows";
import type { HtmlRowsOptions } from "../../pages/html-rows";
import type { ScrollRequest } from "../../pages/scroll-table";
import { pageRows } from "./page-rows";

/** Two checks of one page would scroll it from under each other. */
const turns: WeakMap<object, Promise<unknown>> = new WeakMap();

/** Scrolls no further than the check turns out to need: each reading that does not pass is followed by a wider one. */
export class PageReader {
  /** The reading that says most, so far. */
  last?: TextRows;
  private reach: ScrollRequest["reach"];
  /** Whether the last reading has all the rows. */
  private isWhole: boolean = false;
  private isOutOfTime: boolean = false;
  private reading?: Promise<unknown>;
  private readonly deadline: number;

  constructor(
    private readonly locator: Locator,
    private readonly options: HtmlRowsOptions,
    needsAllRows: boolean,
    timeout: number,
  ) {
    this.reach = needsAllRows && options.extent !== "drawn" ? "rows" : "drawn";
    // It takes a moment to scroll back, and to check what was seen.
    this.deadline = performance.now() + timeout - Math.min(timeout / 10, 300);
  }

  read(): Promise<TextRows> {
    const page = this.locator.page();
    const reading = Promise.resolve(turns.get(page)).then(() => this.readNow());
    this.reading = reading.catch(() => undefined);
    turns.set(page, this.ended());
    return reading;
  }

  /** Waits until the page has been scrolled back, unless it hangs. */
  async ended(): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    const patience = Math.min(Math.max(this.deadline - performance.now(), 0) + 2000, 2 ** 31 - 1);
    await Promise.race([
      this.reading,
      new Promise((resolve) => (timer = setTimeout(resolve, patience).unref())),
    ]);
    clearTimeout(timer);
  }

  private async readNow(): Promise<TextRows> {
    if (this.isOutOfTime && this.last) return this.last;
    const timeLeft = this.deadline - performance.now();
    const { rows, table } = await pageRows(this.locator, this.options, { reach: this.reach, timeLeft });
    this.isOutOfTime = table?.partial?.cause === "time";
    // What little was seen in the last moments must not replace the differences of a longer reading.
    if (this.isOutOfTime && this.last && this.isWhole) return this.last;
    if ((table && table.loading === undefined) || this.reach === "drawn") this.widen();
    this.isWhole =
      table !== undefined &&
      table.loading === undefined &&
      table.partial?.cause !== "undrawn" &&
      (table.partial?.cause !== "count" || this.reach === "columns");
    if (!this.locator.page().isClosed()) this.last = rows;
    return rows;
  }

  private widen(): void {
    if (this.options.extent !== "drawn") this.reach = this.reach === "drawn" ? "rows" : "columns";
  }
}
