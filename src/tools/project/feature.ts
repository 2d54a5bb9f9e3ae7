import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type * as GherkinModule from "@cucumber/gherkin";
import type { Document, PickleStep, Position } from "../../runners/gherkin/document";
import { isMarkdown } from "../../runners/gherkin/source";
import { cut, printable, quote } from "../../base/report/text";
import { failedTo } from "./cannot-run";
import { type Misencoding, misencodingOf } from "./misencoding";

/** The runner's own, so that a feature is read as a run reads it. */
export type Gherkin = typeof GherkinModule;

/** A scenario as it is run. */
export interface Pickle {
  readonly astNodeIds: readonly string[];
  readonly name: string;
  /** Its own, and those of its feature, rule and Examples. */
  readonly tags: readonly { readonly name: string }[];
  readonly steps: readonly (PickleStep & { readonly text: string; readonly type?: string })[];
}

export const STEP_KINDS = ["given", "when", "then", "and", "but"] as const;

/** A language's keywords for steps, each with the space that it needs after it. */
type Dialect = Readonly<Record<(typeof STEP_KINDS)[number], readonly string[]>>;

/** A line that Gherkin rejects, or does not read as it was meant. */
export interface SyntaxProblem {
  readonly position: Required<Position>;
  readonly message: string;
}

export interface Feature {
  /** From the working directory. An editor gives a URL. */
  readonly uri: string;
  /** As Cucumber decodes it, with any byte-order mark. */
  readonly text: string;
  readonly lines: readonly string[];
  /** It is empty where Gherkin rejects the text. */
  readonly document: Document;
  /** The keywords of its language, and those of English. */
  readonly dialects: { readonly own: Dialect; readonly english: Dialect };
  readonly pickles: readonly Pickle[];
  readonly syntaxErrors: readonly SyntaxProblem[];
  /** Set where the text is not exactly what the file holds. */
  readonly misencoding?: Misencoding;
}

export function pathOf({ uri }: Pick<Feature, "uri">): string {
  return uri.startsWith("file:") ? fileURLToPath(uri) : resolve(uri);
}

export function readFeature(path: string, parse: (text: string) => Feature): Feature {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw failedTo("read a feature", error);
  }
  return { ...parse(bytes.toString("utf8")), misencoding: misencodingOf(bytes) };
}

export function parseFeature(gherkin: Gherkin, uri: string, text: string, defaultDialect: string): Feature {
  const { source } = gherkin.makeSourceEnvelope("", isMarkdown({ uri }) ? uri : ".feature");
  const { mediaType } = source as NonNullable<typeof source>;
  let ids = 0;
  const envelopes = gherkin.generateMessages(text, uri, mediaType, {
    defaultDialect,
    includeGherkinDocument: true,
    includePickles: true,
    newId: () => String(ids++),
  });
  const document = envelopes.find(({ gherkinDocument }) => gherkinDocument)?.gherkinDocument;
  const language = document?.feature?.language ?? defaultDialect;
  return {
    uri,
    text,
    lines: text.split(/\r?\n/),
    document: document ?? {},
    dialects: { own: dialectOf(gherkin, language), english: dialectOf(gherkin, "en") },
    pickles: envelopes.flatMap(({ pickle }) => pickle ?? []),
    syntaxErrors: envelopes.flatMap(({ parseError }): SyntaxProblem[] => {
      if (!parseError) return [];
      const { line = 1, column = 1 } = parseError.source.location ?? {};
      return [{ position: { line, column: column || 1 }, message: syntaxMessageOf(parseError.message) }];
    }),
  };
}

/** It is English for a language that Gherkin does not know. */
function dialectOf({ dialects }: Gherkin, language: string): Dialect {
  return dialects[language in dialects ? language : "en"];
}

/** Gherkin ends no line at a carriage return alone, so it finds no scenario in such a file, and says nothing. */
export function isOneLine({ lines: [first, ...others] }: Feature): boolean {
  return first.trimEnd().includes("\r") && others.every((line) => line === "");
}

/** Gherkin lists what it expected by the names of its tokens. */
function syntaxMessageOf(message: string): string {
  const reason = message.replace(/^\(\d+:\d+\): /, "");
  const [, expected = "", line] = /^expected: (.*?), got '(.*)'$/s.exec(reason) ?? [];
  if (expected === "") return `Gherkin rejects this line: ${printable(cut(reason, 300))}`;
  const remedy = expected.includes("#FeatureLine")
    ? "A file starts with Feature:."
    : "Start it with a keyword such as Given or Scenario:, or with | or #.";
  // Nothing says which class a stray row is of, and it may have a secret.
  return `Gherkin rejects this line: ${line.includes("|") ? "a row" : quote(line)} cannot stand here. ${remedy}`;
}
