// What Gherkin passes over in silence: rows of a Markdown feature, and steps that it takes for a description.
import { basename } from "node:path";
import { ProtocolClient } from "../support/protocol-client";
import { scenario, TestProject } from "../support/project";

const STEPS = `
class ItemRow { @Column(String) name; @Column(String) note; }
const items = scenarioMapper(ItemRow);
const actual = [{ name: "tea", note: "hot" }, { name: "pot", note: "-" }, { name: "cup", note: null }];
Then(/^the parcel holds(?: [0-9]+)?$/, checks(items, (table) => items.assertContains(actual, table)));
Then("the parcel is", checks(items, (table) => items.assertMatches(actual, table)));
Then("a note {word}", (word) => {});
`;

const markdown = (...lines: string[]) => ["# Feature: A", "## Scenario: B", ...lines, ""].join("\n");
const [STEP, HEADER, RULE, TEA] = [
  "* Then the parcel holds",
  "  | Name | Note |",
  "  | ---- | :--: |",
  "  | tea  | hot  |",
];
const OUTLINE = [STEP, HEADER, "  | <n> | hot |", "### Examples:"];

/** Each feature, and the places of its errors. */
const DROPPED: Record<string, [string, ...string[]]> = {
  dash: [markdown(STEP, HEADER, RULE, TEA, "  | pot | - |", "  | cup | - |"), "7:11", "8:11"],
  colons: [markdown(STEP, HEADER, "  | :-: | hot |", TEA).replaceAll("\n", "\r\n"), "5:5"],
  dashes: [markdown(STEP, HEADER, RULE, TEA, "  | - | -- |"), "7:5", "7:9"],
  indents: [markdown(STEP, HEADER, "| a | b |", "      | a | b |", "\t| a | b |", TEA), "5:1", "6:7", "7:2"],
  apart: [markdown(STEP, HEADER, TEA, "", "| a | b |"), "7:1"],
  pipeless: [markdown(STEP, HEADER, TEA, "  a | b"), "6:3"],
  whole: [markdown(STEP, "", HEADER.trim(), RULE.trim(), TEA.trim()), "5:1", "7:1"],
  examples: [markdown(...OUTLINE, "  | n |", "  | - |", "  | tea |", "  | - |", "| pot |"), "10:5", "11:1"],
  accepting: [markdown("* Then the parcel is", HEADER, RULE, "  | jam | - |", TEA), "6:11"],
};

/** The remedies followed, and what is no slip. */
const RIGHT: Record<string, string> = {
  mended: markdown(STEP, HEADER, RULE, TEA, '  | pot | [text "-"] |', "     | cup | [null] |"),
  border: markdown(STEP, HEADER, "|-|-|", TEA, "  |---|---|", "<!-- | a | b | -->"),
  prose: markdown(
    "The rates",
    "",
    "| a | b |",
    "|---|---|",
    "| - | 1 |",
    STEP,
    HEADER,
    TEA,
    "",
    "Then the rates are:",
    "",
    "| a | b |",
    "|---|---|",
    "| - | 1 |",
    "",
    "Either a | b.",
  ),
  untabled: markdown("* Then a note x", "", "| a |", "|---|", "| - |"),
  outline: markdown(...OUTLINE, "  | n |", "  |---|", "  | tea |"),
};

const TABLE = ["| Name | Note |", "| tea | hot |"];
const french = (line: string) =>
  `# language: fr\nFonctionnalité: A\nScénario: B\n${line}\n${TABLE.join("\n")}\n`;

/** A mistyped step, the step that the message gives, and the feature around it. */
const MISTYPED: [string, string, ((line: string) => string)?][] = [
  ...[
    "Then: ",
    "Then\u00a0",
    "Then\t",
    "then ",
    "THEN ",
    "Then",
    "Thne ",
    "Thn ",
    "Them ",
    "Then, ",
    "\u200bThen ",
  ].map((start): [string, string] => [`${start}the parcel holds`, "Then the parcel holds"]),
  ["Then\u00a0the\u00a0parcel\u00a0holds", "Then the parcel holds"],
  ["*the parcel holds", "* the parcel holds"],
  [
    "Givn the parcel holds",
    "Given the parcel holds",
    (line) => `Feature: A\nBackground:\n${line}\n${TABLE.join("\n")}\nScenario: B\nThen a note x\n`,
  ],
  [
    "Than the parcel holds <n>",
    "Then the parcel holds <n>",
    (line) => scenario("Some words.", line, "# why", "", ...TABLE, "Examples:", "| n |", "| 1 |"),
  ],
  ["etant donné que the parcel holds", "Etant donné que the parcel holds", french],
  ["Then the parcel holds", "Alors the parcel holds", french],
  [
    "那幺the parcel holds",
    "那么the parcel holds",
    (line) => `# language: zh-CN\n功能: A\n场景: B\n${line}\n${TABLE.join("\n")}\n`,
  ],
  [
    "Then: the parcel holds",
    "Then the parcel holds",
    (line) => scenario(line, '"""', "a note", '"""', ...TABLE),
  ],
  ["* Then: the parcel holds", STEP, (line) => markdown("Words.", line, HEADER, TEA)],
  ["Then the parcel holds", STEP, (line) => markdown(STEP, HEADER, TEA, line, HEADER, TEA)],
];
const UNDEFINED = ["Then: nobody knows", "given nobody knows", "Wehn nobody knows", "Gven nobody knows"];
const PROSE = [
  "The rates",
  "They are:",
  "Android versions",
  "Button states",
  "Whenever it rains",
  "Then, the totals:",
  "Gives these",
  "Ten rates",
  "An example",
  "*Note* the rates",
  "We charge by weight\nand these are the rates",
  "",
];

const project = new TestProject(STEPS);
const write = (name: string, text: string) =>
  project.write(`features/${name}.feature${text.startsWith("# Feature") ? ".md" : ""}`, text);
const plain = (line: string) => scenario(line, ...TABLE);
for (const [name, [text]] of Object.entries(DROPPED)) write(`dropped/${name}`, text);
for (const [name, text] of Object.entries(RIGHT)) write(`right/${name}`, text);
MISTYPED.forEach(([line, step, around = plain], at) => {
  write(`mistyped/slip${at}`, around(line));
  if (![`${TEA}\n${line}`, '"""'].some((text) => around(line).includes(text)))
    write(`right/step${at}`, around(step));
});
UNDEFINED.forEach((line, at) => write(`mistyped/undefined${at}`, plain(line)));
PROSE.forEach((line, at) => write(`right/prose${at}`, scenario(line, ...TABLE, "Then a note x")));
write(
  "right/spanish",
  `# language: es\nCaracterística: A\nEscenario: B\nDatos de entrada:\n${TABLE.join("\n")}\nEntonces a note x\n`,
);
write("unrun/headless", plain("Then the parcel holds").replace("Scenario:", "Scenario"));
write("unrun/markless", markdown(STEP, HEADER, TEA).replace("Scenario:", "Scenario"));
write("unrun/rowless", markdown(...OUTLINE, "| n |", "|---|", "| tea |"));
write("tagged/tagged", `${plain("Then: the parcel holds")}@chosen\nScenario: C\nThen a note x\n`);

type Problem = { uri: string; line: number; column: number; code: string; severity: string; message: string };
const problemsIn = ({ stdout }: { stdout: string }): Problem[] => JSON.parse(stdout).problems;
let problems: Problem[];
let right: Awaited<ReturnType<typeof project.run>>;
let wrong: typeof right;
const problemsOf = (name: string) => problems.filter(({ uri }) => basename(uri).split(".")[0] === name);
const placesOf = (name: string) =>
  problemsOf(name).map(({ line, column, severity, code }) => `${line}:${column} ${severity} ${code}`);

beforeAll(async () => {
  let linted;
  [linted, right, wrong] = await Promise.all([
    project.run("lint", "--format", "json"),
    project.cucumber("features/right/*"),
    project.cucumber("features/dropped/*"),
  ]);
  problems = problemsIn(linted);
}, 60_000);

test.each(Object.entries(DROPPED))(
  "a dropped row is an error in lint and in a run: %s",
  (name, [, ...places]) => {
    expect(placesOf(name)).toEqual(places.map((place) => `${place} error malformed-table`));
    for (const { line, column, message } of problemsOf(name))
      expect(wrong.stdout).toContain(`${name}.feature.md:${line}:${column} ${message}`);
  },
);

test("each way to drop a row has its remedy", () => {
  expect(["dash", "indents", "pipeless"].map((name) => problemsOf(name)[0].message)).toEqual([
    expect.stringContaining('For that text, write [text "-"]. For no value, write [null].'),
    expect.stringContaining("Indent it by two to five spaces."),
    expect.stringContaining("Start and end it with |"),
  ]);
});

test("the remedies pass, and so do tables that are prose", () => {
  expect(problems.filter(({ uri }) => uri.includes("right"))).toEqual([]);
  expect(right).toMatchObject({ status: 0, stdout: expect.stringMatching(/(\d\d) scenarios \(\1 passed\)/) });
});

test.each(MISTYPED.map(([line, step], at) => [line, step, at] as const))(
  "lint finds the step in %j",
  (_, step, at) => {
    expect(problemsOf(`slip${at}`).filter(({ code }) => code === "syntax")).toMatchObject([
      { severity: "error", message: expect.stringContaining(`For a step, write "${step}".`) },
    ]);
  },
);

test.each(UNDEFINED.map((line, at) => [line, at] as const))("%j needs no definition to be found", (_, at) => {
  expect(placesOf(`undefined${at}`)).toEqual(["3:1 error syntax"]);
});

test("lint finds the slips that leave no scenario, and none in a scenario that is not chosen", async () => {
  const [unrun, tagged] = await Promise.all([
    project.run("lint", "features/unrun/*", "--format", "json"),
    project.run("lint", "features/tagged", "--tags", "@chosen"),
  ]);
  expect(problemsIn(unrun).map(({ line, code }) => `${line} ${code}`)).toEqual([
    "3 syntax",
    "3 syntax",
    "7 malformed-table",
    "9 malformed-table",
  ]);
  expect([unrun.status, tagged.status]).toEqual([1, 0]);
}, 60_000);

test("accept leaves a table with a dropped row as it is", async () => {
  const path = "features/dropped/accepting.feature.md";
  expect(await project.run("accept", "--yes", path)).toMatchObject({ status: 1, stdout: "" });
  expect(project.read(path)).toBe(DROPPED.accepting[0]);
}, 60_000);

test("the editor shows both slips", async () => {
  const client = new ProtocolClient(project.folder);
  await client.start();
  try {
    expect(await client.type(plain("Then: the parcel holds"))).toMatchObject([
      { code: "syntax", severity: 1, range: { start: { line: 2 } } },
    ]);
    const published = client.diagnostics(({ uri }) => uri.endsWith(".md"));
    await client.open(`${client.uri}.md`, DROPPED.accepting[0]);
    expect(await published).toMatchObject([
      {
        code: "malformed-table",
        range: { start: { line: 5, character: 10 }, end: { line: 5, character: 11 } },
      },
    ]);
  } finally {
    await client.stop();
  }
}, 60_000);
