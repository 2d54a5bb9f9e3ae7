import { createHash } from "node:crypto";
import { type Dirent, type FSWatcher, readdirSync, readFileSync, statSync, watch } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import type { Sources } from "./questions";

/** An editor, or a change of branch, writes several times in a row. */
const QUIET_MILLISECONDS = 100;
const CODE = /\.[cm]?[jt]sx?$/;
const SETTINGS =
  /^(?:cucumber\.\w+|wdio\.conf\.\w+|(?:playwright|cypress)\.config\.\w+|tsconfig.*\.json|package(?:-lock)?\.json|pnpm-lock\.yaml|yarn\.lock)$/;

/** Tells when support code has changed. It watches folders, since editors replace a file to save it. Not all can watch for us. */
export class SourceWatcher {
  private readonly watchers: Map<string, FSWatcher> = new Map();
  private readonly digests: Map<string, string> = new Map();
  private readonly touched: Set<string> = new Set();
  private folders: readonly string[] = [];
  /** Code that fails to load is in no list, so then any may be the cause. */
  private isBroken: boolean = false;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly root: string,
    private readonly onChange: () => void,
  ) {
    this.watchFolder(root);
  }

  /** Adds to what is watched. */
  add({ files, folders }: Sources, isBroken: boolean): void {
    this.isBroken = isBroken;
    this.folders = [...new Set([...this.folders, ...folders])];
    for (const file of files) {
      if (!this.digests.has(file)) this.digests.set(file, digestOf(file));
      this.watchFolder(dirname(file));
    }
    for (const folder of isBroken ? [this.root, ...folders] : folders) this.watchTree(folder);
  }

  close(): void {
    clearTimeout(this.timer);
    for (const watcher of this.watchers.values()) watcher.close();
  }

  private watchTree(folder: string): void {
    this.watchFolder(folder);
    for (const entry of entriesIn(folder)) if (entry.isDirectory()) this.watchTree(join(folder, entry.name));
  }

  private watchFolder(folder: string): void {
    if (this.watchers.has(folder)) return;
    try {
      const watcher = watch(folder, (_, name) => {
        if (name === null) return;
        this.touched.add(join(folder, name));
        clearTimeout(this.timer);
        this.timer = setTimeout(() => {
          this.review();
        }, QUIET_MILLISECONDS);
      });
      this.watchers.set(
        folder,
        watcher.on("error", () => this.watchers.delete(folder)),
      );
    } catch {
      // It is not there. The folder above tells when it is.
    }
  }

  private review(): void {
    const changed = [...this.touched].filter((path) => this.hasChanged(path));
    this.touched.clear();
    if (changed.length > 0) this.onChange();
  }

  private hasChanged(path: string): boolean {
    const isSearched =
      this.isBroken ||
      this.folders.some((folder) => (path + sep).startsWith(folder + sep) || folder.startsWith(path + sep));
    if (this.watchers.has(path) || isFolder(path)) {
      // One that was removed and made again needs a new watcher.
      const hadSources = [...this.digests.keys()].some((file) => file.startsWith(path + sep));
      const mayGetSome = isSearched && !isSkipped(basename(path));
      this.watchers.get(path)?.close();
      this.watchers.delete(path);
      if (hadSources || mayGetSome) this.watchTree(path);
      return hadSources || (mayGetSome && hasCode(path));
    }
    const isSource =
      this.digests.has(path) ||
      (CODE.test(path) && isSearched) ||
      (dirname(path) === this.root && SETTINGS.test(basename(path)));
    if (!isSource) return false;
    // Support code may write a file that it loads, the same each time.
    const before = this.digests.get(path);
    this.digests.set(path, digestOf(path));
    return before !== this.digests.get(path);
  }
}

function isSkipped(name: string): boolean {
  return name === "node_modules" || name.startsWith(".");
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

function entriesIn(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !isSkipped(name));
  } catch {
    return [];
  }
}

function hasCode(folder: string): boolean {
  return entriesIn(folder).some((entry) =>
    entry.isDirectory() ? hasCode(join(folder, entry.name)) : CODE.test(entry.name),
  );
}

function digestOf(path: string): string {
  try {
    return createHash("sha256").update(readFileSync(path)).digest("hex");
  } catch {
    return "none";
  }
}
