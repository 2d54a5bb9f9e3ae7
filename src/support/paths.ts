/** One step on the way to a value: a property's name, or a place in an array. */
export type Step = string | number;

const INDEXED = /^([^[\]]+)((?:\[(?:0|[1-9]\d{0,5})\])+)$/;

/** The steps in one part of a dotted path: `lines[0]` is `"lines"` and then 0. */
export function stepsOf(part: string): Step[] {
  const match = INDEXED.exec(part);
  return match ? [match[1], ...match[2].slice(1, -1).split("][").map(Number)] : [part];
}

/** Whether a part tries for an index and misses, as `lines[-1]` and `lines[0]sku` do. `filter[name]` is a name. */
export function hasBadIndex(part: string): boolean {
  return !INDEXED.test(part) && /\[[\s+-]*\d/.test(part) && !/\[\w*[a-z_]\w*\]/i.test(part);
}

/** Steps as a path is written: `lines[0].sku`. */
export function pathText(steps: readonly Step[]): string {
  return steps
    .map((step, i) => (typeof step === "number" ? `[${step}]` : i === 0 ? step : `.${step}`))
    .join("");
}
