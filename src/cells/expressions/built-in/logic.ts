import type { Codec } from "../../reading/codec";
import { readMarker } from "../../reading/markers";
import { condition, type Meaning } from "../../reading/meaning";
import { quoted } from "../../reading/scanning";
import { withSecondReading, type SecondReading } from "../../reading/second-reading";
import { anyOf, TwoReadings, negated } from "../../reading/verdict";
import { Fault } from "../../../base/report/fault";
import { printable, quote } from "../../../base/report/text";
import { keysIn, typeOfKeys } from "../../types/reference";
import { type Definition, groupsOf, type Site } from "../definition";
import { soleExpression } from "../parser";
import { isQuotedOrBracketed, itemsIn, keywordIn, patternCheck, phrasesIn } from "../other-wordings";
import { corrected } from "../usages";
import { conditionsIn, withOtherOperands } from "./operand-lists";

/** Taken as plain text, `[not contians x]` would be true of everything. */
function refuseMisspelling(text: string, value: unknown, site: Site): void {
  const isPlain = value === text || (Array.isArray(value) && value[0] === text);
  // As where a placeholder was filled in with nothing.
  if (isPlain && /^(?:contains|matches|one\s+of|(?:starts|ends)\s+with)$/i.test(text)) {
    throw new Fault(
      `The expression lacks a value after ${quote(text)}. For the plain text, write [not ${quote(text)}].`,
    );
  }
  const meant = isPlain && typeOfKeys(site.codec).kind !== "choice" ? site.misspelling(text) : undefined;
  if (meant === undefined || meant === text.toLowerCase()) return;
  throw new Fault(`Did you mean [not ${printable(meant)}]? For the plain text, write [not ${quote(text)}].`, {
    typo: { written: text, meant: corrected(text, meant) },
  });
}

/** What `[not X]` rules out if X is everyday English: each thing that it lists, wherever a list has it. */
function looseReading(text: string, site: Site): SecondReading | undefined {
  const [codec, scope] = [typeOfKeys(site.codec), site.scope];
  // A locale says what a comma or a space between digits is, but not what one between two durations is.
  const isOneNumber =
    codec.kind === "number" && scope.locale !== undefined && /\d[,\s]\d/.test(text) && !text.includes(", ");
  if (isQuotedOrBracketed(text) || isOneNumber) return undefined;
  const { keyword, rest } = keywordIn(text);
  const isPlain = !site.isExpression(text);
  if (!isPlain && (keyword === "" || !text.toLowerCase().startsWith(keyword))) return undefined;

  const conditions = conditionsMeant(keyword, rest, codec);
  const spelling =
    conditions.length > 1
      ? `one of ${conditions.join(", ")}`
      : (soleExpression(conditions.at(0) ?? "") ?? conditions.at(0));
  if (spelling === undefined || spelling === text) return undefined;

  const whole = codec.item
    ? { sense: "exactly this list", spelling: `[one of ${quoted(text)}]` }
    : { sense: "this one value", spelling: quoted(text) };
  const first = isPlain ? whole : { sense: "all of it together", spelling: `[${text}]` };
  const sense =
    conditions.length > 1 ? "each of them" : codec.item ? "a list with that item" : "the other reading";
  return { doubt: new TwoReadings(text, first, { sense, spelling }), read: () => site.condition(spelling) };
}

/** What other languages call the markers. */
const OTHER_NAMES: ReadonlyMap<string, string> = new Map([
  ["undefined", "absent"],
  ["missing", "absent"],
  ["nil", "null"],
]);

function conditionsMeant(keyword: string, rest: string, codec: Codec): string[] {
  if (keyword === "matches") return [`[matches ${rest}]`];
  const isEquality = keyword === "" || keyword === "one of";
  if (codec.item) return itemsIn(rest).map((item) => OTHER_NAMES.get(item) ?? `[contains ${item}]`);
  const pattern = codec.kind === "number" ? undefined : patternCheck(rest);
  if (pattern !== undefined) return [`[${pattern}]`];
  if (!isEquality) return phrasesIn(rest).map((item) => `[${keyword} ${item}]`);
  const items = itemsIn(codec.kind === "number" ? rest.replace(/(?<=\d) +(?=[1-9])/g, ", ") : rest);
  return items.map((item) => OTHER_NAMES.get(item) ?? item);
}

function anyOfMeanings(conditions: readonly Meaning[]): Meaning {
  return {
    ...condition((actual) => anyOf(conditions.map((condition) => condition.test(actual)))),
    allowsMissing: conditions.some((condition) => condition.allowsMissing),
    negates: conditions.some((condition) => condition.negates),
  };
}

export const LOGIC: readonly Definition<string[]>[] = [
  {
    usages: ["not X"],
    spansList: true,
    match: groupsOf(/^not\s+(\S.*)$/is),
    check(site: Site, [text]: string[]): Meaning {
      const operand = site.condition(text);
      const value = keysIn(operand.value, site.codec);
      refuseMisspelling(text, value, site);
      // `[not Null]` may mean the word or the marker, so it rules out both.
      const marker =
        value === text && !/^any$/i.test(text) && typeOfKeys(site.codec).kind === "text"
          ? readMarker(`[${text}]`, site.codec)
          : undefined;
      const unwanted = marker
        ? anyOfMeanings([operand, marker])
        : withSecondReading(operand, looseReading(text, site));
      return { ...condition((actual) => negated(unwanted.test(actual))), negates: true };
    },
  },
  {
    usages: ["one of X, Y"],
    match: groupsOf(/^one\s+of\s(.+)$/is),
    check: (site, [text]) =>
      withOtherOperands(text, site, (operands) => anyOfMeanings(conditionsIn(operands, site.codec, site))),
  },
];
