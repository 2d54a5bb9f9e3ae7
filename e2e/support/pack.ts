import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "../../test/support/samples";
import { SCRATCH, TARBALL, UNPACKED } from "./paths";
import { run } from "./run";

/** The tools in e2e/ bring other versions of some of the package's dependencies, which it would otherwise find first. */
function linkDependencies(): void {
  const { dependencies } = JSON.parse(readFileSync(join(UNPACKED, "package.json"), "utf8")) as {
    dependencies: object;
  };
  for (const name of Object.keys(dependencies)) {
    const link = join(UNPACKED, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(ROOT, "node_modules", name), link, "junction");
  }
}

/** Jest's global set-up: builds and packs the package once for all the tests. */
export default function pack(): void {
  rmSync(SCRATCH, { recursive: true, force: true });
  mkdirSync(SCRATCH);
  run(ROOT, ["npm", "pack", "--pack-destination", SCRATCH]);
  renameSync(join(SCRATCH, readdirSync(SCRATCH)[0]), TARBALL);
  // A link to the checkout would load the root's copy of Playwright, which refuses to run beside another.
  mkdirSync(UNPACKED, { recursive: true });
  run(UNPACKED, ["tar", "-xzf", TARBALL, "--strip-components=1"]);
  linkDependencies();
}
