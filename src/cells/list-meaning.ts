import { types } from "node:util";
import { Budget, type Fits, type Group, maximumPairing, UNPAIRED } from "../support/bipartite";
import { memo } from "../support/memo";
import { isObject, itemsOf } from "../support/values";
import { type Keyer, type Meaning, NO_VALUE } from "./meaning";

/** What a list says, given what its items say. A Set has no order to check. */
export function listMeaning(items: readonly Meaning[], ordered: boolean): Meaning {
  /** The actual item for each of ours, where all of them pair up. */
  const partners = (actual: unknown): readonly unknown[] | undefined => {
    const found = itemsOf(actual);
    if (found?.length !== items.length) return undefined;
    if (items.every((item, i) => item.test(found[i]))) return found;
    return ordered && !types.isSet(actual) ? undefined : pairItems(items, found);
  };
  const itemKeyer = items.at(0)?.keyOf;
  const isKeyed = itemKeyer && items.every((item) => item.keyOf === itemKeyer);
  return {
    value: items.some((item) => item.value === NO_VALUE) ? NO_VALUE : items.map((item) => item.value),
    test: (actual) => partners(actual) !== undefined,
    keyOf: isKeyed ? listKeyer(itemKeyer) : undefined,
    key: isKeyed ? joinKeys(items.map((item) => item.key)) : undefined,
    note: items.flatMap((item) => item.note ?? []).join(", ") || undefined,
    captures: items.flatMap((item, i) =>
      (item.captures ?? []).map((capture) => ({
        name: capture.name,
        pick: (actual: unknown) => capture.pick(partners(actual)?.[i]),
      })),
    ),
  };
}

/** An actual item of its own for each of `items`, in any order, or nothing if that cannot be done. */
export function pairItems(items: readonly Meaning[], found: readonly unknown[]): unknown[] | undefined {
  const all = found.map((_, i) => i);
  const indexes = new Map<Keyer, Map<unknown, number[]>>();
  const candidatesOf = ({ keyOf, key }: Meaning): number[] => {
    if (!keyOf) return all;
    const index = memo(indexes, keyOf, () => {
      const byKey = new Map<unknown, number[]>();
      found.forEach((actual, i) => memo(byKey, keyOf(actual), () => []).push(i));
      return byKey;
    });
    return index.get(key) ?? [];
  };
  const groups = items.map((item, i): Group => ({
    members: [i],
    candidates: candidatesOf(item),
  }));
  const fits: Fits = (item, at) => items[item].test(found[at]) === true;
  const pairs = maximumPairing(groups, fits, items.length, found.length, new Budget());
  return pairs.includes(UNPAIRED) ? undefined : Array.from(pairs, (at) => found[at]);
}

const listKeyers: WeakMap<Keyer, Keyer> = new WeakMap();

function listKeyer(itemKeyer: Keyer): Keyer {
  return memo(
    listKeyers,
    itemKeyer,
    () => (actual) => joinKeys((itemsOf(actual) ?? []).map((item) => itemKeyer(item))),
  );
}

function joinKeys(keys: readonly unknown[]): string {
  return keys
    .map((key) => (isObject(key) ? "" : String(key)))
    .sort()
    .join();
}
