// A schema applies its own defaults. The column's default only leaves the property out for it, and knows what to show.

const shown: WeakMap<object, unknown> = new WeakMap();

/** `value` is undefined where the schema's default is not always the same. */
export function leftToSchema(value: unknown): () => undefined {
  const leaveOut = (): undefined => undefined;
  shown.set(leaveOut, value);
  return leaveOut;
}

/** A column's default, as its readers should see it. */
export function shownDefault(value: unknown): unknown {
  return typeof value === "function" && shown.has(value) ? shown.get(value) : value;
}
