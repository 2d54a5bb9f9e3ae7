import { generateMessages, makeSourceEnvelope } from "@cucumber/gherkin";
import fc from "fast-check";
import { TextDocument } from "vscode-languageserver-textdocument";
import { SEEDED } from "../support/helpers";
import { scenario, TestProject } from "../support/project";
import { ProtocolClient } from "../support/protocol-client";

const client = new ProtocolClient(new TestProject("").folder);
beforeAll(() => client.start());
afterAll(() => client.stop());

let opened = 0;
async function formatted(text: string, by = client) {
  const textDocument = { uri: `${by.uri}${opened++}.feature${text.startsWith("# Feature") ? ".md" : ""}` };
  await by.open(textDocument.uri, text);
  const edits = await by.ask<any[]>("formatting", { textDocument, options: {} });
  return TextDocument.applyEdits(TextDocument.create("", "", 0, text), edits);
}

test.each([
  ["extra padding", ["| a     | b   |", "| ccc   | d   |"]],
  ["no padding", ["|a  |b|", "|ccc|d|"]],
  ["padding on one side", ["| a  | b|", "| ccc| d|"]],
  ["centred cells", ["|   a   |", "| ccccc |"]],
  ["cells to either side", ["| a   |", "|   1 |", "| 2   |", "| ccc |"]],
  ["tabs", ["| a\t\t| b |", "| ccccccc\t| d |"]],
  ["UTF-16 units", ["| 👍🏽 漢 |", "| abcdef |"]],
  ["characters", ["| 😀漢 |", "| ab |"]],
  ["a column of empty cells", ["| a | |", "| b | |"]],
  ["a very wide cell", [`| ${"a".repeat(300)} |`, `| b${" ".repeat(299)} |`]],
  ["one row", ["| a\\|b   |  b |"]],
])("a table that is aligned with %s stays", async (_, rows) => {
  const text = scenario("Given a", ...rows);
  for (const one of [text, text.replaceAll("\n", "\r\n")]) expect(await formatted(one)).toBe(one);
});

test("a row that is indented otherwise is out of line", async () => {
  expect(await formatted(scenario("Given a", "| a |", "  | b |"))).toBe(
    scenario("Given a", "| a |", "| b |"),
  );
});

test("a carriage return alone moves no edit to another line", async () => {
  const text = scenario("# a\rb", "Given a", "|a|", "|bb|");
  expect(await formatted(text)).toBe(scenario("# a\rb", "Given a", "| a  |", "| bb |"));
});

const RAGGED = "  |a|\n  |bb|";
const TIDY = "  | a  |\n  | bb |";
/** What formatting must leave is written as KEEP, and what it must align as TABLE. */
async function expectKept(lines: string[], by = client) {
  const text = lines.join("\n").replaceAll("KEEP", RAGGED);
  expect(await formatted(text.replaceAll("TABLE", RAGGED), by)).toBe(text.replaceAll("TABLE", TIDY));
}
const STEPS = ["Given a", '"""', "KEEP", '"""', "And b", "TABLE"];
const markdown = (...lines: string[]) => ["# Feature: A", "## Scenario: B", ...lines, "* And b", "TABLE"];

test.each([
  ["a longer fence", markdown("* Given a", "````md", "```", "KEEP", "```", "````")],
  ["a fence with words after it", markdown("* Given a", "```", "```js", "KEEP", "```")],
  ["quotes in Markdown", markdown("* Given a", '"""', "* And a", "```", '"""', "KEEP", "```")],
  ["quotes in a feature's description", ["Feature: A", "Given that", '"""so', "Scenario: B", ...STEPS]],
  ["quotes in a scenario's description", ["Feature: A", "Scenario: B", '""" opens one', ...STEPS]],
  [
    "quotes under Examples",
    ["Feature: A", "Scenario: B", "Examples:", "And so", '"""', "Scenario: C", ...STEPS],
  ],
  [
    "keywords inside it",
    ["Feature: A", "Scenario: B", "Given a", "```", "Scenario: C", '"""', "KEEP", "```"],
  ],
  ["a mistyped step", ["Feature: A", "Scenario: B", "Gvien a", ...STEPS.slice(1)]],
  ["a syntax error", ["Feature: A", "Scenario: B", '"""', ...STEPS, "oops"]],
  ["a table beside it", ["Feature: A", "Scenario: B", "Given a", '"""', "KEEP", '"""', "TABLE"]],
  [
    "another language",
    ["# language: de", "Funktion: A", "Szenario: B", '"""', "Wenn a", '"""', "KEEP", '"""', "Und b", "TABLE"],
  ],
])("a doc string stays, with %s", (_, lines) => expectKept(lines));

test("whatever Gherkin reads in a feature, it reads the same after formatting", async () => {
  const piece = fc.constantFrom(
    ...["Scenario: B", "Background:", "Rule: C", "Examples:", "Given a", "Given a", "words"],
    ...['"""', '"""', "```", "````", RAGGED, `Given a\n"""\n${RAGGED}\n"""`],
  );
  const { mediaType } = makeSourceEnvelope("", "a.feature").source!;
  const stepsIn = (text: string) =>
    generateMessages(text, "", mediaType, { includePickles: true, newId: () => "" }).flatMap(
      ({ pickle }) => pickle?.steps ?? [],
    );
  const texts = fc
    .sample(fc.array(piece, { maxLength: 10, size: "max" }), { ...SEEDED, numRuns: 1500 })
    .map((pieces) => ["Feature: A", ...pieces].join("\n"))
    .filter((text) => stepsIn(text).some(({ argument }) => argument?.docString));
  expect(texts.length).toBeGreaterThan(30);
  for (const text of texts) expect(stepsIn(await formatted(text))).toEqual(stepsIn(text));
});

test.each([
  ["support code", "steps/steps.js", "TABLE"],
  ["configuration", "cucumber.js", "KEEP"],
])("doc strings stay where the %s fails to load", async (_, file, below) => {
  const project = new TestProject("");
  project.write(file, 'throw new Error("Oops.");');
  const own = new ProtocolClient(project.folder);
  await own.start();
  try {
    const first = ["Feature: A", "Scenario: B", "Given a", "TABLE"];
    await expectKept([...first, "Scenario: C", '"""', ...STEPS.with(-1, below)], own);
  } finally {
    await own.stop();
  }
});
