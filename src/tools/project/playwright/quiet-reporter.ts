// A reporter for the runs of `accept`. It passes on what the steps print, and tells only of failures that leave no result.
import { stripVTControlCharacters } from "node:util";
import { count, printable } from "../../../base/report/text";
import { RECORDED_MARK } from "../../../runners/common/results";

interface TestError {
  readonly message?: string;
  readonly value?: string;
}

/** The part of Playwright's `TestCase` that is read here. */
interface Test {
  readonly expectedStatus: string;
  readonly annotations: readonly { readonly type: string }[];
  readonly location: { readonly file: string };
  titlePath(): string[];
}

export default class QuietReporter {
  private total: number = 0;
  /** A retry is the same test again. */
  private readonly ended: Set<Test> = new Set();

  onBegin(_: unknown, suite: { allTests(): readonly Test[] }): void {
    this.total = suite.allTests().length;
  }

  printsToStdio(): boolean {
    return true;
  }

  onStdOut(chunk: string | Buffer): void {
    process.stdout.write(chunk);
  }

  onStdErr(chunk: string | Buffer): void {
    process.stderr.write(chunk);
  }

  onError({ message, value }: TestError): void {
    process.stderr.write(`${stripVTControlCharacters(message ?? value ?? "")}\n`);
  }

  onTestEnd(test: Test, { status, errors }: { status: string; errors: readonly TestError[] }): void {
    this.ended.add(test);
    if (process.env.CUCUMBER_ROWS_PROGRESS)
      process.stderr.write(`\r\x1b[KRan ${this.ended.size} of ${count(this.total, "test")}…`);
    if (status === test.expectedStatus || errors.length === 0) return;
    if (test.annotations.some(({ type }) => type === RECORDED_MARK)) return;
    const title = printable(test.titlePath().filter(Boolean).join(" > "));
    // A project that others depend on runs its plain tests too.
    const how = test.location.file.endsWith(".feature.spec.js")
      ? "failed unseen: it failed before its scenario began, or its test has not been through withRows()."
      : "failed:";
    process.stderr.write(`${title} ${how}\n`);
    this.onError(errors[0]);
  }
}
