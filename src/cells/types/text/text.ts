import type { CellType } from "../../../../decorators/column-type";
import { checkOptions, FLAG } from "../../../base/arguments/rules";
import { type Codec, type Leniency, publish } from "../../reading/codec";
import { condition, type Keyer, type Meaning } from "../../reading/meaning";
import type { SecondReading } from "../../reading/second-reading";
import { TwoReadings, incomparable, type Verdict } from "../../reading/verdict";
import { stringCodec } from "../string";
import { compareTexts, folded, hasOneForm } from "./folding";

/** The options of `text()`. */
export interface TextOptions {
  /** Whether checks ignore letter case, so that `STRASSE` matches `Straße`. */
  ignoreCase?: boolean;
  /** Whether checks take each run of white space for one space, and ignore it at the ends. */
  collapseSpace?: boolean;
}

/** Text. It is built as written, and compared as the options say. */
export function text(options?: TextOptions): CellType<string> {
  checkOptions(options, { ignoreCase: FLAG, collapseSpace: FLAG }, "text()");
  const { ignoreCase, collapseSpace } = options ?? {};
  const codec = ignoreCase || collapseSpace ? lenientCodec({ ignoreCase, collapseSpace }) : stringCodec;
  return publish("text", () => codec);
}

function lenientCodec(leniency: Leniency): Codec<string> {
  const keyer: Keyer = {
    keyOf: (actual) => (typeof actual === "string" ? folded(actual, leniency) : actual),
    isSure: (value) => typeof value === "string" && hasOneForm(value, leniency),
  };
  const areSame = (a: string, b: string): boolean =>
    leniency.collapseSpace ? a.trim() === b.trim() : a === b;

  function test(this: Meaning, actual: unknown): Verdict {
    if (typeof actual !== "string") return incomparable(actual);
    return actual === this.value || compareTexts(actual, this.value as string, leniency, areSame);
  }

  return { ...stringCodec, leniency, expect: (value) => ({ value, keyer, key: keyer.keyOf(value), test }) };
}

/** `[blank]` is exact in every column, but where white space collapses it may be meant to cover that too. */
export function asWhiteSpace(marker: string, spelling: string, codec: Codec): SecondReading | undefined {
  if (!codec.leniency?.collapseSpace || !/^(?:\[ *)?(?:blank|empty)(?: *\])?$/i.test(marker))
    return undefined;
  return {
    doubt: new TwoReadings(
      marker,
      { sense: "no characters at all", spelling: '[text ""]' },
      { sense: "white space too", spelling },
    ),
    read: () => condition((actual) => typeof actual === "string" && actual.trim() === ""),
  };
}
