import { scenario, TestProject } from "../support/project";

const STEPS = `
import { AnyRow } from "cucumber-rows";
const rows = scenarioMapper(AnyRow);
const ACTUAL = {
  order: {
    id: 5, total: 13.5, paid: false, coupon: null, note: "", code: "null", when: "[today]", title: "[draft] a",
    tags: ["tea", "jam"], sizes: [1, 2], none: [], customer: { name: "Ada" }, lines: [{ sku: "tea" }],
    placed: new Date("2026-03-09T12:30Z"),
  },
  people: [{ name: "Ada", age: 3, pet: "cat" }, { name: "Bo", age: null }],
  nobody: [],
  dashes: { name: "-", age: 1 },
  page: textRows([["First name", "Total"], ["Ada", "$1.50"]]),
};
Then("{word} is", checks(rows, (name, table) => rows.assertMatches(ACTUAL[name], table)));
Then("{word} has", (name, table) => rows.assertContains(ACTUAL[name], table));
Then("all {word} are", checks(rows, { mode: "every" }, (name, table) => rows.assertEvery(ACTUAL[name], table)));
`;

/** Rows are parted by semicolons, and cells by pipes. */
const feature = (step: string, table: string) =>
  scenario(`Then ${step}`, ...table.split(";").map((row) => `|${row}|`));
const tableIn = (text: string) =>
  [...text.matchAll(/^ *\|(.*)\|$/gm)].map(([, row]) => row.trim().replace(/ *\| */g, "|")).join(";");

const EDITS: Record<string, [step: string, before: string, after: string]> = {
  paths: [
    "order is",
    "id;customer.name;coupon;tags;placed;lines[0].sku;lines.length;note;none;code;when;title;customer",
    'id|5;customer.name|Ada;coupon|null;tags|tea, jam;placed|2026-03-09T12:30:00Z;lines[0].sku|tea;lines.length|1;note|[blank];none|[];code|[text "null"];when|[text "[today]"];title|[draft] a;customer|{"name":"Ada"}',
  ],
  emptyCells: ["order is", "id|;coupon|;paid|", "id|5;coupon|null;paid|false"],
  onePath: ["order is", "id|", "id|5"],
  contained: ["order has", "id|;coupon|", "id|5;coupon|null"],
  titled: ["order is", "path|value;id|;coupon|", "path|value;id|5;coupon|null"],
  titledList: ["people is", "path|value;name|;age|", "path|value|value;name|Ada|Bo;age|3|null"],
  headers: ["people is", "name|age|pet", "name|age|pet;Ada|3|cat;Bo|null|"],
  twoHeaders: ["order is", "id|paid", "id|paid;5|false"],
  page: ["page is", "first name|total", "first name|total;Ada|$1.50"],
  checks: [
    "order is",
    "id|[> 0];secret|[absent];coupon|;paid|",
    "id|[> 0];secret|[absent];coupon|null;paid|false",
  ],
  styles: [
    "order is",
    "total|12.00;paid|Yes;placed|2026-01-01;sizes|3, 4;coupon|;secret|",
    "total|13.50;paid|No;placed|2026-03-09;sizes|1, 2;coupon|;secret|",
  ],
  brackets: [
    "order is",
    'id|5;sizes|[3];title|[draft] b;customer|{"a":[1]}',
    'id|5;sizes|1, 2;title|[draft] a;customer|{"name":"Ada"}',
  ],
  named: ["people is", "name|age|#;Bo|3|b;Ada|null|a", "name|age|#;Bo|null|b;Ada|3|a"],
};

const DECLINED: Record<string, [step: string, table: string, words: string]> = {
  misspelt: ["order is", "id;paid;totl", 'Did you mean "total"?'],
  misspeltEmpty: ["order is", "id|;totl|", 'Did you mean "total"?'],
  unknownEmpty: ["order is", "id|;amount|", 'no property "amount"'],
  unknownFilled: ["order is", "id|5;paid|false;amount|3", "Correct the path"],
  newRow: ["people is", "name|age|salary;Ada|3|", 'no property "salary"'],
  secondHeader: ["order is", "id|totl", '"totl" may be a path'],
  secondPath: ["order is", "id;customer.nmae", '"customer.nmae" may be a path'],
  noRows: ["nobody is", "name|Ada;age|3", "There are no actual rows"],
  expression: ["order is", "id|[> 9];paid|true", '"[> 9]" does not hold'],
  value: ["order is", "id|5;placed|[today + 9000 days]", "does not hold"],
  template: ["order is", "id|5;title|a [uuid]", "does not hold"],
  every: ["all people are", "name|age;Ada|3", "stands for many"],
};

const project = new TestProject(
  STEPS,
  Object.fromEntries(
    Object.entries({ ...EDITS, ...DECLINED }).map(([name, [step, table]]) => [name, feature(step, table)]),
  ),
);
project.write(
  "features/dashes.feature.md",
  [
    "# Feature: A",
    "## Scenario: B",
    "* Then dashes is",
    "  | name | age |",
    "  | - | - |",
    "  | x | 1 |",
  ].join("\n"),
);
let said: string[];
const saidOf = (name: string) =>
  said.filter((line) => line.startsWith(`features/${name}.feature`)).join("\n");
beforeAll(async () => void (said = (await project.run("accept", "--yes")).stderr.split("\n")));

test.each(Object.entries(EDITS))("accept fills or mends the table %s", (name, [, , after]) => {
  expect([saidOf(name), tableIn(project.feature(name))]).toEqual(["", after]);
});

test.each(Object.entries(DECLINED))("accept declines the table %s", (name, [step, table, words]) => {
  expect(saidOf(name)).toContain(words);
  expect(project.feature(name)).toBe(feature(step, table));
});

test("in Markdown, a dash is written so that Gherkin keeps its row", () => {
  expect(project.read("features/dashes.feature.md")).toContain('| [text "-"] | 1   |');
});

test("what was written passes, and a second run changes nothing", async () => {
  const { stdout, stderr } = await project.run("accept", "--yes");
  expect(stdout).toBe("");
  expect(stderr).toContain(`Accepted 0 tables. ${Object.keys(EDITS).length + 1} scenarios pass`);
});
