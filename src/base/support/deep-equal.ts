// Written here because the usual libraries find any two objects with only #private fields equal, which would let
// a wrong table pass. They also recurse, and tell apart plain objects from different realms.
import { isPairs } from "./entries";
import { hasPrivateFields, hidesState, isOpaque, symbolsOf, visibleState } from "./hidden-state";
import { memo } from "./memo";
import { isDeepStrictEqual, types } from "./platform";
import { type Bag, isArray, isObject, isPlainObject, tagOf } from "./values";

/** Two values still to compare, and how many getters were followed to reach them. */
type Pair = [expected: unknown, actual: unknown, getters: number];

/** A getter may make a new object each time, without end. */
const DEEPEST_GETTER = 4;

/** Whether two values are equal, or are objects of one class whose content cannot be read, as two Blobs are. */
export function mayBeEqual(expected: unknown, actual: unknown): boolean {
  if (deepEqual(expected, actual)) return true;
  return isObject(expected) && isObject(actual) && tagOf(expected) === tagOf(actual) && isOpaque(expected);
}

/** Compares by content. A property that is `undefined` counts as left out. */
export function deepEqual(expected: unknown, actual: unknown): boolean {
  if (!isObject(expected) || !isObject(actual)) return same(expected, actual);
  const seen = new Map<object, Set<object>>();
  const pending: Pair[] = [[expected, actual, 0]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, b, getters] = pair;
    if (same(a, b)) continue;
    if (!isObject(a) || !isObject(b)) return false;
    const partners = memo(seen, a, () => new Set());
    if (partners.has(b) || getters > DEEPEST_GETTER) continue;
    partners.add(b);
    const parts = partsOf(a, b, getters);
    if (!parts) return false;
    for (const part of parts) pending.push(part);
  }
  return true;
}

function same(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/** What must be equal for these two to be equal, or nothing if they plainly differ. */
function partsOf(a: Bag, b: Bag, getters: number): Pair[] | undefined {
  const tag = tagOf(a);
  if (tag !== tagOf(b)) return undefined;
  if (isArray(a) && isArray(b)) {
    return a.length === b.length ? Array.from(a, (item, i): Pair => [item, b[i], getters]) : undefined;
  }
  if (types.isDate(a) && types.isDate(b)) return [[a.getTime(), b.getTime(), getters]];
  const [left, right] = [libraryInstant(a), libraryInstant(b)];
  if (left !== undefined || right !== undefined) return left === right ? [] : undefined;
  if (types.isSet(a) && types.isSet(b)) return unorderedParts([...a], [...b], (item) => b.has(item));
  if (types.isMap(a) && types.isMap(b)) {
    if (a.size !== b.size || ![...a.keys()].every((key) => b.has(key))) {
      return unorderedParts([...a], [...b], () => false);
    }
    return [...a].map(([key, value]): Pair => [value, b.get(key), getters]);
  }
  if (ArrayBuffer.isView(a) || types.isAnyArrayBuffer(a)) return isDeepStrictEqual(a, b) ? [] : undefined;
  const classes = [a, b].flatMap((value: object) => (isPlainObject(value) ? [] : [value.constructor.name]));
  if (new Set(classes).size > 1 || isOpaque(a) || isOpaque(b)) return undefined;

  if (isPairs(a)) return [[visibleState(a), visibleState(b), getters]];

  const keys = new Set([...Object.keys(a), ...symbolsOf(a), ...Object.keys(b), ...symbolsOf(b)]);
  const own = (holder: Bag, key: string | symbol): unknown =>
    Object.hasOwn(holder, key) ? Reflect.get(holder, key) : undefined;
  const parts = [...keys].map((key): Pair => [own(a, key), own(b, key), getters]);
  if (!hidesState(a) && !hidesState(b)) return parts;
  const visible = visibleState(a);
  if (visible.length > 0) return [...parts, [visible, visibleState(b), getters + 1]];
  return [a, b].every((value) => symbolsOf(value).length > 0 && !hasPrivateFields(value)) ? parts : undefined;
}

/** All that counts of a Luxon, moment or dayjs value: the rest is how it was made, and how it prints. */
export function libraryInstant(value: Bag): string | undefined {
  if (isPlainObject(value)) return undefined;
  const mark = ["isLuxonDateTime", "_isAMomentObject", "$isDayjsObject"].find((key) => value[key] === true);
  return mark && `${mark} ${Number(value)}`;
}

function unorderedParts(a: unknown[], b: unknown[], isShared: (item: unknown) => boolean): [] | undefined {
  if (a.length !== b.length) return undefined;
  if (a.every(isShared)) return [];
  for (const item of a) {
    const at = b.findIndex((other) => deepEqual(item, other));
    if (at < 0) return undefined;
    b.splice(at, 1);
  }
  return [];
}
