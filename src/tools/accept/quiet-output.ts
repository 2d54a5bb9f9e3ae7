import type { ResultFolder } from "./result-folder";

/** Passes on what a quiet command prints. Until a scenario begins, that may be a stack from support code, of which there is a better message. */
export class QuietOutput {
  private readonly held: Buffer[] = [];
  /** Whether the last line is one that tells the progress. */
  private isAtStatus: boolean = true;

  constructor(private readonly folder: ResultFolder) {
    showStatus("Running the scenarios…");
  }

  readonly print = (chunk: Buffer): void => {
    this.held.push(chunk);
    if (!this.folder.isEmpty) this.flush();
  };

  flush(): void {
    for (const chunk of this.held.splice(0)) {
      if (this.isAtStatus) showStatus("");
      process.stderr.write(chunk);
      this.isAtStatus = chunk.toString().endsWith("…");
    }
  }

  end(): void {
    if (!this.folder.isEmpty) this.flush();
    if (this.isAtStatus) showStatus("");
  }
}

/** A line that is written over, on a terminal only. */
function showStatus(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}
