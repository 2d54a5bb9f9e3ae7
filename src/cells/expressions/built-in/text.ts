import type { Codec, Kind } from "../../reading/codec";
import { condition, type Meaning } from "../../reading/meaning";
import { quoted } from "../../reading/scanning";
import { withSecondReading } from "../../reading/second-reading";
import { TwoReadings } from "../../reading/verdict";
import { Fault } from "../../../base/report/fault";
import { messageOf } from "../../../base/report/text";
import { itemsOf } from "../../../base/support/values";
import { hasItems } from "../../types/list/list-meaning";
import { stringCodec } from "../../types/string";
import { partSearch, patternSearch, type Place, type Search } from "../../types/text/searching";
import { type Definition, groupsOf, type Site } from "../definition";
import { isQuotedOrBracketed, withPlainQuotes } from "../other-wordings";
import { conditionsIn, withOtherOperands } from "./operand-lists";

const kinds: readonly Kind[] = ["text", "uuid", "data", "custom"];

function onText(search: Search, codec: Codec): Meaning {
  return condition((actual) => {
    if (typeof actual !== "string") return actual === null ? false : undefined;
    return codec.kind === "uuid" && !codec.holds(actual) ? undefined : search(actual);
  });
}

function withText(place: Place): (site: Site, args: string[]) => Meaning {
  return (site, [untrimmed]) => {
    const { codec } = site;
    const lookFor = (part: unknown): Meaning => onText(partSearch(part, place, codec.leniency ?? {}), codec);
    const text = untrimmed.trim();
    const { value } = site.operand(text, stringCodec);
    const meaning = lookFor(value);
    if (isQuotedOrBracketed(text)) return meaning;
    const isValue = value !== text && !text.includes("[");
    const spelling = isValue ? quoted(text) : withPlainQuotes(text);
    if (!isQuotedOrBracketed(spelling)) return meaning;
    const doubt = isValue
      ? new TwoReadings(
          text,
          { sense: "the expression", spelling: `[${text}]` },
          { sense: "the words", spelling },
        )
      : new TwoReadings(
          text,
          { sense: "text with these marks", spelling: quoted(text) },
          { sense: "the text between them", spelling },
        );
    return withSecondReading(meaning, {
      doubt,
      read: () => lookFor(site.operand(spelling, stringCodec).value),
    });
  };
}

function withItems(text: string, item: Codec, site: Site): Meaning {
  return withOtherOperands(text, site, (operands) => {
    const wanted = conditionsIn(operands, item, site);
    return condition((actual) => {
      const found = itemsOf(actual);
      return found ? hasItems(wanted, found) : actual === null ? false : undefined;
    });
  });
}

export const TEXT: readonly Definition<string[]>[] = [
  {
    usages: ["contains X"],
    kinds: [...kinds, "list"],
    spansList: true,
    match: groupsOf(/^contains\s(.+)$/is),
    check: (site, args) =>
      site.codec.item ? withItems(args[0], site.codec.item, site) : withText("includes")(site, args),
  },
  {
    usages: ["starts with X"],
    kinds,
    match: groupsOf(/^starts\s+with\s(.+)$/is),
    check: withText("startsWith"),
  },
  { usages: ["ends with X"], kinds, match: groupsOf(/^ends\s+with\s(.+)$/is), check: withText("endsWith") },
  {
    usages: ["matches /pattern/"],
    kinds,
    match: groupsOf(/^matches\s*\/(.+)\/([a-z]*)$/is),
    check({ codec }: Site, [source, flags]: string[]): Meaning {
      try {
        return onText(patternSearch(source, flags, codec.leniency ?? {}), codec);
      } catch (error) {
        throw new Fault(`${messageOf(error)}. Correct the pattern.`);
      }
    },
  },
];
