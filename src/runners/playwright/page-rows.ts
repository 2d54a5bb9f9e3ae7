// The rows that a locator's table shows, in one round trip, however far it must be scrolled.
import type { Locator } from "@playwright/test";
import { count, formatNumber, messageOf, printable, quote } from "../../base/report/text";
import { type HtmlRowsOptions, rowsOfScan } from "../../pages/html-rows";
import type { PageTable } from "../../pages/scan-table";
import { type ScrollRequest, scrollSource } from "../../pages/scroll-table";
import { type TextRows, unreadyRows } from "../../checking/text/text-rows";

/** What the page has where the locator does not find one element. */
interface PageSummary {
  readonly found: number;
  readonly url: string;
  readonly text: string;
  /** The start of the text of each element that was found, or else of each table. */
  readonly candidates: readonly string[];
}

type PageReading = { readonly table: PageTable } | PageSummary;

interface PageElement {
  readonly innerText?: string;
  querySelectorAll(selector: string): ArrayLike<PageElement>;
  getClientRects(): { readonly length: number };
}

declare const document: {
  readonly body: PageElement | null;
  readonly location: { readonly origin: string; readonly pathname: string; readonly protocol: string };
  querySelectorAll(selector: string): ArrayLike<PageElement>;
};

/** Runs in the page, so it can use nothing from outside. */
async function readPage(
  elements: PageElement[],
  request: ScrollRequest,
  read: (elements: unknown[], request: ScrollRequest) => Promise<PageTable>,
): Promise<PageReading> {
  const table = elements.length > 0 ? await read(elements, request) : undefined;
  if (table && table.tables === undefined) return { table };
  const tables = document.querySelectorAll("table, [role=table], [role=grid], [role=treegrid]");
  const [text, ...candidates] = [document.body, ...Array.from(elements.length > 0 ? elements : tables)].map(
    (element, i) => {
      const isHidden = i > 0 && element?.getClientRects().length === 0;
      // The text of hidden cells has nothing between it.
      const parts = isHidden ? Array.from(element.querySelectorAll("th, td")) : [];
      const words = (parts.length > 0 ? parts : [element])
        .map((part) => part?.innerText ?? "")
        .join(" ")
        .replace(/\s+/g, " ")
        .trim();
      const most = i === 0 ? 300 : 60;
      const start = words.length > most ? `${words.slice(0, most)}…` : words;
      return isHidden ? `(hidden) ${start}` : start;
    },
  );
  // A query may hold a secret.
  const { origin, protocol, pathname } = document.location;
  return {
    found: elements.length,
    url: (origin === "null" ? protocol : origin) + pathname.slice(0, 200),
    text,
    candidates,
  };
}

/** Playwright sends a function as its text. One string comes back much sooner than thousands of cells. */
function readerOf(request: ScrollRequest): () => string {
  const source = `(elements) => (${String(readPage)})(elements, ${JSON.stringify(request)}, ${scrollSource()}).then(JSON.stringify)`;
  return Object.assign(() => "", { toString: () => source });
}

/** Where there is no one table, they are rows that fail every check. */
export async function pageRows(
  locator: Locator,
  options: HtmlRowsOptions,
  request: ScrollRequest,
): Promise<{ rows: TextRows; table?: PageTable }> {
  let answer: string;
  try {
    answer = await unreported(locator, () =>
      locator.evaluateAll(readerOf({ ...request, loading: options.loading })),
    );
  } catch (error) {
    // As while it navigates. The name of the call, with which Playwright starts, is not one that the user made.
    return {
      rows: unreadyRows(`The page could not be read: ${messageOf(error).replace(/^\w+\.\w+: /, "")}`),
    };
  }
  const seen = JSON.parse(answer) as PageReading;
  return "table" in seen
    ? { rows: rowsOfScan(seen.table, options), table: seen.table }
    : { rows: unreadyRows(noOneTable(seen)) };
}

const MOST_CANDIDATES = 5;

function noOneTable({ found, url, text, candidates }: PageSummary): string {
  const listed = candidates.slice(0, MOST_CANDIDATES).map((start, i) => `  ${i + 1}. ${quote(start)}`);
  if (candidates.length > listed.length)
    listed.push(`  … and ${formatNumber(candidates.length - listed.length)} more`);
  if (found > 1) {
    return [
      `The locator finds ${count(found, "element")}, and a check needs one table. Narrow it to one of these:`,
      ...listed,
    ].join("\n");
  }
  const pageText = text === "" ? "no text." : `this text: ${printable(text)}`;
  return [
    "The table is not on the page: the locator finds nothing.",
    `The page, ${printable(url)}, shows ${pageText}`,
    listed.length > 0
      ? `It has ${count(candidates.length, "table")}. If one is meant, mend the locator:`
      : "It has no table.",
    ...listed,
  ].join("\n");
}

interface Wrapping {
  _wrapApiCall?<T>(call: () => Promise<T>, options: { internal: boolean }): Promise<T>;
}

/** Playwright has no public way to keep a call out of its report. Should this one go, each try shows as a step. */
function unreported<T>(locator: Locator, call: () => Promise<T>): Promise<T> {
  return (locator.page() as Wrapping)._wrapApiCall?.(call, { internal: true }) ?? call();
}
