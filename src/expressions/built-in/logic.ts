import { readMarker } from "../../cells/markers";
import { check, type Meaning, type Verdict } from "../../cells/meaning";
import { Fault } from "../../report/fault";
import { printable, quote } from "../../report/text";
import { type Definition, groupsOf, type Site } from "../definition";
import { conditionsIn } from "./text";

function anyOf(conditions: readonly Meaning[], actual: unknown): Verdict {
  const verdicts = conditions.map((condition) => condition.test(actual));
  return verdicts.includes(true) || (verdicts.includes(undefined) ? undefined : false);
}

/** Taken as plain text, `[not contians x]` would be true of everything. */
function refuseMisspelling(text: string, { value }: Meaning, site: Site): void {
  const isPlain = value === text || (Array.isArray(value) && value[0] === text);
  const meant = isPlain && site.codec.kind !== "choice" ? site.misspelling(text) : undefined;
  if (meant === undefined || meant === text.toLowerCase()) return;
  throw new Fault(`Did you mean [not ${printable(meant)}]? For the plain text, write [not ${quote(text)}].`);
}

export const LOGIC: readonly Definition<string[]>[] = [
  {
    usages: ["not X"],
    spansList: true,
    match: groupsOf(/^not\s+(\S.*)$/is),
    check(site: Site, [text]: string[]): Meaning {
      const condition = site.condition(text);
      refuseMisspelling(text, condition, site);
      // `[not Null]` may mean the word or the marker, so it rules out both.
      const marker =
        site.codec.kind === "text" && !/^any$/i.test(text) ? readMarker(`[${text}]`, site.codec) : undefined;
      const unwanted = marker ? [condition, marker] : [condition];
      return check((actual) => {
        const verdict = anyOf(unwanted, actual);
        return verdict === undefined ? undefined : !verdict;
      });
    },
  },
  {
    usages: ["one of X, Y"],
    match: groupsOf(/^one\s+of\s(.+)$/is),
    check(site: Site, [text]: string[]): Meaning {
      const conditions = conditionsIn(text, site.codec, site);
      const allowsLack = conditions.some((condition) => condition.allowsLack);
      return { ...check((actual) => anyOf(conditions, actual)), allowsLack };
    },
  },
];
