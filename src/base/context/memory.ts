import { Fault } from "../report/fault";
import { didYouMean, listOf, mention, quote } from "../report/text";
import { nameKey } from "../support/names";
import { type Bag, hasProperty, isObject } from "../support/values";

/** Values by name, for `[remember]` and `[recall]`. */
export class Memory {
  private readonly entries: Map<string, { name: string; value: unknown }> = new Map();

  remember(name: string, value: unknown): void {
    this.entries.set(nameKey(name), { name, value });
  }

  /** A name may hold dots itself, so the longest known name wins, and the rest is a path into its value. */
  recall(reference: string, remedy: string = ""): unknown {
    const parts = reference.split(".");
    for (let length = parts.length; length > 0; length--) {
      const entry = this.entries.get(nameKey(parts.slice(0, length).join(".")));
      if (!entry) continue;
      return parts.slice(length).reduce((value, key) => partOf(value, key.trim(), reference), entry.value);
    }
    const names = [...this.entries.values()].map(({ name }) => name);
    const known = names.length > 0 ? `Known names: ${listOf(names)}.` : "Nothing has been remembered yet.";
    throw new Fault(
      `Nothing is remembered as ${quote(reference)}.${didYouMean(parts[0], names)} ${known}${remedy}`,
    );
  }
}

function partOf(value: unknown, key: string, reference: string): unknown {
  const keys = isObject(value) ? Object.keys(value) : [];
  const alike = keys.filter((other) => nameKey(other) === nameKey(key));
  const found = isObject(value) && hasProperty(value, key) ? key : alike.length === 1 ? alike[0] : undefined;
  const part = found === undefined ? undefined : (value as Bag)[found];
  if (found !== undefined && typeof part !== "function") return part;
  const has = keys.length > 0 ? `It has: ${listOf(keys)}.` : `It is ${mention(value)}.`;
  throw new Fault(
    `${quote(reference)} cannot be recalled: the value has no ${quote(key)}.${didYouMean(key, keys)} ${has}`,
  );
}
