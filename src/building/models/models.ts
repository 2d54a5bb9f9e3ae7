import { Fault } from "../../base/report/fault";
import type { Place } from "../../base/report/problem";
import type { Bag } from "../../base/support/values";
import { cellValue } from "../../cells/reading/read-cell";
import type { RowDefinition } from "../../rows/classes/definition";
import type { Fallbacks } from "../../rows/classes/shape";
import type { Call } from "../../rows/planning/call";
import { groupRecords } from "../../rows/planning/grouping";
import {
  appliesTo,
  type Binding,
  cellAt,
  cellProblem,
  entriesOf,
  type Entry,
  type Plan,
} from "../../rows/planning/plan";
import { secrecyOf } from "../../rows/planning/planner";
import { encodingFault, isGarbled } from "../../tables/encoding";
import { HEADERS, Sheet } from "../../tables/layout";
import { Problems } from "../../tables/problems";
import type { Draft } from "./draft";
import { MapKeys } from "./map-keys";
import { findTargets, finishInOrder } from "./references";
import { RowBuilder } from "./row-builder";
import { takeOutput } from "./schema-output";

export function buildAll(plan: Plan, fallbacks: Fallbacks, what: "rows" | "models"): unknown[] {
  const builder = new RowBuilder(plan, fallbacks);
  let built: unknown[];
  if (needsDrafts(plan)) {
    const resultOf = ({ row, model }: Draft): unknown => (what === "rows" ? row : model);
    built =
      plan.definition.links.size > 0
        ? draftAll(plan, builder, what === "models").map(resultOf)
        : entriesOf(plan).map((entry) => resultOf(builder.draft(entry, what === "models")));
  } else {
    built = plan.sheet.records.map((_, record) =>
      what === "rows" ? builder.row(record) : builder.model(builder.row(record), record),
    );
  }
  plan.sheet.problems.throwIfAny();
  // These rows may be changed before their models are made.
  if (what === "rows") for (const row of built) takeOutput(row as object);
  return built;
}

function needsDrafts({ entries, definition }: Plan): boolean {
  return entries !== undefined || definition.links.size > 0;
}

/** Reads all cells in the table's order, so that sequences follow it, and then finishes the rows as they need each other. */
function draftAll(plan: Plan, builder: RowBuilder, needsModels: boolean): Draft[] {
  const drafts = entriesOf(plan).map((entry) => builder.draft(entry, needsModels));
  findTargets(plan, builder);
  finishInOrder(builder);
  return drafts;
}

/** Models by the value of the first field, or by its text where that field is no column of the class. */
export function buildMap(plan: Plan, fallbacks: Fallbacks): Map<unknown, unknown> {
  const { sheet } = plan;
  const builder = new RowBuilder(plan, fallbacks);
  const bindings = plan.bindings.filter(({ field }) => field === 0);
  if (bindings.some(({ column }) => column.childList)) {
    throw sheet.problems.fatal({
      ...sheet.cell(HEADERS, 0),
      code: "bad-key",
      message:
        "The first column is the children's, so it is no key for their parent. Put one of the parent's first.",
    });
  }
  const keys = new MapKeys();
  const models = new Map<unknown, unknown>();
  const add = (entry: Entry, row: Bag | undefined, model: () => unknown): void => {
    const { record } = entry;
    const [text] = sheet.records[record];
    if (bindings.length > 0 && !row) return;
    const binding = bindings.find(({ column }) => appliesTo(entry, column));
    try {
      const key = binding ? keyIn(row as Bag, cellAt(sheet, record, binding), binding) : text;
      if (key === undefined || key === "")
        throw new Fault("The key is empty. Give each row a key of its own.", { code: "bad-key" });
      if (isGarbled(text)) throw encodingFault(text);
      keys.claim(key, text, binding && { codec: binding.column.codec, scope: binding.scope });
      models.set(key, model());
    } catch (error) {
      sheet.problems.add(cellProblem(sheet, record, 0, error));
    }
  };
  if (needsDrafts(plan)) {
    for (const { entry, row, model } of draftAll(plan, builder, true)) add(entry, row, () => model);
  } else {
    for (const entry of entriesOf(plan)) {
      const row = builder.row(entry.record);
      add(entry, row, () => builder.model(row, entry.record));
    }
  }
  sheet.problems.throwIfAny();
  return models;
}

/** A nested row has become its model, so there the cell is read again. */
function keyIn(row: Bag, text: string, { column, scope }: Binding): unknown {
  if (column.parents.length === 0) return row[column.property];
  return text === "" ? text : cellValue(text, column.codec, scope);
}

/** One record without fields, which stands nowhere. */
class BlankSheet extends Sheet {
  constructor(subject: string) {
    super({ problems: new Problems(subject) }, "horizontal", [], [[]]);
  }

  override place(): Place {
    return {};
  }
}

export function buildFromDefaults(call: Call, definition: RowDefinition, fallbacks: Fallbacks): unknown {
  const sheet = new BlankSheet(`building ${definition.shape.rowClass.name} from its defaults`);
  const plan = {
    call,
    definition,
    sheet,
    bindings: [],
    suspects: [],
    secrecy: secrecyOf(call, definition, sheet),
  };
  return buildAll(
    definition.isFlat ? plan : { ...plan, entries: groupRecords(plan, fallbacks) },
    fallbacks,
    "models",
  )[0];
}
