import { checkArgument } from "../arguments/rules";
import { textMarker } from "../cells/markers";
import { readCell } from "../cells/read-cell";
import { writeCell } from "../cells/write-cell";
import type { RowDefinition } from "../classes/row-definition";
import { Failure, Lack, valueAt } from "../comparing/actual-value";
import { twinOf } from "../comparing/twins";
import { lackInWords } from "../explaining/cell-remarks";
import type { Call } from "../planning/call";
import type { Binding } from "../planning/plan";
import { planFor } from "../planning/planner";
import { RowDefinitionError } from "../report/errors";
import { asFault, Fault } from "../report/fault";
import { mention, printable, quote } from "../report/text";
import { isArray } from "../support/values";
import { isTitle } from "../table/direction";
import { printTableText } from "../table/gherkin-text";
import { transpose } from "../table/input";

/** Gherkin text that matches the models. Each cell is read back first, so that none can be silently wrong. */
export function tableText(
  call: Call,
  definition: RowDefinition,
  models: readonly unknown[],
  chosen?: readonly string[],
): string {
  const headers = chosen ?? definition.headers.headers;
  const allows = (value: unknown): boolean => isArray(value) && value.length > 0;
  checkArgument(
    headers,
    { wanted: "an array of at least one header", allows },
    "The second argument of toTable()",
  );
  const { layout } = call.settings(definition.options);
  if (
    layout === "headerless" &&
    chosen?.some((header, i) => definition.headers.find(header)[0] !== definition.headers.columns[i])
  ) {
    throw new RowDefinitionError(
      "A headerless table has its columns in declaration order.",
      "Leave out the headers.",
    );
  }

  const plan = planFor(call.with({ layout: "horizontal", unknownColumns: "error" }), definition, [headers]);
  const { problems } = plan.sheet;
  problems.throwIfAny();
  const records = models.map((model, index) => {
    const cells = headers.map(() => "");
    for (const binding of plan.bindings) {
      const header = headers[binding.field];
      try {
        cells[binding.field] = cellFor(model, binding, definition);
      } catch (error) {
        const { message, cause } = asFault(error, "It could not be written");
        problems.add({
          row: index + 1,
          column: binding.field,
          header,
          message: `${printable(header)}: ${message}`,
          cause,
        });
      }
    }
    return cells;
  });
  problems.throwIfAny();
  const rows = layout === "headerless" ? records : [headers, ...records];
  if (layout !== "vertical") return printTableText(rows);
  const [top, ...others] = transpose(rows);
  return printTableText([
    isTitle(top) ? top.map((cell, i) => (i === 1 ? textMarker(cell) : cell)) : top,
    ...others,
  ]);
}

function cellFor(model: unknown, { column, scope }: Binding, { headers }: RowDefinition): string {
  const found = valueAt(model, column);
  if (found instanceof Failure) throw found.fault;
  const twin = found instanceof Lack ? twinOf(found, headers.columns) : undefined;
  if (twin?.value !== undefined) {
    throw new Fault(`${lackInWords(found as Lack, "model", twin)} Correct the column's path.`);
  }
  const value = found instanceof Lack ? undefined : found;
  const text = writeCell(value, column.codec, scope);
  // Gherkin trims cells, and has no way to write a carriage return.
  const isWritable = text !== "" && text === text.trim() && !text.includes("\r");
  if (isWritable && readCell(text, column.codec, scope).test(value) === true) return text;
  throw new Fault(
    `${mention(value)} is written as ${quote(text)}, which does not read back as the same. Give the column's type a format that does.`,
  );
}
