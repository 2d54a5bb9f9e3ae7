import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../support/samples";

function node(...args: string[]) {
  const env = { ...process.env, FORCE_COLOR: "0" };
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, env, encoding: "utf8" });
  return (stdout + stderr).trim();
}

test("the source maps lead to the source", () => {
  const script = `const { cellType, readList } = require("cucumber-rows");
    readList("| a |", cellType({ name: "a", parse: () => (console.log(new Error().stack), 1) }))`;
  expect(node("--enable-source-maps", "--eval", script)).toMatch(/src.cells.types.own.[\w-]+\.ts:\d+/);
});

test.each(["cucumber-rows", "cucumber-rows/cucumber", "cucumber-rows/tsflow"])(
  "all that %s exports can be imported by name, is the copy that require gives, and has its name",
  (entry) => {
    const script = `import("${entry}").then((imported) => console.log(
      Object.entries(require("${entry}")).filter(([name, value]) => imported[name] !== value || value.name !== name)))`;
    expect(node("--eval", script)).toBe("[]");
  },
);

test("the entries share one copy", () => {
  expect(
    node("--print", 'require("cucumber-rows").RowContext === require("cucumber-rows/tsflow").RowContext'),
  ).toBe("true");
});

test("the core entry loads no library but reflect-metadata", () => {
  const script = 'require("cucumber-rows"); JSON.stringify(Object.keys(require.cache))';
  const libraries = JSON.parse(node("--print", script)).filter(
    (path: string) => !path.startsWith(join(ROOT, "dist")),
  );
  expect(libraries).toEqual([require.resolve("reflect-metadata")]);
});

test("on Node, a mismatch is Node's AssertionError, even under the browser condition that Jest's jsdom sets", () => {
  const script = 'require("cucumber-rows").TableMismatchError.prototype instanceof assert.AssertionError';
  expect(node("--conditions=browser", "--print", script)).toBe("true");
});

test("no entry loads the command, or its libraries", () => {
  const script = `for (const entry of ["", "/cucumber", "/tsflow"]) require("cucumber-rows" + entry);
    const ours = Object.values(require.cache).filter(({ id }) => id.startsWith(${JSON.stringify(join(ROOT, "dist"))}));
    JSON.stringify(ours.flatMap(({ id, children }) => [id, ...children.map((child) => child.id)]))`;
  const loaded: string[] = JSON.parse(node("--print", script));
  expect(loaded.length).toBeGreaterThan(5);
  expect(
    loaded.filter((path) => /tools|commander|vscode|write-file|\bdiff\b/.test(path.slice(ROOT.length))),
  ).toEqual([]);
});

test("what explains a failure loads only when there is one", () => {
  const script = `const { Column, Expression, RowMapper } = require("cucumber-rows");
    require("cucumber-rows/cucumber");
    class DayRow {}
    Column(Date)(DayRow.prototype, "day");
    Expression()(DayRow);
    const [days, table] = [new RowMapper(DayRow), "| Day |\\n| [today] |\\n| 2026-01-01 |"];
    const isLoaded = () => Object.keys(require.cache).some((path) => path.endsWith("lazy.js"));
    days.assertMatches(days.toModels(table), table);
    const before = isLoaded();
    days.compare([], table);
    String([before, isLoaded()])`;
  expect(node("--print", script)).toBe("false,true");
});
