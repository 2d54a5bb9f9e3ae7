import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./samples";

/** The pages whose samples are additions to the source. */
export const SOURCE_PAGES: readonly string[] = ["CONTRIBUTING.md"];

/** Every Markdown page at the root and in docs/. */
export const PAGES: readonly string[] = [
  ...readdirSync(ROOT),
  ...readdirSync(join(ROOT, "docs"), { recursive: true }).map((name) => `docs/${String(name)}`),
]
  .filter((name) => name.endsWith(".md"))
  .sort();

/** A page's lines, without its code blocks. */
export function proseOf(page: string): string[] {
  return readFileSync(join(ROOT, page), "utf8")
    .replace(/^(`{3,})[^]*?^\1$/gm, "")
    .split("\n");
}

/** Each line of a page's prose, with the anchor that GitHub gives to the heading above it. */
export function anchoredLines(page: string): { line: string; anchor: string }[] {
  const seen = new Map<string, number>();
  let anchor = "";
  return proseOf(page).map((line) => {
    if (/^#+ /.test(line)) {
      const slug = line
        .replace(/^#+ /, "")
        .toLowerCase()
        .replace(/[^\p{L}\p{N}_ -]/gu, "")
        .replaceAll(" ", "-");
      const earlier = seen.get(slug) ?? 0;
      seen.set(slug, earlier + 1);
      anchor = earlier === 0 ? slug : `${slug}-${earlier}`;
    }
    return { line, anchor };
  });
}
