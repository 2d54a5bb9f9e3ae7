// JSON Schema has no dates or bigints, and no word for a transform. Each vendor has a public hook by which to add them.
import { type Bag, tagOf } from "../../../base/support/values";
import type { JsonSchema } from "./json-schema";

export type Side = "input" | "output";

const OWN_TYPES: readonly unknown[] = ["date", "bigint"];

interface ZodDefinition {
  readonly type?: string;
  readonly fn?: unknown;
  readonly transform?: unknown;
  readonly out?: ZodPart;
  readonly checks?: readonly ZodPart[];
}

interface ZodPart {
  readonly def?: ZodDefinition;
}

function zodWaits({ def = {} }: ZodPart): boolean {
  const { fn, transform, out, checks = [] } = def;
  return (
    tagOf(fn ?? transform) === "[object AsyncFunction]" ||
    [out ?? {}, ...checks].some((one) => one.def && zodWaits(one))
  );
}

function zod(): Bag {
  return {
    unrepresentable: "any",
    override({ zodSchema, jsonSchema }: { zodSchema: ZodPart; jsonSchema: Bag }): void {
      if (OWN_TYPES.includes(zodSchema.def?.type)) jsonSchema.type = zodSchema.def?.type;
      if (zodWaits(zodSchema)) jsonSchema.waits = true;
    },
  };
}

interface ValibotPart {
  readonly type: string;
  readonly async?: boolean;
  readonly default?: unknown;
}

interface ValibotContext {
  readonly valibotSchema: ValibotPart;
  readonly valibotAction: ValibotPart;
  readonly jsonSchema: JsonSchema;
}

/** The actions that change a value's type. The converter passes over them, and would give the input's for the output. */
const VALIBOT_OUTPUTS: ReadonlyMap<string, string | undefined> = new Map([
  ["to_number", "number"],
  ["to_bigint", "bigint"],
  ["to_boolean", "boolean"],
  ["parse_boolean", "boolean"],
  ["to_date", "date"],
  ["to_string", "string"],
  ["stringify_json", "string"],
  ...["transform", "raw_transform", "parse_json", "map_items", "find_item", "reduce_items"].map(
    (type): [string, undefined] => [type, undefined],
  ),
]);

function valibot(side: Side): Bag {
  return {
    errorMode: "ignore",
    overrideSchema({ valibotSchema: { type, default: fallback }, jsonSchema }: ValibotContext): unknown {
      if (typeof fallback === "function") return { ...jsonSchema, default: {} };
      return OWN_TYPES.includes(type) ? { ...jsonSchema, type } : undefined;
    },
    overrideAction({ valibotAction: { type, async }, jsonSchema }: ValibotContext): unknown {
      if (side === "output" && VALIBOT_OUTPUTS.has(type))
        return { type: VALIBOT_OUTPUTS.get(type), waits: async };
      // It is called a date-time, but refuses one with a zone.
      if (type.startsWith("iso_date_time")) return { ...jsonSchema, format: undefined };
      return async ? { ...jsonSchema, waits: true } : undefined;
    },
  };
}

function arktype(): Bag {
  return {
    fallback: {
      default({ code, base = {}, domain }: { code: string; base?: JsonSchema; domain?: string }): JsonSchema {
        const type = code === "domain" ? domain : code;
        return OWN_TYPES.includes(type) ? { ...base, type } : base;
      },
    },
  };
}

const VENDORS: ReadonlyMap<string, (side: Side) => Bag> = new Map([
  ["zod", zod],
  ["valibot", valibot],
  ["arktype", arktype],
]);

export function libraryOptionsFor(vendor: string, side: Side): Bag | undefined {
  return VENDORS.get(vendor)?.(side);
}
