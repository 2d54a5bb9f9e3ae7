// An empty cell passes on a property that a row lacks. So it must not be there under another name, or one level away.
import { quote } from "../../base/report/text";
import { entriesIn, isMapLike } from "../../base/support/entries";
import { memo } from "../../base/support/memo";
import { stepsOf, stepsText } from "../../base/support/paths";
import { types } from "../../base/support/platform";
import { isArray, isNothing, isObject, itemsOf, propertiesOf } from "../../base/support/values";
import { linkOf } from "../../cells/types/reference";
import { headerKey } from "../../rows/classes/header-text";
import { follow } from "../../rows/classes/model-value";
import { type MisplacedValue, MissingProperty } from "../../rows/classes/no-value";
import type { Address, Column, Member } from "../../rows/classes/shape";
import { mayBeWrapper } from "./row-likeness";

/** A place on an actual row. */
interface Place {
  readonly steps: readonly string[];
  readonly value: unknown;
  /** Set where a path could not lead there. */
  readonly hint?: string;
}

/** How far inside a response or a result its rows are looked for. */
const DEEPEST_WRAPPER = 3;
const MOST_PLACES = 2000;
const LONGEST_BYTES = 1_000_000;
const MOST_KEYS = 10_000;
const keys: Map<string, string> = new Map();

/** What is left of a name without its style, and without the signs that join the steps of a path. */
function keyOf(name: string): string {
  if (keys.size > MOST_KEYS) keys.clear();
  return memo(keys, name, () => headerKey(name.replace(/["'[\]/]|^[$@-]+(?=\p{L})/gu, " ")));
}

function wayTo({ parents, path, takenBy }: Address): string[] {
  return [...parents, ...(takenBy ? path : path.flatMap(stepsOf).map(String))];
}

/** What a member's reader gives where it has found nothing: the same, unless the value is in another place. */
export function lookElsewhere(
  row: unknown,
  member: Member,
  found: MissingProperty | undefined,
  columns: readonly Column[],
): unknown {
  if (!found && member.read) return undefined;
  // A class may declare the property, and have been filled under another name.
  const way = [...member.parents, ...member.path];
  const missing = found ?? new MissingProperty(way, follow(row, way.slice(0, -1), []), []);
  missing.misplaced = findMisplaced(row, member, missing, columns);
  return missing.misplaced ? missing : found;
}

/**
 * The value whose path has the same words as the member's, however they are spelt and split: `address_city` for
 * `address.city`, or the reverse. It may lie in JSON text, a Map or an array. What one of the `columns` reads does not count.
 * Where no row has a path that no class vouches for, any object that the row holds is searched too.
 */
export function findMisplaced(
  row: unknown,
  member: Member,
  missing: MissingProperty,
  columns: readonly Column[],
): MisplacedValue | undefined {
  const way = wayTo(member);
  const search = new Search(way, columns);
  const top: Place = { steps: [], value: row };
  let found = search.below(top, way.map(keyOf).join(""));
  // A table of a database has `boss_id` in place of the boss.
  const link = member.kind === "column" ? linkOf(member.codec) : undefined;
  for (const key of link ? [link.name, "id", "ids"] : []) {
    if (found.length === 0) found = search.below(top, [...way, key].map(keyOf).join(""));
  }
  if (found.length === 0 && member.takenBy) {
    const hint = `${quote(member.property)} is a property of the row itself.`;
    found = search.below({ ...top, hint }, way.toSpliced(-2, 1).map(keyOf).join(""));
  }
  const steps = missing.path.slice(0, -1);
  const beside = found.length === 0 ? columns.filter((column) => leadsTo(steps, wayTo(column))) : undefined;

  if (beside && (missing.nowhere ?? mayBeWrapper(row, beside))) {
    const rest = member.takenBy ? member.path : way.slice(steps.length);
    found = search.inside({ steps, value: missing.holder }, rest.map(keyOf).join(""));
  }
  const filled = found.filter(({ value }) => !isNothing(value));
  const first = filled.at(0) ?? found.at(0);
  if (!first) return undefined;
  const path = stepsText(first.steps);
  return {
    hint: first.hint ?? `Did you mean ${quote(path)}?`,
    value: filled.length > 1 ? filled.map((place) => place.value) : first.value,
  };
}

function leadsTo(start: readonly string[], whole: readonly string[]): boolean {
  return start.every((step, at) => step === whole[at]);
}

class Search {
  private left: number = MOST_PLACES;

  constructor(
    private readonly way: readonly string[],
    private readonly columns: readonly Address[],
  ) {}

  /** The places from this one on whose names add up to `wanted`. */
  below(place: Place, wanted: string): Place[] {
    if (wanted === "") return place.value === undefined || this.isClaimed(place.steps) ? [] : [place];
    const named = partsIn(place, (name) => keyOf(name) !== "" && wanted.startsWith(keyOf(name))).flatMap(
      (part) => this.below(part, wanted.slice(keyOf(part.steps[part.steps.length - 1]).length)),
    );
    if (named.length > 0 || this.left-- < 0) return named;
    const hint = "It is in the items of an array.";
    return (itemsOf(dataIn(place.value)) ?? []).flatMap((value) =>
      isObject(value) && place.steps.length <= this.way.length + DEEPEST_WRAPPER
        ? this.below({ ...place, value, hint }, wanted)
        : [],
    );
  }

  /** The same from any place near the top, for an object that is no row but may hold one. */
  inside(top: Place, wanted: string): Place[] {
    let places = [top];
    for (let depth = 0; depth < DEEPEST_WRAPPER; depth++) {
      places = places
        .flatMap((place) =>
          isObject(place.value) ? partsIn(place, (name) => Object.hasOwn(place.value as object, name)) : [],
        )
        .filter(({ value }) => isObject(dataIn(value)) && !ArrayBuffer.isView(dataIn(value)))
        .slice(0, MOST_PLACES);
      const found = places.flatMap((place) => this.below(place, wanted));
      if (found.length > 0) return found;
    }
    return [];
  }

  /** A column that reads a whole object does not keep another from reading a part of it. */
  private isClaimed(steps: readonly string[]): boolean {
    return this.columns
      .map(wayTo)
      .some((other) => !leadsTo(other, this.way) && (leadsTo(other, steps) || leadsTo(steps, other)));
  }
}

/** The data in JSON text or bytes, or in an array of names and values. */
function dataIn(value: unknown): unknown {
  const isEntry = (item: unknown): boolean =>
    isArray(item) && item.length === 2 && typeof item[0] === "string";
  if (isArray(value) && value.length > 0 && value.every(isEntry))
    return new Map(value as [string, unknown][]);
  try {
    const text =
      ArrayBuffer.isView(value) && value.byteLength < LONGEST_BYTES
        ? new TextDecoder().decode(value as Uint8Array)
        : value;
    return typeof text === "string" && /^\s*[{[]/.test(text) ? JSON.parse(text) : value;
  } catch {
    return value;
  }
}

/** The named parts of a value. Only those that are wanted are read, since a getter may do work. */
function partsIn({ steps, value, hint }: Place, isWanted: (name: string) => boolean): Place[] {
  const data = dataIn(value);
  if (!isObject(data) || ArrayBuffer.isView(data) || types.isSet(data)) return [];
  const entries = entriesIn(data);
  const why = isMapLike(data)
    ? "It is an entry of a Map."
    : data !== value
      ? "It is inside JSON text."
      : hint;
  return [...(entries?.keys() ?? propertiesOf(data))].filter(isWanted).flatMap((name) => {
    try {
      return { steps: [...steps, name], value: entries ? entries.get(name) : data[name], hint: why };
    } catch {
      return [];
    }
  });
}
