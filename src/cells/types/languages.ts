import type { Scope } from "../reading/codec";
import { memo } from "../../base/support/memo";

const supported: Map<string, boolean> = new Map();

/** Whether `Intl` has data for a tag. For any other it would fall back on the machine's own locale. */
export function isSupportedLocale(tag: string): boolean {
  return memo(supported, tag, () => {
    try {
      return Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0;
    } catch {
      return false;
    }
  });
}

/** The languages whose words a cell may use, nearest first. */
export function languagesOf({ locale, language }: Scope): string[] {
  return [...new Set([locale, language, "en"])].filter(
    (tag): tag is string => tag !== undefined && isSupportedLocale(tag),
  );
}
