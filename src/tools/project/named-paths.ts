import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, resolve, sep } from "node:path";
import { globSync } from "tinyglobby";
import { printable } from "../../base/report/text";
import { lineOfPickle } from "../../runners/gherkin/document";
import { CannotRun } from "./cannot-run";
import type { Feature, Pickle } from "./feature";

/** `a.feature:3:9` names two lines of a file. */
export function splitLines(path: string): { readonly file: string; readonly lines: readonly number[] } {
  const file = path.replace(/(?::\d+)+$/, "");
  return { file, lines: path.slice(file.length).split(":").slice(1).map(Number) };
}

/** As for cucumber-js, a file whose name starts with `@` is a list of paths. */
export function withRerunFilesRead(paths: readonly string[]): string[] {
  return paths.flatMap((path) =>
    basename(path).startsWith("@") && statSync(path, { throwIfNoEntry: false })?.isFile()
      ? readFileSync(path, "utf8")
          .split("\n")
          .map((line) => line.trim())
          .filter(Boolean)
      : path,
  );
}

/** A runner passes over a path that leads nowhere, and a misspelt one would then go unchecked. */
export function refuseLostPaths(paths: readonly string[]): void {
  const lost = paths.find((path) => !/[*?[{(]/.test(path) && !existsSync(splitLines(path).file));
  if (lost !== undefined) throw new CannotRun(`There is no file or folder ${printable(lost)}.`);
}

/** The features and scenarios that paths on the command line name. With no path, all are named. */
export class NamedPaths {
  private readonly named: readonly { readonly path: string; readonly lines: readonly number[] }[];

  constructor(private readonly paths: readonly string[]) {
    // To playwright-bdd, `@admin.feature` is a feature with a tag.
    const listed = paths.flatMap((path) => (path.endsWith(".feature") ? path : withRerunFilesRead([path])));
    this.named = listed.flatMap((given) => {
      const { file, lines } = splitLines(given);
      const pattern = file.replaceAll(sep, "/");
      const found = existsSync(file)
        ? [file]
        : globSync(pattern, { onlyFiles: false, expandDirectories: false });
      return found.map((path) => ({ path: resolve(path), lines }));
    });
  }

  hasFile(uri: string): boolean {
    return this.paths.length === 0 || this.naming(uri).length > 0;
  }

  /** The first path that names none of these features. */
  unusedPath(uris: readonly string[]): string | undefined {
    return this.paths.find((path) => {
      const alone = new NamedPaths([path]);
      return !uris.some((uri) => alone.hasFile(uri));
    });
  }

  /** The lines of the named scenarios and Examples rows. The line of an outline names all its rows. */
  linesOf({ uri, document, pickles }: Feature): Set<number> {
    const lines = this.naming(uri).flatMap((one) => one.lines);
    const isNamed = ({ astNodeIds }: Pickle): boolean =>
      lines.length === 0 ||
      [astNodeIds, astNodeIds.slice(0, 1)].some((ids) =>
        lines.includes(lineOfPickle(document, ids) as number),
      );
    const chosen = this.hasFile(uri) ? pickles.filter(isNamed) : [];
    return new Set(chosen.map(({ astNodeIds }) => lineOfPickle(document, astNodeIds) as number));
  }

  private naming(uri: string): NamedPaths["named"] {
    const isIn = (path: string, folder: string): boolean => `${path}${sep}`.startsWith(`${folder}${sep}`);
    const real = realPathOf(uri);
    return this.named.filter(({ path }) => isIn(resolve(uri), path) || isIn(real, realPathOf(path)));
  }
}

/** A runner may know a file by another way through symbolic links. */
export function realPathOf(path: string): string {
  return existsSync(path) ? realpathSync(path) : resolve(path);
}
