import { cellValue } from "../cells/read-cell";
import type { RowDefinition } from "../classes/row-definition";
import type { Fallbacks } from "../classes/shape";
import type { Call } from "../planning/call";
import { cellProblem, type Plan } from "../planning/plan";
import { Fault } from "../report/fault";
import type { Place } from "../report/problem";
import { Sheet } from "../table/layout";
import { Problems } from "../table/problems";
import { Keys } from "./keys";
import { Builder } from "./row-builder";

export function buildAll(plan: Plan, fallbacks: Fallbacks, what: "rows" | "models"): unknown[] {
  const builder = new Builder(plan, fallbacks);
  const built: unknown[] = [];
  for (let record = 0; record < plan.sheet.records.length; record++) {
    const row = builder.row(record);
    built.push(what === "rows" ? row : builder.model(row, record));
  }
  plan.sheet.problems.throwIfAny();
  return built;
}

/** Models by the value of the first field, or by its text where that field is no column of the class. */
export function buildMap(plan: Plan, fallbacks: Fallbacks): Map<unknown, unknown> {
  const { sheet } = plan;
  const builder = new Builder(plan, fallbacks);
  const binding = plan.bindings.find(({ field }) => field === 0);
  const keys = new Keys();
  const models = new Map<unknown, unknown>();
  sheet.records.forEach(([text], record) => {
    const row = builder.row(record);
    if (binding && !row) return;
    try {
      let key: unknown = text;
      if (binding?.column.parents.length === 0) key = row?.[binding.column.property];
      else if (binding && text !== "") key = cellValue(text, binding.column.codec, binding.scope);
      if (key === undefined || key === "")
        throw new Fault("The key is empty. Give each row a key of its own.");
      keys.claim(key, text, binding && { codec: binding.column.codec, scope: binding.scope });
      models.set(key, builder.model(row, record));
    } catch (error) {
      sheet.problems.add(cellProblem(sheet, record, 0, error));
    }
  });
  sheet.problems.throwIfAny();
  return models;
}

/** One record without fields, which stands nowhere. */
class BlankSheet extends Sheet {
  constructor(subject: string) {
    super({ rows: [], problems: new Problems(subject) }, "horizontal", [], [[]]);
  }

  override place(): Place {
    return {};
  }
}

export function buildFromDefaults(call: Call, definition: RowDefinition, fallbacks: Fallbacks): unknown {
  const sheet = new BlankSheet(`building ${definition.shape.rowClass.name} from its defaults`);
  return buildAll({ call, definition, sheet, bindings: [], suspects: [] }, fallbacks, "models")[0];
}
