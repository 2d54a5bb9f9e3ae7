// The project that a page's samples make up. What the page does not show is as the guide to its runner has it.
import { join } from "node:path";
import { type Files, samplesOf, writeFiles } from "../../test/support/samples";
import { chromiumVariables } from "../support/chromium";
import { SCRATCH, UNPACKED } from "../support/paths";
import { localCommand } from "../support/projects";
import { attempt } from "../support/run";

const CUCUMBER = {
  command: "npx cucumber-js",
  files: { "cucumber.js": 'exports.default = { require: ["steps/*.js"] };' },
};

const PLAYWRIGHT = {
  command: "npx bddgen && npx playwright test",
  files: {
    "playwright.config.ts": `import { defineBddConfig } from "playwright-bdd";
      export default {
        testDir: defineBddConfig({ features: "features/*.feature", steps: "steps/*.ts" }),
        expect: { timeout: 3000 },
        use: { launchOptions: { executablePath: process.env.CHROMIUM_PATH } },
      };`,
  },
};

export class PageProject {
  readonly folder: string;
  readonly samples: ReturnType<typeof samplesOf>;
  /** Playwright compiles the steps itself, with standard decorators. */
  readonly isPlaywright: boolean;

  constructor(readonly page: string) {
    this.folder = join(SCRATCH, "docs", page.replace(/\.md$/, "").replaceAll("/", "-"));
    this.samples = samplesOf(page);
    this.isPlaywright = Object.values(this.samples.files).some((code) =>
      code.includes('from "playwright-bdd"'),
    );
  }

  /** What runs the page's features. */
  get command(): string {
    return (this.isPlaywright ? PLAYWRIGHT : CUCUMBER).command;
  }

  get names(): string[] {
    return Object.keys(this.samples.files);
  }

  write(files: Files = this.samples.files): void {
    writeFiles(this.folder, {
      "package.json": JSON.stringify({ scripts: { test: this.command.replaceAll("npx ", "") } }),
      "tsconfig.json": '{ "compilerOptions": { "experimentalDecorators": true } }',
      ...(this.isPlaywright ? PLAYWRIGHT : CUCUMBER).files,
      ...files,
    });
  }

  /** Runs a line of the shell. */
  run(line: string): { status: number | null; output: string } {
    const script = line.replace(/\bnpx (\S+)/g, (_, name: string) =>
      name === "cucumber-rows"
        ? `node "${join(UNPACKED, "dist/src/tools/main.js")}"`
        : `"${localCommand(name)}"`,
    );
    // The samples' types have been checked.
    const variables = {
      TS_NODE_TRANSPILE_ONLY: "true",
      npm_config_update_notifier: "false",
      ...chromiumVariables(),
    };
    const { status, stdout } = attempt(this.folder, ["sh", "-c", `exec 2>&1; ${script}`], variables);
    return { status, output: stdout };
  }
}
