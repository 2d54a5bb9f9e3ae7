import { Fault } from "../../base/report/fault";
import { quote } from "../../base/report/text";
import { pathText, type Step } from "../../base/support/paths";
import { type Bag, defineOwn, isArray, isPlainObject } from "../../base/support/values";

/** Plain data that grows by one value at a time, each at a path. The values themselves are never changed. */
export class PathTree {
  /** The objects and arrays made here, which alone may be written to, and where they stand. */
  private readonly branches: Map<unknown, readonly Step[]> = new Map();

  constructor(private readonly root: Bag) {}

  put(steps: readonly Step[], value: unknown): void {
    let holder: object = this.root;
    for (let depth = 1; depth < steps.length; depth++) {
      holder = this.branch(holder, steps.slice(0, depth), typeof steps[depth] === "number");
    }
    const last = steps[steps.length - 1];
    if (own(holder, last) !== undefined) throw clash(steps);
    defineOwn(holder, last, value);
  }

  finish(): Bag {
    for (const [branch, steps] of this.branches) {
      if (!isArray(branch)) continue;
      const gap = branch.findIndex((item) => item === undefined);
      if (gap < 0) continue;
      const [empty, filled] = [gap, branch.length - 1].map((index) => quote(pathText([...steps, index])));
      throw new Fault(
        `${filled} has a value, but ${empty} has none. An array cannot have a gap, so fill it from the start.`,
      );
    }
    return this.root;
  }

  private branch(holder: object, steps: readonly Step[], isList: boolean): object {
    const step = steps[steps.length - 1];
    const existing = own(holder, step);
    if (existing !== undefined && !(isList ? isArray(existing) : isPlainObject(existing))) throw clash(steps);
    if (this.branches.has(existing)) return existing as object;
    const branch = isList ? [...((existing ?? []) as unknown[])] : { ...(existing as Bag | undefined) };
    this.branches.set(branch, steps);
    defineOwn(holder, step, branch);
    return branch;
  }
}

function clash(steps: readonly Step[]): Fault {
  return new Fault(
    `Two columns would both set ${quote(pathText(steps))} on the model. Give one of them another path.`,
  );
}

function own(holder: object, step: Step): unknown {
  return Object.hasOwn(holder, step) ? Reflect.get(holder, step) : undefined;
}
