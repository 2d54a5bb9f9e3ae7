import type { SourceLocation } from "../../base/report/problem";
import { transpose } from "../../tables/input";
import type { Cells, Locator } from "../../tables/origin";
import { type Document, type PickleStep, type Position, textsOf, writtenStep } from "./document";

/** A step that has started, in the words of Gherkin's messages. */
export interface Step {
  readonly gherkinDocument: Document;
  readonly pickle: { readonly uri: string };
  readonly pickleStep: PickleStep;
}

/** The step and the row that each of a `DataTable`'s rows was made from. */
const sources: WeakMap<Cells, { readonly step: Step; readonly row: number }> = new WeakMap();

/**
 * A `DataTable` keeps no positions, and two steps may have the very same table. But runners make it by mapping
 * over the pickle's rows, just after the step starts, so a `map` that takes note tells exactly which table is whose.
 * Should a runner make it in another way, only `byContent` is left. Gives the function that ends the watch.
 */
export function watchTable(step: Step): () => void {
  const rows = step.pickleStep.argument?.dataTable?.rows ?? [];
  // Another copy of this package may be watching too.
  const { map } = rows;
  Reflect.defineProperty(rows, "map", {
    configurable: true,
    value(...args: Parameters<typeof rows.map>): unknown[] {
      const made: unknown[] = map.apply(this, args);
      made.forEach((cells, row) => Array.isArray(cells) && sources.set(cells as Cells, { step, row }));
      return made;
    },
  });
  return (): void => void Reflect.deleteProperty(rows, "map");
}

/** Where a table's cells stand in the feature file, if that is certain. */
export function locateTable(rows: readonly Cells[], steps: readonly Step[]): Locator | undefined {
  return rows.length > 0 ? (byIdentity(rows) ?? byContent(rows, steps)) : undefined;
}

/** The steps that a table may have come from: the one whose rows it has, or else all that it is a copy of. */
export function stepsWith(rows: readonly Cells[], steps: readonly Step[]): Step[] {
  const step = sources.get(rows[0])?.step;
  return step ? [step] : copied(rows, steps).map((copy) => copy.step);
}

export function locateStep(step: Step): SourceLocation | undefined {
  return locationIn(step, writtenStep(step.gherkinDocument, step.pickleStep)?.location);
}

function byIdentity(rows: readonly Cells[]): Locator | undefined {
  const found = rows.map((cells) => sources.get(cells));
  const step = found[0]?.step;
  if (!step) return undefined;
  const written = cellsOf(step);
  const numbers = found.map((source, i) =>
    source?.step === step && isSame(rows[i], written[source.row]) ? source.row : -1,
  );
  if (numbers.includes(-1)) return undefined;
  const locate = locatorIn(step);
  return (row, column) => locate(numbers[row], column);
}

/** Only one step may fit. */
function byContent(rows: readonly Cells[], steps: readonly Step[]): Locator | undefined {
  const fitting = copied(rows, steps);
  if (fitting.length !== 1) return undefined;
  const locate = locatorIn(fitting[0].step);
  return fitting[0].isTurned ? (row, column): ReturnType<Locator> => locate(column ?? 0, row) : locate;
}

/** The steps whose table this is a copy of, as from `hashes()` or `transpose()`. */
function copied(rows: readonly Cells[], steps: readonly Step[]): { step: Step; isTurned: boolean }[] {
  const isOurs = (other: readonly Cells[]): boolean =>
    other.length === rows.length && rows.every((cells, i) => isSame(cells, other[i]));
  return steps.flatMap((step) => {
    const written = cellsOf(step);
    const isTurned = !isOurs(written);
    return !isTurned || (written.length > 0 && isOurs(transpose(written))) ? [{ step, isTurned }] : [];
  });
}

function isSame(a: Cells, b: Cells): boolean {
  return Array.isArray(a) && a.length === b.length && a.every((cell, i) => cell === b[i]);
}

function cellsOf({ pickleStep }: Step): Cells[] {
  return textsOf(pickleStep.argument?.dataTable?.rows ?? []);
}

function locatorIn(step: Step): Locator {
  const rows = writtenStep(step.gherkinDocument, step.pickleStep)?.dataTable?.rows ?? [];
  return (row, column) =>
    locationIn(step, (column === undefined ? rows.at(row) : rows.at(row)?.cells.at(column))?.location);
}

function locationIn({ pickle }: Step, place: Position | undefined): SourceLocation | undefined {
  return place?.column === undefined
    ? undefined
    : { uri: pickle.uri, line: place.line, column: place.column };
}
