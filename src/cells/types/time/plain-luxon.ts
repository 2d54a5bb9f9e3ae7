import type * as Luxon from "luxon";
import { luxon } from "../../../base/support/libraries";

const PLAIN = {
  defaultZone: "utc",
  defaultLocale: "en",
  defaultNumberingSystem: "latn",
  defaultOutputCalendar: "gregory",
  defaultWeekSettings: null,
  throwOnInvalid: false,
} as const;

/**
 * Runs synchronous `work` with the application's settings of Luxon set aside. Passing options is not enough:
 * Luxon's parser takes its calendar from the settings alone.
 */
export function withPlainLuxon<T>(work: (DateTime: typeof Luxon.DateTime) => T): T {
  const { DateTime, Settings } = luxon();
  const theirs = Object.keys(PLAIN).map((key) => [key, Settings[key as keyof typeof PLAIN]] as const);
  Object.assign(Settings, PLAIN);
  try {
    return work(DateTime);
  } finally {
    Object.assign(Settings, Object.fromEntries(theirs));
  }
}
