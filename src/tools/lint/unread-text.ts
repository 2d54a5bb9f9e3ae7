// Steps and rows that Gherkin passes over. No step that runs need be there to find them by.
import { type SourceProblem, type Section, writtenSections } from "../../runners/gherkin/document";
import { droppedExampleRows, droppedStepRows } from "../../runners/gherkin/dropped-rows";
import type { Feature } from "../project/feature";
import type { StepDefinitions } from "../project/step-definitions";
import { lostStepsIn, stepsWithoutScenario } from "./lost-steps";
import { type Notice, syntaxNotice } from "./notice";

/** For all of a feature's scenarios, or for those on the given lines. */
export function unreadText(
  feature: Feature,
  definitions: StepDefinitions,
  lines?: ReadonlySet<number>,
): Notice[] {
  const { uri, document } = feature;
  const sections = writtenSections(document).filter((section) => !lines || isChosen(section, lines));
  const steps = [
    ...stepsWithoutScenario(feature, definitions),
    ...sections.flatMap((section) => lostStepsIn(feature, section, definitions)),
  ];
  return [
    ...steps.map((problem) => syntaxNotice(uri, problem)),
    ...sections
      .flatMap((section) => droppedRowsIn(feature, section))
      .map(({ position, code, message, column: cell, suggestion }): Notice => ({
        uri,
        ...position,
        severity: "error",
        code,
        message,
        cell,
        suggestion,
      })),
  ];
}

/** A background has no line to be chosen by, nor has an outline whose Examples have no rows. */
function isChosen({ location, examples }: Section, lines: ReadonlySet<number>): boolean {
  if (!examples) return true;
  if (examples.length === 0) return lines.has(location.line);
  const rows = examples.flatMap(({ tableBody }) => tableBody);
  return rows.length === 0 || rows.some((row) => lines.has(row.location.line));
}

/** Under a step that has no table, one that is not indented may be prose. Only a declaration says otherwise. */
function droppedRowsIn(feature: Feature, { steps, examples = [] }: Section): SourceProblem[] {
  return [
    ...steps.flatMap((step) => (step.dataTable ? droppedStepRows(feature, step) : [])),
    ...examples.flatMap((table) => droppedExampleRows(feature, table)),
  ];
}
