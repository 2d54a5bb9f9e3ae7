import type { SourceLocation } from "../report/problem";

export type Cells = readonly string[];

/** The place of a cell in its feature file, or of a row where no column is given. */
export type Locator = (row: number, column?: number) => SourceLocation | undefined;

/** What a test runner knows of the tables that it hands to steps. */
export interface Origin {
  /** The `# language:` of the running feature. */
  language(): string | undefined;
  locate(rows: readonly Cells[]): Locator | undefined;
}

let origin: Origin | undefined;

/** The core imports no runner, so a runner's entry introduces itself here. */
export function setOrigin(runner: Origin): void {
  origin = runner;
}

export function featureLanguage(): string | undefined {
  return origin?.language();
}

export function locatorOf(rows: readonly Cells[]): Locator | undefined {
  return origin?.locate(rows);
}
