import type { Codec } from "./codec";
import { strictly } from "./meaning";

export const stringCodec: Codec<string> = {
  name: "text",
  kind: "text",
  parse: (text) => text,
  holds: (value) => typeof value === "string",
  expect: strictly,
  format: String,
};
