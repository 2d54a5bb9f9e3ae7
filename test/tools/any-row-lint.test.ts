import { scenario, TestProject } from "../support/project";

const STEPS = `
import { AnyRow } from "cucumber-rows";
Given("a body", builds(AnyRow, () => {}));
Given("a change", patches(AnyRow, () => {}));
Then("a reply", checks(AnyRow, () => {}));
Then("a list", checks(AnyRow, { layout: "horizontal" }, () => {}));
Then("each", checks(AnyRow, { mode: "every" }, () => {}));
`;

/** Rows are parted by semicolons. Last is what lint says, if anything. */
const TABLES: [step: string, table: string, notice?: RegExp][] = [
  ["a body", "path|value;a.b|1;lines[0].sku|[draft] x;due|[today]"],
  ["a body", "a|b|c;1|2|3"],
  ["a body", "name|Ada"],
  ["a change", "path|value;a.b|"],
  ["a reply", "name|Ada;age|3"],
  ["a reply", "name|nick;ada|bo"],
  ["a reply", "name|Age;ada|1;ada|2;|3"],
  ["a reply", 'name|Age;a.b|1;a["b"]|2'],
  ["a reply", "id|[recall id];tags|[1, 2];url|http://a/../b"],
  ["a reply", "name|2024;Ada|1;Ada|2"],
  ["a reply", "a|{};a.b|[absent]"],
  ["a reply", "id;name"],
  ["a reply", "id|;name|"],
  ["each", "name|Ada"],
  ["each", "name|age|pet;Ada|[> 1]|cat"],
  ["a body", "name|Ada;age|3", /^error 4 ambiguous-layout .*\| path \| value \|/],
  ["a change", "name|Ada;age|3", /^error 4 ambiguous-layout/],
  ["a body", "path|value;a..b|1", /^error 5 unknown-column "a..b" is not a path/],
  ["a body", "path|value;a|1;a.b|2", /^error 6 duplicate-column .*would both set/],
  ["a body", "path|value;a|[> 1]", /^error 5 bad-\S+ .*cannot give one/],
  ["a list", "id|a[0;1|2", /^error 4 unknown-column "a\[0" is not a path/],
  ["a reply", "id|[> 0];a..b|2", /^error \d unknown-column "a..b" is not a path/],
  ["a reply", "id|7;a..b|2", /^warning 5 likely-slip "a..b" is not a path/],
  ["a reply", "id|lines[0|name;1|2|x", /^warning 4 likely-slip "lines\[0" is not a path/],
  ["a reply", "path|value;a.b|x;a.b|y", /^warning 6 likely-slip .*same column/],
  ["a reply", "id|7;name|[matches /(/]", /^error 5 bad-/],
  ["each", "id|7;name|[remember x]", /^error 5 .*cannot remember/],
];

const project = new TestProject(
  STEPS,
  Object.fromEntries(
    TABLES.map(([step, table], at) => [
      at,
      scenario(`* ${step}`, ...table.split(";").map((row) => `|${row}|`)),
    ]),
  ),
);
let problems: Record<string, string>[];
beforeAll(async () => ({ problems } = JSON.parse((await project.run("lint", "--format", "json")).stdout)));

test.each(TABLES.map(([step, table, notice], at) => ({ step, table, notice, at })))(
  "lint reads $step with $table",
  ({ notice, at }) => {
    const own = problems.filter(({ uri }) => uri === `features/${at}.feature`);
    expect(own.map(({ severity, line, code, message }) => `${severity} ${line} ${code} ${message}`)).toEqual(
      notice ? [expect.stringMatching(notice)] : [],
    );
  },
);
