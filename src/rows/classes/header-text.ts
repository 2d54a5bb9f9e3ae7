import { nameKey } from "../../base/support/names";

/** A dot parts words as a space does, unless it is a decimal point. */
export function headerKey(text: string): string {
  return nameKey(text.replace(/(?<!\d)\.|\.(?!\d)/g, " "));
}

/** What parts a prefix from the rest of a header. */
export const JOINT: RegExp = /^[\s._-]+/;

const LONGEST_PREFIX = 200;

/** What follows the prefix, if the header starts with it. */
export function afterPrefix(text: string, prefix: string): string | undefined {
  if (prefix === "") return text;
  const key = headerKey(prefix);
  for (let end = 1; end < Math.min(text.length, LONGEST_PREFIX); end++) {
    if (headerKey(text.slice(0, end)) === key) return text.slice(end);
  }
  return undefined;
}
