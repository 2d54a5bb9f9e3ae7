import type { CellType } from "../../../../decorators/column-type";
import { type Codec, publish, type Scope } from "../../reading/codec";
import { scalarText } from "../../reading/scanning";
import { notA } from "../../../base/report/fault";
import { inLatin } from "./conventions";
import { exactDecimal } from "./decimal";
import { numberCodec, toNumber } from "./number";
import { readNumeral, significand, writeNumeral } from "./numeral";

/** A percentage, as a fraction: `12.5%` is 0.125. */
export function percent(): CellType<number> {
  return publish("percent", () => percentCodec);
}

const name = "a percentage";

export const percentCodec: Codec<number> = {
  ...numberCodec,
  quick: undefined,
  name,
  parse(text: string, scope: Scope): number {
    const signed = inLatin(scalarText(text), scope.locale);
    const bare = signed.replace(/^%|%$/, "");
    // Without the sign, 0.5 could be a half or half of one per cent.
    if (bare === signed || bare.includes("%")) throw notA(text, name, "Write it with one % sign, like 12%.");
    // Moving the point is exact, where dividing by 100 would make 1.1% into 0.011000000000000001.
    const { digits, power } = significand(readNumeral(bare, scope, name, text));
    return toNumber(`${digits}e${power - 2}`, text);
  },
  format: (value, scope, like) =>
    `${writeNumeral(exactDecimal(String(value)).times(100).toString(), scope, like)}%`,
};
