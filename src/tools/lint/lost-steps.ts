// Gherkin takes a mistyped first step for a description, along with its table, and the scenario passes without it.
// In Markdown, the same goes for any step.
import { outerHeadings, type Position, type Section } from "../../runners/gherkin/document";
import { startsWithPipe } from "../../runners/gherkin/markdown-rows";
import {
  closesFence,
  fenceOf,
  isMarkdown,
  type Line,
  linesUnder,
  startOf,
} from "../../runners/gherkin/source";
import { quote } from "../../base/report/text";
import type { Feature, SyntaxProblem } from "../project/feature";
import type { StepDefinitions } from "../project/step-definitions";
import { type MeantStep, type Reading, readingsOf } from "./near-keyword";

/** A line of prose that has a table under it. */
interface Caption extends Line {
  /** The line above it, or `""`. */
  readonly above: string;
}

const BULLET = /^(?:[*+-]|\d+[.)])\s*/;

/** The steps of a background or scenario that have a table, and that Gherkin does not take for steps. */
export function lostStepsIn(
  feature: Feature,
  section: Section,
  definitions: StepDefinitions,
): SyntaxProblem[] {
  const isDefined = ({ text }: MeantStep): boolean =>
    definitions.find(filledIn(text, section), { feature }) !== undefined;
  const inMarkdown = isMarkdown(feature);
  const readingsIn = (line: string): Reading[] =>
    readingsOf(inMarkdown ? line.replace(BULLET, "") : line, feature.dialects).filter(
      ({ keyword }) => !inMarkdown || keyword !== "* ",
    );
  const owners = inMarkdown ? [section, ...section.steps] : [section];
  return owners
    .flatMap(({ location }) => captionsUnder(feature, location))
    .flatMap((caption) => {
      const line = caption.text.trim();
      const readings = readingsIn(line);
      // A sentence may wrap just before its "and" or "when".
      const goesOn =
        /^\p{Ll}/u.test(line) &&
        /[\p{L}\p{N},]$/u.test(caption.above) &&
        !readingsIn(caption.above).some(({ isClearTypo }) => isClearTypo);
      const mayBeProse = inMarkdown ? !BULLET.test(line) : goesOn;
      const meant =
        readings.find(isDefined) ?? readings.find(({ isClearTypo }) => isClearTypo && !mayBeProse);
      if (!meant) return [];
      const step = `${inMarkdown ? "* " : ""}${meant.keyword}${meant.text}`;
      const cause = `Gherkin takes ${quote(line)} for a description, so it is not run with its table.`;
      const remedy = `For a step, write ${quote(step)}. For a description, start it with another word.`;
      return { position: startOf(caption), message: `${cause} ${remedy}` };
    });
}

/** The steps with a table that stand in the description of a feature or a rule, as they do under a mistyped `Scenario:`. */
export function stepsWithoutScenario(feature: Feature, definitions: StepDefinitions): SyntaxProblem[] {
  return outerHeadings(feature.document)
    .flatMap((heading) => captionsUnder(feature, heading))
    .flatMap((caption) => {
      const line = caption.text.trim();
      const step = isMarkdown(feature) ? line.replace(BULLET, "") : line;
      const isStep = ({ keyword, text }: MeantStep): boolean =>
        step === keyword + text && definitions.find(text, { feature }) !== undefined;
      if (!readingsOf(step, feature.dialects).some(isStep)) return [];
      const message = `Gherkin takes ${quote(line)} for a description, since it is in no scenario or background. Correct or add the heading above it, with its colon. For a description, start it with another word.`;
      return { position: startOf(caption), message };
    });
}

function captionsUnder(feature: Feature, owner: Position): Caption[] {
  // A comment or a doc string may stand between a step and its table, and the table may be in a doc string.
  const lines = withoutDocStringText(feature, linesUnder(feature, owner)).filter(
    ({ text }) => !/^\s*(?:#|"""|```|$)/.test(text),
  );
  return lines.flatMap((line, at) => {
    if (isRow(line) || !isRow(lines.at(at + 1))) return [];
    return {
      ...line,
      above: at > 0 && lines[at - 1].number === line.number - 1 ? lines[at - 1].text.trim() : "",
    };
  });
}

function isRow(line: Line | undefined): boolean {
  return line !== undefined && startsWithPipe(line.text);
}

/** Of what stands between two fences, only rows stay. In Markdown, all of it is gone already. */
function withoutDocStringText(feature: Feature, lines: readonly Line[]): readonly Line[] {
  if (isMarkdown(feature)) return lines;
  const kept: Line[] = [];
  let open: { readonly mark: string; readonly at: number } | undefined;
  for (const line of lines) {
    const mark = fenceOf(feature, line.text);
    if (!open) open = mark === undefined ? undefined : { mark, at: kept.length };
    else if (closesFence(feature, line.text, open.mark)) {
      for (const row of kept.splice(open.at).filter(isRow)) kept.push(row);
      open = undefined;
    }
    kept.push(line);
  }
  return kept;
}

/** With the first row of the Examples, so that it can match a definition. */
function filledIn(text: string, { examples = [] }: Section): string {
  const { tableHeader, tableBody = [] } = examples.find((table) => table.tableBody.length > 0) ?? {};
  return (tableHeader?.cells ?? []).reduce(
    (filled, { value }, at) => filled.replaceAll(`<${value}>`, () => tableBody[0].cells[at].value),
    text,
  );
}
