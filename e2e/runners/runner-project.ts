import { spawn } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ProtocolClient } from "../../test/support/protocol-client";
import { type Files, writeFiles } from "../../test/support/samples";
import { onLoopback } from "../support/loopback";
import { freshProject, install } from "../support/projects";
import { environment, run, type Variables } from "../support/run";

/** What the shared cases need to know of a runner. */
export interface Runner {
  /** For `npm install`: the packages with their versions, and any flags. */
  readonly packages: readonly string[];
  /**
   * Its configuration, which runs each feature in `features/`, and its steps, which `bank-feature.ts` describes.
   * The `test` script is added to a `package.json` among them.
   */
  readonly files: Files;
  /** The project's `test` script, which runs its features. */
  readonly command: string;
  /** The tag that, with the configuration, gives a scenario one more attempt. */
  readonly retryTag: string;
  /** For every command after the install. */
  readonly variables?: Variables;
  /** What is left to do after the install. */
  readonly setUp?: (project: RunnerProject) => void;
}

const TOOL: string = "node_modules/.bin/cucumber-rows";

/** A runner's project, installed outside the checkout. Its commands reach nothing but loopback. */
export class RunnerProject {
  readonly folder: string;
  private readonly files: Files;
  private readonly variables: Variables;
  private readonly written: Set<string> = new Set();

  constructor(runner: Runner, features: Files) {
    const manifest = JSON.parse(runner.files["package.json"] ?? "{}") as { scripts?: object };
    const scripts = { ...manifest.scripts, test: runner.command };
    const files = { ...features, ...runner.files, "package.json": JSON.stringify({ ...manifest, scripts }) };
    this.folder = freshProject(files);
    this.variables = { npm_config_update_notifier: "false", ...runner.variables };
    install(this.folder, runner.packages);
    this.files = { ...files, "package.json": this.read("package.json") };
  }

  /** The command's output, if it ends with the status. */
  run(command: readonly string[], status: number = 0, variables?: Variables): string {
    return run(this.folder, onLoopback(command), status, { ...this.variables, ...variables });
  }

  /** Runs `cucumber-rows`. */
  tool(args: readonly string[], status: number = 0, variables?: Variables): string {
    return this.run([TOOL, ...args], status, variables);
  }

  /** Works with the project's own language server. */
  async inEditor(work: (editor: ProtocolClient) => Promise<void>): Promise<void> {
    const [command, ...args] = onLoopback([TOOL, "lsp", "--stdio"]);
    const server = spawn(command, args, { cwd: this.folder, env: environment(this.variables) });
    const editor = new ProtocolClient(this.folder, server);
    await editor.start();
    try {
      await work(editor);
    } finally {
      await editor.stop();
    }
  }

  read(name: string): string {
    return readFileSync(join(this.folder, name), "utf8");
  }

  /** Adds or replaces files, until the next `reset`. */
  write(files: Files): void {
    for (const name of Object.keys(files)) this.written.add(name);
    writeFiles(this.folder, files);
  }

  /** Removes what `write` added, and puts the project's own files back. */
  reset(): void {
    for (const name of this.written) rmSync(join(this.folder, name), { force: true });
    this.written.clear();
    writeFiles(this.folder, this.files);
  }
}
