import type { Codec, Kind } from "../../cells/codec";
import { pairItems } from "../../cells/list-meaning";
import { check, type Meaning } from "../../cells/meaning";
import { checkCommas } from "../../cells/scanning";
import { stringCodec } from "../../cells/string";
import { Fault } from "../../report/fault";
import { messageOf } from "../../report/text";
import { itemsOf } from "../../support/values";
import { type Definition, groupsOf, type Site } from "../definition";
import { splitOperands } from "../parser";

const kinds: readonly Kind[] = ["text", "data", "custom"];

function onText(test: (actual: string) => boolean): Meaning {
  return check((actual) => (typeof actual === "string" ? test(actual) : actual === null ? false : undefined));
}

function withText(method: "includes" | "startsWith" | "endsWith"): (site: Site, args: string[]) => Meaning {
  return (site, [operand]) => {
    const { value } = site.operand(operand, stringCodec);
    if (typeof value === "string" && value !== "") return onText((actual) => actual[method](value));
    throw new Fault("The expression has no text to look for, so it would check nothing. Give it some.");
  };
}

/** The conditions in `X, Y`, each read by the given type. */
export function conditionsIn(text: string, codec: Codec, site: Site): Meaning[] {
  const operands = splitOperands(text, /,/y);
  if (codec.kind === "number") checkCommas(operands, text);
  return operands.map((operand) => site.alternative(operand, codec));
}

function hasItems(text: string, item: Codec, site: Site): Meaning {
  const wanted = conditionsIn(text, item, site);
  return check((actual) => {
    const found = itemsOf(actual);
    return found ? pairItems(wanted, found) !== undefined : actual === null ? false : undefined;
  });
}

export const TEXT: readonly Definition<string[]>[] = [
  {
    usages: ["contains X"],
    kinds: [...kinds, "list"],
    spansList: true,
    match: groupsOf(/^contains\s(.+)$/is),
    check: (site, args) =>
      site.codec.item ? hasItems(args[0], site.codec.item, site) : withText("includes")(site, args),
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
    check(_: Site, [source, flags]: string[]): Meaning {
      try {
        const pattern = new RegExp(source, flags);
        // Unlike test(), search() keeps no state between rows for the flags g and y.
        return onText((actual) => actual.search(pattern) >= 0);
      } catch (error) {
        throw new Fault(`${messageOf(error)}. Correct the pattern.`);
      }
    },
  },
];
