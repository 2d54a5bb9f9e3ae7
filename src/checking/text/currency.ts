import { memo } from "../../base/support/memo";
import { inLatin } from "../../cells/types/numbers/conventions";

/** A cent is a currency sign too, but 50¢ is not 50. */
const SIGN = "(?![¢￠])\\p{Sc}";

/** An amount as a plain number: without its currency, and with a minus for accounting parentheses. */
export function bareAmount(shown: string, locale: string | undefined): string {
  if (/^-?[\d.,]+$/.test(shown)) return shown;
  // Right-to-left pages put marks of direction around signs.
  const text = inLatin(shown.replace(/[\u200e\u200f\u061c]/g, ""), locale);
  const [before, after] = memo(patterns, locale, () => patternsFor(locale));
  const strip = (amount: string): string =>
    before.test(amount) ? amount.replace(before, "$1") : amount.replace(after, "");
  const isOwed = (amount: string): boolean => /^\([^-+−]+\)$/.test(amount);
  const bare = isOwed(text) ? `(${strip(text.slice(1, -1).trim())})` : strip(text);
  return isOwed(bare) ? `-${bare.slice(1, -1).trim()}` : bare;
}

const patterns: Map<string | undefined, readonly [RegExp, RegExp]> = new Map();

/** Letters before a closing sign are left, since `5 M$` is millions. So is a lone letter, as in `5K`. */
function patternsFor(locale: string | undefined): [before: RegExp, after: RegExp] {
  const codes = Intl.supportedValuesOf("currency");
  const symbols = (locale === undefined ? [] : codes).flatMap((currency) =>
    new Intl.NumberFormat(locale, { style: "currency", currency })
      .formatToParts(1)
      .flatMap(({ type, value }) =>
        type === "currency" ? inLatin(value.replace(/[\u200e\u200f\u061c]/g, ""), locale) : [],
      ),
  );
  const oneOf = (words: readonly string[]): string =>
    [...new Set(words)]
      .sort((a, b) => b.length - a.length)
      .map((word) => word.replace(/[$.()]/g, "\\$&").replace(/\s/g, "\\s"))
      .join("|");
  const closing = symbols.filter((symbol) => !/^[a-z]$/i.test(symbol));
  return [
    new RegExp(
      `^([-+−]?)\\s?(?:[A-Z]{0,3}${SIGN}|${oneOf([...codes, ...symbols])})\\s?(?=[-+−(.,\\p{Nd}])`,
      "u",
    ),
    new RegExp(`(?<=[)\\p{Nd}])\\s?(?:${oneOf([...codes, ...closing])}|${SIGN})$`, "u"),
  ];
}
