// What reading and checking a table without a row class have in common.
import type { ExpressionDefinition } from "../../../decorators/expression";
import { FLAG, type Rules } from "../../base/arguments/rules";
import type { Codec } from "../../cells/reading/codec";
import { MAPPER_RULES, type MapperOptions } from "../../rows/classes/table-options";
import { RowContext } from "../../base/context/row-context";
import type { Purpose } from "../../cells/expressions/definition";
import { layerOf } from "../../cells/expressions/own-expression";
import type { Layer } from "../../cells/expressions/registry";
import { Call } from "../../rows/planning/call";
import { isValueOf } from "../../rows/planning/title-problems";
import { RowDefinitionError } from "../../base/report/errors";
import { isArray } from "../../base/support/values";
import { readTable, type TableInput } from "../../tables/input";
import { Sheet } from "../../tables/layout";
import { skippedValue, skipsRow } from "../../tables/title-row";
import { resolveType } from "../../cells/types/catalogue";
import { linkOf } from "../../cells/types/reference";
/** The options of `readList`, `readGrid`, `readMap` and `readMatrix`. */
export interface ReadOptions extends Pick<MapperOptions, "locale" | "timeZone" | "context" | "synonyms"> {
  /** A first row to skip: the one with these very cells, or any (`true`). By default, none is skipped. */
  titleRow?: boolean | readonly string[];
  /** Reads `[...]` as an expression. An array adds definitions of your own. */
  expressions?: boolean | readonly ExpressionDefinition[];
}

export const READ_RULES: Rules = {
  locale: MAPPER_RULES.locale,
  timeZone: MAPPER_RULES.timeZone,
  context: MAPPER_RULES.context,
  synonyms: MAPPER_RULES.synonyms,
  titleRow: MAPPER_RULES.titleRow,
  expressions: {
    wanted: "true, false or an array of expressions",
    allows: (value) => FLAG.allows(value) || isArray(value),
  },
};

export interface PlainSetting {
  readonly call: Call;
  /** Every cell below any title, with no headers. */
  readonly sheet: Sheet;
  readonly layers: readonly Layer[] | undefined;
}

/** `codec` is the type of the table's values. */
export function plainSetting(
  input: TableInput,
  options: ReadOptions | undefined,
  purpose: Purpose,
  codec: Codec,
): PlainSetting {
  const { context = new RowContext(), titleRow, expressions } = options ?? {};
  const layers = expressions ? [layerOf(expressions === true ? [] : expressions)] : undefined;
  const call = new Call(context, options ?? {}, purpose);
  const table = readTable(input, "a table");
  const [first] = table.rows;
  const skipped = skipsRow(titleRow, first) ? 1 : 0;
  if (titleRow === true) {
    const scope = call.scopeFor({ codec }, () => []);
    const valueAt = first.findIndex((text) => isValueOf(text, codec, scope));
    if (valueAt >= 0) throw table.problems.fatal(skippedValue(first, valueAt));
  }
  const headers = first.map(() => "");
  return { call, layers, sheet: new Sheet(table, "headerless", headers, table.rows.slice(skipped), skipped) };
}

export function plainCodec(type: unknown): Codec {
  const codec = resolveType(type);
  if (!linkOf(codec)) return codec;
  throw new RowDefinitionError(
    "reference() names a row of a row class, and there is none here.",
    "Use a RowMapper, or another type.",
  );
}
