import { execFileSync, spawn } from "node:child_process";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { once } from "node:events";
import { COMMAND, scenario, TestProject } from "../support/project";
import { ACCEPT_STEPS } from "./accept-steps";

const ACTUAL = {
  teas: [
    {
      name: "tea",
      price: 4.5,
      paid: false,
      state: "on hold",
      due: "2026-03-09T10:00:00Z",
      tags: ["a", "b"],
      id: null,
      code: 5,
    },
    {
      name: "pot",
      price: 120,
      paid: true,
      state: "shipped",
      due: "2026-04-01T10:00:00Z",
      tags: [],
      id: null,
      code: "y",
    },
  ],
  one: [{ name: "tea", price: 1 }],
  two: [{ name: "tea", price: 2 }],
  odd: [{ name: "<n>", tags: ["<n>", "b"], data: { a: "<n>" } }],
  random: [{ name: "tea", id: "RANDOM", price: 2 }],
  orders: [
    {
      name: "a",
      price: 2,
      lines: [
        { sku: "pot", qty: 3 },
        { sku: "cup", qty: 1 },
      ],
    },
    { name: "b", price: 1, lines: [{ sku: "tea", qty: 1 }] },
  ],
  payments: [
    { kind: "bank", id: "1", iban: "NO93" },
    { kind: "card", id: "2", last4: "42" },
  ],
  big: [
    {
      name: "tea",
      total: -2500.5,
      paid: false,
      due: "2026-05-04T00:00:00Z",
      data: { a: { c: 12 }, b: "x,y" },
    },
  ],
  people: [
    { name: "Ada", price: 7, state: "shipped" },
    { name: "Bo", price: 5, state: "on hold" },
    { name: "Di", price: 5, state: "shipped" },
  ],
  typed: [{ name: "tea", price: "5", adress: { sku: "a" } }],
  numbers: [1, 20, 3],
  page: [
    ["Name", "Price"],
    ["tea", "$1,204.50"],
  ],
};

const table = (text: string) => text.trim().split(/\n\s*/);
/** A step with its table, and that table afterwards. */
const EDITS: Record<string, [step: string, before: string, after: string]> = {
  style: [
    "teas are",
    `| Name | Price | Paid | State | Due | Id |
     | tea | 4.00 | Yes | Shipped | 9 March 2026 | N/A |
     | pot | 120.00 | Yes | Shipped | 1 April 2026 | x |`,
    `| Name | Price  | Paid | State   | Due          | Id  |
     | tea  | 4.50   | No   | On hold | 9 March 2026 | N/A |
     | pot  | 120.00 | Yes  | Shipped | 1 April 2026 | N/A |`,
  ],
  leaning: [
    "teas are",
    `| Name | Price | # why |
     | tea  |   4.5 | a     |
     | pot  |     9 | b     |`,
    `| Name | Price | # why |
     | tea  |   4.5 | a     |
     | pot  |   120 | b     |`,
  ],
  headers: [
    "teas are",
    "| Name | Tags |",
    `| Name | Tags    |
     | tea  | a, b    |
     | pot  | [empty] |`,
  ],
  rules: [
    "teas are",
    `| Name | Due | Price | Id |
     | tea | [past] | [< 10] | [remember id] |`,
    `| Name | Due    | Price  | Id            |
     | tea  | [past] | [< 10] | [remember id] |
     | pot  | [past] | 120    | [null]        |`,
  ],
  removed: [
    "one are",
    `| Name | Price |
     | cup | 7 | # gone
     | tea | 1 |`,
    `| Name | Price |
     # gone
     | tea  | 1     |`,
  ],
  moved: [
    "teas are in order",
    `| Name |
     | pot | # heavy
     | tea |`,
    `| Name |
     | tea  |
     | pot  | # heavy`,
  ],
  unmoved: [
    "teas are",
    "| Name | Price |\n| pot | 120 |\n| tea | 4 |",
    "| Name | Price |\n| pot  | 120   |\n| tea  | 4.5   |",
  ],
  contained: ["teas include", "| Name | Price |\n| pot | 1 |", "| Name | Price |\n| pot  | 120   |"],
  vertical: [
    "teas are",
    "| Field | Value |\n| Name | tea |\n| Price | 4 |",
    "| Field | Value | Value |\n| Name  | tea   | pot   |\n| Price | 4.5   | 120   |",
  ],
  children: [
    "orders are",
    `| Name | Price | Sku | Qty |
     | a | 1 | gin | 9 |
     | | | pot | 2 |
     | b | 1 | | |`,
    `| Name | Price | Sku | Qty |
     | a    | 2     | pot | 3   |
     |      |       | cup | 1   |
     | b    | 1     | tea | 1   |`,
  ],
  joined: [
    "orders are",
    `| Name | Price | Sku | Qty |
     | a | 1 | pot | 3 |
     | b | 1 | tea | 1 |
     | a | 1 | cup | 1 |`,
    `| Name | Price | Sku | Qty |
     | a    | 2     | pot | 3   |
     | b    | 1     | tea | 1   |
     | a    | 2     | cup | 1   |`,
  ],
  variants: [
    "payments are paid by",
    "| Kind | Id | Last4 | Iban | # |\n| Card | 1 | 42 | | a |\n| Card | 2 | 42 | | b |",
    "| Kind | Id | Last4 | Iban | # |\n| Bank | 1  |       | NO93 | a |\n| Card | 2  | 42    |      | b |",
  ],
  german: [
    "big are in German",
    "| Name | tea |\n| Total | 1.000,00 € |\n| Paid | ja |\n| Due | 05.05.2024 |",
    "| Name  | tea         |\n| Total | -2.500,50 € |\n| Paid  | nein        |\n| Due   | 04.05.2026  |",
  ],
  english: [
    "big are in English",
    '| Name | tea |\n| Total | $1,000 |\n| Due | 1 Jan 2023 09:00 |\n| Data | { "a": 1 } |',
    '| Name  | tea                              |\n| Total | -$2,500.5                        |\n| Due   | 4 May 2026 00:00                 |\n| Data  | { "a": { "c": 12 }, "b": "x,y" } |',
  ],
  day: [
    "teas include",
    "| Name | Due |\n| tea | 2020-01-01 |",
    "| Name | Due        |\n| tea  | 2026-03-09 |",
  ],
  named: [
    "teas are",
    "| Name | Price | Paid | # why |\n| tea | 1 | yes | late |\n| pot | 120 | yes | |",
    "| Name | Price | Paid | # why |\n| tea  | 4.5   | no   | late  |\n| pot  | 120   | yes  |       |",
  ],
  namedAmong: [
    "people include",
    "| Name | Price | State |\n| Ada | 5 | on hold |",
    "| Name | Price | State   |\n| Ada  | 7     | shipped |",
  ],
  firstChild: [
    "orders are",
    "| Name | Sku | # why |\n| a | gin | VIP |\n| | pot | gift |\n| | cup | |\n| b | tea | |",
    "| Name | Sku | # why     |\n| a    | pot | VIP; gift |\n|      | cup |           |\n| b    | tea |           |",
  ],
  list: ["numbers are the numbers", "| 1 | 2 |", "| 1 | 20 | 3 |"],
  column: ["numbers are the numbers", "| 3 |\n| 1 |", "| 3  |\n| 1  |\n| 20 |"],
  text: ["page show", "| Name | Price |\n| tea | 1 |", "| Name | Price  |\n| tea  | 1204.5 |"],
  wrapped: ["one soon are", "| Price | 2 |", "| Price | 1 |"],
};
const withTable = (step: string, text: string) =>
  scenario(`Then ${step}`, ...table(text).map((line) => `    ${line}`));

const WRONG = ["| Name | Price |", "| tea | 9 |"];
const outline = (steps: string[], ...examples: string[]) =>
  scenario(...steps, "Examples:", "| n |", ...examples.map((one) => `| ${one} |`));
const DECLINED: Record<string, [text: string | Buffer, words: string]> = {
  check: [
    scenario("Then one are", "| Name | Price |", "| tea | [> 5] |"),
    '"[> 5]" does not hold, and a condition or other expression is never overwritten',
  ],
  expression: [
    scenario("Then teas include", "| Name | Due |", "| tea | [today] |"),
    '"[today]" does not hold',
  ],
  roundabout: [
    scenario("Then teas are", "| Name | Price |", "| tea | 4.5 |", "| gin | [> 500] |"),
    'A row with "[> 500]" would make way',
  ],
  exclusion: [scenario("Then one exclude", "| Name | tea |"), "It is an exclusion"],
  missing: [scenario("Then teas include", "| Name | Price |", "| gin | 9 |"), "only for assertMatches"],
  unwritable: [
    scenario("Then teas include", "| Name | Code |", "| tea | z |"),
    "A value cannot be written. Code: ",
  ],
  lacking: [scenario("Then one are", "| Name | Paid |", "| tea | yes |"), 'has no property "paid"'],
  stranger: [
    scenario("Then people include", "| Name | Price |", "| Cy | 7 |"),
    'No actual row has the Name "Cy"',
  ],
  tied: [
    scenario("Then people include", "| Price | State |", "| 6 | shipped |"),
    "as like one actual row as another",
  ],
  otherType: [scenario("Then typed are", "| Name | Price |", "| tea | 5 |"), '"5" (text) is not a number'],
  misspelt: [
    scenario("Then typed live", "| Name | Address Sku |", "| tea | a |"),
    'no property "address". Did you mean "adress"?',
  ],
  turned: [
    scenario("Then one are, turned", "| Name | tea |", "| Price | 9 |"),
    "not certainly this step's own",
  ],
  earlier: [
    scenario("Given a table for later", ...WRONG, "Then one are as said"),
    "not certainly this step's own",
  ],
  placeholder: [
    outline(["Then one are", "| Name | Price |", "| tea | <n> |"], "9"),
    'The cell "<n>" has a placeholder',
  ],
  disagreeing: [
    outline(["Then <n> are", ...WRONG], "one", "two"),
    "The scenarios of its outline disagree: they found different rows",
  ],
  content: [
    outline(["Then <n> are", "| Price | 1 |"], "one", "two"),
    "the one on line 7 passes with the table as it is",
  ],
  stopped: [
    outline(["Given it <n>", "Then one are", ...WRONG], "works", "fails"),
    "the one on line 10 stopped earlier",
  ],
  unselected: [
    `Feature: A\nBackground:\nThen one are\n${WRONG.join("\n")}\nScenario: B\nGiven it works\n@slow\nScenario: C\nGiven it works\n`,
    "Not all scenarios of its background checked it: the one on line 9 was not run",
  ],
  latin: [
    Buffer.from(scenario("# café", "Then one are", ...WRONG), "latin1"),
    "The file is not in UTF-8, so writing it would lose letters",
  ],
  readOnly: [scenario("Then one are", ...WRONG), "The file is read-only"],
  rejected: ["Feature: A\nScenario: B\nGiven it works\nnonsense\n", "Gherkin rejects this line"],
  other: [scenario("Given it fails"), "A step failed: Expected values to be strictly equal"],
  unstableRow: [
    scenario("Then random are", "| Name | Id |"),
    "so it was put back. For a value that changes from run to run, write [uuid].",
  ],
};

const OTHERS = {
  twice: scenario(
    "Then one are",
    "| Name |",
    "And two are",
    ...WRONG,
    "Scenario: C",
    "Then two are",
    ...WRONG,
  ),
  "[agreed] (1) {a,b}!": `Feature: A\nBackground:\nThen one are\n${WRONG.join("\n")}\nScenario: B\nGiven it works\nScenario: C\nGiven it works`,
  angles: outline(["Then odd are", "| Name | Tags | Data | # <n> |"], "x"),
  unstable: scenario("Then random are", "| Id | Price | Name |", "| x | 2 | pot |"),
  edited: scenario("Given somebody edits edited", "Then one are", ...WRONG),
};

function projectOf(features: Record<string, string | Buffer>) {
  const project = new TestProject(ACCEPT_STEPS, features);
  project.write("actual.json", JSON.stringify(ACTUAL));
  return project;
}

describe("accept --yes, in two workers", () => {
  const project = projectOf({
    ...Object.fromEntries(
      Object.entries(EDITS).map(([name, [step, before]]) => [name, withTable(step, before)]),
    ),
    ...Object.fromEntries(Object.entries(DECLINED).map(([name, [text]]) => [name, text])),
    ...OTHERS,
  });
  const markdown = (...rows: string[]) =>
    ["# Feature: A", "## Scenario: B", "* Then teas are in order", ...rows.map((row) => `  ${row}`)].join(
      "\n",
    );
  project.write("features/moved.feature.md", markdown("| Name |", "|:-|", "| pot |", "| tea |"));
  project.write("features/filled.feature.md", markdown("| Name |", "|-:|"));
  project.write("elsewhere/target.txt", scenario("Then one are", ...WRONG));
  symlinkSync("../elsewhere/target.txt", project.path("features/link.feature"));
  chmodSync(project.path("elsewhere/target.txt"), 0o640);
  chmodSync(project.path("features/readOnly.feature"), 0o444);
  let run: Awaited<ReturnType<TestProject["run"]>>;
  const saidOf = (name: string) =>
    run.stderr.split("\n").filter((line) => line.startsWith(`features/${name}.feature:`));
  beforeAll(
    async () => void (run = await project.run("accept", "--yes", "--parallel", "2", "--tags", "not @slow")),
  );

  test.each(Object.entries(EDITS))("edits the table %s", (name, [step, , after]) => {
    expect([saidOf(name), project.feature(name)]).toEqual([[], withTable(step, after)]);
  });

  test.each(Object.entries(DECLINED))("declines the table %s, and says why", (name, [text, words]) => {
    expect(saidOf(name).join("\n")).toContain(words);
    expect(readFileSync(project.path(`features/${name}.feature`))).toEqual(Buffer.from(text));
  });

  test("keeps the rule of a Markdown table under its headers", () => {
    expect(["moved", "filled"].map((name) => project.read(`features/${name}.feature.md`))).toEqual(
      ["| :--- |", "| ---: |"].map((rule) => markdown("| Name |", rule, "| tea  |", "| pot  |")),
    );
  });

  test("makes two edits in one file, and reaches a scenario's later table", () => {
    const right = ["| Name | Price |", "| tea  | 2     |"];
    expect(project.feature("twice")).toBe(
      scenario(
        "Then one are",
        "| Name |",
        "| tea  |",
        "And two are",
        ...right,
        "Scenario: C",
        "Then two are",
        ...right,
      ),
    );
  });

  test("edits a background on which all agree, in a file whose name looks like a pattern", () => {
    expect(project.feature("[agreed] (1) {a,b}!")).toBe(
      OTHERS["[agreed] (1) {a,b}!"].replace("| tea | 9 |", "| tea  | 1     |"),
    );
  });

  test("keeps an outline from filling in actual text", () => {
    expect(saidOf("angles")).toEqual([]);
    expect(project.feature("angles")).toContain(
      String.raw`| [text "\\u003cn>"] | [text "\\u003cn>"], [text "b"] | {"a":"\\u003cn>"} |`,
    );
  });

  test("puts back just the cell that differs again", () => {
    expect(project.feature("unstable")).toContain("| x  | 2     | tea  |");
    expect(saidOf("unstable")).toEqual([
      expect.stringMatching(/:4:5 Not accepted. It differed again .* write \[uuid]/),
    ]);
  });

  test("leaves a file that has changed since it was read", () => {
    expect(project.feature("edited")).toBe(`${OTHERS.edited}# edited\n`);
    expect(saidOf("edited")).toEqual([expect.stringContaining("has changed since it was read")]);
  });

  test("writes through a symbolic link, keeps the permissions, and leaves no other file", () => {
    expect(project.read("elsewhere/target.txt")).toContain("| tea  | 1     |");
    expect(lstatSync(project.path("features/link.feature")).isSymbolicLink()).toBe(true);
    expect(statSync(project.path("elsewhere/target.txt")).mode & 0o777).toBe(0o640);
    expect(readdirSync(project.path("elsewhere"))).toEqual(["target.txt"]);
  });

  test("ends with the status 1, since some still fail", () => {
    expect([run.status, run.stderr.split("\n").at(-2)]).toEqual([
      1,
      "Accepted 31 tables. 31 scenarios pass, 26 fail.",
    ]);
  });
});

test("without a terminal or --yes, it prints a diff that git applies, and writes nothing", async () => {
  const text = scenario("Then one are", ...WRONG)
    .replaceAll("\n", "\r\n")
    .trimEnd();
  const project = projectOf({ a: text });
  const { status, stdout, stderr } = await project.run("accept");
  expect([status, project.feature("a")]).toEqual([1, text]);
  expect(stderr).toContain("1 table can be accepted");
  execFileSync("git", ["apply"], {
    cwd: project.folder,
    input: stdout,
    env: { ...process.env, GIT_DIR: "none" },
    stdio: "pipe",
  });
  expect(project.feature("a")).toBe(text.replace("| tea | 9 |", "| tea  | 1     |"));
});

test("an interrupt stops the run, and leaves each file whole", async () => {
  const text = scenario("Then one are", ...WRONG, "And it hangs, and says so");
  const project = projectOf({ a: text });
  const child = spawn(process.execPath, [COMMAND, "accept", "--yes"], { cwd: project.folder });
  let said = "";
  child.stderr.on("data", (chunk) => {
    said += chunk;
    if (/hanging in \d+\n$/.test(said)) child.kill("SIGINT");
  });
  child.stdout.resume();
  // The pipes close only when the process that runs the scenario has ended too.
  expect(await once(child, "close")).toEqual([130, null]);
  expect(said).toContain("Interrupted. What was accepted stays, in features/a.feature.");
  expect(project.feature("a")).toBe(text.replace("| tea | 9 |", "| tea  | 1     |"));
  expect(readdirSync(project.path("features"))).toEqual(["a.feature"]);
});
