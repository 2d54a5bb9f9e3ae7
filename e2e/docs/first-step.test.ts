// The README's start without a class is a step for a suite that the reader has, so that suite is here.
import { samplesOf } from "../../test/support/samples";
import { localCommand, localProject } from "../support/projects";
import { run } from "../support/run";

test("the README's one line checks a reply by its paths", () => {
  const folder = localProject("first-step", {
    "features/step.js": samplesOf("README.md").files["first-step.js"],
    "features/reply.js":
      'require("@cucumber/cucumber").Before(function () { this.reply = { customer: { name: "Ada" } }; });',
    "features/reply.feature": `Feature: A\n${["Ada", "Bo"].map((name) => `Scenario: B\nThen the reply has\n| customer.name | ${name} |\n`).join("")}`,
  });
  const output = run(folder, [localCommand("cucumber-js")], 1);
  expect(output).toContain("2 scenarios (1 failed, 1 passed)");
  expect(output).toContain("features/reply.feature:7:19 customer.name: expected Bo, got Ada");
});
