import type { Codec } from "../cells/codec";
import { strictly } from "../cells/literals";

export const stringCodec: Codec<string> = {
  name: "text",
  kind: "text",
  parse: (text) => text,
  holds: (value) => typeof value === "string",
  expect: strictly,
  format: String,
};
