import { checkArgument } from "../../base/arguments/rules";
import { RowDefinitionError, TableError } from "../../base/report/errors";
import { quote } from "../../base/report/text";
import { entriesIn } from "../../base/support/entries";
import { isArray, isObject } from "../../base/support/values";
import { textMarker } from "../../cells/reading/markers";
import type { RowDefinition } from "../../rows/classes/definition";
import { NoValue } from "../../rows/classes/no-value";
import type { ChildList } from "../../rows/classes/shape";
import type { Call } from "../../rows/planning/call";
import type { Entry, Plan } from "../../rows/planning/plan";
import { planFor } from "../../rows/planning/planner";
import { printTableText } from "../../tables/gherkin-text";
import { transpose } from "../../tables/input";
import type { Cells } from "../../tables/origin";
import { isTitle, titleFor } from "../../tables/title-row";
import { learnSecrets } from "../diff/actual-secrets";
import { readersOf } from "../doubt";
import { childrenIn } from "../pairing/actual-values";
import { textOfRows } from "../text/laid-out-text";
import { leafPaths } from "./leaf-paths";
import { RecordWriter } from "./record-writer";

/** Gherkin text that matches the models. Each cell is read back first, so that none can be silently wrong. */
export function tableText(
  call: Call,
  definition: RowDefinition,
  models: readonly unknown[],
  chosen?: readonly string[],
): string {
  const unreadyReason = textOfRows(models)?.text.unreadyReason;
  if (unreadyReason !== undefined)
    throw new TableError([{ code: "bad-actual", message: unreadyReason }], `writing ${definition.subject}`);
  const headers =
    chosen ??
    (definition.takesPaths
      ? leafPaths(models)
      : [...definition.headers.headers, ...restHeaders(call, definition, models)]);
  const allows = (value: unknown): boolean => isArray(value) && value.length > 0;
  checkArgument(
    headers,
    { wanted: "an array of at least one header", allows },
    "The second argument of toTable()",
  );
  const { layout, titleRow } = call.layoutSettings(definition.options);
  const isInPlace = (header: string, i: number): boolean =>
    definition.headers
      .find(header)
      .some((column) => definition.headers.find(definition.headers.headers.at(i) ?? "").includes(column));
  if (layout === "headerless" && !headers.every(isInPlace)) {
    throw new RowDefinitionError(
      "A headerless table has its columns in declaration order.",
      "Leave out the headers.",
    );
  }

  const planOf = (rows: readonly Cells[]): Plan =>
    planFor(call.with({ layout: "horizontal", unknownColumns: "error" }), definition, rows);
  const plan = planOf([headers]);
  plan.sheet.problems.throwIfAny();
  learnSecrets(plan, models);
  const writer = new RecordWriter(plan, layout === "headerless");
  for (const model of models) writer.write(model);
  plan.sheet.problems.throwIfAny();
  const { records } = writer;
  if (!definition.isFlat) refuseMerging(planOf([headers, ...records]), writer.written);

  const rows = [headers, ...records];
  if (layout === "headerless") {
    const title = titleRow === true ? headers : titleFor(titleRow, headers.length);
    return printTableText(title ? [title, ...records] : records);
  }
  if (layout !== "vertical") return printTableText(rows);
  const [top, ...others] = transpose(rows);
  const title = titleFor(titleRow, top.length);
  if (title) return printTableText([title, top, ...others]);
  return printTableText([
    isTitle(top) ? top.map((cell, i) => (i === 1 ? textMarker(cell) : cell)) : top,
    ...others,
  ]);
}

/** A header for each key that the models have under a `@Rest`. */
function restHeaders(call: Call, definition: RowDefinition, models: readonly unknown[]): string[] {
  const { headers } = definition;
  const readers = readersOf({ call, definition });
  const rowsOf = (childList: ChildList | undefined): readonly unknown[] =>
    childList
      ? rowsOf(childList.childList).flatMap((row) => childrenIn(readers.children(childList)(row)) ?? [])
      : models;
  const found = headers.open.members.flatMap((open) =>
    rowsOf(open.childList).flatMap((row) => {
      const record = readers.member(open)(row);
      const keys =
        isObject(record) && !(record instanceof NoValue)
          ? [...(entriesIn(record)?.keys() ?? Object.keys(record))]
          : [];
      return keys.map((key) => {
        const header = headers.open.headerOf(open, key);
        const columns = header === header.trim() ? headers.open.widen(header, headers.find(header)) : [];
        if (columns.some(({ takenBy, property }) => takenBy === open && property === key)) return header;
        throw new RowDefinitionError(
          `As a header, its key ${quote(key)} would not be read as one of its own.`,
          "Pass the headers to write.",
          { rowClass: open.rowClass, property: open.property },
        );
      });
    }),
  );
  return [...new Set(found)];
}

/** Parents that have the same key, or no cells of their own, would be read back as one. */
function refuseMerging({ entries = [], sheet }: Plan, written: number): void {
  const totalOf = (some: readonly Entry[]): number =>
    some.reduce((total, { children }) => total + 1 + totalOf(children), 0);
  sheet.problems.throwIfAny();
  if (totalOf(entries) === written) return;
  throw sheet.problems.fatal({
    code: "unwritable",
    message:
      "The table would be read back with fewer parents, since its cells do not tell them apart. Write a column that does.",
  });
}
