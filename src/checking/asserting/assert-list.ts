import type { ColumnType } from "../../../decorators/column-type";
import { checkOptions, type Rules } from "../../base/arguments/rules";
import { TableError } from "../../base/report/errors";
import type { Place } from "../../base/report/problem";
import { fromCaller } from "../../base/report/stack";
import { Grid } from "../../building/no-class/plain-grid";
import {
  plainCodec,
  plainSetting,
  type PlainSetting,
  READ_RULES,
  type ReadOptions,
} from "../../building/no-class/plain-setting";
import type { Codec } from "../../cells/reading/codec";
import { madeUpColumn, madeUpDefinition } from "../../rows/classes/made-up-columns";
import type { Plan } from "../../rows/planning/plan";
import type { TableInput } from "../../tables/input";
import { HEADERS, Sheet } from "../../tables/layout";
import { actualRows, refuseSwapped } from "../pairing/actual-rows";
import { runCheck } from "./check";
import { COMPARE_RULES, type CompareOptions, requestOf } from "./check-options";

/** The options of `assertList`. */
export interface ListCheckOptions extends ReadOptions, Pick<CompareOptions, "mode" | "ordered" | "coerce"> {}

const { mode, ordered, coerce } = COMPARE_RULES;
const RULES: Rules = { ...READ_RULES, mode, ordered, coerce };

/** Throws unless the actual values are those of a table of one column or one row. By default, in any order. */
export function assertList(
  actual: Iterable<unknown>,
  table: TableInput,
  type: ColumnType,
  options?: ListCheckOptions,
): void {
  fromCaller(assertList, () => {
    checkOptions(options, RULES, "assertList()");
    const request = requestOf(options);
    refuseSwapped(actual, table, SUBJECT);
    const codec = plainCodec(type);
    const plan = listPlan(codec, plainSetting(table, options, "checking", codec));
    const values = actualRows(actual, plan);
    if (!(Symbol.iterator in actual)) {
      const message =
        "The actual value is one object, and no list. Pass an array or another iterable of values.";
      throw new TableError([{ code: "bad-actual", message }], `checking ${SUBJECT}`);
    }
    plan.call.run(() => {
      const outcome = runCheck(plan, values, request);
      if (!outcome.ok) throw outcome.error();
    });
  });
}

const SUBJECT = "a list";

/** Its name is what a diff calls the rows. */
class Value {}

/** A list is a table of one column, whose rows are the values themselves. */
function listPlan(codec: Codec, { call, sheet: cells, layers }: PlainSetting): Plan {
  new Grid(cells, call, layers).requireList();
  const column = madeUpColumn(Value, "Value", { property: "value", path: [], codec, layers });
  const definition = madeUpDefinition(Value, [column], SUBJECT);
  const sheet = new ListSheet(cells);
  const scope = call.scopeFor(column, () => sheet.records.flat());
  return { call, definition, sheet, bindings: [{ column, field: 0, scope }], suspects: [] };
}

/** A record for each cell, whether the list stands or lies. */
class ListSheet extends Sheet {
  constructor(private readonly written: Sheet) {
    super(
      written,
      "headerless",
      ["Value"],
      written.records.flat().map((cell) => [cell]),
    );
  }

  override place(record: number): Place {
    const { written } = this;
    if (record === HEADERS) return { row: 0 };
    return written.headers.length === 1 ? written.place(record, 0) : written.place(0, record);
  }
}
