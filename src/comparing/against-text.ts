// Text says less of a value than the value does, so a cell must be more careful with it.
import { type Codec, meant } from "../cells/codec";
import { ANY, NOTHING } from "../cells/markers";
import type { Keyer, Meaning } from "../cells/meaning";
import type { Verdict } from "../cells/verdict";
import { nothingOf, spanOf } from "../shown/shown-value";
import { memo } from "../support/memo";
import { isNothing } from "../support/values";
import { type Expectations, SKIPPED, textAt } from "./expectations";

const WORD = /\[.*?\b(null|absent|blank|empty)\b/is;

/** The same cells, for actual rows that came from text. */
export function againstText(expected: Expectations): Expectations {
  const columns = expected.columns.map((binding) => {
    const { codec } = binding.column;
    const adapted = new Map<Meaning, Meaning>([SKIPPED, ANY, NOTHING].map((one) => [one, one]));
    const meanings = binding.meanings.map((meaning, row) =>
      memo(adapted, meaning, () => {
        const word = WORD.exec(meant(textAt(expected, row, binding), binding.scope))?.[1].toLowerCase();
        if (word !== undefined) return takingBlankFor(word, meaning, codec);
        if (meaning.moment) return waryOfCoarseTimes(meaning);
        return codec.kind === "text" ? waryOfSpaces(meaning) : meaning;
      }),
    );
    return { ...binding, meanings };
  });
  const children = expected.children.map((kind) => ({ ...kind, all: againstText(kind.all) }));
  return { ...expected, columns, children };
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
  return typeof value === "string" ? value.replace(/\s+/g, " ").trim() : value;
}

/** Text that differs only in its white space is no match, and no sure difference either. */
function waryOfSpaces(meaning: Meaning): Meaning {
  const { keyer, value, negates } = meaning;
  const test = (actual: unknown): Verdict => {
    const [verdict, tidied] = [meaning.test(actual), tidy(actual)];
    if (tidied === actual || (verdict === true && !negates)) return verdict;
    return meaning.test(tidied) === verdict ? verdict : undefined;
  };
  if (!keyer || typeof value !== "string") return { ...meaning, test, keyer: undefined };
  const loose = memo(tidyKeyers, keyer, () => ({
    keyOf: (actual) => keyer.keyOf(tidy(actual)),
    isSure: (actual) => keyer.isSure(actual),
  }));
  return { ...meaning, test, keyer: loose, key: loose.keyOf(value) };
}

const unsureKeyers: WeakMap<Keyer, Keyer> = new WeakMap();

/** A page that shows only the day does not rule out a time on that day. */
function waryOfCoarseTimes(meaning: Meaning): Meaning {
  const { keyer, moment } = meaning;
  return {
    ...meaning,
    keyer:
      keyer &&
      memo(unsureKeyers, keyer, () => ({ keyOf: (actual) => keyer.keyOf(actual), isSure: () => false })),
    test(actual: unknown): Verdict {
      const [verdict, shown] = [meaning.test(actual), spanOf(actual)];
      const overlaps = shown && moment && moment.start < shown.end && shown.start < moment.end;
      return verdict === false && overlaps ? undefined : verdict;
    },
  };
}
