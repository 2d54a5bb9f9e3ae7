import { once } from "node:events";
import fc from "fast-check";
import { TextDocument } from "vscode-languageserver-textdocument";
import { ProtocolClient } from "../support/protocol-client";
import { SEEDED } from "../support/helpers";
import { scenario, TestProject } from "../support/project";

const STEPS = `
console.log("Content-Length: 2\\r\\n\\r\\n{}");
class ItemRow {
  @Column({ type: String, description: "What it is *called*." }) name;
  @Column(oneOf(["new", "a|b"])) @Default("new") state;
  @Column(Date) @Expression(expression("in {int} $", { value: () => new Date() })) @Default(null) due;
  @Column(list(oneOf(["red", "green"]))) @Default([]) colours;
  @Column({ type: reference("name"), optional: true }) after;
}
class BrokenRow { @Column(Object) what; }
Given("items", builds(ItemRow, () => {}));
Then("{int} checked items", checks(ItemRow, { synonyms: { "N/A": "[null]" } }, () => {}));
class CardRow { @Column(String) kind; @Column(oneOf(["visa"])) net; }
class BankRow { @Column(String) kind; @Column(oneOf(["sepa"])) net; }
Given("payments", builds(variants("kind", { card: CardRow, bank: BankRow }), () => {}));
Given("broken", builds(BrokenRow, () => {}));
`;

const client = new ProtocolClient(new TestProject(STEPS).folder);
beforeAll(() => client.start());
afterAll(async () => expect(await client.stop()).toBe(0));

const documentOf = (text: string) => TextDocument.create("", "", 0, text);
const edited = (text: string, edits: any[]) => TextDocument.applyEdits(documentOf(text), edits);

/** Types the text without its ^, and gives where that stood. */
async function typeAt(marked: string) {
  const text = marked.replace("^", "");
  await client.type(text);
  return { text, position: documentOf(text).positionAt(marked.indexOf("^")) };
}

async function underlined(text: string) {
  return (await client.type(text)).map(({ range, code }) => `${code} ${documentOf(text).getText(range)}`);
}

describe("problems", () => {
  test("underline their cells, also behind emoji, CJK and escapes, and go when they are mended", async () => {
    const text = scenario(
      "Given items",
      "| Name | State | Due |",
      String.raw`| 😀漢字\| | 👩‍👩‍👧 | 三月 |`,
      "| [nul] | | |",
    ).replaceAll("\n", "\r\n");
    expect(await underlined(text)).toEqual(["bad-cell 👩‍👩‍👧", "bad-cell 三月", "likely-slip [nul]"]);
    expect(await client.type(scenario("Given items", "| Name | a |"))).toEqual([]);
  });

  test.each([
    ["a row without its last pipe", ["| old | ne"], ["syntax | old | ne"]],
    ["a lone pipe", ["|"], ["syntax |"]],
    ["half a keyword, over a table", ["Giv", "| x | y | z |"], ["syntax Giv", "syntax | x | y | z |"]],
    ["an open doc string", ["Given a text", '"""'], ["syntax "]],
  ])("are found beside %s", async (_, lines, own) => {
    const found = await underlined(scenario("Given items", "| Name | State |", "| a | nwe |", ...lines));
    expect(found.filter((one) => !own.includes(one))).toEqual(["bad-cell nwe"]);
    expect(found).toContain(own[0]);
  });

  test("are found below a description that has a fence, while a row is half typed", async () => {
    const text = scenario('""" is a description', "Given items", "| Name | State |", "| a | nwe |", "| b");
    expect(await underlined(text)).toEqual(["syntax | b", "bad-cell nwe"]);
  });

  test("are found in a table that no scenario runs yet", async () => {
    expect(await underlined("Feature: A\nBackground:\nGiven items\n| Name | State |\n| a | nwe |")).toEqual([
      "bad-cell nwe",
    ]);
    const outline = scenario(
      "Given items",
      "| Name | State | Due |",
      "| a | nwe | <d> |",
      "Examples:",
      "| d |",
    );
    expect(await underlined(outline)).toEqual(["bad-cell nwe"]);
  });

  test("say that a class is wrong, which then offers nothing", async () => {
    const { text, position } = await typeAt(scenario("Given broken", "| ^ |"));
    expect(await underlined(text)).toEqual(["bad-row-class Given broken"]);
    expect(await client.ask("completion", { position })).toEqual([]);
  });
});

describe("completion", () => {
  const HEADERS = ["Name", "State", "Due", "Colours", "After"];
  const MARKERS = ["[null]", "[absent]"];
  const itemsAt = async (marked: string) => {
    const { text, position } = await typeAt(marked);
    return { text, items: await client.ask<any[]>("completion", { position }) };
  };

  test.each([
    [
      ["Given items", "| Name | Due | ^"],
      ["State", "Colours", "After"],
    ],
    [["Given items", "| N^ |", "| a |"], HEADERS],
    [
      ["Given items", "| Name | State |", "| 😀 | ^"],
      ["new", "a|b", ...MARKERS],
    ],
    [["Given items", "| Field | Value |", "| Name | a |", "| ^"], HEADERS.slice(1)],
    [
      ["Given items", "| Name | a |", "| State | ^ |"],
      ["new", "a|b", ...MARKERS],
    ],
    [
      ["Given items", "| State | ^"],
      ["Name", ...HEADERS.slice(2), "new", "a|b", ...MARKERS],
    ],
    [
      ["Then <n> checked items", "| Name | State |", "| a | ^ |", "Examples:", "| n |", "| 1 |"],
      ["new", "a|b", "N/A", "[any]", ...MARKERS],
    ],
    [
      ["Given payments", "| Kind | Net |", "| Bank | ^ |"],
      ["sepa", ...MARKERS],
    ],
    [
      ["Given payments", "| Kind | card | ^ |", "| Net | visa | |"],
      ["card", "bank"],
    ],
    [
      ["Given items", "| Name | State |", "| a | <s> |", "Examples:", "| n | s |", "| a | ^"],
      ["new", "a|b", ...MARKERS],
    ],
    [["Given items", "| Name | a |", "Given nothing^"], []],
    [["Given nothing", "| ^"], []],
    [["Given items", '"""', "| ^", '"""'], []],
    [["Given items", '"""', '"""', "| N^ |", "| a |"], HEADERS],
    [['""" is a description', "Given items", "| N^ |", "| a |"], HEADERS],
    [['""" is a description', "Given items", '"""', "| ^", '"""'], []],
  ])("in %j offers %j", async (lines, labels) => {
    expect((await itemsAt(scenario(...lines))).items.map(({ label }) => label)).toEqual(labels);
  });

  test("needs no feature around the step, and knows its language", async () => {
    expect((await itemsAt("# language: fr\nSoit items\n| Name | Due | ^")).items).toHaveLength(3);
  });

  test.each([
    ["| 漢😀 | n^ | | |", "a|b", String.raw`| 漢😀 | a\|b | | |`],
    ["| a |^ | | |", "new", "| a | new | | |"],
    ["| a | | [to^] | |", "[today]", "| a | | [today] | |"],
    ["| a | | [bet^", "[between X and Y]", "| a | | [between ${1:X} and ${2:Y}]"],
    ["| a | | ^ | |", "[in {int} $]", "| a | | [in ${1:{int\\}} \\$] | |"],
    ["| a | | | red, gr^, red |", "green", "| a | | | red, green, red |"],
  ])("in %s, %s gives %s", async (row, label, result) => {
    const feature = (line: string) =>
      scenario("Then 1 checked items", "| Name | State | Due | Colours |", line);
    const { text, items } = await itemsAt(feature(row));
    expect(edited(text, [items.find((item) => item.label === label).textEdit])).toBe(feature(result));
  });

  test.each(["^", "  |^"])("offers a whole table under a step that lacks one, at %j", async (line) => {
    const { text, items } = await itemsAt(scenario("Given items", line, "Given nothing"));
    expect(items[0].label).toBe("a table of ItemRow");
    const filled = edited(text, [items[0].textEdit]);
    expect(filled).toContain(
      "Given items\n  | Name | State | Due        | Colours | After |\n  | text | new ",
    );
    expect(await client.type(filled)).toEqual([]);
  });
});

test.each([
  [["Given items", "| Na^me | State |"], /^\*\*Name\*\*: text; required\n\nWhat it is \\\*called\\\*\.$/],
  [["Given items", "| Name | 😀 |", "| State | n^ew |"], /^\*\*State\*\*: one of new, a\\\|b; default: new$/],
  [["Given it^ems"], /^Builds from each row.\n\n\| Column /],
])("hover in %j", async (lines, words) => {
  const { position } = await typeAt(scenario(...lines));
  expect((await client.ask<any>("hover", { position })).contents.value).toMatch(words);
});

test.each([
  [["| Nmae^ | State |", "| a | new |"], "Nmae", "Name"],
  [["| Name | State |", "| 😀 | nwe^ |"], "nwe", "new"],
  [["| Name | Colours |", "| a | green, gren^ |"], ", gren", ", green"],
  [["| Name | Due |", "| a | [tomorow]^ |"], "tomorow", "tomorrow"],
  [["| Name | Due |", "| a | [5 dyas ago]^ |"], "dyas", "days"],
  [["| Name | Due |", "| a | [recal my day]^ |"], "recal", "recall"],
  [["| Name | After |", "| kettle | |", "| pot | ketle^ |"], "ketle", "kettle"],
  [["| Name | State |", "| [nul]^ | new |"], "[nul]", "[null]"],
  [["| Name | <stat>^ |", "Examples:", "| state |", "| a |"], "<stat>", "<state>"],
  [["| Name | a |", "| State | <s> |", "Examples:", "| s |", "| nwe^ |"], "nwe", "new"],
  [["| Name | a |", "| Colours | <c>, gren^ |", "Examples:", "| c |", "| red |"], "gren", "green"],
  [["| Name | a |", "| Colours | red, <c> |", "Examples:", "| c |", "| gren^ |"], "gren", "green"],
])("the quick fix in %j changes %s to %s", async (lines, wrong, right) => {
  const { text, position } = await typeAt(scenario("Given items", ...lines));
  const [fix] = await client.ask<any[]>("codeAction", {
    range: { start: position, end: position },
    context: { diagnostics: [] },
  });
  const fixed = edited(text, fix.edit.changes[client.uri]);
  expect([fixed, await client.type(fixed)]).toEqual([text.replace(wrong, right), []]);
});

test("a quick fix gives a step its table", async () => {
  const { text, position } = await typeAt(scenario("Given items^").trimEnd());
  const [fix] = await client.ask<any[]>("codeAction", {
    range: { start: position, end: position },
    context: { diagnostics: [] },
  });
  expect([fix.title, await client.type(edited(text, fix.edit.changes[client.uri]))]).toEqual([
    "Add a table of ItemRow",
    [],
  ]);
});

describe("formatting", () => {
  const formatted = async (text: string, range?: object) => {
    await client.type(text);
    return edited(
      text,
      await client.ask(range ? "rangeFormatting" : "formatting", {
        range,
        options: { tabSize: 2, insertSpaces: true },
      }),
    );
  };

  test("aligns by width on the screen, and leaves doc strings and comments", async () => {
    const docString = ["Given a text", '"""', "|a|b |", '"""'];
    expect(
      await formatted(
        scenario("Given items", "|Name|State|", "# |a|", "  |漢字😀|a\\|b| # why", "|a|half", ...docString),
      ),
    ).toBe(
      scenario(
        "Given items",
        "| Name   | State |",
        "# |a|",
        "| 漢字😀 | a\\|b  | # why",
        "| a      |half",
        ...docString,
      ),
    );
  });

  test("in Markdown, makes no table of prose a step's", async () => {
    const text = "# Feature: A\n## Scenario: B\n* Given items\n  |Name|a|\n\n|x|y|\n";
    const textDocument = { uri: `${client.uri}.md` };
    await client.open(textDocument.uri, text);
    expect(edited(text, await client.ask("formatting", { textDocument, options: {} }))).toBe(
      text.replace("|Name|a|", "| Name | a |"),
    );
  });

  test("takes only the tables that a range touches", async () => {
    const range = { start: { line: 5, character: 0 }, end: { line: 5, character: 1 } };
    expect(await formatted(scenario("Given a", "|a|", "And b", "|b|"), range)).toBe(
      scenario("Given a", "|a|", "And b", "| b |"),
    );
  });
});

test("any text gets its answers, and formatting changes only its spaces, once", async () => {
  const piece = fc.constantFrom(
    "|",
    "|",
    " ",
    "\n",
    "\n|",
    "\\",
    "[",
    "]",
    "#",
    '"""',
    "😀",
    "漢",
    "Name",
    "Due",
    "<a>",
    "\nGiven items\n",
    "\nExamples:\n",
    "\r\n",
  );
  for (const pieces of fc.sample(fc.array(piece, { maxLength: 25, size: "max" }), {
    ...SEEDED,
    numRuns: 80,
  })) {
    const text = scenario("Given items") + pieces.join("");
    const position = documentOf(text).positionAt(text.length - (pieces.length >> 2));
    for (const { range } of await client.type(text))
      expect(range.end.line).toBeLessThan(documentOf(text).lineCount);
    for (const { textEdit } of await client.ask<any[]>("completion", { position })) {
      expect(textEdit.range.start.character).toBeLessThanOrEqual(position.character);
      expect(textEdit.range.end.character).toBeGreaterThanOrEqual(position.character);
    }
    await client.ask("hover", { position });
    const once = edited(text, await client.ask("formatting", { options: {} }));
    expect(once.replaceAll(" ", "")).toBe(text.replaceAll(" ", ""));
    await client.type(once);
    expect(await client.ask("formatting", { options: {} })).toEqual([]);
  }
});

test("support code is loaded again when it changes, and the last good version serves while it is broken", async () => {
  const project = new TestProject("");
  project.write("package.json", "{}");
  project.write("cucumber.js", 'module.exports = { default: { import: ["support/**/*.mjs"] } };');
  project.write(
    "support/steps.mjs",
    `import { Given } from "@cucumber/cucumber";
     import { Column } from "../../../dist/src/index.js";
     import { builds } from "../../../dist/src/runners/cucumber/index.js";
     import { type } from "../rows/type.mjs";
     class ItemRow {}
     Column(type)(ItemRow.prototype, "size");
     Given("items", builds(ItemRow, () => {}));`,
  );
  project.write("rows/type.mjs", "export const type = Number;");
  const own = new ProtocolClient(project.folder);
  const afterWriting = async (name: string, text: string, event: Promise<any>) => (
    project.write(name, text),
    event
  );
  const message = async () => (await once(own.notifications, "window/showMessage"))[0].message;
  await own.start();
  try {
    const text = scenario("Given items", "| Size | big |");
    expect(await own.type(text)).toHaveLength(1);

    expect(
      await afterWriting("rows/type.mjs", 'throw new Error("Oops.");export let type;', message()),
    ).toMatch(/Oops.\n {2}in rows.type.mjs:1:7\nTables are checked by the last version that loaded./);
    expect(await own.type(text.replace("big", "small"))).toMatchObject([
      { message: expect.stringContaining('"small" is not a number') },
    ]);

    await afterWriting(
      "rows/type.mjs",
      "export const type = String;",
      own.diagnostics(({ diagnostics }) => diagnostics.length === 0),
    );
    expect(await afterWriting("support/new/more.mjs", "process.exit(3);", message())).toContain(
      "with the status 3",
    );
    expect(await own.type(text.replace("Size", "Sise"))).not.toEqual([]);

    expect(await afterWriting("support/new/more.mjs", 'import "../../other/it.mjs";', message())).toContain(
      "Cannot find module",
    );
    expect(await afterWriting("other/it.mjs", "", message())).toContain("loads again");
  } finally {
    await own.stop();
  }
});
