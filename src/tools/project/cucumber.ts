// The project's own Cucumber, and the Gherkin that this uses, so that both read a feature as a run does.
import { createRequire } from "node:module";
import { join } from "node:path";
import type * as Api from "@cucumber/cucumber/api";
import type * as Gherkin from "@cucumber/gherkin";
import { CannotRun, failedTo } from "./cannot-run";

export interface Cucumber {
  readonly api: typeof Api;
  readonly gherkin: typeof Gherkin;
  /** One of its own modules, or an empty object if this version has none such. */
  privateModule(name: string): object;
}

export function findCucumber(): Cucumber {
  const fromProject = createRequire(join(process.cwd(), "package.json"));
  let path: string;
  try {
    path = fromProject.resolve("@cucumber/cucumber/api");
  } catch {
    throw new CannotRun(
      "Cucumber is not installed here. Run this where you run cucumber-js, or: npm install --save-dev @cucumber/cucumber",
    );
  }
  refuseOldNode(fromProject("@cucumber/cucumber/package.json") as Manifest);
  try {
    return {
      api: fromProject(path) as typeof Api,
      gherkin: createRequire(path)("@cucumber/gherkin") as typeof Gherkin,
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
