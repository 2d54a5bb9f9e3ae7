import type { CellType } from "../../decorators/column-type";
import { type Codec, publish } from "./codec";
import { strictly, strictNumber } from "./meaning";

/** A number or a boolean where the text is exactly how JavaScript prints one, and else text: `007` stays text. */
export function primitive(): CellType<string | number | boolean> {
  return publish("primitive", () => primitiveCodec);
}

const primitiveCodec: Codec<string | number | boolean> = {
  name: "text, a number or a boolean",
  kind: "data",
  parse(text: string): string | number | boolean {
    if (text === "true" || text === "false") return text === "true";
    const number = Number(text);
    return Number.isFinite(number) && String(number) === text ? number : text;
  },
  holds: (value) => ["string", "number", "boolean"].includes(typeof value),
  expect: (value) => (typeof value === "number" ? strictNumber(value) : strictly(value)),
  format: String,
};
