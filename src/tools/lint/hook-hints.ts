// Lint runs no hook, so it may find an error that a run does not. Where a hook's text suggests that, the error says so.
import { quote } from "../../base/report/text";
import { hookSources } from "../../runners/common/hook-sources";
import type { StepRun } from "../project/steps";
import type { Notice } from "./notice";

/** Compilers write `(0, rows.configure)(...)`, which `app.configure(...)` is not. */
const CONFIGURES = /(?<![\w$.])configure\s*\(|\.configure\)\s*\(/;
const SKIPS = /["'`]skipped["'`]/;

/** No option changes what Gherkin has read. */
const OF_GHERKIN: readonly Notice["code"][] = [
  "no-table",
  "malformed-table",
  "dropped-column",
  "unfilled-placeholder",
  "encoding",
];

/** `runs` are those that have the notice. */
export function withHookHints(notice: Notice, runs: readonly StepRun[]): Notice {
  if (notice.severity !== "error") return notice;
  const hooks = [...hookSources.values()].flatMap((list) => list());
  const sentences = [notice.message];
  if (!OF_GHERKIN.includes(notice.code) && hooks.some(({ code }) => CONFIGURES.test(code)))
    sentences.push(
      "A hook calls configure(), but lint runs no hook. If this table relies on that call, move it to the top level of a support file.",
    );

  // A tag that follows "not" is no reason to be skipped.
  const skipping = hooks.flatMap(({ code, tags = "" }) =>
    SKIPS.test(code) ? (`${tags.split(/(?:^|[\s(])not[\s(]/)[0]} ${code}`.match(/@[^\s()"'`]+/g) ?? []) : [],
  );
  const tag = skipping.find((one) =>
    runs.every(({ pickle }) => pickle.tags.some(({ name }) => name === one)),
  );
  // A class is wrong whichever step shows it.
  if (tag !== undefined && notice.code !== "bad-row-class")
    sentences.push(
      `A hook may skip this scenario, but lint runs no hook. To leave it out, run lint with --tags ${quote(`not ${tag}`)}.`,
    );
  return { ...notice, message: sentences.join(" ") };
}
