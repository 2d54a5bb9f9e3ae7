import { IMPORTING } from "../../test/support/row-of-programs";
import { localCommand, localProject } from "../support/projects";
import { run } from "../support/run";

test("RowOf sees the model's decorators under Vitest", () => {
  const project = localProject("vitest", {
    "vitest.config.mjs": "export default { test: { globals: true } };",
    "main.test.mjs": `${IMPORTING} test("loads", () => {});`,
  });
  expect(run(project, [localCommand("vitest"), "run", "--reporter=default"])).toContain("Made ADA");
});
