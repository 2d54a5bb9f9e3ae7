import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** The package.json of a package that code in a folder can import. Many packages do not export it, so `require` cannot find it. */
export function manifestPathOf(name: string, folder: string = process.cwd()): string | undefined {
  const path = join(folder, "node_modules", name, "package.json");
  if (existsSync(path)) return path;
  return dirname(folder) === folder ? undefined : manifestPathOf(name, dirname(folder));
}

/** Finds what an installed package would import, such as its own Gherkin. Under pnpm, no other code can see that. */
export function requireFrom(name: string): NodeJS.Require {
  return createRequire(realpathSync(manifestPathOf(name) ?? join("node_modules", name)));
}

/** The packages that the working directory's own package.json asks for. */
export function declaredPackages(): string[] {
  try {
    const manifest = JSON.parse(readFileSync("package.json", "utf8")) as Record<string, object | undefined>;
    return Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
  } catch {
    return [];
  }
}
