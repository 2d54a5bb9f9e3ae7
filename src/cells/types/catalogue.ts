import type { AnyClass } from "../../../decorators/column-type";
import { isOfAnotherCopy, KEEP_ONE_COPY } from "../../../decorators/copies";
import { type Codec, makerOf } from "../reading/codec";
import { RowDefinitionError } from "../../base/report/errors";
import { mention } from "../../base/report/text";
import { isObject } from "../../base/support/values";
import { booleanCodec } from "./boolean/boolean";
import { bigintCodec } from "./numbers/bigint";
import { numberCodec } from "./numbers/number";
import { classCodec, definedMaker } from "./own/class-types";
import { isSchema, schemaCodec } from "./own/schema";
import { stringCodec } from "./string";
import { dateCodec } from "./time/date";

const BUILT_IN: ReadonlyMap<unknown, Codec> = new Map<unknown, Codec>([
  [String, stringCodec],
  [Number, numberCodec],
  [Boolean, booleanCodec],
  [BigInt, bigintCodec],
  [Date, dateCodec()],
]);

/** What the compiler emits for unions, interfaces, arrays and the like. These say nothing of a cell. */
const VAGUE: readonly unknown[] = [undefined, Object, Array, Function, Promise, Symbol];

const resolving: Set<unknown> = new Set();

export function isColumnType(value: unknown): boolean {
  return (
    typeof value === "function" || makerOf(value) !== undefined || isOfAnotherCopy(value) || isSchema(value)
  );
}

/** The codec for a column type. `write` shows the line that would give the column a type. */
export function resolveType(type: unknown, write: (type: string) => string = String): Codec {
  const make = makerOf(type);
  if (make) return make();
  if (isObject(type) && isOfAnotherCopy(type)) {
    throw new RowDefinitionError("The cell type comes from another copy of cucumber-rows.", KEEP_ONE_COPY);
  }
  if (isSchema(type)) return schemaCodec(type);
  if (VAGUE.includes(type)) {
    const [number, text] = ["Number", "String"].map((one) => write(type === Array ? `list(${one})` : one));
    throw new RowDefinitionError(
      "The column's type is not known.",
      `Name it: ${number} for numbers, ${text} for text, and so on. The compiler passes on no type for a union, an array or a property without an annotation, and none at all under tsx or standard decorators.`,
    );
  }
  if (typeof type !== "function") {
    const remedy = isObject(type) ? `For an enum or a set of choices, write ${write("oneOf(...)")}.` : "";
    throw new RowDefinitionError(
      `${mention(type)} is not a column type.`,
      remedy || "Use a class such as Number, a cell type such as integer(), or a Standard Schema.",
    );
  }
  return resolveClass(type, write);
}

function resolveClass(type: AnyClass, write: (type: string) => string): Codec {
  const make = definedMaker(type);
  if (make) {
    if (resolving.has(type)) {
      throw new RowDefinitionError(
        `The cell type of ${type.name} is made of itself.`,
        "Give it a parse of its own.",
      );
    }
    resolving.add(type);
    try {
      return make();
    } finally {
      resolving.delete(type);
    }
  }
  // Fake timers swap the global Date, before or after the row class was written.
  const isDate = type === Date || "isFake" in type || type.name === "Date";
  const codec = BUILT_IN.get(type) ?? (isDate ? dateCodec() : classCodec(type));
  if (codec) return codec;

  // `integer` for `integer()` is the likely mistake where the name is not a class's.
  const suggestion = type.name === "Decimal" ? "decimal()" : /^[a-z]/.test(type.name) ? `${type.name}()` : "";
  throw new RowDefinitionError(
    `Nothing says how to read ${type.name || "this class"} from a cell.`,
    suggestion
      ? `Write: ${write(suggestion)}.`
      : `Write: ${write(`cellType({ name: "${type.name}", parse: (text) => ... })`)}. Or call defineCellType(${type.name}, ...), give it a static from or parse, or use @Nested for a row class.`,
  );
}
