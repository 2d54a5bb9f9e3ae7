import { TestProject } from "../support/project";

const STEPS = `
const money = cellType({ name: "money", parse: (text) => { assert.match(text, /^€/); return text; }, example: "€4.35" });
const secret = cellType({ name: "secret", parse: (text, context) => context.recall(text) });
class AddressRow { @Column(String) city; }
class LineRow { @Column(String) sku; }
class NoteRow { @Column(String) text; }
class OrderRow {
  @Column("A | *b*", { type: oneOf(["<b>", "x\`y"]), aliases: ["[c](d)", /^e+$/], description: "One\\n# two" }) odd;
  @Column(money) @Expression(expression("the usual", { value: () => "€1" }), expression("cheap", { check: () => true })) price;
  @Column(secret) key;
  @Column(date({ format: "dd.MM.yyyy" })) @Default(new Date()) day;
  @Column(list(integer(), { separator: ";" })) @Default([1, 2]) sizes;
  @Column(Boolean) paid = false;
  @Column({ type: reference("key"), optional: true }) after;
  @Nested(AddressRow, { optional: true }) address;
  @Children(LineRow) lines;
  @Children(NoteRow) notes;
  @Rest(Number, { pattern: /^Q\\d$/ }) quarters;
}
class CardRow { @Column(String) kind; @Column(String) last4; }
class BankRow { @Column(String) kind; @Column(String) iban; }
const Payment = variants("kind", { card: CardRow, bank: BankRow });
const step = () => {};
Given("orders", builds(OrderRow, step));
Given("more orders", builds(OrderRow, step));
Given("checked orders", checks(OrderRow, { mode: "contains", layout: "vertical", titleRow: true }, step));
Given("an order changes", patches(OrderRow, step));
Given("payments", builds(Payment, { locale: "de", synonyms: { "N/A": "[null]" } }, step));
Given("bare payments", checks(Payment, { layout: "headerless" }, step));
Given(/^no (.*) table$/, step);
`;

const project = new TestProject(STEPS);
let dictionary: string;
const sectionOf = (step: string) =>
  dictionary.split(/^## /m).find((text) => text.startsWith(`${step}\n`)) ?? "";
const rowsOf = (step: string) => sectionOf(step).replace(/ +\|/g, " |").split("\n");

beforeAll(async () => {
  expect(await project.run("columns", "--out", "docs/columns.md")).toMatchObject({
    status: 0,
    stdout: "Wrote docs/columns.md.\n",
  });
  dictionary = project.read("docs/columns.md");
});

test("each column has its type, default and other names, as plain text", () => {
  expect(rowsOf("more orders")).toEqual(
    expect.arrayContaining([
      "Also: `orders`",
      String.raw`| A \| \*b\* | one of \<b\>, x\`y | required | \[c\](d), /^e+\$/ | One\\n\# two |`,
      "| Price | a valid money | required | | |",
      "| Day | a date, as dd.MM.yyyy | has a default | | |",
      '| Sizes | a list with ";" between its items, each a whole number | default: 1, 2 | | |',
      "| Paid | a yes or a no | has a default | | |",
      "| After | the Key of another row | optional | | |",
      "| Address.City | text | required within address | | |",
      "| Lines.Sku | text | required within lines | | One row for each of the lines. |",
      String.raw`| (any other that fits /^Q\\d\$/) | a number | optional | | |`,
    ]),
  );
  expect(rowsOf("payments")).toEqual(
    expect.arrayContaining([
      "Builds from each row. Numbers and dates are written as in de. You may write `N/A` for `[null]`.",
      "| Kind | one of card, bank | required | |",
      "| Iban | text | required | Only for bank. |",
    ]),
  );
});

test("only the expressions that apply are listed", () => {
  const [building, checking] = ["more orders", "checked orders"].map(
    (step) => /^- Price: (.*)/m.exec(sectionOf(step))?.[1],
  );
  expect(building).toBe("`[the usual]` `[recall name]`");
  expect(checking).toMatch(/^`\[the usual]` `\[cheap]` `\[not X]`/);
  expect(checking).not.toMatch(/sequence|between/);
});

test("every step has a sample that passes lint", async () => {
  const steps = Array.from(dictionary.matchAll(/^## (.*)/gm), ([, step]) => step);
  expect(steps).toEqual(["an order changes", "bare payments", "checked orders", "more orders", "payments"]);
  const samples = steps.map((step) => /```gherkin\n([^]*?)^```/m.exec(sectionOf(step))?.[1]);
  expect(samples.map((sample) => sample?.trim().split("\n").length)).toEqual([2, 2, 10, 2, 3]);
  project.write(
    "features/a.feature",
    `Feature: A\nScenario: B\n${steps.map((step, i) => `Given ${step}\n${samples[i]}`).join("")}`,
  );
  expect((await project.run("lint")).stdout).toBe("No problems. 5 tables checked, 0 not checked.\n");
});

test("--check passes whatever the line ends, and else fails with a diff and writes nothing", async () => {
  const stale = dictionary.replace("a valid money", "cash");
  project.write("crlf.md", dictionary.replaceAll("\n", "\r\n"));
  project.write("stale.md", stale);
  expect(
    await Promise.all(
      ["crlf.md", "stale.md"].map((file) => project.run("columns", "--check", "--out", file)),
    ),
  ).toMatchObject([
    { status: 0 },
    { status: 1, stdout: expect.stringMatching(/^-.*cash[^]*stale.md is out of date/m) },
  ]);
  expect(project.read("stale.md")).toBe(stale);
});

test("it writes over no file of another kind", async () => {
  project.write("a.feature", "Feature: A");
  expect([(await project.run("columns", "--out", "a.feature")).status, project.read("a.feature")]).toEqual([
    2,
    "Feature: A",
  ]);
});
