import type { CellType } from "../../../../decorators/column-type";
import { type Codec, publish } from "../../reading/codec";
import { strictNumber } from "../../reading/literals";
import { notA } from "../../../base/report/fault";
import { numberCodec, plainNumber, toNumber } from "./number";
import { HAS_FRACTION, readNumeral, WHOLE_NUMBER, writeNumeral } from "./numeral";

/** A whole number, small enough to be exact. */
export function integer(): CellType<number> {
  return publish("integer", () => integerCodec);
}

function whole(number: number, text: string): number {
  if (Number.isSafeInteger(number)) return number;
  const remedy = Number.isInteger(number)
    ? "It is too large: use the type BigInt or decimal()."
    : HAS_FRACTION;
  throw notA(text, WHOLE_NUMBER, remedy);
}

const integerCodec: Codec<number> = {
  ...numberCodec,
  quick: undefined,
  name: WHOLE_NUMBER,
  isWhole: true,
  parse: (text, scope) =>
    whole(plainNumber(text, scope) ?? toNumber(readNumeral(text, scope, WHOLE_NUMBER), text), text),
  expect: (value) => strictNumber(whole(value as number, String(value))),
  format: (value, scope) => writeNumeral(String(value), scope),
};
