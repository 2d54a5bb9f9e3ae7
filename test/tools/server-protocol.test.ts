import { pathToFileURL } from "node:url";
import { scenario, TestProject } from "../support/project";
import { ProtocolClient, startServer } from "../support/protocol-client";

/** Each project's class has one column, whose name shows which project has checked a table. */
const stepsWith = (column: string) =>
  `class ItemRow { @Column(String) ${column}; }\nGiven("items", builds(ItemRow, () => {}));`;
const uriOf = (path: string) => pathToFileURL(path).href;
const folderOf = ({ folder }: TestProject) => ({ uri: uriOf(folder), name: "" });

const [outer, other] = [new TestProject(stepsWith("outer")), new TestProject(stepsWith("other"))];
outer.write("packages/a/cucumber.yaml", 'default:\n  require: ["own.js"]\nweb:\n  require: ["own.js"]');
outer.write("packages/a/own.js", new TestProject(stepsWith("inner")).read("steps/steps.js"));
outer.write("config/it.js", 'module.exports = { default: { require: ["steps/*.js"] } };');

async function serving(
  folder: string,
  flags: string[],
  params: object,
  work: (client: ProtocolClient) => Promise<void>,
) {
  const client = new ProtocolClient(folder, startServer(...flags));
  await client.start(params);
  try {
    await work(client);
  } finally {
    await client.stop();
  }
}

async function columnAt(client: ProtocolClient, path: string) {
  await client.open(uriOf(path), scenario("Given items", "|"));
  const position = { line: 3, character: 5 };
  const items = await client.ask<any[] | null>("completion", {
    textDocument: { uri: uriOf(path) },
    position,
  });
  return items?.at(-1).label;
}

describe("a feature's project", () => {
  const inner = outer.path("packages/a/features/deep/a.feature");

  test("is that of its nearest configuration, in any workspace folder", () =>
    serving(outer.folder, [], { workspaceFolders: [outer, other].map(folderOf) }, async (client) => {
      const paths = [
        inner,
        outer.path("packages/b/a.feature"),
        other.path("a.feature"),
        outer.path("../a.feature"),
      ];
      expect(await Promise.all(paths.map((path) => columnAt(client, path)))).toEqual([
        "Inner",
        "Outer",
        "Other",
        "Outer",
      ]);
    }));

  test("is its package where there is no configuration, and is never above the workspace", async () => {
    const steps = other
      .read("steps/steps.js")
      .replace(/(?<=require\(")cucumber-rows(\/cucumber)?/g, (_, entry) =>
        outer.path(entry ? "../../dist/src/runners/cucumber" : "../../dist/src").replaceAll("\\", "/"),
      );
    outer.write("bare/c/package.json", "{}");
    outer.write("bare/c/features/a.feature", scenario("Given items"));
    outer.write("bare/c/features/steps.js", steps);
    await serving(outer.path("bare"), [], {}, async (client) => {
      expect(await columnAt(client, outer.path("bare/c/features/a.feature"))).toBe("Other");
    });
  });

  test.each([
    [["--config", "config/it.js"], "", "Outer"],
    [["--profile", "other", "--require", "steps/*.js"], "", "Outer"],
    [["--profile", "default"], "", "Outer"],
    [["--profile", "web"], "packages", "Inner"],
    [["--language", "en"], "", "Inner"],
  ])("with %j and the root %j has the column %s", (flags, root, column) =>
    serving(outer.path(root), flags, {}, async (client) =>
      expect(await columnAt(client, inner)).toBe(column),
    ),
  );

  test("comes and goes with its workspace folder", () =>
    serving(outer.folder, [], { capabilities: { workspace: { workspaceFolders: true } } }, async (client) => {
      const uri = uriOf(other.path("a.feature"));
      const change = (added: TestProject[], removed: TestProject[]) =>
        client.connection.sendNotification("workspace/didChangeWorkspaceFolders", {
          event: { added: added.map(folderOf), removed: removed.map(folderOf) },
        });
      const published = (count: number) =>
        client.diagnostics((one) => one.uri === uri && Math.sign(one.diagnostics.length) === count);
      await client.open(uri, scenario("Given items", "| Outer |", "| a |"));
      await published(0);
      await change([other], []);
      expect((await published(1))[0].message).toContain("Other");
      await change([], [other]);
      await published(0);
      expect(
        await client.ask("hover", { textDocument: { uri }, position: { line: 2, character: 7 } }),
      ).toBeNull();
    }));
});

test("a client that prefers plain text gets no Markdown", () => {
  const project = new TestProject(`
    class ItemRow { @Column({ type: oneOf(["a|b", "c_d"]), description: "It is *so*." }) kind; }
    Given("items", builds(ItemRow, { synonyms: { "N/A": "[null]" } }, () => {}));`);
  const formats = ["plaintext", "markdown"];
  const textDocument = {
    hover: { contentFormat: formats },
    completion: { completionItem: { documentationFormat: formats } },
  };
  return serving(project.folder, [], { capabilities: { textDocument } }, async (client) => {
    await client.type(scenario("Given items", "|"));
    const [table, header] = await client.ask<any[]>("completion", { position: { line: 3, character: 5 } });
    const sample = "| Kind |\n| a\\|b |";
    expect([table.documentation, header.documentation]).toEqual([
      { kind: "plaintext", value: sample },
      { kind: "plaintext", value: "Kind: one of a|b, c_d; required\n\nIt is *so*." },
    ]);
    const { contents } = await client.ask<any>("hover", { position: { line: 2, character: 7 } });
    expect([contents.kind, ...contents.value.split("\n\n")]).toEqual([
      "plaintext",
      "Builds from each row. You may write N/A for [null].",
      "| Column | Type            | Without a cell | Notes       |\n| Kind   | one of a|b, c_d | required       | It is *so*. |",
      sample,
    ]);
  });
});

test("requests are refused before initialize and after shutdown, and notifications are dropped", async () => {
  const client = new ProtocolClient(other.folder);
  const format = () => client.ask("formatting", { options: {} });
  await client.open(client.uri, scenario("Given a", "|a|", "|bb|"));
  await expect(format()).rejects.toMatchObject({ code: -32002 });
  await expect(client.stop()).rejects.toMatchObject({ code: -32002 });
  await client.start();
  expect(await format()).toEqual([]);
  await expect(client.start()).rejects.toMatchObject({ code: -32600 });
  await client.connection.sendRequest("shutdown");
  await expect(format()).rejects.toMatchObject({ code: -32600 });
  expect(await client.exit()).toBe(0);
});

test("exit without shutdown gives the status 1", async () => {
  expect(await new ProtocolClient(other.folder).exit()).toBe(1);
});
