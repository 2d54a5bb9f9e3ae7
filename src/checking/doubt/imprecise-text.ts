// Text says less of a value than the value does, so a cell must be more careful with it.
import { Fault } from "../../base/report/fault";
import { memo } from "../../base/support/memo";
import { isArray, isNothing } from "../../base/support/values";
import type { Codec, Scope } from "../../cells/reading/codec";
import { ANY } from "../../cells/reading/markers";
import type { Keyer, Meaning } from "../../cells/reading/meaning";
import { readCell } from "../../cells/reading/read-cell";
import type { Verdict } from "../../cells/reading/verdict";
import { keysIn, linkOf, onKeys, typeOfKeys } from "../../cells/types/reference";
import type { Binding } from "../../rows/planning/plan";
import { tidied, withoutInvisibles } from "../text/invisible-characters";
import { isTemporal } from "../text/text-times";
import { nothingOf } from "../text/text-values";
import { timesNamed, allowingForCoarseTimes } from "./imprecise-times";

const WORD = /\[.*?\b(null|absent|blank|empty)\b/is;

/** The same cell, for actual rows that came from text. */
export function againstText(written: Meaning, text: string, { column: { codec }, scope }: Binding): Meaning {
  if (written === ANY || text === "") return written;
  if (!linkOf(codec)) return againstAnyText(written, text, codec, scope);
  const inner = againstAnyText(onKeys(written, codec), text, typeOfKeys(codec), scope);
  return { ...written, keyer: undefined, test: (actual) => inner.test(keysIn(actual, codec)) };
}

function againstAnyText(written: Meaning, text: string, codec: Codec, scope: Scope): Meaning {
  const readAgain = (again: string, type: Codec, within: Scope): Meaning | undefined => {
    try {
      return readCell(again, type, within);
    } catch (error) {
      if (error instanceof Fault) return undefined;
      throw error;
    }
  };
  const word = WORD.exec(text)?.[1].toLowerCase();
  const meaning = word === undefined ? written : takingBlankFor(word, written, codec);
  const one = codec.item ?? codec;
  if (isTemporal(one)) {
    const named = timesNamed(written, codec, scope, (type, within) => readAgain(text, type, within));
    return allowingForCoarseTimes(meaning, named, one, scope);
  }
  const visible = withoutInvisibles(text);
  const plain = visible === text ? undefined : readAgain(visible, codec, scope);
  return one.kind === "text" || one.byType || plain ? allowingForSpaces(meaning, plain) : meaning;
}

/** Text has only one way to show no value, so a blank cell is whichever nothing the table's cell speaks of. */
function takingBlankFor(word: string, meaning: Meaning, codec: Codec): Meaning {
  const nothing = word === "null" ? null : word === "absent" ? undefined : (nothingOf(codec) ?? "");
  return {
    ...meaning,
    keyer: undefined,
    test: (actual) => meaning.test(isNothing(actual) ? nothing : actual),
  };
}

const tidyKeyers: WeakMap<Keyer, Keyer> = new WeakMap();

function tidy(value: unknown): unknown {
  if (typeof value === "string") return tidied(value);
  return isArray(value) && value.some((item) => tidy(item) !== item) ? value.map(tidy) : value;
}

/**
 * Text that differs only in white space or invisible characters is no match, and no sure difference either.
 * `plain` is the cell without its own invisible characters, where it has any.
 */
function allowingForSpaces(meaning: Meaning, plain: Meaning | undefined): Meaning {
  const { keyer, value, negates } = meaning;
  const look = typeof value === "string" ? tidied(value) : undefined;
  const test = (actual: unknown): Verdict => {
    const verdict = meaning.test(actual);
    if (verdict === true && !negates) return verdict;
    const seen = tidy(actual);
    if (verdict === false && look !== undefined && seen === look) return undefined;
    if (seen === actual && !plain) return verdict;
    return (plain ?? meaning).test(seen) === verdict ? verdict : undefined;
  };
  if (!keyer || typeof value !== "string") return { ...meaning, test, keyer: undefined };
  const loose = memo(tidyKeyers, keyer, () => ({
    keyOf: (actual) => keyer.keyOf(tidy(actual)),
    isSure: (actual) => keyer.isSure(actual),
  }));
  return { ...meaning, test, keyer: loose, key: loose.keyOf(value) };
}
