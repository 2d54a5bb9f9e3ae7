// How the table of a locator is reached.
import type { Locator } from "@playwright/test";
import type { RemoteTable } from "../../pages/remote-page";

export function tableAt(locator: Locator): RemoteTable {
  const page = locator.page();
  return {
    finder: "locator",
    page,
    isClosed: () => page.isClosed(),
    evaluate(source: string): Promise<string> {
      // Playwright sends a function as its text.
      const reader = Object.assign(() => "", { toString: () => source });
      return unreported(locator, () => locator.evaluateAll(reader));
    },
  };
}

interface Wrapping {
  _wrapApiCall?<T>(call: () => Promise<T>, options: { internal: boolean }): Promise<T>;
}

/** Playwright has no public way to keep a call out of its report. Should this one go, each try shows as a step. */
function unreported<T>(locator: Locator, call: () => Promise<T>): Promise<T> {
  return (locator.page() as Wrapping)._wrapApiCall?.(call, { internal: true }) ?? call();
}
