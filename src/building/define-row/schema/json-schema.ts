// The part of JSON Schema that says what a column is.
import { isArray, isObject } from "../../../base/support/values";

export interface JsonSchema {
  /** Also `"date"` or `"bigint"`, where a vendor's hook has said so. */
  readonly type?: string | readonly string[];
  readonly $ref?: string;
  readonly allOf?: readonly JsonSchema[];
  readonly anyOf?: readonly JsonSchema[];
  readonly oneOf?: readonly JsonSchema[];
  readonly not?: unknown;
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly format?: string;
  readonly pattern?: string;
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly required?: readonly string[];
  readonly items?: JsonSchema | readonly JsonSchema[] | boolean;
  readonly prefixItems?: readonly JsonSchema[];
  readonly description?: string;
  readonly default?: unknown;
  /** Set by a vendor's hook on what validates asynchronously. */
  readonly waits?: boolean;
}

/** One thing that a value may be: it has no reference, no union and at most one type. */
export interface Alternative extends JsonSchema {
  readonly type?: string;
}

/** All that a value may be. What is said of a union as a whole, such as its description, is said of each. */
function alternativesOf(node: unknown, root: JsonSchema, open: readonly unknown[] = []): Alternative[] {
  if (node === false || open.includes(node)) return [];
  if (!isObject(node)) return [{}];
  const { $ref, allOf = [], anyOf, oneOf, type, const: only, ...own } = node as JsonSchema;
  if (isObject(own.not) && Object.keys(own.not).length === 0) return [];
  const inner = (part: unknown): Alternative[] => alternativesOf(part, root, [...open, node]);
  const parts = [
    ...($ref === undefined ? [] : [inner(target($ref, root))]),
    ...allOf.map(inner),
    ...[anyOf, oneOf].flatMap((union) => (union ? [union.flatMap(inner)] : [])),
    ...(type === undefined ? [] : [[type].flat().map((one) => ({ type: one }))]),
    ...(only === undefined ? [] : [[{ enum: [only] }]]),
    [own],
  ];
  return parts.reduce((all, next) => all.flatMap((one) => next.map((other) => both(one, other))));
}

function target(reference: string, root: JsonSchema): unknown {
  if (!reference.startsWith("#")) return undefined;
  const keys = reference.split("/").slice(1);
  return keys.reduce<unknown>((at, written) => {
    const key = written.replaceAll("~1", "/").replaceAll("~0", "~");
    if (!isObject(at)) return undefined;
    // Vendors differ in whether they escape a name as a URL would.
    return at[Object.keys(at).find((name) => name === key || encodeURIComponent(name) === key) ?? ""];
  }, root);
}

function both(a: Alternative, b: Alternative): Alternative {
  const shared = Object.entries(b.properties ?? {}).map(([name, node]): [string, JsonSchema] => [
    name,
    a.properties && Object.hasOwn(a.properties, name) ? { allOf: [a.properties[name], node] } : node,
  ]);
  return {
    ...a,
    ...b,
    type: a.type === "integer" ? a.type : (b.type ?? a.type),
    enum: a.enum && b.enum ? a.enum.filter((value) => b.enum?.includes(value)) : (a.enum ?? b.enum),
    properties: { ...a.properties, ...Object.fromEntries(shared) },
    required: [...(a.required ?? []), ...(b.required ?? [])],
  };
}

function isNull({ type, enum: values }: Alternative): boolean {
  return type === "null" || values?.every((value) => value === null) === true;
}

/** Whether it is an object with properties of its own, unlike a record. */
export function isRow({ type = "object", properties = {} }: Alternative): boolean {
  return type === "object" && Object.keys(properties).length > 0;
}

/** Whether it is an array of like items, unlike a tuple. */
export function isList({ type, items, prefixItems }: Alternative): boolean {
  return type === "array" && !prefixItems && !isArray(items);
}

/** A value of a schema, in the document that its references point into. */
export class Described {
  /** Without null. */
  readonly alternatives: readonly Alternative[];
  readonly isNullable: boolean;

  constructor(
    all: readonly Alternative[],
    private readonly root: JsonSchema,
  ) {
    this.alternatives = all.filter((one) => !isNull(one));
    this.isNullable = all.length > this.alternatives.length;
  }

  static of(root: JsonSchema): Described {
    return new Described(alternativesOf(root, root), root);
  }

  are(test: (one: Alternative) => boolean): boolean {
    return this.alternatives.length > 0 && this.alternatives.every(test);
  }

  only(test: (one: Alternative) => boolean): Described {
    return new Described(this.alternatives.filter(test), this.root);
  }

  /** The first that any alternative says for a keyword. */
  said<Key extends keyof Alternative>(keyword: Key): Alternative[Key] {
    return this.alternatives.find((one) => one[keyword] !== undefined)?.[keyword];
  }

  property(name: string): Described {
    return this.within(({ properties = {} }) => Object.hasOwn(properties, name) && properties[name]);
  }

  items(): Described {
    return this.within((one) => isList(one) && (one.items ?? true));
  }

  private within(nodeOf: (one: Alternative) => unknown): Described {
    return new Described(
      this.alternatives.flatMap((one) => alternativesOf(nodeOf(one), this.root)),
      this.root,
    );
  }
}
