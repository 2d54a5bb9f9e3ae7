import { count, printable, quote } from "../../base/report/text";
import { memo } from "../../base/support/memo";
import type { Feature } from "../project/feature";
import type { StepDefinition, StepDefinitions } from "../project/step-definitions";
import { stepsOf } from "../project/steps";
import { setFeatureLanguage } from "./dry-context";
import { fileNotices } from "./file-notices";
import { inOrder, type Notice } from "./notice";
import { lintStep, type StepLint } from "./step-lint";
import { unreadText } from "./unread-text";

export interface LintReport {
  readonly notices: readonly Notice[];
  /** Each counts once, as it is written. */
  readonly tables: Readonly<Record<NonNullable<StepLint["table"]>, number>>;
}

/** Gathers what is wrong with any number of features. */
export class Linter {
  private readonly notices: Map<string, Notice> = new Map();
  private readonly tables: Record<keyof LintReport["tables"], number> = {
    checked: 0,
    "needs a scenario": 0,
    undeclared: 0,
  };
  private readonly undeclaredBy: Map<
    StepDefinition,
    { readonly first: Pick<Notice, "uri" | "line" | "column">; total: number }
  > = new Map();

  constructor(private readonly definitions: StepDefinitions) {}

  /** Lints all of a feature's scenarios, or those on the given lines. */
  add(feature: Feature, lines?: ReadonlySet<number>): this {
    const { uri, document } = feature;
    setFeatureLanguage(document.feature?.language);
    const notices: Notice[] = [];
    for (const step of stepsOf(feature, lines)) {
      const { table, undeclaredBy, ...found } = lintStep(feature, step, this.definitions);
      for (const notice of found.notices) notices.push(notice);
      if (table) this.tables[table]++;
      const { line, column = 1 } = step.written.location;
      for (const one of undeclaredBy)
        memo(this.undeclaredBy, one, () => ({ first: { uri, line, column }, total: 0 })).total++;
    }
    const hasEncodingNotice = notices.some(({ code }) => code === "encoding");
    for (const notice of [
      ...notices,
      ...unreadText(feature, this.definitions, lines),
      ...fileNotices(feature).filter(({ code }) => !hasEncodingNotice || code !== "encoding"),
    ]) {
      const { line, column, code, message } = notice;
      // A class that is wrong is wrong at each of its steps, and one cell of the Examples may fill several tables.
      memo(
        this.notices,
        code === "bad-row-class" ? message : [uri, line, column, message].join(),
        () => notice,
      );
    }
    return this;
  }

  report(): LintReport {
    const warnings = Array.from(this.undeclaredBy, ([{ pattern }, { first, total }]): Notice => {
      const step = pattern.startsWith("/") ? printable(pattern) : quote(pattern);
      const message = `The step ${step} does not declare its table, so ${count(total, "table is", "tables are")} not checked. Declare it with builds, checks or patches.`;
      return { ...first, severity: "warning", code: "undeclared-table", message };
    });
    return { notices: inOrder([...this.notices.values(), ...warnings]), tables: this.tables };
  }
}
