// The shared cases under WebdriverIO, in Chromium, and those that only it has.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { Files } from "../../test/support/samples";
import { chromiumVariables } from "../support/chromium";
import { E2E } from "../support/paths";
import { localProject } from "../support/projects";
import { type Cases, testRunner } from "./cases";

const GRIDS = join(E2E, "grids/project");

function filesIn(folder: string): Files {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, "utf8")]));
}

const { "orders.ts": orders, "virtual-list.ts": virtualList } = filesIn(GRIDS);
const FILES: Files = {
  ...filesIn(join(__dirname, "project/webdriverio")),
  "pages/orders.ts": orders,
  "pages/virtual-list.ts": virtualList,
};

const PAGES: Cases = {
  "htmlRows reads a page's table, and real grids": (project) => {
    const grids = localProject("webdriverio-grids");
    const isUnused = (path: string) => /components.(?!ag-grid|mui-data-grid|element-plus|vaadin)/.test(path);
    cpSync(GRIDS, grids, { recursive: true, filter: (path) => !isUnused(relative(GRIDS, path)) });
    const output = project.run(["node", "--import", "tsx", "--test-reporter=spec", "pages/run.mts", join(grids, "serve.ts")]);
    expect(output).toMatch(/pass [1-9]\d*\n. fail 0/);
  },
};

testRunner(
  {
    packages: [
      ...["cli", "local-runner", "cucumber-framework", "spec-reporter", "globals"].map((name) => `@wdio/${name}@9.33.1`),
      "typescript@6.0",
      // The scripts of its packages for drivers may download one.
      "--ignore-scripts",
    ],
    files: FILES,
    command: "wdio run wdio.conf.ts",
    retryTag: "@retried",
    variables: chromiumVariables(),
  },
  PAGES,
);
