import { TestProject } from "../support/project";

test("@withModels names each row of a Markdown table that is not indented", async () => {
  const project = new TestProject(`
    import { withModels } from "cucumber-rows/tsflow";
    import { binding, given } from "cucumber-tsflow";
    class ItemRow { @Column(String) name; }
    @binding() class Steps { @given("items") @withModels(ItemRow) items(rows) {} }`);
  const lines = ["# Feature: A", "## Scenario: B", "* Given items", "", "| Name |", "| ---- |", "| tea |"];
  project.write("features/a.feature.md", [...lines, "## Scenario: C", "* Given items", ""].join("\n"));
  const { stdout } = await project.cucumber();
  expect(stdout.match(/md:\d+:\d+ Gherkin drops this row/g)).toEqual([
    "md:5:1 Gherkin drops this row",
    "md:7:1 Gherkin drops this row",
  ]);
  expect(stdout.match(/needs a data table/g)).toHaveLength(1);
});
