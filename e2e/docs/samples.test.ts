import { cpSync } from "node:fs";
import { join } from "node:path";
import { compile } from "../../test/support/compiler";
import { PAGES, SOURCE_PAGES } from "../../test/support/pages";
import { ROOT, withChanges } from "../../test/support/samples";
import { assertShows } from "../support/assert-shows";
import { PageProject } from "./page-project";

/** Their runners have installs of their own, in which runners/ runs them. */
const RUN_ELSEWHERE = ["docs/guides/cypress.md", "docs/guides/webdriverio.md"];

const ONLY = new RegExp(process.env.PAGES ?? "");
const PROJECTS = PAGES.filter((page) => ONLY.test(page) && !RUN_ELSEWHERE.includes(page)).map(
  (page) => new PageProject(page),
);
let errors: string[];

beforeAll(() => {
  for (const project of PROJECTS) {
    // Additions to the source stand among its declarations.
    if (SOURCE_PAGES.includes(project.page)) cpSync(join(ROOT, "dist"), project.folder, { recursive: true });
    project.write();
  }
  errors = [false, true].flatMap((isPlaywright) => {
    const sources = PROJECTS.filter((one) => one.isPlaywright === isPlaywright).flatMap(({ folder, names }) =>
      names.flatMap((name) => (/\.m?ts$/.test(name) ? join(folder, name) : [])),
    );
    return compile(sources, {
      experimentalDecorators: !isPlaywright,
      noEmit: isPlaywright,
      types: ["node", "jest"],
    });
  });
});

test("every sample compiles", () => expect(errors).toEqual([]));

describe.each(PROJECTS.map((project) => [project.page, project] as const))("%s", (page, project) => {
  const { files, outputs, sessions } = project.samples;

  if (!SOURCE_PAGES.includes(page) && (files["page.ts"] || outputs.length > 0)) {
    test("its script runs, and prints its text blocks", () => {
      expect(project.run("node page.js")).toEqual({
        status: 0,
        output: outputs.map((text) => `${text}\n`).join(""),
      });
    });
  }

  if (project.names.some((name) => name.startsWith("features/"))) {
    test("its features pass", () => {
      expect(project.run(project.command)).toEqual({
        status: 0,
        output: expect.stringMatching(/\d+ passed/),
      });
    });
  }

  for (const { changes, commands } of sessions) {
    test(`${commands[0].command} prints what is shown`, () => {
      project.write(withChanges(files, changes));
      for (const { command, output } of commands) {
        const ending = project.run(command);
        assertShows(ending.output, output);
        if (output === "") expect(ending).toMatchObject({ status: 0 });
      }
    });
  }
});
