// Lints one written step in all its runs.
import { isAnySecretDeclared } from "../../../decorators/secret-use";
import { definitionOf } from "../../rows/classes/row-definition";
import { secretColumns } from "../../rows/classes/secret-columns";
import { isMarkdown } from "../../runners/gherkin/source";
import { tableProblems } from "../../runners/gherkin/table-problems";
import { withoutText } from "../../rows/planning/secrets/secret-problems";
import { RowDefinitionError } from "../../base/report/errors";
import { type Declaration, NEEDS_TABLE } from "../../runners/common/declarations";
import { memo } from "../../base/support/memo";
import type { Feature } from "../project/feature";
import type { StepDefinition, StepDefinitions } from "../project/step-definitions";
import { type FeatureStep, type StepRun, tableOf } from "../project/steps";
import { withHookHints } from "./hook-hints";
import type { Notice } from "./notice";
import { placeNotice, type UnplacedNotice } from "./notice-places";
import { lintTable } from "./table-lint";

export interface StepLint {
  readonly notices: readonly Notice[];
  /** What became of its table, if it has one. */
  readonly table: "checked" | "needs a scenario" | "undeclared" | undefined;
  /** The definitions that get its table and declare none. */
  readonly undeclaredBy: readonly StepDefinition[];
}

export function lintStep(feature: Feature, step: FeatureStep, definitions: StepDefinitions): StepLint {
  const hasTable = step.written.dataTable !== undefined;
  // Unless it is filled in, or its definition depends on its scenario, every run has the same step.
  const runs = step.runs[0].example || definitions.areScoped ? step.runs : step.runs.slice(0, 1);
  const found = new Map<string, { notice: UnplacedNotice; runs: StepRun[] }>();
  const undeclaredBy = new Set<StepDefinition>();
  let table: StepLint["table"] = "checked";
  for (const run of runs) {
    const { text } = run.pickleStep;
    const use = { feature, run };
    const definition = hasTable ? definitions.find(text, use) : definitions.findDeclared(text, use);
    if (!definition?.declarations.length) table = "undeclared";
    if (definition?.declarations.length === 0) undeclaredBy.add(definition);
    for (const declaration of definition?.declarations ?? []) {
      const { notices, isChecked } = lintRun(feature, run, declaration);
      if (!isChecked && table === "checked") table = "needs a scenario";
      for (const notice of notices) {
        const key = [notice.row, notice.column, notice.position?.line, notice.message].join();
        const known = memo(found, key, () => ({ notice, runs: [] }));
        if (known.runs.at(-1) !== run) known.runs.push(run);
      }
    }
  }
  const placed = [...found.values()].flatMap((one) =>
    placeNotice(feature, step, one.notice, one.runs).map((notice) =>
      withHookHints(notice, runs === step.runs ? one.runs : step.runs),
    ),
  );
  return {
    notices: placed,
    table: hasTable || table === "needs a scenario" ? table : undefined,
    undeclaredBy: [...undeclaredBy],
  };
}

function lintRun(
  feature: Feature,
  run: StepRun,
  declaration: Declaration,
): { notices: UnplacedNotice[]; isChecked: boolean } {
  const errors = (
    problems: readonly Omit<UnplacedNotice, "severity">[],
    isChecked: boolean = true,
  ): ReturnType<typeof lintRun> => ({
    notices: problems.map((problem) => ({ ...problem, severity: "error" })),
    isChecked,
  });
  const rows = tableOf(run);
  const sourceProblems = tableProblems(feature, run.pickleStep);
  if (sourceProblems.length > 0)
    return errors(hasSecrets(declaration) ? sourceProblems.map(withoutText) : sourceProblems);
  if (!run.pickleStep.argument && isMarkdown(feature))
    return errors([
      { code: "no-table", message: `${NEEDS_TABLE} In Markdown, indent it by two to five spaces.` },
    ]);
  if (!rows && declaration.method) return errors([{ code: "no-table", message: NEEDS_TABLE }]);
  // The step may make a table of a doc string, in a way of its own.
  if (!rows && run.pickleStep.argument?.docString) return errors([], false);
  try {
    const { problems, warnings, isChecked } = lintTable(declaration, rows);
    const warningNotices = warnings.map((warning): UnplacedNotice => ({ ...warning, severity: "warning" }));
    return { notices: [...errors(problems).notices, ...warningNotices], isChecked };
  } catch (error) {
    if (!(error instanceof RowDefinitionError)) throw error;
    return errors([{ code: "bad-row-class", message: error.message }], false);
  }
}

function hasSecrets({ rowClass }: Declaration): boolean {
  try {
    return secretColumns(definitionOf(rowClass)).size > 0;
  } catch (error) {
    if (!(error instanceof RowDefinitionError)) throw error;
    return isAnySecretDeclared();
  }
}
