import type { Codec, Scope } from "../../reading/codec";
import { strictNumber } from "../../reading/literals";
import { notA } from "../../../base/report/fault";
import { HAS_FRACTION, readNumeral, significand, WHOLE_NUMBER } from "./numeral";

export const bigintCodec: Codec<bigint> = {
  name: "a BigInt",
  kind: "number",
  isWhole: true,
  parse(text: string, scope: Scope): bigint {
    const { digits, power } = significand(readNumeral(text, scope, WHOLE_NUMBER));
    if (power < 0) throw notA(text, WHOLE_NUMBER, HAS_FRACTION);
    return BigInt(digits) * 10n ** BigInt(power);
  },
  holds: (value) => typeof value === "bigint",
  expect: strictNumber,
  format: String,
};
