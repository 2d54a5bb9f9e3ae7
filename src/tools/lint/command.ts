import { Project, type Selection } from "../project/project";
import { StepDefinitions } from "../project/step-definitions";
import { FORMATS } from "./formats";
import { Linter } from "./linter";

/** Says whether all is well. */
export async function lint(
  selection: Selection,
  format: keyof typeof FORMATS,
  print: (text: string) => void,
): Promise<boolean> {
  const project = await Project.open(selection);
  const linter = new Linter(new StepDefinitions(await project.loadSupport()));
  for await (const { feature, lines } of project.features()) linter.add(feature, lines);
  const report = linter.report();
  print(`${FORMATS[format](report)}\n`);
  return report.notices.every(({ severity }) => severity !== "error");
}
