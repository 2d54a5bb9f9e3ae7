import type { IConfiguration } from "@cucumber/cucumber/api";

/** What `--runner` takes. */
export const RUNNER_NAMES = ["cucumber-js", "webdriverio", "playwright-bdd", "cypress"] as const;

/** The flags that are given, in the terms of cucumber-js. Several `--tags` are one expression. */
export interface Flags extends Partial<
  Pick<
    IConfiguration,
    | "require"
    | "requireModule"
    | "import"
    | "loader"
    | "language"
    | "tags"
    | "name"
    | "parallel"
    | "worldParameters"
  >
> {
  readonly profile?: string[];
}

/** What the command line says of where features and support code are. */
export interface Selection {
  readonly runner?: (typeof RUNNER_NAMES)[number];
  readonly config?: string;
  /** Files, folders, globs and `file:line`. */
  readonly paths: readonly string[];
  readonly flags: Flags;
}

export function flagName(key: string): string {
  return `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}
