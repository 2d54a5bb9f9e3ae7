/** Past 4,096 keys, V8 gives a Map pages of its own, and each key then costs ten times as much. */
const KEYS_EACH = 2048;

/** A map by text, made of as many small ones as it needs. */
export class TextMap<Value> {
  private readonly parts: readonly Map<string, Value>[];

  constructor(expectedSize: number = 0) {
    this.parts = Array.from({ length: Math.floor(expectedSize / KEYS_EACH) + 1 }, () => new Map());
  }

  get size(): number {
    return this.parts.reduce((sum, { size }) => sum + size, 0);
  }

  get(key: string): Value | undefined {
    return this.partFor(key).get(key);
  }

  set(key: string, value: Value): void {
    this.partFor(key).set(key, value);
  }

  keys(): string[] {
    return this.parts.flatMap((part) => [...part.keys()]);
  }

  private partFor(key: string): Map<string, Value> {
    const { parts } = this;
    let hash = 0;
    for (let at = parts.length > 1 ? 0 : key.length; at < key.length; at++)
      hash = (hash * 31 + key.charCodeAt(at)) & 0xffffff;
    return parts[hash % parts.length];
  }
}
