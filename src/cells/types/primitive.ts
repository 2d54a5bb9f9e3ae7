import type { CellType } from "../../../decorators/column-type";
import { type Codec, publish } from "../reading/codec";
import { numericOrder, strictly } from "../reading/literals";
import type { Meaning } from "../reading/meaning";
import { incomparable, type Verdict } from "../reading/verdict";

/** A number or a boolean where the text is exactly how JavaScript prints one, and else text: `007` stays text. */
export function primitive(): CellType<string | number | boolean> {
  return publish("primitive", () => primitiveCodec);
}

function holds(value: unknown): boolean {
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean";
}

/** The column's three types differ from each other, except where one is the other written as text. */
function test(this: Meaning, actual: unknown): Verdict {
  const { value } = this;
  if (typeof actual === typeof value) return strictly(value).test(actual);
  if (!holds(actual)) return incomparable(actual);
  const [text, other] = typeof value === "string" ? [value, actual] : [actual, value];
  const isAlike =
    typeof text === "string" && (text === String(other) || (/\d/.test(text) && Number(text) === other));
  return isAlike ? undefined : false;
}

const primitiveCodec: Codec<string | number | boolean> = {
  name: "text, a number or a boolean",
  kind: "data",
  parse(text: string): string | number | boolean {
    if (text === "true" || text === "false") return text === "true";
    const number = Number(text);
    return Number.isFinite(number) && String(number) === text ? number : text;
  },
  holds,
  expect: (value) => ({
    ...strictly(value),
    test,
    order: typeof value === "number" ? numericOrder : undefined,
  }),
  format: String,
};
