// Which project each feature of an editor's workspace belongs to.
import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { hasRunnerConfiguration } from "../project/runners";
import type { Selection } from "../project/selection";

export class Workspace {
  private folders: readonly string[];
  /** Their features may still be open. */
  private removed: readonly string[] = [];

  /** An editor that has no folder open is served from the working directory. */
  constructor(
    uris: readonly string[],
    private readonly selection: Selection,
  ) {
    const folders = uris.flatMap(pathsOf);
    this.folders = folders.length > 0 ? folders : [process.cwd()];
  }

  change(added: readonly string[], removed: readonly string[]): void {
    const gone = removed.flatMap(pathsOf);
    this.removed = [...this.removed, ...gone];
    this.folders = [...this.folders.filter((folder) => !gone.includes(folder)), ...added.flatMap(pathsOf)];
  }

  has(path: string): boolean {
    return this.folders.some((folder) => isIn(folder, path));
  }

  /** The folder in which a feature's runner runs. It is never above the workspace, since only that is trusted. */
  projectOf(uri: string): string | undefined {
    const file = pathsOf(uri).at(0);
    if (file === undefined) return this.folders.at(0);
    const above = foldersAbove(file).filter((folder) => this.has(folder));
    // A configuration may name features outside its folder.
    if (above.length === 0)
      return this.removed.some((folder) => isIn(folder, file)) ? undefined : this.folders.at(0);
    const root = above.find((folder) => this.folders.some((one) => relative(one, folder) === ""));
    if (root !== undefined && this.areFlagsFor(root)) return root;
    return (
      above.find(hasRunnerConfiguration) ??
      // Cucumber needs no configuration for a package's own features.
      above.find(
        (folder) => isIn(join(folder, "features"), file) && existsSync(join(folder, "package.json")),
      ) ??
      root
    );
  }

  /** Whether the command line names files, which start from the root, or profiles of the root's configuration. */
  private areFlagsFor(root: string): boolean {
    const { config, flags } = this.selection;
    const modules = [...(flags.requireModule ?? []), ...(flags.loader ?? [])];
    const namesFiles =
      (config ?? flags.require ?? flags.import) !== undefined || modules.some((name) => name.startsWith("."));
    return namesFiles || (flags.profile !== undefined && hasRunnerConfiguration(root));
  }
}

/** There is none for a document that is not a file of this machine. */
function pathsOf(uri: string): string[] {
  try {
    return [resolve(fileURLToPath(uri))];
  } catch {
    return [];
  }
}

/** The nearest comes first. */
function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

function isIn(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}
