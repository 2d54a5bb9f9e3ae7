// A list or JSON may be long, so a difference says where inside it to look.
import { type Meaning, NO_VALUE } from "../../cells/reading/meaning";
import { quoted } from "../../cells/reading/scanning";
import type { Binding } from "../../rows/planning/plan";
import { count, cutPair, formatNumber, listOf, printable, sketch } from "../../base/report/text";
import { UNPAIRED } from "../../base/support/bipartite";
import { deepEqual } from "../../base/support/deep-equal";
import { type Bag, isArray, isObject, isPlainObject, itemsOf } from "../../base/support/values";
import { pairItems } from "../../cells/types/list/list-meaning";
import { showActual } from "./show-value";

const LONGEST_VALUE = 60;
const MOST_PLACES = 3;

interface Place {
  readonly path: string;
  readonly expected: unknown;
  readonly actual: unknown;
}

/** Such as `a.b[1]: expected 3, got 2`, for JSON that is more than a glance takes in. */
export function insideData({ value }: Meaning, actual: unknown, { column }: Binding): string | undefined {
  if (column.codec.kind !== "data" || !areOpenable(value, actual)) return undefined;
  const parts = Object.values(value as Bag);
  const isSmall = parts.length <= 1 && !parts.some(isObject);
  if (isSmall && [value, actual].every((one) => sketch(one).length <= LONGEST_VALUE)) return undefined;
  const places: Place[] = [];
  const pending: Place[] = [{ path: "", expected: value, actual }];
  const opened = new Set<unknown>();
  for (let place = pending.pop(); place && places.length <= MOST_PLACES; place = pending.pop()) {
    if (!areOpenable(place.expected, place.actual)) {
      if (!deepEqual(place.expected, place.actual)) places.push(place);
    } else if (!opened.has(place.expected)) {
      opened.add(place.expected);
      for (const part of partsOf(place).reverse()) pending.push(part);
    }
  }
  if (places.length === 0) return undefined;
  const words = places.slice(0, MOST_PLACES).map(({ path, expected, actual: found }) => {
    const [a, b] = cutPair([show(expected), show(found)], LONGEST_VALUE);
    return `${printable(path.slice(-2 * LONGEST_VALUE))}: expected ${a}, got ${b}`;
  });
  return words.join("; ") + (places.length > MOST_PLACES ? "; and more" : "");
}

function areOpenable(expected: unknown, actual: unknown): boolean {
  if (isArray(expected)) return isArray(actual);
  return (
    isPlainObject(expected) &&
    isObject(actual) &&
    Object.prototype.toString.call(actual) === "[object Object]"
  );
}

function partsOf({ path, expected, actual }: Place): Place[] {
  const [ours, theirs] = [expected as Bag, actual as Bag];
  const own = (holder: Bag, key: string): unknown => (Object.hasOwn(holder, key) ? holder[key] : undefined);
  const stepTo = (key: string): string => {
    if (isArray(expected)) return `[${key}]`;
    return /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(key)
      ? `${path === "" ? "" : "."}${key}`
      : `[${JSON.stringify(key)}]`;
  };
  return [...new Set([...Object.keys(ours), ...Object.keys(theirs)])].map((key) => ({
    path: path + stepTo(key),
    expected: own(ours, key),
    actual: own(theirs, key),
  }));
}

function show(value: unknown): string {
  return value === undefined ? "nothing" : printable(sketch(value));
}

/** Such as ` (missing: b; extra: c)`, to follow two lists that have something in common. */
export function amongItems({ items }: Meaning, actual: unknown, binding: Binding): string {
  const [codec, found] = [binding.column.codec.item, itemsOf(actual)];
  if (!items || !codec || !found) return "";
  let pairs: Int32Array;
  try {
    pairs = pairItems(items, found);
  } catch {
    return ""; // The lists themselves are still shown.
  }
  if (pairs.every((at) => at === UNPAIRED)) return "";
  const showItem = (value: unknown): string =>
    showActual(value, { ...binding, column: { ...binding.column, codec } }).replace(/^[^"[].*,.*/s, quoted);
  const taken = new Set(pairs);
  const missing = items.flatMap(({ value }, i) => {
    if (pairs[i] !== UNPAIRED) return [];
    return value === NO_VALUE ? `item ${formatNumber(i + 1)}` : showItem(value);
  });
  const extra = found.flatMap((value, i) => (taken.has(i) ? [] : showItem(value)));
  const parts = [
    ...(missing.length > 0 ? [`missing: ${listOf(missing)}`] : []),
    ...(extra.length > 0 ? [`extra: ${listOf(extra)}`] : []),
  ];
  return ` (${parts.join("; ") || `the same ${count(items.length, "item")}, in another order`})`;
}
