import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { anchoredLines, PAGES, proseOf } from "../support/pages";
import { ROOT } from "../support/samples";

function linksOf(page: string) {
  const prose = proseOf(page)
    .join("\n")
    .replace(/`[^`\n]*`/g, "");
  return Array.from(prose.matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)/g), ([link, path, anchor]) => ({
    link,
    target: path === "" ? page : join(dirname(page), path),
    anchor: anchor as string | undefined,
  }));
}

test.each(PAGES)("the links of %s lead to a file, and to a heading that it has", (page) => {
  const broken = linksOf(page).filter(
    ({ target, anchor }) =>
      !existsSync(join(ROOT, target)) ||
      (anchor !== undefined && !anchoredLines(target).some((one) => one.anchor === anchor)),
  );
  expect(broken.map(({ link }) => link)).toEqual([]);
});

test("the README leads to each guide, and the reference's first page to each of its others", () => {
  const missedBy = (page: string, folder: string) =>
    PAGES.filter(
      (one) => one.startsWith(folder) && one !== page && !linksOf(page).some(({ target }) => target === one),
    );
  expect([
    ...missedBy("README.md", "docs/guides/"),
    ...missedBy("docs/reference/README.md", "docs/reference/"),
  ]).toEqual([]);
});
