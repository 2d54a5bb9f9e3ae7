import { transformSync } from "esbuild";
import { scenario, TestProject } from "../support/project";

const stepsWith = (tokens: string) => `
import { Column as Field } from "cucumber-rows";
import { builds as declared, mapperFor } from "cucumber-rows/tsflow";
import { binding, given } from "cucumber-tsflow";
class ItemRow { @Field(String) name; }
class Shop {}
@binding([${tokens}])
class Steps {
  constructor(private shop, private items) {}
  @given("items") @declared(ItemRow) add(table) { this.items.toModels(table); }
}`;
const FEATURES = { a: scenario("Given items", "| Name | a |") };

test("tokens in the wrong order are named as the likely cause", async () => {
  const { stdout } = await new TestProject(stepsWith("mapperFor(ItemRow), Shop"), FEATURES).cucumber();
  expect(stdout).toContain(
    "this.items.toModels is not a function. Are the tokens in @binding([...]) in the order",
  );
});

test("so is the lack of experimentalDecorators", async () => {
  const project = new TestProject("", FEATURES);
  const { code } = transformSync(stepsWith("Shop, mapperFor(ItemRow)"), {
    loader: "ts",
    format: "cjs",
    target: "es2022",
  });
  project.write("steps/steps.js", code);
  expect((await project.cucumber()).stderr).toContain('Set "experimentalDecorators": true');
});
