// The project's own Cucumber, and the Gherkin that this uses, so that both read a feature as a run does.
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type * as Api from "@cucumber/cucumber/api";
import { CannotRun, failedTo } from "../cannot-run";
import type { Gherkin } from "../feature";

export interface Cucumber {
  readonly api: typeof Api;
  readonly gherkin: Gherkin;
  /** The script of its command. */
  readonly command: string;
  /** One of its own modules, or an empty object if this version has none such. */
  privateModule(name: string): object;
}

/** The one that a file would import. */
export function findCucumber(from: string = join(process.cwd(), "package.json")): Cucumber {
  const fromProject = createRequire(from);
  const path = fromProject.resolve("@cucumber/cucumber/api");
  const manifestPath = fromProject.resolve("@cucumber/cucumber/package.json");
  const manifest = fromProject(manifestPath) as Manifest;
  refuseOldNode(manifest);
  try {
    return {
      api: fromProject(path) as typeof Api,
      gherkin: createRequire(path)("@cucumber/gherkin") as Gherkin,
      command: join(dirname(manifestPath), manifest.bin["cucumber-js"]),
      privateModule(name: string): object {
        try {
          return fromProject(`@cucumber/cucumber/${name}`) as object;
        } catch {
          return {};
        }
      },
    };
  } catch (error) {
    throw failedTo(`load Cucumber on Node ${process.version}`, error);
  }
}

interface Manifest {
  readonly version: string;
  readonly bin: { readonly "cucumber-js": string };
  readonly engines?: { readonly node?: string };
}

/** Cucumber's command checks this, but its API fails with whatever function is missing. */
function refuseOldNode({ version, engines }: Manifest): void {
  const oldest = parseInt(/\d+/.exec(engines?.node ?? "")?.[0] ?? "0");
  if (parseInt(process.versions.node) >= oldest) return;
  throw new CannotRun(
    `Cucumber ${version} needs Node ${oldest} or later, and this is ${process.version}. Use such a Node, or an earlier Cucumber.`,
  );
}
