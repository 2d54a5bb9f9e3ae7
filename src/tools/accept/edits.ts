import { accessSync, constants, readFileSync, statSync } from "node:fs";
import writeFileAtomic from "write-file-atomic";
import { textsOf, type WrittenStep, writtenSteps } from "../../runners/gherkin/document";
import { listOf, messageOf, quote } from "../../base/report/text";
import type { CellRange } from "../../tables/cell-ranges";
import type { Feature } from "../project/feature";
import { ruleUnder } from "./markdown-rule";
import { linesOf, type TableBlock } from "./table-block";
import { cellsOf, Declined, isNew, type NewRow } from "../../checking/correcting/proposal";

/** Reads another text as the same feature file. */
export type Parse = (text: string) => Feature;

/** New rows for one table. */
export interface Edit {
  /** Which of the feature's written steps has it. Unlike its line, this stays the same as tables grow. */
  readonly step: number;
  /** The table before `accept` first changed it. */
  readonly block: TableBlock;
  readonly rows: readonly NewRow[];
  /** As in its proposal. */
  readonly secrets?: readonly CellRange[];
}

/** The feature with its edits. Gherkin must read the new text as the same steps, with just the cells that were meant. */
export function edited(parse: Parse, feature: Feature, edits: readonly Edit[]): Feature {
  const steps = writtenSteps(feature.document);
  const lines = linesOf(feature.text);
  const wanted = steps.map(contentOf);
  for (const { step, block, rows } of edits) {
    const numbers = steps[step].dataTable?.rows.map(({ location }) => location.line) ?? [];
    lines.fill(
      "",
      numbers[0] - 1,
      Math.max(
        numbers[numbers.length - 1],
        ruleUnder(feature, numbers[0]) === undefined ? 0 : numbers[0] + 1,
      ),
    );
    lines[numbers[0] - 1] = block.rewritten(rows);
    wanted[step] = [steps[step].text, cellsOf(rows, block.cells)];
  }
  // Half of a surrogate pair would not survive the way to the disk.
  const next = parse(Buffer.from(lines.join("")).toString());
  if (JSON.stringify(writtenSteps(next.document).map(contentOf)) === JSON.stringify(wanted)) return next;
  const texts = edits.flatMap(({ rows }) =>
    rows.flatMap(({ cells }) => cells.filter(isNew).map(({ text }) => quote(text))),
  );
  throw new Declined(
    `Gherkin would not read back what is to be written: ${listOf([...new Set(texts)].slice(0, 5))}.`,
  );
}

function contentOf({ text, dataTable }: WrittenStep): unknown {
  return [text, dataTable && textsOf(dataTable.rows)];
}

/** Puts the new text in the file's place all at once, through any symbolic link and with the same permissions. */
export function save(before: Feature, after: Feature): void {
  const { uri } = before;
  try {
    if (!readFileSync(uri).equals(Buffer.from(before.text)))
      throw new Declined("The file has changed since it was read. Run accept again.");
    // A rename would replace a file that is read-only, and root may write to any.
    if ((statSync(uri).mode & 0o222) === 0) throw new Declined("The file is read-only.");
    accessSync(uri, constants.W_OK);
    writeFileAtomic.sync(uri, after.text);
  } catch (error) {
    throw error instanceof Declined ? error : new Declined(`The file cannot be written: ${messageOf(error)}`);
  }
}
