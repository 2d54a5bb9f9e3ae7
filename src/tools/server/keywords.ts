// Tells by its keyword which part of a feature a line starts, as Gherkin would.
import type { Dialect } from "@cucumber/gherkin";
import { isMarkdown } from "../../runners/gherkin/source";
import { STEP_KINDS } from "../project/feature";
import type { Project } from "../project/project";

/** The languages that a project's Gherkin knows, and that of a feature which names none. */
export interface Languages {
  readonly dialects: Readonly<Record<string, Dialect>>;
  readonly byDefault: string;
}

export function languagesOf({ suite }: Project, uri: string): Languages {
  return { dialects: suite.gherkin.dialects, byDefault: suite.languageOf({ uri }) };
}

export type Part = "start" | "feature" | "rule" | "background" | "scenario" | "examples" | "step";

/** A heading's keyword has its colon. */
export type Keywords = readonly { readonly part: Part; readonly keyword: string }[];

/** Where a part may start. Elsewhere its keyword is a word of a description. A step may be typed before any heading. */
const COMES_AFTER: Readonly<Partial<Record<Part, readonly Part[]>>> = {
  feature: ["start"],
  background: ["start", "feature", "rule"],
  examples: ["scenario", "examples", "step"],
  step: ["start", "background", "scenario", "step"],
};

/** A feature names its language in a comment above all else, unless it is in Markdown. */
export function languageOf(
  lines: readonly string[],
  uri: string,
  { dialects, byDefault }: Languages,
): string {
  const start = lines.findIndex((line) => !/^\s*(?:#|$)/.test(line));
  const named = (isMarkdown({ uri }) ? [] : lines.slice(0, start < 0 ? undefined : start))
    .map((line) => /^\s*#\s*language\s*:\s*([\w-]+)\s*$/.exec(line)?.[1])
    .find(Boolean);
  return [named, byDefault].find((one) => one !== undefined && Object.hasOwn(dialects, one)) ?? "en";
}

export function keywordsOf(dialect: Dialect): Keywords {
  const of = (part: Part, words: readonly string[], end: string): Keywords =>
    words.map((word) => ({ part, keyword: word + end }));
  return [
    ...(["feature", "rule", "background", "scenario", "examples"] as const).flatMap((part) =>
      of(part, dialect[part], ":"),
    ),
    ...of("scenario", dialect.scenarioOutline, ":"),
    ...STEP_KINDS.flatMap((kind) => of("step", dialect[kind], "")),
  ];
}

export function partStartedBy(
  line: string,
  present: Part,
  keywords: Keywords,
  inMarkdown: boolean,
): Part | undefined {
  const [heading, step] = inMarkdown
    ? [/^\s*#{1,6}\s(.*)/, /^\s*[*+-]\s*(?![\s*])(.*)/].map((form) => form.exec(line)?.[1])
    : [line.trimStart(), line.trimStart()];
  return keywords.find(
    ({ part, keyword }) =>
      (part === "step" ? step : heading)?.startsWith(keyword) &&
      (COMES_AFTER[part]?.includes(present) ?? true),
  )?.part;
}
