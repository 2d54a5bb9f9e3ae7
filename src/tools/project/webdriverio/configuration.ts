// Loads wdio.conf with WebdriverIO's own parser, in the surroundings that `wdio run` gives it.
import { existsSync, readdirSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { listOf, printable, quote } from "../../../base/report/text";
import { CannotRun } from "../cannot-run";
import { requireFrom } from "../packages";
import { CLI, importEntry, installed } from "./install";
import { CONFIG_NAME, isCucumber } from "./names";

type Specs = (string | string[])[];

/** What is used here of a configuration. */
export interface Settings {
  readonly framework: string;
  readonly specs: Specs;
  readonly suites?: Readonly<Record<string, Specs>>;
  readonly tsConfigPath?: string;
  readonly injectGlobals: boolean;
  readonly cucumberOpts: {
    readonly require?: readonly string[];
    readonly import?: readonly string[];
    readonly tags?: string;
    readonly tagExpression?: string;
    readonly name?: string[];
    readonly language?: string;
    readonly profiles?: string[];
    readonly file?: string;
  };
}

interface Capability {
  readonly alwaysMatch?: Capability;
  readonly specs?: Specs;
  readonly exclude?: Specs;
  readonly "wdio:specs"?: Specs;
  readonly "wdio:exclude"?: Specs;
}

interface Flags {
  readonly spec?: string[];
  readonly suite?: string[];
}

interface ConfigParser {
  initialize(flags?: Flags): Promise<void>;
  getConfig(): Settings;
  /** Under multiremote, it is one object. */
  getCapabilities(): Capability | Capability[];
  getSpecs(specs?: Specs, exclude?: Specs): Specs;
}

interface Loader {
  register(options: { tsconfig?: string }): () => unknown;
}

export interface Configuration {
  readonly path: string;
  readonly settings: Settings;
  /** The first that is asked for. */
  readonly capability: object;
  /** What was read besides modules. */
  readonly files: readonly string[];
  /** The features that any capability runs, in any suite or none, from the working directory. `named` are given as `--spec`. */
  features(named?: readonly string[]): Promise<string[]>;
}

export async function loadConfiguration(given: string | undefined): Promise<Configuration> {
  const path = resolve(given ?? usualFile());
  if (!existsSync(path)) throw new CannotRun(`There is no file ${printable(relative(".", path))}.`);
  process.env.NODE_ENV ||= "test";
  requireFrom(CLI)("dotenv/config");
  const Parser = await parserClass();
  const parse = async (flags?: Flags): Promise<ConfigParser> => {
    const parser = new Parser(path);
    await parser.initialize(flags);
    return parser;
  };

  const fromVariable = process.env.TSCONFIG_PATH || process.env.TSX_TSCONFIG_PATH;
  const beside = join(dirname(path), "tsconfig.json");
  const stopCompiling = await compileWith(fromVariable || "tsconfig.json");
  const parsed = await parse();
  const settings = parsed.getConfig();
  const tsconfig = resolve(fromVariable || settings.tsConfigPath || beside);
  if (tsconfig !== resolve(fromVariable || "tsconfig.json")) {
    await stopCompiling();
    await compileWith(tsconfig);
  }
  if (!isCucumber(settings.framework)) {
    throw new CannotRun(
      printable(
        `The framework of ${relative(".", path)} is ${quote(settings.framework)}, which runs no features. Name a configuration whose framework is "cucumber" with --config.`,
      ),
    );
  }
  return {
    path,
    settings,
    files: [tsconfig, resolve(".env")],
    capability: capabilitiesOf(parsed).at(0) ?? {},
    async features(named): Promise<string[]> {
      if (named) return featuresOf([await parse({ spec: named.map((uri) => resolve(uri)) })]);
      const suite = Object.keys(settings.suites ?? {});
      return featuresOf([await parse(), ...(suite.length > 0 ? [await parse({ suite })] : [])]);
    },
  };
}

function usualFile(): string {
  const names = readdirSync(".").filter((name) => CONFIG_NAME.test(name));
  const usual = ["js", "ts", "mjs", "mts", "cjs", "cts"].map((ending) => `wdio.conf.${ending}`);
  const found = usual.find((name) => names.includes(name)) ?? (names.length === 1 ? names[0] : undefined);
  if (found) return found;
  const but = names.length > 0 ? `, but there are ${printable(listOf(names))}` : "";
  throw new CannotRun(
    `There is no wdio.conf.js or wdio.conf.ts here${but}. Name the configuration with --config.`,
  );
}

async function parserClass(): Promise<new (path: string) => ConfigParser> {
  // Its log takes this level as it loads. It would only say again what is thrown.
  const { WDIO_LOG_LEVEL: level } = process.env;
  process.env.WDIO_LOG_LEVEL = "silent";
  try {
    const entry = await importEntry(installed("@wdio/config", CLI), "./node");
    return (entry as { ConfigParser: new (path: string) => ConfigParser }).ConfigParser;
  } finally {
    setVariable("WDIO_LOG_LEVEL", level);
  }
}

/** Has WebdriverIO's own tsx compile whatever is loaded from now on. Gives the function that ends that. */
async function compileWith(tsconfig: string): Promise<() => Promise<void>> {
  const loaders = await Promise.all(
    ["./cjs/api", "./esm/api"].map((entry) => importEntry(installed("tsx", CLI), entry)),
  );
  const { TSX_TSCONFIG_PATH: before } = process.env;
  const path = existsSync(tsconfig) ? resolve(tsconfig) : undefined;
  // One loader takes the variable, and the other the option.
  setVariable("TSX_TSCONFIG_PATH", path);
  try {
    const stops = loaders.map((loader) => (loader as Loader).register({ tsconfig: path }));
    return async (): Promise<void> => {
      for (const stop of stops) await stop();
    };
  } finally {
    setVariable("TSX_TSCONFIG_PATH", before);
  }
}

/** Put it back afterwards, since the tests that `accept` runs get this process's environment. */
function setVariable(name: string, value: string | undefined): void {
  if (value === undefined) Reflect.deleteProperty(process.env, name);
  else process.env[name] = value;
}

function capabilitiesOf(parser: ConfigParser): Capability[] {
  return [parser.getCapabilities()].flat().map((capability) => capability.alwaysMatch ?? capability);
}

function featuresOf(parsers: readonly ConfigParser[]): string[] {
  const urls = parsers.flatMap((parser) =>
    capabilitiesOf(parser).flatMap((own) =>
      parser.getSpecs(own.specs ?? own["wdio:specs"], own.exclude ?? own["wdio:exclude"]).flat(),
    ),
  );
  return [...new Set(urls)]
    .map((url) => relative(".", fileURLToPath(url)))
    .filter((uri) => uri.endsWith(".feature"));
}
