import { NoScenarios } from "../project/cannot-run";
import { Project, type Selection } from "../project/project";
import { StepDefinitions } from "../project/step-definitions";
import { FORMATS } from "./formats";
import { Linter, type LintReport } from "./linter";

/** Says whether all is well. */
export async function lint(
  selection: Selection,
  format: keyof typeof FORMATS,
  print: (text: string) => void,
): Promise<boolean> {
  const project = await Project.open(selection);
  const linter = new Linter(new StepDefinitions(await project.loadSupport()));
  try {
    for await (const { feature, lines } of project.features()) linter.add(feature, lines);
  } catch (error) {
    // What lint has found may be why there are none.
    if (!(error instanceof NoScenarios) || !hasErrors(linter.report())) throw error;
  }
  const report = linter.report();
  print(`${FORMATS[format](report)}\n`);
  return !hasErrors(report);
}

function hasErrors({ notices }: LintReport): boolean {
  return notices.some(({ severity }) => severity === "error");
}
