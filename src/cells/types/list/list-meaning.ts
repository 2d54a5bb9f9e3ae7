import { isSure, type Keyer, type Meaning, NO_VALUE } from "../../reading/meaning";
import { allOf, TwoReadings, incomparable, type Verdict } from "../../reading/verdict";
import { Budget, type Group, maximumPairing, UNPAIRED } from "../../../base/support/bipartite";
import { memo } from "../../../base/support/memo";
import { types } from "../../../base/support/platform";
import { isObject, itemsOf } from "../../../base/support/values";

/** What a list says, given what its items say. A Set has no order to check. */
export function listMeaning(items: readonly Meaning[], ordered: boolean): Meaning {
  const inPlace = (found: readonly unknown[]): Verdict =>
    allOf(items.map((item, i) => itemVerdict(item, found[i])));
  const test = (actual: unknown): Verdict => {
    const found = itemsOf(actual);
    if (!found) return incomparable(actual);
    if (found.length !== items.length) return false;
    const verdict = inPlace(found);
    return verdict === true || (ordered && !types.isSet(actual)) ? verdict : hasItems(items, found);
  };
  /** The actual item for one of ours, in a list that has passed. */
  const partner = (actual: unknown, item: number): unknown => {
    const found = itemsOf(actual) ?? [];
    return found[inPlace(found) === true ? item : pairItems(items, found)[item]];
  };
  const itemKeyer = items.at(0)?.keyer;
  const isKeyed = itemKeyer && items.every((item) => item.keyer === itemKeyer);
  return {
    value: items.some((item) => item.value === NO_VALUE) ? NO_VALUE : items.map((item) => item.value),
    test,
    items,
    keyer: isKeyed ? listKeyer(itemKeyer) : undefined,
    key: isKeyed ? joinKeys(items.map((item) => item.key)) : undefined,
    note: items.flatMap((item) => item.note ?? []).join(", ") || undefined,
    captures: items.flatMap((item, i) =>
      (item.captures ?? []).map((capture) => ({
        name: capture.name,
        pick: (actual: unknown) => capture.pick(partner(actual, i)),
      })),
    ),
  };
}

/** A null among the items is an item like any other, so the list is then plainly another list. */
function itemVerdict(item: Meaning, actual: unknown): Verdict {
  return item.test(actual) ?? incomparable(actual);
}

/** Whether each of `items` has an actual item of its own, in any order. */
export function hasItems(items: readonly Meaning[], found: readonly unknown[]): Verdict {
  if (!pairItems(items, found).includes(UNPAIRED)) return true;
  const isPossible = (verdict: Verdict): boolean => verdict !== false;
  if (pairItems(items, found, isPossible).includes(UNPAIRED)) return false;
  const pairs = pairItems(items, found, (verdict) => verdict === true || verdict instanceof TwoReadings);
  return pairs.includes(UNPAIRED) ? undefined : allOf(items.map((item, i) => item.test(found[pairs[i]])));
}

/** For each of `items`, the place of an actual item of its own, or `UNPAIRED`. By default, only `true` makes a pair. */
export function pairItems(
  items: readonly Meaning[],
  found: readonly unknown[],
  accepts?: (verdict: Verdict) => boolean,
): Int32Array {
  const all = found.map((_, i) => i);
  const indexes = new Map<Keyer, { byKey: Map<unknown, number[]>; unsure: number[] }>();
  const candidatesOf = ({ keyer, key, value }: Meaning): number[] => {
    if (!keyer || (accepts && !isSure(keyer, value))) return all;
    const { byKey, unsure } = memo(indexes, keyer, () => {
      const index = { byKey: new Map<unknown, number[]>(), unsure: [] as number[] };
      for (const i of all) {
        if (accepts && !isSure(keyer, found[i])) index.unsure.push(i);
        else memo(index.byKey, keyer.keyOf(found[i]), () => []).push(i);
      }
      return index;
    });
    const keyed = byKey.get(key);
    return keyed && unsure.length > 0 ? [...keyed, ...unsure] : (keyed ?? unsure);
  };
  const groups = items.map((item, i): Group => ({ members: [i], candidates: candidatesOf(item) }));
  const fits = (item: number, at: number): boolean => {
    const verdict = itemVerdict(items[item], found[at]);
    return accepts ? accepts(verdict) : verdict === true;
  };
  return maximumPairing(groups, fits, items.length, found.length, new Budget());
}

const listKeyers: WeakMap<Keyer, Keyer> = new WeakMap();

function listKeyer(itemKeyer: Keyer): Keyer {
  return memo(listKeyers, itemKeyer, () => ({
    keyOf: (actual) => joinKeys((itemsOf(actual) ?? []).map((item) => itemKeyer.keyOf(item))),
    isSure: (value) => itemsOf(value)?.every((item) => isSure(itemKeyer, item)) ?? false,
  }));
}

function joinKeys(keys: readonly unknown[]): string {
  return keys
    .map((key) => (isObject(key) ? "" : String(key)))
    .sort()
    .join();
}
