import { ProtocolClient } from "../support/protocol-client";
import { scenario, TestProject } from "../support/project";

const STEPS = `
class UserRow {
  @Column(String) name;
  @Column({ type: cellType({ name: "password", parse: (text) => text }), secret: true }) @Default("Qzjx-default") password;
  @Column({ type: Number, secret: true }) @Default(731942) pin;
  @Column({ type: String, secret: true, optional: true }) token;
  @Column({ type: Number, optional: true }) age;
}
class PetRow { @Column(String) pet; }
const users = scenarioMapper(UserRow);
const ada = { name: "ada", password: "Qzjx-ada", age: 36 };
const actual = { one: [ada], two: [ada, { name: "bo", password: "Qzjx-bo", age: 7 }] };
Given("users", builds(users, (table) => void users.toModels(table)));
Then("{word} are", checks(users, (name, table) => users.assertMatches(actual[name], table)));
Then("the pets are", (table) => scenarioMapper(PetRow).assertMatches([{ pet: "cat" }], table));
`;
const SECRET = /Qzjx|7319/;
const HEADERS = "| Name | Password | Age |";

const WRONG = scenario(
  ...["Given users", "| Name | Pin | Token |", "| a | Qzjx | Qzjx-[uuid] |"],
  ...["Given users", "| Password | Qzjx", "| Name | a"],
);
const wrong = new TestProject(STEPS, {
  a: WRONG,
  b: "Feature: A\nScenario: B\nGiven users\n| a |\nb | Qzjx |\n",
});

test("lint reports secret cells without their text, in every format", async () => {
  const runs = await Promise.all(
    ["text", "json", "github"].map((format) => wrong.run("lint", "--format", format)),
  );
  for (const { stdout, stderr } of runs) {
    for (const words of [
      "Pin: The secret is refused",
      "Token: The secret's brackets",
      "(secret) stands after",
      "a row cannot stand",
    ])
      expect(stdout).toContain(words);
    expect(stdout + stderr).not.toMatch(SECRET);
  }
});

test("columns leaves a secret's default out", async () => {
  const { stdout } = await wrong.run("columns");
  expect(stdout).toMatch(/Pin .* has a default .* Its values are secret/);
  expect(stdout).not.toMatch(SECRET);
});

test("the editor shows no secret", async () => {
  const client = new ProtocolClient(wrong.folder);
  await client.start();
  const answers: unknown[] = [await client.type(WRONG)];
  for (const position of [
    { line: 2, character: 8 },
    { line: 3, character: 14 },
    { line: 4, character: 11 },
  ])
    answers.push(await client.ask("hover", { position }), await client.ask("completion", { position }));
  await client.stop();
  expect(JSON.stringify(answers)).toMatch(/The secret is refused.*Its values are secret/);
  expect(JSON.stringify(answers)).not.toMatch(SECRET);
});

test("accept mends other cells, and neither writes nor prints a secret", async () => {
  const features = {
    beside: scenario("Then one are", HEADERS, "| ada | Qzjx-ada | 1 |"),
    upright: scenario("Then one are", "| Password | Qzjx-ada |", "| Age | 1 |"),
    neighbour: scenario(
      "Given users",
      "| Name | a |",
      "| Password | Qzjx-up |",
      "Then the pets are",
      "| Pet |",
      "| dog |",
      "Given users",
      "| Pin | 731900 |",
      "| Name | a |",
    ),
    anyone: scenario("Then two are", HEADERS, "| ada | [any] | 36 |"),
    differs: scenario("Then one are", HEADERS, "| ada | Qzjx-old | 36 |"),
    added: scenario("Then two are", HEADERS, "| ada | Qzjx-ada | 36 |"),
  };
  const project = new TestProject(STEPS, features);
  const { stdout, stderr } = await project.run("accept", "--yes");
  expect(stdout + stderr).not.toMatch(SECRET);
  expect(stdout).toContain("-    | ada  | (secret) | 1   |\n+    | ada  | (secret) | 36  |");
  expect(stdout).toContain("@@\n     | Pet |\n-    | dog |\n+    | cat |\n Given users\n");
  expect(stderr).toContain(
    "differs.feature:4:5 Not accepted. Password: the secret differs, and a secret is never written.",
  );
  expect(stderr).toMatch(/added.feature:4:5 Not accepted. .*Password: It is secret, .* Add the row by hand./);
  expect(project.feature("beside")).toContain("| ada  | Qzjx-ada | 36  |");
  expect(project.feature("upright")).toContain("| Password | Qzjx-ada |\n    | Age      | 36       |");
  expect(project.feature("anyone")).toContain("| bo   | [any]    | 7   |");
  expect([project.feature("differs"), project.feature("added")]).toEqual([features.differs, features.added]);
});
