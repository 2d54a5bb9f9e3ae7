/** One step on the way to a value: a property's name, or a place in an array. */
export type Step = string | number;

const INDEXED = /^([^[\]]+)((?:\[(?:0|[1-9]\d{0,5})\])+)$/;

/** The steps in one part of a dotted path: `lines[0]` is `"lines"` and then 0. */
export function stepsOf(part: string): Step[] {
  const match = INDEXED.exec(part);
  return match ? [match[1], ...match[2].slice(1, -1).split("][").map(Number)] : [part];
}
