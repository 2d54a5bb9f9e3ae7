import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type BuildOptions, buildSync } from "esbuild";
import { IMPORTING, REQUIRING } from "../support/row-of-programs";
import { ROOT } from "../support/samples";

let project: string;
beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), "row-of-"));
  const modules = join(project, "node_modules");
  mkdirSync(modules);
  symlinkSync(ROOT, join(modules, "cucumber-rows"), "junction");
  symlinkSync(join(ROOT, "node_modules/class-transformer"), join(modules, "class-transformer"), "junction");
});
afterAll(() => rmSync(project, { recursive: true }));

function run(file: string, text: string) {
  writeFileSync(join(project, file), text);
  const { stdout, stderr } = spawnSync(process.execPath, [file], {
    cwd: project,
    encoding: "utf8",
  });
  return stdout + stderr;
}

describe("RowOf sees the model's decorators", () => {
  test("in CommonJS", () => expect(run("main.cjs", REQUIRING)).toBe("Made ADA\n"));

  test("in an ES module", () => expect(run("main.mjs", IMPORTING)).toBe("Made ADA\n"));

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
