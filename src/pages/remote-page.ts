// Reads a table from outside its page, in one round trip, however far it must be scrolled.
import { count, formatNumber, messageOf, printable, quote } from "../base/report/text";
import { type TextRows, unreadyRows } from "../checking/text/text-rows";
import type { PageTable } from "./scan-table";
import { type HtmlRowsOptions, rowsOfScan } from "./scanned-rows";
import { type ScrollRequest, scrollSource } from "./scroll-table";

/** A table in a browser that a runner drives. */
export interface RemoteTable {
  /** The runner's word for what finds the table. */
  readonly finder: "locator" | "selector";
  /** The same object for all the tables of one page. */
  readonly page: object;
  isClosed?(): boolean;
  /** Calls the function that has this text in the page, with the list of the elements that are found. */
  evaluate(source: string): Promise<string>;
}

/** What the page has where not just one element is found. */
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

/** One string comes back much sooner than thousands of cells. */
function sourceFor(request: ScrollRequest): string {
  return `(elements) => (${String(readPage)})(elements, ${JSON.stringify(request)}, ${scrollSource()}).then(JSON.stringify)`;
}

/** Where there is no one table, they are rows that fail every check. */
export async function remoteRows(
  remote: RemoteTable,
  options: HtmlRowsOptions,
  request: ScrollRequest,
): Promise<{ rows: TextRows; table?: PageTable }> {
  let answer: string;
  try {
    answer = await remote.evaluate(sourceFor({ ...request, loading: options.loading }));
  } catch (error) {
    // As while it navigates.
    return { rows: unreadPage(error) };
  }
  const seen = JSON.parse(answer) as PageReading;
  return "table" in seen
    ? { rows: rowsOfScan(seen.table, options), table: seen.table }
    : { rows: unreadyRows(noOneTable(seen, remote.finder)) };
}

export function unreadPage(error: unknown): TextRows {
  // The name of the call, with which Playwright starts, is not one that the user made.
  return unreadyRows(`The page could not be read: ${messageOf(error).replace(/^\w+\.\w+: /, "")}`);
}

const MOST_CANDIDATES = 5;

function noOneTable({ found, url, text, candidates }: PageSummary, finder: string): string {
  const listed = candidates.slice(0, MOST_CANDIDATES).map((start, i) => `  ${i + 1}. ${quote(start)}`);
  if (candidates.length > listed.length)
    listed.push(`  … and ${formatNumber(candidates.length - listed.length)} more`);
  if (found > 1) {
    return [
      `The ${finder} finds ${count(found, "element")}, and a check needs one table. Narrow it to one of these:`,
      ...listed,
    ].join("\n");
  }
  const pageText = text === "" ? "no text." : `this text: ${printable(text)}`;
  return [
    `The table is not on the page: the ${finder} finds nothing.`,
    `The page, ${printable(url)}, shows ${pageText}`,
    listed.length > 0
      ? `It has ${count(candidates.length, "table")}. If one is meant, mend the ${finder}:`
      : "It has no table.",
    ...listed,
  ].join("\n");
}
