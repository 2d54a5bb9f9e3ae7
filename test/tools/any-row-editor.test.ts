import { TextDocument } from "vscode-languageserver-textdocument";
import { scenario, TestProject } from "../support/project";
import { ProtocolClient } from "../support/protocol-client";

const project = new TestProject(
  `
import { AnyRow } from "cucumber-rows";
Given("a body", builds(AnyRow, () => {}));
Given("a change", patches(AnyRow, { titleRow: ["Feld", "Wert"] }, () => {}));
Then("a reply", checks(AnyRow, () => {}));
Then("each", checks(AnyRow, { mode: "every", layout: "horizontal" }, () => {}));
`,
  { a: scenario("Then a reply", "| id | 1 |") },
);
const client = new ProtocolClient(project.folder);
beforeAll(() => client.start());
afterAll(() => client.stop());

/** Asks at the ^. */
async function ask(method: string, ...lines: string[]) {
  const marked = scenario(...lines);
  await client.type(marked.replace("^", ""));
  const position = TextDocument.create("", "", 0, marked).positionAt(marked.indexOf("^"));
  return client.ask<any>(method, { position });
}
const labels = async (...lines: string[]) =>
  (await ask("completion", ...lines)).map(({ label }: any) => label);

test("a value is offered the markers and expressions of its step", async () => {
  expect(await labels("Then a reply", "| id | ^ |")).toEqual(
    expect.arrayContaining([
      "[any]",
      "[absent]",
      "[> X]",
      "[today]",
      "[uuid]",
      "[contains X]",
      "[remember name]",
    ]),
  );
  const built = await labels("Given a body", "| path | value |", "| id | ^ |");
  expect(built).toEqual(expect.arrayContaining(["[null]", "[today]", "[recall name]"]));
  expect(built).not.toContain("[> X]");
  expect(await labels("Then each", "| id |", "| ^ |")).toContain("[> X]");
});

test("a header is offered nothing", async () => {
  expect(await labels("Then a reply", "| ^ |")).toEqual([]);
  expect(await labels("Given a body", "| path | value |", "| ^ | |")).toEqual([]);
  expect(await labels("Then each", "| id | ^ |")).toEqual([]);
});

test("hover says that any path is a header", async () => {
  for (const lines of [["Then a re^ply"], ["Then a reply", "| a.^.b | 1 |"], ["Given a body", "| id | ^1 |"]])
    expect((await ask("hover", ...lines)).contents.value).toContain("Each header is a path");
});

test.each([
  ["Given a body", "| path"],
  ["Given a change", "| Feld"],
  ["Then each", "| name | lines[0].quantity |"],
])("the new table of %s has no problem", async (step, start) => {
  const [{ textEdit }] = await ask("completion", step, "^");
  expect(textEdit.newText).toContain(start);
  expect(await client.type(scenario(step, textEdit.newText))).toEqual([]);
});

test("the dictionary has a column and a sample for each step", async () => {
  const { status, stdout } = await project.run("columns");
  const counts = [/^\| \(any path\) /gm, /^```gherkin/gm].map((part) => stdout.match(part)?.length);
  expect([status, ...counts]).toEqual([0, 4, 4]);
});
