import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type BuildOptions, buildSync } from "esbuild";
import { ROOT } from "../support/samples";

const PROGRAM = `
  class Model {}
  Transform(({ value }) => value.toUpperCase())(Model.prototype, "name");
  class ModelRow extends RowOf(Model) {}
  Column(String)(ModelRow.prototype, "name");
  console.log("Made", new RowMapper(ModelRow).toModel([{ name: "ada" }]).name);`;
const REQUIRING = `const { Transform } = require("class-transformer");
  const { Column, RowMapper, RowOf } = require("cucumber-rows"); ${PROGRAM}`;
const IMPORTING = `import { Transform } from "class-transformer";
  import { Column, RowMapper, RowOf } from "cucumber-rows"; ${PROGRAM}`;

let project: string;
beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), "row-of-"));
  const modules = join(project, "node_modules");
  mkdirSync(modules);
  symlinkSync(ROOT, join(modules, "cucumber-rows"), "junction");
  symlinkSync(join(ROOT, "node_modules/class-transformer"), join(modules, "class-transformer"), "junction");
});
afterAll(() => rmSync(project, { recursive: true }));

function run(file: string, text: string, ...command: string[]) {
  writeFileSync(join(project, file), text);
  const { stdout, stderr } = spawnSync(process.execPath, [...command, file], {
    cwd: project,
    encoding: "utf8",
  });
  return stdout + stderr;
}

describe("RowOf sees the model's decorators", () => {
  test("in CommonJS", () => expect(run("main.cjs", REQUIRING)).toBe("Made ADA\n"));

  test("in an ES module", () => expect(run("main.mjs", IMPORTING)).toBe("Made ADA\n"));

  test("under Vitest", () => {
    const config =
      "export default { test: { globals: true, server: { deps: { external: [/dist.src/] } } } };";
    writeFileSync(join(project, "vitest.config.mjs"), config);
    const vitest = join(ROOT, "node_modules/vitest/vitest.mjs");
    expect(
      run("main.test.mjs", `${IMPORTING} test("loads", () => {});`, vitest, "run", "--reporter=default"),
    ).toContain("Made ADA");
  });

  test.each<[string, BuildOptions]>([
    ["cjs", {}],
    ["esm5", { mainFields: ["browser", "module", "main"] }],
    ["esm2015", { mainFields: ["es2015", "browser", "module", "main"] }],
  ])("in a browser bundle that takes the %s build", (build, options) => {
    const { outputFiles, metafile } = buildSync({
      stdin: { contents: IMPORTING, resolveDir: project },
      bundle: true,
      platform: "browser",
      format: "cjs",
      write: false,
      metafile: true,
      ...options,
    });
    expect(Object.keys(metafile!.inputs)).toContainEqual(
      expect.stringContaining(`class-transformer/${build}/index.js`),
    );
    expect(run("bundle.cjs", outputFiles![0].text)).toBe("Made ADA\n");
  });
});

test("where the decorators write to a store that it cannot find, it says so", () => {
  const alias = `require("class-transformer");
    require.cache[require.resolve("class-transformer")].exports =
      require("class-transformer/bundles/class-transformer.umd.js");`;
  expect(run("aliased.cjs", alias + REQUIRING)).toContain(
    "RowOf cannot find what class-transformer's decorators record",
  );
});
