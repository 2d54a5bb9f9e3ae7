import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Column, RowMapper } from "cucumber-rows";
import { ROOT } from "../../support/samples";

class WordRow {
  @Column(String) something!: string;
}
const words = new RowMapper(WordRow);

test.each([
  ["a newer emoji", "\u{1fae0}", 2],
  ["an emoji with a skin tone", "\u{1faf6}\u{1f3fd}", 2],
  ["Thai with marks", "ที่นี่", 2],
  ["Thai with a vowel that takes room", "น้ำ", 2],
  ["pointed Hebrew", "שָׁלוֹם", 4],
  ["Japanese", "山田", 4],
  ["Greek, Cyrillic and accents", "Ωжé", 3],
])("%s is aligned", (_, something, width) => {
  expect(words.toTable([{ something }])).toBe(`| Something |\n| ${something}${" ".repeat(9 - width)} |`);
});

test("a very long cell is soon measured", () => {
  const something = "ก".repeat(100_000);
  const start = performance.now();
  expect(words.toTable([{ something }])).toContain(`| ${something} |`);
  expect(performance.now() - start).toBeLessThan(5000);
});

test("what measures loads only for text that needs it", () => {
  const script = `const { Column, RowMapper } = require("cucumber-rows");
    class NameRow {}
    Column(String)(NameRow.prototype, "name");
    String(["Zoë", "山田"].map((name) => {
      new RowMapper(NameRow).toTable([{ name }]);
      return Object.keys(require.cache).some((path) => path.endsWith("string-width.js"));
    }))`;
  const { stdout } = spawnSync(process.execPath, ["--print", script], { cwd: ROOT, encoding: "utf8" });
  expect(stdout.trim()).toBe("false,true");
});

test("the bundled packages keep their licences", () => {
  const [notices] = readFileSync(join(ROOT, "dist/src/string-width.js"), "utf8").split("*/");
  expect(notices.match(/^[\w-]+(?= [\d.]+\n\nMIT License\n\nCopyright)/gm)?.sort()).toEqual([
    "ansi-regex",
    "get-east-asian-width",
    "string-width",
    "strip-ansi",
  ]);
});
