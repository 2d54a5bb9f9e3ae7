// Bundles a program that uses the package, and wants of it in Chromium just what it does on Node.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { run } from "../run";
import { writeFiles } from "../../test/support/samples";
import { findChromium } from "./chromium";

const PACKAGES: readonly string[] = ["typescript@6", "esbuild", "webpack@5", "webpack-cli@6"];
const COMPILER_OPTIONS: object = {
  target: "es2022",
  module: "node16",
  types: [],
  strict: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
};

/** Each writes the file of its name. Webpack must be given a mode, and Cypress gives it this one. */
const BUNDLERS: Readonly<Record<string, string>> = {
  esbuild: "esbuild program.js --bundle --outfile=out/esbuild.js",
  webpack: "webpack ./program.js --mode development --output-path out --output-filename webpack.js",
};

/** What is done to a page before the bundle loads. */
const PAGES: Readonly<Record<string, string>> = {
  "as it is": "",
  "with long stacks that cannot be trimmed": "delete Error.captureStackTrace; Error.stackTraceLimit = 100",
};

async function resultsIn(browser: Browser, bundle: string, preparation: string): Promise<unknown> {
  const page = await browser.newPage();
  const noise: string[] = [];
  page.on("pageerror", (error) => noise.push(String(error.stack)));
  page.on("console", (message) => noise.push(message.text()));
  // A blank page, like one served over plain http, is no secure context.
  assert.deepEqual(await page.evaluate("[typeof crypto.randomUUID, typeof Buffer, typeof process]"), [
    "undefined",
    "undefined",
    "undefined",
  ]);
  await page.evaluate(preparation);
  await page.addScriptTag({ path: bundle });
  const results = await page.evaluate<string>("globalThis.results");
  assert.deepEqual(noise, []);
  return JSON.parse(results);
}

export async function tryBrowser(folder: string, tarball: string): Promise<string> {
  const executablePath = findChromium();
  writeFiles(folder, {
    "package.json": '{ "type": "module" }',
    "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS }),
    "program.ts": readFileSync(join(__dirname, "program.ts"), "utf8"),
    "pages.ts": readFileSync(join(__dirname, "pages.ts"), "utf8"),
  });
  run(folder, ["npm", "install", "--save-dev", tarball, ...PACKAGES]);
  run(folder, ["npx", "tsc"]);
  const script = 'import("./program.js").then(() => results).then(console.log)';
  const onNode: unknown = JSON.parse(run(folder, [process.execPath, "--eval", script]));

  const browser = await chromium.launch({ executablePath });
  try {
    for (const [bundler, command] of Object.entries(BUNDLERS)) {
      assert.doesNotMatch(run(folder, ["npx", ...command.split(" ")]), /warning/i);
      for (const [page, preparation] of Object.entries(PAGES)) {
        const results = await resultsIn(browser, join(folder, `out/${bundler}.js`), preparation);
        assert.deepEqual({ bundler, page, results }, { bundler, page, results: onNode });
      }
    }
    run(folder, ["npx", "esbuild", "pages.js", "--bundle", "--outfile=out/pages.js"]);
    assert.deepEqual(await resultsIn(browser, join(folder, "out/pages.js"), ""), []);
    return `Chromium ${browser.version()}, ${Object.keys(BUNDLERS).join(" and ")}`;
  } finally {
    await browser.close();
  }
}
