/** Past 4,096 keys, V8 gives a Map pages of its own, and each key then costs ten times as much. */
const KEYS_EACH = 2048;

export interface LargeMap<Key, Value> {
  readonly size: number;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
  keys(): Iterable<Key>;
}

/** A map for about so many keys. If they are many, those that are text are spread over several small ones. */
export function mapFor<Key, Value>(size: number): LargeMap<Key, Value> {
  return size > 2 * KEYS_EACH ? new SplitMap(Math.ceil(size / KEYS_EACH)) : new Map();
}

class SplitMap<Key, Value> implements LargeMap<Key, Value> {
  private readonly parts: readonly Map<Key, Value>[];

  constructor(length: number) {
    this.parts = Array.from({ length }, () => new Map());
  }

  get size(): number {
    return this.parts.reduce((sum, { size }) => sum + size, 0);
  }

  get(key: Key): Value | undefined {
    return this.partFor(key).get(key);
  }

  set(key: Key, value: Value): void {
    this.partFor(key).set(key, value);
  }

  keys(): Key[] {
    return this.parts.flatMap((part) => [...part.keys()]);
  }

  private partFor(key: Key): Map<Key, Value> {
    if (typeof key !== "string") return this.parts[0];
    let hash = 0;
    // Keys mostly differ at their ends, and a long one need not be read whole.
    for (let at = Math.max(0, key.length - 6); at < key.length; at++)
      hash = (hash * 31 + key.charCodeAt(at)) & 0xffffff;
    return this.parts[hash % this.parts.length];
  }
}
