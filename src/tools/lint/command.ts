import { NoScenarios } from "../project/cannot-run";
import { Project } from "../project/project";
import type { Selection } from "../project/selection";
import { FORMATS } from "./formats";
import { Linter, type LintReport } from "./linter";

/** Says whether all is well. */
export async function lint(
  selection: Selection,
  { format, quiet }: { readonly format: keyof typeof FORMATS; readonly quiet?: boolean },
  print: (text: string) => void,
): Promise<boolean> {
  const project = await Project.open(selection);
  const definitions = await project.loadSteps();
  const linter = new Linter(definitions);
  try {
    for await (const { feature, lines } of project.features()) linter.add(feature, lines);
  } catch (error) {
    // What lint has found may be why there are none.
    if (!(error instanceof NoScenarios) || !hasErrors(linter.report())) throw error;
  }
  // With none, every table would go unchecked, and lint would find nothing.
  if (definitions.all.length === 0) throw project.noSteps();
  const report = linter.report();
  const printed = quiet
    ? { ...report, notices: report.notices.filter(({ severity }) => severity === "error") }
    : report;
  // A program that reads JSON needs some.
  if (!quiet || hasErrors(report) || format === "json") print(`${FORMATS[format](printed)}\n`);
  return !hasErrors(report);
}

function hasErrors({ notices }: LintReport): boolean {
  return notices.some(({ severity }) => severity === "error");
}
