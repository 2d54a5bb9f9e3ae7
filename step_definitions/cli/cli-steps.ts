// Runs the real cucumber-js, and the real cucumber-rows, on files that a scenario writes, with the bank's steps loaded.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { binding, given, then, when } from "cucumber-tsflow";

const ROOT: string = resolve(__dirname, "../..");
const CUCUMBER: string = join(ROOT, "node_modules/@cucumber/cucumber/bin/cucumber.js");
const COMMAND: string = join(ROOT, "dist/src/tools/main.js");
const SUPPORT: readonly string[] = [
  ...["--require-module", "ts-node/register"],
  ...["--require", "steps/*.ts", "--require", join(ROOT, "step_definitions/bank/*.ts")],
];

/** Without the indentation that Cucumber gives an error, but with its lines still aligned to each other. */
function dedent(output: string): string {
  const indent = /^( *)\w*Error\b/m.exec(output)?.[1] ?? "";
  return output.replace(new RegExp(`^${indent}| +$`, "gm"), "");
}

@binding()
export class CliSteps {
  private readonly folder: string;
  private output: string = "";
  private status: number | null = null;

  constructor() {
    // Inside the project, where "cucumber-rows" means this package and its tsconfig.json applies.
    mkdirSync(join(ROOT, "tmp"), { recursive: true });
    this.folder = mkdtempSync(join(ROOT, "tmp/run-"));
  }

  dispose(): void {
    rmSync(this.folder, { recursive: true });
  }

  @given("the file {string}")
  write(name: string, content: string): void {
    const path = join(this.folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content.replaceAll("<bank>", "../../../step_definitions/bank"));
  }

  @given("a second copy of {word} under {string}", { timeout: 60_000 })
  copy(name: string, folder: string): void {
    const [from, code] = name === "cucumber-rows" ? [ROOT, "dist"] : [join(ROOT, "node_modules", name), ""];
    for (const part of [code, "package.json"]) {
      cpSync(join(from, part), join(this.folder, folder, "node_modules", name, part), { recursive: true });
    }
  }

  @when(/^I run cucumber-js(?: with (.+))?$/, { timeout: 60_000 })
  run(options: string | null): void {
    this.node([CUCUMBER, ...SUPPORT, ...(options?.split(" ") ?? [])]);
  }

  @when(/^I run cucumber-rows (.+)$/, { timeout: 60_000 })
  runCommand(args: string): void {
    this.node([COMMAND, ...args.split(" "), ...SUPPORT]);
  }

  @when("I run the script {string}", { timeout: 60_000 })
  runScript(name: string): void {
    this.node([name]);
  }

  private node(args: readonly string[]): void {
    const env = {
      ...process.env,
      FORCE_COLOR: "0",
      CUCUMBER_PARALLEL: undefined,
      CUCUMBER_WORKER_ID: undefined,
    };
    const { stdout, stderr, status } = spawnSync(process.execPath, args, {
      cwd: this.folder,
      env,
      encoding: "utf8",
    });
    this.output = dedent(stdout + stderr);
    this.status = status;
  }

  @then("{int} scenario(s) pass(es)")
  passes(total: number): void {
    assert.match(this.output, new RegExp(`^${total} scenarios? \\(${total} passed\\)`, "m"));
    assert.equal(this.status, 0);
  }

  @then("it ends with the status {int}, and says just")
  endsWith(status: number, text: string): void {
    assert.deepEqual([this.status, this.output.trimEnd()], [status, text]);
  }

  @then("the file {string} is now")
  isNow(name: string, content: string): void {
    assert.equal(readFileSync(join(this.folder, name), "utf8"), content);
  }

  @then("it fails, and says once")
  failsWith(text: string): void {
    assert.equal(this.status, 1, this.output);
    assert.equal(this.output.split(text).length - 1, 1, `Expected once:\n${text}\n\nin:\n${this.output}`);
  }

  @then("it fails with exactly these lines that give a place")
  failsAt(lines: string): void {
    assert.equal(this.status, 1, this.output);
    assert.deepEqual(
      this.output.match(/^(?:\S+\.feature:\d+:\d+ |row \d+[,:]).*/gm),
      lines.split("\n"),
      this.output,
    );
  }

  @then("the totals are {string}")
  totals(text: string): void {
    assert.equal(this.output.match(/^\d+ scenarios? \(.*/gm)?.join(", then "), text, this.output);
  }

  @then("it does not say {string}")
  lacks(text: string): void {
    assert.ok(!this.output.includes(text), this.output);
  }

  @then("the top stack frame is in {string}")
  startsIn(file: string): void {
    assert.ok(/^\s+at .*/m.exec(this.output)?.[0].includes(file), this.output);
  }
}
