// An entry of the reference is a heading, or the first cell of a table's row, with the name as code.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { anchoredLines, PAGES } from "./pages";
import type { Kind } from "./public-names";
import { ROOT } from "./samples";

export const INDEX = "docs/reference/names.md";

interface Entry {
  readonly page: string;
  readonly anchor: string;
  readonly name: string;
  readonly isHeading: boolean;
  /** For a heading, whether a sample on its page has the name. For a row, whether it has a cell under the header Example. */
  readonly hasExample: boolean;
}

/** `@Column(header?)`, `new RowMapper(Row)`, `--out <file>` and `Patch<T>` stand for their names. */
function nameIn(code: string): string {
  return code.startsWith("[") ? code : (/^(?:new |await |@|\.)?([\w-]+)(?:$|[(<]| <)/.exec(code)?.[1] ?? "");
}

export function entries(): Entry[] {
  return PAGES.filter((page) => page.startsWith("docs/reference/") && page !== INDEX).flatMap((page) => {
    const samples =
      readFileSync(join(ROOT, page), "utf8")
        .match(/^```[^]*?^```$/gm)
        ?.join("") ?? "";
    const words = new Set(samples.match(/[\w-]+/g));
    let exampleColumn: number | undefined;
    return anchoredLines(page).flatMap(({ line, anchor }) => {
      const cells = line.startsWith("|")
        ? line
            .split(/(?<!\\)\|/)
            .slice(1, -1)
            .map((cell) => cell.trim())
        : [];
      exampleColumn = cells.length > 0 ? (exampleColumn ?? cells.indexOf("Example")) : undefined;
      const isHeading = line.startsWith("#");
      const codes = Array.from(
        (isHeading ? line : (cells[0] ?? "")).matchAll(/`([^`]+)`/g),
        ([, code]) => code,
      );
      return codes.map(nameIn).map((name) => {
        const isInSample = name.startsWith("[")
          ? samples.includes(name.split(/[ \]]/)[0].replace("[X", "["))
          : words.has(name);
        const hasExample = isHeading ? isInSample : Boolean(cells[exampleColumn ?? -1]);
        return { page, anchor, name, isHeading, hasExample };
      });
    });
  });
}

/** The entries that are a name's own. A heading outranks a row that only mentions it, but one option may belong to several functions. */
export function entriesOf(all: readonly Entry[], kind: Kind, name: string): Entry[] {
  const found = all.filter((one) => one.name === name && (kind === "Types" || one.hasExample));
  const headings = found.filter(({ isHeading }) => isHeading);
  const own = kind === "Options" || headings.length === 0 ? found : headings;
  return own.filter((one, at) => own.findIndex(({ page }) => page === one.page) === at);
}

export function indexText(names: Record<Kind, string[]>): string {
  const all = entries();
  const sections = (Object.entries(names) as [Kind, string[]][]).map(([kind, own]) => {
    const lines = own
      .toSorted((a, b) => a.localeCompare(b, "en"))
      .map((name) => {
        const links = entriesOf(all, kind, name).map(
          ({ page, anchor }) => `[${basename(page, ".md")}](${basename(page)}#${anchor})`,
        );
        return `- \`${name}\`: ${links.join(", ")}\n`;
      });
    return `\n## ${kind}\n\n${lines.join("")}`;
  });
  return `# All names\n\nEach name links to its entry in [the reference](README.md).\n${sections.join("")}`;
}
