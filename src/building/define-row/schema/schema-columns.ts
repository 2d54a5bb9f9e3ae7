// The columns of a schema's objects, with the user's own on top.
import type { RowClass } from "../../../../decorators/row-class";
import { type Culprit, RowDefinitionError, withCulprit } from "../../../base/report/errors";
import { didYouMean, listOf, quote } from "../../../base/report/text";
import { type Bag, isObject } from "../../../base/support/values";
import { leftToSchema } from "../../../rows/classes/schema-defaults";
import { kindsIn, optionsOf } from "../column-specs";
import { generateClass } from "../generated-class";
import { cellTypeOf } from "./cell-types";
import type { Sides } from "./documents";
import { type Described, isList, isRow } from "./json-schema";
import { overTransform, transformed } from "./transforms";
import { classOrVariants } from "./unions";

/** A property on the way down from the schema's top. */
interface Step {
  /** With those above it, as in `address.city`. */
  readonly name: string;
  /** Its part of the JSON Schema, which is met again in a cycle. */
  readonly node: unknown;
}

/** An intersection makes new nodes at each level, so a cycle through one shows only by its depth. */
const DEEPEST = 32;

export class SchemaColumns {
  /** The properties that are known to validate asynchronously. */
  readonly waiting: Set<string> = new Set();
  private readonly names: Set<string> = new Set();

  constructor(
    private readonly className: string,
    private readonly overrides: Bag,
  ) {}

  /** The columns of one object. */
  of({ input, output }: Sides, above: readonly Step[] = []): Bag {
    const [{ properties = {}, required = [] }] = input.alternatives;
    const columns = Object.entries(properties).flatMap(([property, node]): [string, Bag][] => {
      const name = above.length > 0 ? `${above[above.length - 1].name}.${property}` : property;
      const sides = { input: input.property(property), output: output.property(property) };
      const isRequired = required.includes(property);
      // A union's objects often forbid each other's properties.
      if (sides.input.alternatives.length === 0 && !sides.input.isNullable && !isRequired) return [];
      this.names.add(name);
      if (sides.input.said("waits") ?? sides.output.said("waits")) this.waiting.add(name);
      const spec = (): Bag => this.specOf(sides, isRequired, [...above, { name, node }]);
      return [[property, withCulprit(this.culprit(name), spec)]];
    });
    return Object.fromEntries(columns);
  }

  refuseUnknownOverrides(): void {
    const unknown = Object.keys(this.overrides).find((name) => !this.names.has(name));
    if (unknown === undefined) return;
    throw new RowDefinitionError(
      `The option columns names ${quote(unknown)}, which is no column of the schema.${didYouMean(unknown, this.names)}`,
      `Columns: ${listOf([...this.names])}.`,
    );
  }

  /** The class is not made yet, so its name stands for it. */
  culprit(property?: string): Culprit {
    return { rowClass: { name: this.className, prototype: undefined }, property };
  }

  private specOf(sides: Sides, isRequired: boolean, steps: readonly Step[]): Bag {
    const { name } = steps[steps.length - 1];
    const given = Object.hasOwn(this.overrides, name) ? this.overrides[name] : undefined;
    const own = Object.fromEntries(
      Object.entries(optionsOf(given ?? {})).filter(([, value]) => value !== undefined),
    );
    const spec = kindsIn(own).length > 0 ? withOwnType(own, sides) : { ...this.kindOf(sides, steps), ...own };
    const description = sides.input.said("description") ?? sides.output.said("description");
    return { ...("type" in spec && { description }), ...whenLacking(spec, sides.input, isRequired), ...spec };
  }

  private kindOf(sides: Sides, steps: readonly Step[]): Bag {
    const { input, output } = sides;
    if (input.are(isRow)) return { nested: this.innerClass(sides, steps) };
    const items = { input: input.items(), output: output.items() };
    if (input.are(isList) && input.alternatives.length === 1 && items.input.are(isRow))
      return { children: this.innerClass(items, steps) };
    const [taken, given] = [cellTypeOf(input), cellTypeOf(output)];
    if (taken && given && taken.key !== given.key) return { type: transformed(taken, given) };
    const told = taken ?? given;
    if (told) return { type: told.type };
    const { name } = steps[steps.length - 1];
    throw new RowDefinitionError(
      "The schema does not tell how to read it from a cell.",
      `Give it a type, with the option ${override(name)}, or with String, Number or cellType({ name, parse }) in place of json().`,
    );
  }

  private innerClass(sides: Sides, steps: readonly Step[]): RowClass {
    const { name, node } = steps[steps.length - 1];
    const first = steps.length > DEEPEST ? steps[0] : steps.slice(0, -1).find((step) => step.node === node);
    if (first) {
      throw new RowDefinitionError(
        "It holds itself, so its columns would never end.",
        `Write it in one cell, with the option ${override(first.name)}.`,
        this.culprit(first.name),
      );
    }
    const rowClass = classOrVariants(sides, (one) => generateClass(this.of(one, steps), {}, "schema"));
    if (rowClass) return rowClass;
    throw new RowDefinitionError(
      UNTOLD_UNION,
      `${GIVE_A_KEY} Or write it in one cell, with the option ${override(name)}.`,
    );
  }
}

export const UNTOLD_UNION = "It is a union of objects that no column tells apart.";
export const GIVE_A_KEY = "Give each of them a property of one name, with a literal value of its own.";

function override(name: string): string {
  return `columns: { ${/^[a-z_$][\w$]*$/i.test(name) ? name : quote(name)}: json() }`;
}

function withOwnType(own: Bag, { input, output }: Sides): Bag {
  const taken = own.type === undefined ? undefined : cellTypeOf(input);
  // Where the whole object is transformed, its output says nothing of this property.
  if (!taken || taken.key === "json" || output.alternatives.length === 0) return own;
  return cellTypeOf(output)?.key === taken.key ? own : { ...own, type: overTransform(taken, own.type) };
}

/** The options that say what becomes of a property without a cell. */
function whenLacking(spec: Bag, input: Described, isRequired: boolean): Bag {
  // A nested row has no one cell to write [null] in.
  if (isRequired) return "nested" in spec && input.isNullable ? { default: null } : {};
  const fallback = input.said("default");
  if (fallback === undefined && ("type" in spec || "nested" in spec)) return { optional: true };
  return { default: leftToSchema(mayBeClock(fallback) ? undefined : fallback) };
}

/** A function that reads the clock gives the same twice in a row, but not on the next day. */
function mayBeClock(value: unknown): boolean {
  if (typeof value === "number") return value > 1e9 || value === new Date().getFullYear();
  return typeof value === "string"
    ? /\d{4}-\d\d|\d\d:\d\d|\d{10}/.test(value)
    : isObject(value) && Object.values(value).some(mayBeClock);
}
