import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { memo } from "../../base/support/memo";
import {
  RESULTS_FILE,
  RESULTS_VARIABLE,
  type ScenarioPlace,
  type ScenarioResult,
} from "../../runners/common/results";

type Entry = ScenarioPlace | ScenarioResult;

/** Where the processes of one run leave their results. */
export class ResultFolder {
  readonly path: string = mkdtempSync(join(tmpdir(), "cucumber-rows-"));
  private readonly file: string = join(this.path, RESULTS_FILE);

  constructor() {
    writeFileSync(this.file, "");
    process.on("exit", this.remove);
  }

  get variables(): Record<string, string> {
    return { [RESULTS_VARIABLE]: this.path, [`CYPRESS_${RESULTS_VARIABLE}`]: this.path };
  }

  get isEmpty(): boolean {
    return statSync(this.file).size === 0;
  }

  /** The results that count, and the scenarios whose last attempt began and never ended. */
  read(): { readonly results: ScenarioResult[]; readonly unfinished: ScenarioPlace[] } {
    const byPlace = new Map<string, Entry[]>();
    // What follows the last line end is still being written.
    for (const line of readFileSync(this.file, "utf8").split("\n").slice(0, -1)) {
      const entry = JSON.parse(line) as Entry;
      memo(byPlace, JSON.stringify([entry.path, entry.line, entry.project]), () => []).push(entry);
    }
    const all = [...byPlace.values()];
    return {
      results: all.flatMap((entries) => withoutRetried(entries.filter(isResult))),
      unfinished: all.flatMap((entries) => entries.slice(-1).filter((last) => !isResult(last))),
    };
  }

  readonly remove = (): void => {
    process.off("exit", this.remove);
    rmSync(this.path, { recursive: true, force: true });
  };
}

function isResult(entry: Entry): entry is ScenarioResult {
  return "outcome" in entry;
}

/** Only a failure is ever retried. What follows a pass is another run, as under another profile, and the two must agree. */
function withoutRetried(attempts: readonly ScenarioResult[]): ScenarioResult[] {
  return attempts.flatMap((attempt, at) =>
    attempt.outcome === "failed" && at < attempts.length - 1
      ? []
      : { ...attempt, isRetry: attempts[at - 1]?.outcome === "failed" },
  );
}
