/* eslint-disable @typescript-eslint/no-require-imports -- a build that is not the user's must stay unloaded */
// The one reach into class-transformer's private parts. The package ships three builds, each with a store of its
// own: Node takes the first, most bundlers the second, and Angular's the third. Each is named in full, so that a
// bundler can follow it.
import type { MetadataStorage } from "class-transformer/types/MetadataStorage";
import { classTransformer } from "../../base/support/libraries";

type Lookup = "findExposeMetadata" | "findExposeMetadataByCustomName" | "findTypeMetadata";

/** What class-transformer's decorators have recorded. Its own types omit that a lookup may find nothing. */
export type TransformerStore = Omit<MetadataStorage, Lookup> & {
  [Name in Lookup]: (target: object, key: string) => ReturnType<MetadataStorage[Name]> | undefined;
};

interface Build {
  readonly defaultMetadataStorage: TransformerStore;
}

const BUILDS = ["cjs", "esm5", "esm2015"] as const;

let found: TransformerStore | undefined;

/** The store that the package's public decorators write to, which a decorated class of our own proves. */
export function transformerStore(): TransformerStore {
  if (found) return found;
  class Probe {}
  classTransformer().Expose()(Probe.prototype, "mark");
  let cause: unknown;
  for (const build of BUILDS) {
    // Before 0.3.2 there are no such files. Bundlers forgive that only where the `require` stands in a `try`.
    try {
      const { defaultMetadataStorage: store } = (
        build === "cjs"
          ? require("class-transformer/cjs/storage.js")
          : build === "esm5"
            ? require("class-transformer/esm5/storage.js")
            : require("class-transformer/esm2015/storage.js")
      ) as Build;
      if (store.getExposedMetadatas(Probe).length > 0) return (found = store);
    } catch (error) {
      cause ??= error;
    }
  }
  throw new Error(
    `RowOf cannot find what class-transformer's decorators record. It needs 0.3.2 or later, and found ${version()}. ` +
      'Install one that it is tested with, as with "npm install class-transformer@0.5", ' +
      "and do not mock it or alias it to another build. Or write the row's toModel() yourself.",
    { cause },
  );
}

function version(): string {
  try {
    return (require("class-transformer/package.json") as { version: string }).version;
  } catch {
    return "an unknown version";
  }
}
