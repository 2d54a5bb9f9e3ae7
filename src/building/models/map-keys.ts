import type { Codec, Scope } from "../../cells/reading/codec";
import { Fault } from "../../base/report/fault";
import { quote, sketch } from "../../base/report/text";
import { LIMITS } from "../../base/support/limits";
import { memo } from "../../base/support/memo";
import { type Bag, isObject } from "../../base/support/values";
import { fingerprint } from "./fingerprint";

/** How a key was read. */
interface KeyType {
  readonly codec: Codec;
  readonly scope: Scope;
}

interface Claim {
  readonly key: object;
  readonly text: string;
}

/** How many calls of a key's own `equals` take as long as one comparison by content. */
const COST_OF_DEEP_EQUALITY = 100;

/** The keys of a map that is being read, where a second use of one would overwrite or shadow the first in silence. */
export class MapKeys {
  private readonly primitives: Map<unknown, string> = new Map();
  private readonly spellings: Map<unknown, string> = new Map();
  private readonly byContent: Map<string, Claim> = new Map();
  private readonly byFormat: Map<string, Claim[]> = new Map();
  /** Keys that print alike are compared pair by pair until this is spent, and from then on by content and text. */
  private budget: number = LIMITS.pairs;

  claim(key: unknown, text: string, type: KeyType | undefined): void {
    const earlier =
      type && isObject(key) ? this.findEqualKey(key, text, type) : enter(this.primitives, key, text);
    if (earlier === undefined) return;
    const before = earlier === text ? "" : ` (earlier as ${quote(earlier)})`;
    throw new Fault(`The key ${quote(text)} is repeated${before}. Each key may stand only once.`, {
      code: "bad-key",
    });
  }

  /** The text of an earlier key that equals this one. */
  private findEqualKey(key: Bag, text: string, { codec, scope }: KeyType): string | undefined {
    const format = codec.format(key, scope);
    const content = fingerprint(key);
    // Equality cannot see into an opaque key. Its type's own format stands for it, and failing that its cell's text.
    const isToldByFormat =
      content.opaque.length > 0 && ![key, ...content.opaque].some((part) => format.includes(sketch(part)));
    const spelling = JSON.stringify([content.text, format, isToldByFormat || text]);
    const respelt = enter(this.spellings, spelling, text);
    if (respelt !== undefined) return respelt;

    const claim = { key, text };
    const alike = memo(this.byFormat, format, () => []);
    const candidates = this.budget > 0 ? [...alike] : [];
    this.budget -= candidates.length * (typeof key.equals === "function" ? 1 : COST_OF_DEEP_EQUALITY);
    alike.push(claim);
    const sameContent = enter(this.byContent, content.isData ? content.text : content.text + format, claim);
    if (sameContent) candidates.unshift(sameContent);
    if (candidates.length === 0) return undefined;
    const meaning = codec.expect(key, scope);
    return candidates.find((other) => meaning.test(other.key) === true)?.text;
  }
}

/** Gives what the map already has at this key, or else puts the value there. */
function enter<Key, Value>(map: Map<Key, Value>, key: Key, value: Value): Value | undefined {
  const earlier = map.get(key);
  if (earlier === undefined) map.set(key, value);
  return earlier;
}
