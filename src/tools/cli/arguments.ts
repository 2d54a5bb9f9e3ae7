import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import type { FORMATS } from "../lint/formats";
import { FLAG_KEYS, type Flags, RUNNER_NAMES, type Selection } from "../project/selection";

/** What the command line asks for. */
export type Request = { readonly selection: Selection } & (
  | { readonly name: "lint"; readonly format: keyof typeof FORMATS; readonly quiet?: boolean }
  | { readonly name: "columns"; readonly out?: string; readonly check?: boolean }
  | { readonly name: "accept"; readonly yes?: boolean; readonly command?: readonly string[] }
  | { readonly name: "lsp" }
);

type Options = Omit<Flags, "tags"> & Pick<Selection, "runner" | "config"> & { readonly tags?: string[] };

/** Throws commander's error where it has answered by itself, with help, the version or a complaint. */
export function readArguments(argv: readonly string[]): Request {
  const { version } = JSON.parse(readFileSync(join(__dirname, "../../../package.json"), "utf8")) as {
    version: string;
  };
  const program = new Command("cucumber-rows")
    .description("Works with the data tables of your features. Run it where you run your tests.")
    .version(version, "-v, --version")
    .addHelpText("after", "\nExit status: 0 if all is well, 1 for problems, 2 if it could not run.")
    .showHelpAfterError("For the usage, add --help.")
    .exitOverride();

  withScenarioOptions(program.command("lint"))
    .description("report every problem of every declared table, without running a step")
    .addOption(
      new Option("-f, --format <format>", "how to print the problems")
        .choices(["text", "json", "github"])
        .default("text"),
    )
    .option("-q, --quiet", "print errors only");
  withSupportOptions(program.command("columns"))
    .description("write a Markdown dictionary of each declared step's columns")
    .option("-o, --out <file>", "write it to this file, and not to the standard output")
    .option("--check", "write nothing, and fail if the file is out of date");
  withScenarioOptions(program.command("accept"))
    .description("run the scenarios, and offer the edits that make their tables true")
    .usage("[options] [paths...] [-- <your test command>]")
    .option("-y, --yes", "accept every edit without asking")
    .option("--parallel <workers>", "run in so many workers", wholeNumber)
    .option("--world-parameters <json>", "as for cucumber-js", jsonObject);
  withSupportOptions(program.command("lsp"))
    .description("serve an editor with problems, completion, hover and formatting for tables")
    .option("--stdio", "speak on the standard input and output, which is the only way")
    // vscode-languageclient adds this, and vscode-languageserver reads it.
    .addOption(new Option("--clientProcessId <id>").hideHelp());

  let chosen = program;
  for (const command of program.commands) command.action(() => void (chosen = command));
  // To commander, what follows the two dashes would be more paths.
  const dashes = argv[0] === "accept" ? argv.indexOf("--") : -1;
  program.parse(dashes < 0 ? [...argv] : argv.slice(0, dashes), { from: "user" });
  return {
    ...chosen.opts(),
    name: chosen.name(),
    selection: selectionOf(chosen.opts<Options>(), chosen.args),
    command: dashes < 0 ? undefined : argv.slice(dashes + 1),
  } as Request;
}

function withSupportOptions(command: Command): Command {
  return command
    .addOption(
      new Option("--runner <name>", "the test runner, if its configuration files do not tell").choices(
        RUNNER_NAMES,
      ),
    )
    .option("-c, --config <file>", "the runner's configuration file")
    .option("-p, --profile <name>", "a profile of Cucumber's configuration (repeatable)", collect)
    .option("-r, --require <glob>", "support code to require (repeatable)", collect)
    .option("--require-module <name>", "a module to require first, such as tsx/cjs (repeatable)", collect)
    .option("-i, --import <glob>", "support code to import (repeatable)", collect)
    .option("-l, --loader <name>", "a module loader to register (repeatable)", collect)
    .option("--language <code>", "the language of features that name none");
}

function withScenarioOptions(command: Command): Command {
  return withSupportOptions(command)
    .argument("[paths...]", "features: a file, a folder, a glob or file:line")
    .option("-t, --tags <expression>", "only scenarios with these tags (repeatable)", collect)
    .option("-n, --name <regexp>", "only scenarios with such a name (repeatable)", collect);
}

function selectionOf(options: Options, paths: string[]): Selection {
  const { runner, config, tags } = options;
  const flags = Object.fromEntries(
    FLAG_KEYS.flatMap((key) => (options[key] === undefined ? [] : [[key, options[key]]])),
  );
  return {
    runner,
    config,
    paths,
    flags: { ...flags, ...(tags && { tags: tags.map((one) => `(${one})`).join(" and ") }) },
  };
}

function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function wholeNumber(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number.");
}

function jsonObject(text: string): unknown {
  try {
    if (text.trimStart().startsWith("{")) return JSON.parse(text);
  } catch {
    // Bad JSON gets the message below.
  }
  throw new InvalidArgumentError("It must be a JSON object.");
}
