import type { CellType } from "../../../decorators/column-type";
import { type Codec, publish } from "../reading/codec";
import type { Keyer, Meaning } from "../reading/meaning";
import { incomparable, type Verdict } from "../reading/verdict";
import { notA } from "../../base/report/fault";

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** A UUID, as text in lower case. It matches in any case. */
export function uuid(): CellType<string> {
  return publish("uuid", () => uuidCodec);
}

export function isUuid(value: unknown): value is string {
  return typeof value === "string" && UUID.test(value);
}

/** The UUID that text spells in any of the usual ways: also in braces, as a URN, or without hyphens. */
export function uuidIn(text: string): string | undefined {
  const digits = text.trim().replace(/^urn:uuid:|^\{|\}$|-/gi, "");
  const hyphenated = digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
  return isUuid(hyphenated) ? hyphenated.toLowerCase() : undefined;
}

const keyer: Keyer = { keyOf: (actual) => (isUuid(actual) ? actual.toLowerCase() : actual), isSure: isUuid };

function test(this: Meaning, actual: unknown): Verdict {
  return isUuid(actual) ? actual.toLowerCase() === this.value : incomparable(actual);
}

const uuidCodec: Codec<string> = {
  name: "a UUID",
  kind: "uuid",
  leniency: { ignoreCase: true },
  parse(text: string): string {
    if (UUID.test(text)) return text.toLowerCase();
    const meant = uuidIn(text);
    throw notA(
      text,
      "a UUID",
      meant ? `Write ${meant}.` : "Write 32 of the digits 0 to f, in groups of 8-4-4-4-12.",
    );
  },
  holds: isUuid,
  expect(value: unknown): Meaning {
    const key = keyer.keyOf(value);
    return { value: key, keyer, key, test };
  },
  format: (value) => String(value).toLowerCase(),
};
