// A support file that `accept` adds to a run, in every worker. Where a step fails on a mismatch, it attaches a proposal.
import { isAnySecretDeclared } from "../../../decorators/secret-use";
import { keepMismatchDetails } from "../../checking/asserting/mismatch-details";
import { textsOf } from "../../runners/gherkin/document";
import { isMarkdown } from "../../runners/gherkin/source";
import { stepsWith } from "../../runners/gherkin/table-places";
import { TableMismatchError } from "../../base/report/errors";
import { messageOf } from "../../base/report/text";
import { afterFailedStep } from "../../runners/cucumber/hooks";
import { findScenario } from "../../runners/cucumber/running";
import { extendSupportCode } from "../../runners/cucumber/support-code";
import { isObject } from "../../base/support/values";
import { correctedTable } from "./corrected-table";
import { Declined, type Proposal, PROPOSAL_TYPE } from "./proposal";

type Attach = (text: string, mediaType: string) => unknown;

const MOST_CAUSES = 10;
const details: ReturnType<typeof keepMismatchDetails> = keepMismatchDetails();
let attach: Attach | undefined;

/** A step may have wrapped the error in one of its own. */
function mismatchIn(thrown: unknown): TableMismatchError | undefined {
  for (let error = thrown, depth = 0; isObject(error) && depth < MOST_CAUSES; error = error.cause, depth++) {
    if (error instanceof TableMismatchError) return error;
  }
  return undefined;
}

function proposalFor({ diff, message }: TableMismatchError): Proposal {
  const found = details.get(diff);
  if (!found)
    return { declined: `No edit of the table would help: ${message.trim().split("\n").at(-1) ?? ""}` };
  const { step, steps = [] } = findScenario() ?? {};
  const { sheet, secrecy } = found.comparison.expected.plan;
  const rows = sheet.problems.rows ?? [];
  const own = textsOf(step?.pickleStep.argument?.dataTable?.rows ?? []);
  if (
    !step ||
    JSON.stringify(rows) !== JSON.stringify(own) ||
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

extendSupportCode({
  register: () => undefined,
  adapt(library): void {
    // A project's own World need not keep the means to attach that Cucumber gives it.
    const World = new Proxy(library.World as new (options: { attach: Attach }) => object, {
      construct(target, [options]: [{ attach: Attach }]): object {
        attach = options.attach;
        return new target(options);
      },
    });
    Object.assign(library, { World });
  },
});

afterFailedStep((error) => {
  const mismatch = mismatchIn(error);
  if (mismatch) attach?.(JSON.stringify(proposalFor(mismatch)), PROPOSAL_TYPE);
});
