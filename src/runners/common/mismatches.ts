// From what a step threw to the table that would be true. It is worked out at once, while the actual rows are as they were.
import { isAnySecretDeclared } from "../../../decorators/secret-use";
import { TableMismatchError } from "../../base/report/errors";
import { messageOf } from "../../base/report/text";
import { keepMismatchDetails } from "../../checking/asserting/mismatch-details";
import { correctedTable } from "../../checking/correcting/corrected-table";
import { Declined, type Proposal } from "../../checking/correcting/proposal";
import { textsOf } from "../gherkin/document";
import { isMarkdown } from "../gherkin/source";
import { type Step, stepsWith } from "../gherkin/table-places";
import { withCauses } from "./causes";
import type { ScenarioResult } from "./results";

/** `steps` are those of the scenario that have begun. */
export function mismatchIn(thrown: unknown, step: Step, steps: readonly Step[]): ScenarioResult["mismatch"] {
  for (const error of withCauses(thrown)) {
    if (error instanceof TableMismatchError)
      return { table: tableOf(step), proposal: proposalFor(error, step, steps) };
  }
  return undefined;
}

function tableOf({ pickleStep }: Step): string[][] {
  return textsOf(pickleStep.argument?.dataTable?.rows ?? []);
}

function proposalFor({ diff, message }: TableMismatchError, step: Step, steps: readonly Step[]): Proposal {
  const found = keepMismatchDetails().get(diff);
  if (!found) {
    // The reason comes last, but for what assertEventually adds.
    const reason = message.split("\n").findLast((line) => line !== "" && !line.startsWith("Still so after"));
    return { declined: `No edit of the table would help: ${reason ?? ""}` };
  }
  const { sheet, secrecy } = found.comparison.expected.plan;
  const rows = sheet.problems.rows ?? [];
  if (
    JSON.stringify(rows) !== JSON.stringify(tableOf(step)) ||
    !stepsWith(rows, steps).every((one) => one === step)
  )
    return { declined: "The table that differs is not certainly this step's own, as it is written." };
  try {
    const secrets = secrecy?.ranges() ?? (isAnySecretDeclared() ? [] : undefined);
    const place = { isOutline: step.pickleStep.astNodeIds.length > 1, isMarkdown: isMarkdown(step.pickle) };
    return { rows: correctedTable(found, place), secrets };
  } catch (error) {
    if (error instanceof Declined) return { declined: error.message };
    return { declined: `No edit could be worked out: ${messageOf(secrecy?.causeFor(error) ?? error)}` };
  }
}
