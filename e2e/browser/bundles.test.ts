// Bundles a program that uses the package, and wants of it in Chromium just what it does on Node.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { launchOptions } from "../support/chromium";
import { inFreshProject, install } from "../support/projects";
import { run } from "../support/run";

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

const FILES = {
  "package.json": '{ "type": "module" }',
  "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS }),
};

let browser: Browser;
beforeAll(async () => void (browser = await chromium.launch(launchOptions())));
afterAll(() => browser?.close());

async function resultsIn(bundle: string, preparation: string): Promise<unknown> {
  const page = await browser.newPage();
  const noise: string[] = [];
  page.on("pageerror", (error) => noise.push(String(error.stack)));
  page.on("console", (message) => noise.push(message.text()));
  // A blank page, like one served over plain http, is no secure context.
  expect(await page.evaluate("[typeof crypto.randomUUID, typeof Buffer, typeof process]")).toEqual([
    "undefined",
    "undefined",
    "undefined",
  ]);
  await page.evaluate(preparation);
  await page.addScriptTag({ path: bundle });
  const results = await page.evaluate<string>("globalThis.results");
  expect(noise).toEqual([]);
  return JSON.parse(results);
}

test("in Chromium, each bundle gives Node's messages, and htmlRows reads what a page shows", () =>
  inFreshProject(FILES, async (folder) => {
    cpSync(join(__dirname, "project"), folder, { recursive: true });
    install(folder, PACKAGES);
    run(folder, ["npx", "tsc"]);
    const script = 'import("./program.js").then(() => results).then(console.log)';
    const onNode: unknown = JSON.parse(run(folder, [process.execPath, "--eval", script]));

    for (const [bundler, command] of Object.entries(BUNDLERS)) {
      expect(run(folder, ["npx", ...command.split(" ")])).not.toMatch(/warning/i);
      for (const [page, preparation] of Object.entries(PAGES)) {
        const results = await resultsIn(join(folder, `out/${bundler}.js`), preparation);
        expect({ bundler, page, results }).toEqual({ bundler, page, results: onNode });
      }
    }
    run(folder, ["npx", "esbuild", "pages.js", "--bundle", "--outfile=out/pages.js"]);
    expect(await resultsIn(join(folder, "out/pages.js"), "")).toEqual([]);
  }));
