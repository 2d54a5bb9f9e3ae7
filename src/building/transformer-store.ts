/* eslint-disable @typescript-eslint/no-require-imports -- a build that is not the user's must stay unloaded */
// The one reach into class-transformer's private parts. The package ships three builds, each with a store of its
// own: Node takes the first, most bundlers the second, and Angular's the third. Each is named in full, so that a
// bundler can follow it.
import type { MetadataStorage } from "class-transformer/types/MetadataStorage";
import { classTransformer } from "../support/libraries";

type Lookup = "findExposeMetadata" | "findExposeMetadataByCustomName" | "findTypeMetadata";

/** What class-transformer's decorators have recorded. Its own types omit that a lookup may find nothing. */
export type TransformerStore = Omit<MetadataStorage, Lookup> & {
  [Name in Lookup]: (target: object, key: string) => ReturnType<MetadataStorage[Name]> | undefined;
};

interface Build {
  readonly defaultMetadataStorage: TransformerStore;
}

const BUILDS: readonly (() => Build)[] = [
  (): Build => require("class-transformer/cjs/storage.js") as Build,
  (): Build => require("class-transformer/esm5/storage.js") as Build,
  (): Build => require("class-transformer/esm2015/storage.js") as Build,
];

let found: TransformerStore | undefined;

/** The store that the package's public decorators write to, which a decorated class of our own proves. */
export function transformerStore(): TransformerStore {
  if (found) return found;
  class Probe {}
  classTransformer().Expose()(Probe.prototype, "mark");
  let cause: unknown;
  for (const load of BUILDS) {
    try {
      const store = load().defaultMetadataStorage;
      if (store.getExposedMetadatas(Probe).length > 0) return (found = store);
    } catch (error) {
      cause ??= error;
    }
  }
  throw new Error(
    "RowOf cannot find what class-transformer's decorators record. Install class-transformer 0.5, " +
      "and do not mock it or alias it to another build. Or write the row's toModel() yourself.",
    { cause },
  );
}
