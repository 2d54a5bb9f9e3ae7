import type { Codec, Scope } from "../../reading/codec";
import { strictly } from "../../reading/literals";
import { notA } from "../../../base/report/fault";
import { withoutAccents } from "../../../base/support/names";
import { languagesOf } from "../languages";
import { YES_AND_NO } from "./yes-and-no";

function plain(word: string): string {
  return withoutAccents(word).toLowerCase();
}

function wordsFor(value: boolean, languages: readonly string[]): string[] {
  const words = languages.flatMap((tag) => {
    return YES_AND_NO[tag.split("-")[0].toLowerCase()]?.[value ? 0 : 1].split(" ") ?? [];
  });
  return [...new Set(words)];
}

const ENGLISH: ReadonlyMap<string, boolean> = new Map(
  [true, false].flatMap((value) => wordsFor(value, ["en"]).map((word) => [word, value] as const)),
);

function parseWord(text: string, scope: Scope): boolean {
  const word = plain(text.trim());
  const languages = languagesOf(scope);
  const value =
    ENGLISH.get(word) ?? [true, false].find((one) => wordsFor(one, languages).map(plain).includes(word));
  if (value !== undefined) return value;
  const [yes, no] = [true, false].map((one) => wordsFor(one, languages).join(", "));
  throw notA(text, "a yes or a no", `For yes, write one of: ${yes}. For no: ${no}.`);
}

export const booleanCodec: Codec<boolean> = {
  name: "a yes or a no",
  kind: "choice",
  choices: ["yes", "no"],
  quick: (text) => ENGLISH.get(text),
  parse: (text, scope) => ENGLISH.get(text) ?? parseWord(text, scope),
  holds: (value) => typeof value === "boolean",
  expect: strictly,
  format: String,
};
