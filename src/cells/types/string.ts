import type { Codec } from "../reading/codec";
import { strictly } from "../reading/literals";

export const stringCodec: Codec<string> = {
  name: "text",
  kind: "text",
  quick: (text) => (isPlain(text) ? text : undefined),
  parse: (text) => text,
  holds: (value) => typeof value === "string",
  expect: strictly,
  format: String,
};

/** Whether it has no bracket and no U+FFFD. For the short text of most cells, a loop is quicker than two searches. */
function isPlain(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit === 0x5b || unit === 0xfffd) return false;
  }
  return true;
}
