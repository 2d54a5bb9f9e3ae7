import { Fault } from "../../base/report/fault";
import { mention, quote } from "../../base/report/text";
import { pathText, type Step } from "../../base/support/paths";
import { types } from "../../base/support/platform";
import { type Bag, hasProperty, isArray, isObject } from "../../base/support/values";

/** Writes into objects, and can take it all back. */
export class UndoLog {
  private readonly undoSteps: (() => void)[] = [];

  write(target: object, steps: readonly Step[], value: unknown): void {
    const holders = [target as Bag];
    let [holder] = holders;
    for (let depth = 1; depth < steps.length; depth++) {
      const way = steps.slice(0, depth);
      let next = read(holder, steps[depth - 1]);
      if (next === null || next === undefined) {
        if (value === undefined) return;
        this.set(holder, way, typeof steps[depth] === "number" ? [] : {});
        // A setter may have kept a copy.
        next = read(holder, steps[depth - 1]);
      }
      if (!canHold(next, steps[depth])) {
        throw new Fault(
          `The object's ${quote(pathText(way))} is ${mention(next)}, which has no ${quote(String(steps[depth]))} to set. Correct the column's path.`,
        );
      }
      holders.push((holder = next));
    }
    this.set(holder, steps, value);

    // A getter may have given a copy, which must then go back through its setter.
    const written = read(holder, steps[steps.length - 1]);
    for (let depth = steps.length - 1; depth > 0; depth--) {
      const [outer, inner] = [holders[depth - 1], holders[depth]];
      const isCopy = read(outer, steps[depth - 1]) !== inner;
      const seen = (): unknown =>
        steps
          .slice(depth - 1)
          .reduce<unknown>((at, step) => (isObject(at) ? read(at, step) : undefined), outer);
      if (isCopy && !Object.is(seen(), written)) this.set(outer, steps.slice(0, depth), inner);
    }
  }

  undo(): void {
    for (const undo of this.undoSteps.reverse()) undo();
  }

  private set(holder: Bag, steps: readonly Step[], value: unknown): void {
    const key = String(steps[steps.length - 1]);
    const path = quote(pathText(steps));
    const length = isArray(holder) ? holder.length : undefined;
    if (length !== undefined && (value === undefined ? Number(key) < length : Number(key) > length)) {
      throw new Fault(
        `${value === undefined ? "Deleting" : "Setting"} ${path} would leave a gap in the array. Write the whole list, or fill it from the start.`,
      );
    }
    const own = Object.getOwnPropertyDescriptor(holder, key);
    const isThere = hasProperty(holder, key);
    if (value === undefined && !isThere) return;
    const before = read(holder, key);
    const isDone =
      value === undefined && own
        ? Reflect.deleteProperty(holder, key)
        : isThere
          ? Reflect.set(holder, key, value)
          : Reflect.defineProperty(holder, key, {
              value,
              enumerable: true,
              writable: true,
              configurable: true,
            });
    if (!isDone)
      throw new Fault(
        `The object's ${path} cannot be changed: it is frozen, or has no setter. Use toPatch, and make a new object.`,
      );
    this.undoSteps.push(() => {
      if (own && !(own.set && value !== undefined)) Object.defineProperty(holder, key, own);
      else if (own ?? !Object.hasOwn(holder, key)) Reflect.set(holder, key, before);
      else Reflect.deleteProperty(holder, key);
      if (length !== undefined) holder.length = length;
    });
  }
}

function read(holder: Bag, step: Step): unknown {
  return hasProperty(holder, String(step)) ? holder[step] : undefined;
}

function canHold(holder: unknown, step: Step): holder is Bag {
  if (isArray(holder)) return /^\d+$/.test(String(step));
  return (
    isObject(holder) &&
    typeof step === "string" &&
    !types.isMap(holder) &&
    !types.isSet(holder) &&
    !types.isDate(holder)
  );
}
