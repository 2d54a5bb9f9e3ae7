import { count, formatNumber } from "../../base/report/text";
import type { ResultFolder } from "./result-folder";

const INTERVAL = 250;

/** What is seen of a command that prints no report: what its steps print and, on a terminal, a line that counts the scenarios. */
export class Progress {
  /** Until a scenario begins, output may be a stack from support code that does not load, of which there is a better message. */
  private held: Buffer[] = [];
  private readonly timer: NodeJS.Timeout = setInterval(() => {
    this.update();
  }, INTERVAL);

  constructor(private readonly folder: ResultFolder) {
    this.show("Running the scenarios…");
  }

  readonly print = (chunk: Buffer): void => {
    this.held.push(chunk);
    if (!this.folder.isEmpty) this.flush();
  };

  flush(): void {
    if (this.held.length > 0) this.show("");
    for (const chunk of this.held) process.stderr.write(chunk);
    this.held = [];
  }

  end(): void {
    clearInterval(this.timer);
    this.show("");
    if (!this.folder.isEmpty) this.flush();
  }

  private update(): void {
    if (this.folder.isEmpty) return;
    this.flush();
    if (!process.stderr.isTTY) return;
    const { results } = this.folder.read();
    const failed = results.filter(({ outcome }) => outcome === "failed").length;
    this.show(`Ran ${count(results.length, "scenario")}, ${formatNumber(failed)} failing…`);
  }

  private show(text: string): void {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
  }
}
