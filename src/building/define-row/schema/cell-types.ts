// The cell type for a value of a schema.
import type { ColumnType } from "../../../../decorators/column-type";
import { isArray, isObject, tagOf } from "../../../base/support/values";
import { json } from "../../../cells/types/json";
import { list } from "../../../cells/types/list/list";
import { integer } from "../../../cells/types/numbers/integer";
import { oneOf } from "../../../cells/types/one-of";
import { primitive } from "../../../cells/types/primitive";
import { isoDate } from "../../../cells/types/time/iso-date";
import { uuid } from "../../../cells/types/uuid";
import { type Alternative, type Described, isList } from "./json-schema";
import { timestamp } from "./timestamp";

export interface ToldType {
  readonly type: ColumnType;
  /** The same for two that read a cell alike. */
  readonly key: string;
  /** Whether a value is of the sort that it reads. */
  readonly gives: (value: unknown) => boolean;
}

type Choice = string | number | boolean;

const JSON_TYPE: ToldType = { type: json(), key: "json", gives: isObject };

function ofType(...names: string[]): ToldType["gives"] {
  return (value) => names.includes(typeof value);
}

/** Undefined where it cannot be told. */
export function cellTypeOf(value: Described, isItem: boolean = false): ToldType | undefined {
  const { alternatives } = value;
  if (value.are((one) => one.enum?.every((choice) => !isObject(choice)) === true)) return choiceOf(value);
  if (value.are(isList) && alternatives.length === 1 && !isItem) return listOf(value.items());
  const types = [...new Set(alternatives.flatMap(typesOf))].sort().join(" ");
  switch (types) {
    case "string":
      return { ...textOf(alternatives), gives: ofType("string") };
    case "integer":
      return { type: integer(), key: types, gives: ofType("number") };
    case "number":
    case "integer number":
      return { type: Number, key: "number", gives: ofType("number") };
    case "boolean":
      return { type: Boolean, key: types, gives: ofType(types) };
    case "bigint":
      return { type: BigInt, key: types, gives: ofType(types) };
    case "date":
      return { type: Date, key: types, gives: (one) => tagOf(one) === "[object Date]" };
    case "array":
    case "object":
      return JSON_TYPE;
    default:
      return /^(?:(?:boolean|integer|number) )+string$/.test(types)
        ? { type: primitive(), key: "primitive", gives: ofType("string", "number", "boolean") }
        : undefined;
  }
}

function typesOf({ type, enum: values }: Alternative): string[] {
  if (type !== undefined) return [type];
  return values?.flatMap((value) => (value === null ? [] : typeof value)) ?? ["unknown"];
}

export function choicesOf({ alternatives }: Described): Choice[] {
  const values = alternatives.flatMap((one) => one.enum ?? []).filter((value) => value !== null);
  return [...new Set(values as Choice[])];
}

function choiceOf(value: Described): ToldType {
  const choices = choicesOf(value);
  const gives = ofType(...choices.map((choice) => typeof choice));
  if (choices.length === 2 && choices.every(ofType("boolean")))
    return { type: Boolean, key: "boolean", gives };
  return { type: oneOf(choices), key: JSON.stringify(choices), gives };
}

function listOf(items: Described): ToldType | undefined {
  const item = cellTypeOf(items, true);
  if (!item || item === JSON_TYPE) return item;
  return {
    type: list(item.type),
    key: `list of ${item.key}`,
    gives: (value) => isArray(value) && value.every((one) => one === null || item.gives(one)),
  };
}

function textOf(alternatives: readonly Alternative[]): Omit<ToldType, "gives"> {
  const [{ format, pattern }] = alternatives;
  const key = alternatives.every((one) => one.format === format) ? format : undefined;
  if (key === "date") return { type: isoDate(), key };
  if (key === "uuid") return { type: uuid(), key };
  return key === "date-time" ? { type: timestamp(pattern), key } : { type: String, key: "text" };
}
