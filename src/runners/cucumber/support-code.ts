// The one reach into Cucumber's support code builder. Hooks that were registered on import would be lost to an import
// from the configuration file, to a second run, and to a second copy of Cucumber. So they join each library as it is finished.
import { supportCodeLibraryBuilder } from "@cucumber/cucumber";
import { RowDefinitionError } from "../../base/report/errors";

type Builder = typeof supportCodeLibraryBuilder;
export type Library = ReturnType<Builder["finalize"]>;

/** What is added to each library. */
interface Extension {
  /** Registers hooks, after all of the user's. */
  register(methods: Builder["methods"], cwd: string): void;
  adapt(library: Library, cwd: string): void;
}

const BUILDER_FILE = /[\\/]lib[\\/]support_code_library_builder[\\/]index\.js$/;

let hasExtended: boolean = false;

/** The builder of the Cucumber that we import, and that of any other which is loaded, since it may be the one to run. */
function builders(): Set<Builder> {
  // A bundle may have no cache.
  const cache = (require as Partial<NodeJS.Require>).cache ?? {};
  const others = Object.keys(cache)
    .filter((path) => BUILDER_FILE.test(path))
    .flatMap((path) => (cache[path]?.exports as { default?: Builder } | undefined)?.default ?? []);
  return new Set([supportCodeLibraryBuilder, ...others]);
}

function builderThatIs(status: "OPEN" | "FINALIZED"): Builder | undefined {
  return [...builders()].find((builder) => Reflect.get(builder, "status") === status);
}

/** `Given` and the others, of the Cucumber that is loading the support code. */
export function supportMethods(): Builder["methods"] {
  return (builderThatIs("OPEN") ?? supportCodeLibraryBuilder).methods;
}

export function extendSupportCode(extension: Extension): void {
  for (const builder of builders()) {
    const finalize = builder.finalize.bind(builder);
    builder.finalize = (...args): Library => {
      const cwd = Reflect.get(builder, "cwd") as string;
      extension.register(builder.methods, cwd);
      const library = finalize(...args);
      extension.adapt(library, cwd);
      hasExtended = true;
      return library;
    };
  }
}

export function isLoadingSupportCode(): boolean {
  return builderThatIs("OPEN") !== undefined;
}

/** Without its hooks, the package would go on with no places and fewer checks. Outside Cucumber, that is as it should be. */
export function refuseRunWithoutHooks(): void {
  if (hasExtended || !builderThatIs("FINALIZED")) return;
  throw new RowDefinitionError(
    "Cucumber is running without the hooks of cucumber-rows: its entry was imported too late, or before a second copy of Cucumber.",
    'Import it at the top of a support file, and keep one Cucumber: "npm ls @cucumber/cucumber" shows where each comes from.',
  );
}
