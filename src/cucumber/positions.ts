import type { ITestStepHookParameter } from "@cucumber/cucumber";
import type { SourceLocation } from "../report/problem";
import { transpose } from "../table/input";
import type { Cells, Locator } from "../table/origin";

export type Step = ITestStepHookParameter;
type Feature = NonNullable<Step["gherkinDocument"]["feature"]>;
type WrittenStep = NonNullable<Feature["children"][number]["scenario"]>["steps"][number];

/** The step and the row that each of a `DataTable`'s rows was made from. */
const sources: WeakMap<Cells, { readonly step: Step; readonly row: number }> = new WeakMap();

/**
 * A `DataTable` keeps no positions, and two steps may have the very same table. But Cucumber makes it by mapping
 * over the pickle's rows, just after this hook, so a `map` that takes note tells exactly which table is whose.
 * Should Cucumber make it in another way, only `byContent` is left. Gives the function that ends the watch.
 */
export function watchTable(step: Step): () => void {
  const rows = step.pickleStep.argument?.dataTable?.rows ?? [];
  Reflect.defineProperty(rows, "map", {
    configurable: true,
    value(...args: Parameters<typeof rows.map>): unknown[] {
      const made: unknown[] = Array.prototype.map.apply(this, args);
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

export function locateStep(step: Step): SourceLocation | undefined {
  return locationIn(step, writtenStep(step)?.location);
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

/** For a copy of a step's table, as from `hashes()` or `transpose()`. Only one step may fit. */
function byContent(rows: readonly Cells[], steps: readonly Step[]): Locator | undefined {
  const isOurs = (other: readonly Cells[]): boolean =>
    other.length === rows.length && rows.every((cells, i) => isSame(cells, other[i]));
  const fitting = steps.flatMap((step): Locator[] => {
    const written = cellsOf(step);
    if (isOurs(written)) return [locatorIn(step)];
    if (written.length === 0 || !isOurs(transpose(written))) return [];
    const locate = locatorIn(step);
    return [(row, column) => locate(column ?? 0, row)];
  });
  return fitting.length === 1 ? fitting[0] : undefined;
}

function isSame(a: Cells, b: Cells): boolean {
  return Array.isArray(a) && a.length === b.length && a.every((cell, i) => cell === b[i]);
}

function cellsOf({ pickleStep }: Step): Cells[] {
  return Array.from(pickleStep.argument?.dataTable?.rows ?? [], ({ cells }) =>
    cells.map(({ value }) => value),
  );
}

function locatorIn(step: Step): Locator {
  const rows = writtenStep(step)?.dataTable?.rows ?? [];
  return (row, column) =>
    locationIn(step, (column === undefined ? rows.at(row) : rows.at(row)?.cells.at(column))?.location);
}

function locationIn(
  { pickle }: Step,
  place: WrittenStep["location"] | undefined,
): SourceLocation | undefined {
  return place?.column === undefined
    ? undefined
    : { uri: pickle.uri, line: place.line, column: place.column };
}

function writtenStep({ gherkinDocument, pickleStep }: Step): WrittenStep | undefined {
  return (gherkinDocument.feature?.children ?? [])
    .flatMap((child) => child.rule?.children ?? [child])
    .flatMap(({ background, scenario }) => (background ?? scenario)?.steps ?? [])
    .find(({ id }) => id === pickleStep.astNodeIds[0]);
}
