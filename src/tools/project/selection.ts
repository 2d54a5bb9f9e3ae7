import type { IConfiguration } from "@cucumber/cucumber/api";

/** What `--runner` takes. */
export const RUNNER_NAMES = ["cucumber-js", "webdriverio", "playwright-bdd", "cypress"] as const;

/** The flags that cucumber-js has too. Another runner takes only some. */
export const FLAG_KEYS = [
  "profile",
  "require",
  "requireModule",
  "import",
  "loader",
  "language",
  "tags",
  "name",
  "parallel",
  "worldParameters",
] as const;

/** Those that are given. Several `--tags` are one expression. */
export type Flags = Partial<Pick<IConfiguration & { profile: string[] }, (typeof FLAG_KEYS)[number]>>;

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
