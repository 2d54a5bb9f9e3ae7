import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { builtinModules, createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import type * as Esbuild from "esbuild";
import { PREPROCESSOR } from "../../../runners/cypress/requirement";
import { CannotRun } from "../cannot-run";
import { withDecoratorTypes } from "./decorator-types";

const OWN_NAME = "cucumber-rows";

/** The command must share the first two with the steps. */
const LEFT_OUT: readonly string[] = [
  OWN_NAME,
  "class-transformer",
  PREPROCESSOR,
  "node:*",
  ...builtinModules,
];

const ASSETS: readonly string[] = [
  "css",
  "scss",
  "sass",
  "less",
  "svg",
  "png",
  "jpg",
  "jpeg",
  "gif",
  "webp",
  "html",
  "vue",
];

/** In the bundle, this names the list of the files that are loading. */
const LOADING = "__cucumberRowsLoading";

/** Each file says when it runs. No line moves. */
const MARKING: Esbuild.Plugin = {
  name: "marking",
  setup(build): void {
    build.onLoad({ filter: /\.[cm]?[jt]sx?$/ }, ({ path }) => {
      const text = readFileSync(path, "utf8").replace(/^#!/, "//");
      const isTyped = /\.[cm]?tsx?$/.test(path);
      const code = (isTyped ? withDecoratorTypes(path, text) : undefined) ?? text;
      return {
        contents: `${LOADING}.push(${JSON.stringify(path)});${code}\n;${LOADING}.pop();`,
        loader: isTyped ? (path.endsWith("x") ? "tsx" : "ts") : "jsx",
      };
    });
  },
};

/** Files that are written for Cypress, bundled as for a browser, to run in this process. All paths are absolute. */
export class Bundle {
  /** The files that are running, with the innermost last. After an error, it is as it was then. */
  readonly loading: string[] = [];

  private constructor(
    private readonly code: string,
    private readonly imports: ReadonlyMap<string, readonly string[]>,
  ) {}

  static async of(esbuild: typeof Esbuild, files: readonly string[]): Promise<Bundle> {
    const contents = files.map((file) => `require(${JSON.stringify(file)});`).join("\n");
    const { outputFiles, metafile } = await esbuild
      .build({
        stdin: { contents, resolveDir: process.cwd() },
        absWorkingDir: process.cwd(),
        // Its source map has paths from here, and it is run from a folder that lies as deep.
        outfile: join(tmpdir(), "folder", "steps.cjs"),
        write: false,
        bundle: true,
        platform: "browser",
        format: "cjs",
        target: `node${process.versions.node}`,
        external: [...LEFT_OUT],
        loader: Object.fromEntries(ASSETS.map((ending) => [`.${ending}`, "empty" as const])),
        plugins: [MARKING],
        keepNames: true,
        metafile: true,
        sourcemap: "inline",
        sourcesContent: false,
        logLevel: "silent",
      })
      .catch((error: unknown) => {
        throw explained(error);
      });
    const imports = Object.entries(metafile.inputs).map(([file, input]): [string, string[]] => [
      resolve(file),
      input.imports.map(({ path, external }) => (external ? path : resolve(path))),
    ]);
    return new Bundle(outputFiles[0].text, new Map(imports.filter(([file]) => !file.endsWith("<stdin>"))));
  }

  get files(): string[] {
    return [...this.imports.keys()];
  }

  get usesThisPackage(): boolean {
    return [...this.imports.values()].flat().some((name) => name.split("/")[0] === OWN_NAME);
  }

  /** These files, and all that they import, however indirectly. */
  reachedFrom(files: readonly string[]): Set<string> {
    const reached = new Set(files);
    for (const file of reached) for (const next of this.imports.get(file) ?? []) reached.add(next);
    return reached;
  }

  /** `preprocessor` is what its files get when they import that. */
  run(globals: Readonly<Record<string, unknown>>, preprocessor: object): void {
    const fromProject = createRequire(resolve("package.json"));
    const scope = {
      ...globals,
      [LOADING]: this.loading,
      require: (name: string): unknown => (name === PREPROCESSOR ? preprocessor : fromProject(name)),
    };
    // Node applies a source map only to what it has loaded from a file.
    const folder = mkdtempSync(join(tmpdir(), "cucumber-rows-"));
    const path = join(folder, "steps.cjs");
    try {
      writeFileSync(
        path,
        `module.exports = ({ ${Object.keys(scope).join()} }) => (() => { ${this.code}\n})();`,
      );
      process.setSourceMapsEnabled(true);
      (fromProject(path) as (given: object) => void)(scope);
    } finally {
      rmSync(folder, { recursive: true });
    }
  }
}

function explained(error: unknown): unknown {
  const [first] = (error as Partial<Esbuild.BuildFailure>).errors ?? [];
  if (!(first as Esbuild.Message | undefined)?.location) return error;
  const { file, line } = first.location as Esbuild.Location;
  const advice = first.text.startsWith("Could not resolve")
    ? "\nIf that is an alias of your bundler, add it to the paths of tsconfig.json or jsconfig.json."
    : "";
  return new CannotRun(
    `Could not load the support code.\n${first.text}\n  in ${relative(".", file)}:${line}${advice}`,
  );
}
