import { E2E, TARBALL } from "../support/paths";
import { localCommand } from "../support/projects";
import { attempt, run } from "../support/run";

const WANTED =
  /^package\/(?:dist\/(?:src|decorators)\/.+\.(?:m?js|js\.map|d\.ts)|docs\/(?:guides|reference|pictures)\/[\w-]+\.(?:md|svg)|README\.md|LICENSE|package\.json)$/;

test("the tarball has only the build and the manual", () => {
  const names = run(E2E, ["tar", "-tzf", TARBALL]).trim().split("\n");
  expect(names.filter((name) => !WANTED.test(name))).toEqual([]);
});

test.each([
  ["publint", ["run", TARBALL, "--strict"]],
  ["attw", [TARBALL]],
])("%s finds no fault in it", (name, args) => {
  // Unlike toMatchObject, this prints the tool's output on failure.
  expect(attempt(E2E, [localCommand(name), ...args])).toEqual({
    status: 0,
    stdout: expect.any(String),
    stderr: expect.any(String),
  });
});
