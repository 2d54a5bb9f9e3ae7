import { Fault } from "../../base/report/fault";
import { listOf, quote } from "../../base/report/text";
import { entriesIn } from "../../base/support/entries";
import { type Step, stepsOf, stepsText } from "../../base/support/paths";
import {
  abandonIfPromise,
  type Bag,
  hasProperty,
  isArray,
  isObject,
  isPlainObject,
  propertiesOf,
} from "../../base/support/values";
import { asData } from "../../cells/types/untyped/value-types";
import { headerKey } from "./header-text";
import { MissingProperty, notAwaited } from "./no-value";

/** Follows a header as a path. Each step finds its property exactly, or else in any style: `First name` finds `firstName`. */
export class LoosePath {
  private readonly whole: string;
  private readonly steps: readonly string[];
  /** The name that each step found last. Rows are mostly alike, so it is tried before any search. */
  private readonly names: string[];

  constructor(parts: readonly string[]) {
    this.whole = parts.join(".");
    this.steps = parts.flatMap(stepsOf).map(String);
    this.names = [...this.steps];
  }

  /** The value, or the `MissingProperty` on the way. */
  read(row: unknown): unknown {
    const value = this.follow(row);
    return typeof value === "object" && !(value instanceof MissingProperty) ? asData(value) : value;
  }

  private follow(row: unknown): unknown {
    const { steps, whole } = this;
    // Most paths are one name, which the row has as the last one had it.
    if (
      steps.length === 1 &&
      isObject(row) &&
      Object.hasOwn(row, this.names[0]) &&
      (this.names[0] === whole || !(whole in row))
    )
      return row[this.names[0]];
    // A form post, or a row of a query, may have the very key `lines[0]` or `customer.name`.
    if (steps.length > 1 && isObject(row) && Object.hasOwn(row, whole)) return row[whole];
    let holder = row;
    for (let at = 0; at < steps.length; at++) {
      const entries = isPlainObject(holder) ? undefined : entriesIn(holder);
      const name = entries ? nameAmong(steps[at], [...entries.keys()]) : this.nameOn(holder, at);
      if (name === undefined) {
        if (abandonIfPromise(holder)) throw notAwaited(stepsText(steps.slice(0, at)));
        return new MissingProperty(steps.slice(0, at + 1), holder, steps.slice(at + 1));
      }
      holder = entries ? entries.get(name) : (holder as Bag)[name];
    }
    return holder;
  }

  /** The steps as the target spells them, as far as it has them. */
  stepsOn(target: object, steps: readonly Step[]): Step[] {
    let holder: unknown = target;
    return steps.map((step, at) => {
      const name = this.nameOn(holder, at);
      holder = name === undefined ? undefined : (holder as Bag)[name];
      return typeof step === "number" ? step : (name ?? step);
    });
  }

  private nameOn(holder: unknown, at: number): string | undefined {
    const [step, last] = [this.steps[at], this.names[at]];
    // The length of JSON text is not that of the list in it.
    if (typeof holder === "string")
      return step.toLowerCase() === "length" && !/^\[.*\]$/s.test(holder) ? "length" : undefined;
    if (!isObject(holder)) return undefined;
    if (Object.hasOwn(holder, step)) return step;
    if (Object.hasOwn(holder, last)) return last;
    // A method is no value, and what all objects inherit is none of this one's.
    const name = hasProperty(holder, step)
      ? step
      : nameAmong(step, isArray(holder) ? ["length"] : propertiesOf(holder));
    if (name !== undefined && !Object.hasOwn(holder, name) && typeof holder[name] === "function")
      return undefined;
    if (name !== undefined) this.names[at] = name;
    return name;
  }
}

function nameAmong(step: string, names: readonly string[]): string | undefined {
  if (names.includes(step)) return step;
  const key = headerKey(step);
  const found = key === "" ? [] : [...new Set(names)].filter((name) => headerKey(name) === key);
  if (found.length < 2) return found.at(0);
  throw new Fault(`${quote(step)} could be any of ${listOf(found.map(quote))}. Write one of them exactly`);
}
