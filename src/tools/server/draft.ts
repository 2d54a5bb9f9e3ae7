import { writtenSteps } from "../../runners/gherkin/document";
import type { Declaration } from "../../runners/common/declarations";
import type { Feature } from "../project/feature";
import type { Project } from "../project/project";
import { rowLineOf } from "../project/row-lines";
import type { StepDefinitions } from "../project/step-definitions";
import { stepsOf } from "../project/steps";
import { keywordsOf, type Keywords, languageOf, languagesOf } from "./keywords";
import { scanLines, type TableLines, typedCells } from "./table-lines";

/** Gherkin stops at ten errors, so a text may need several rounds. */
const MOST_ROUNDS = 5;

/** A feature as it stands in an editor. Its lines count from 0. */
export class Draft {
  readonly feature: Feature;
  readonly lines: readonly string[];
  readonly language: string;
  private readonly keywords: Keywords;
  readonly tables: readonly TableLines[];
  /** The nearest text that Gherkin takes, with every line in its place, and in which every table is run. */
  readonly repaired: Feature;
  /** For each row that had to be repaired, how many of its cells were complete. */
  readonly incompleteRows: Map<number, number> = new Map();
  /** The rows of tables that have placeholders, and as yet no Examples to fill them. */
  readonly unfilledRows: Set<number> = new Set();

  constructor(
    private readonly project: Project,
    readonly definitions: StepDefinitions,
    uri: string,
    text: string,
  ) {
    this.feature = project.parseFeature(uri, text);
    this.lines = this.feature.lines;
    const languages = languagesOf(project, uri);
    this.language = languageOf(this.lines, uri, languages);
    this.keywords = keywordsOf(languages.dialects[this.language]);
    this.tables = scanLines(this.lines, uri, this.keywords).tables;
    this.repaired = this.withUnusedSteps(this.feature.syntaxErrors.length > 0 ? this.repair() : this.feature);
  }

  /** What the step on this line declares. It need not be in a scenario that runs. */
  declarationsAt(line: number): readonly Declaration[] {
    const step = stepsOf(this.repaired).find(({ written }) => written.location.line === line + 1);
    const written = (this.lines[line] ?? "").trim();
    const feature = this.repaired;
    const found =
      step?.runs.map((run) => this.definitions.findDeclared(run.pickleStep.text, { feature, run })) ??
      this.keywords
        .filter(({ part, keyword }) => part === "step" && written.startsWith(keyword))
        .map(({ keyword }) =>
          this.definitions.findDeclared(written.slice(keyword.length).trim(), { feature }),
        );
    return found.find(Boolean)?.declarations ?? [];
  }

  /** A background is typed before any scenario, and an outline before its Examples. */
  private withUnusedSteps(feature: Feature): Feature {
    const running = new Set(stepsOf(feature).map(({ written }) => written));
    const steps = writtenSteps(feature.document).flatMap((step) => {
      const { id, text, dataTable } = step;
      if (running.has(step) || !dataTable) return [];
      if (dataTable.rows.some(({ cells }) => cells.some(({ value }) => value.includes("<"))))
        for (const { location } of dataTable.rows) this.unfilledRows.add(location.line - 1);
      return { text, astNodeIds: [id], argument: { dataTable } };
    });
    return { ...feature, pickles: [...feature.pickles, { astNodeIds: [], name: "", tags: [], steps }] };
  }

  private repair(): Feature {
    const lines = [...this.lines];
    const { openDocString } = scanLines(lines, this.feature.uri, this.keywords);
    if (openDocString !== undefined) lines[openDocString] = "?";
    const { tables } = scanLines(lines, this.feature.uri, this.keywords);
    for (const table of tables) this.equalizeRows(table, lines);
    for (let round = 1; ; round++) {
      const feature = this.project.parseFeature(this.feature.uri, lines.join("\n"));
      if (feature.syntaxErrors.length === 0 || round === MOST_ROUNDS) return feature;
      for (const { position } of feature.syntaxErrors) {
        const line = Math.min(position.line, lines.length) - 1;
        // Its table would join that of the step above.
        for (const one of [line, ...(tables.find(({ owner }) => owner === line)?.rows ?? [])])
          lines[one] = "";
      }
    }
  }

  private equalizeRows({ rows }: TableLines, lines: string[]): void {
    const width = typedCells(lines[rows[0]]).length;
    for (const line of rows) {
      const {
        indent,
        cells: { length },
      } = rowLineOf(lines[line]);
      if (length === width) continue;
      const cells = typedCells(lines[line]);
      this.incompleteRows.set(line, Math.min(length, width));
      lines[line] =
        `${indent}|${Array.from({ length: width }, (_, at) => ` ${cells.at(at) ?? ""} |`).join("")}`;
    }
  }
}
