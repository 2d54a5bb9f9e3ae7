// A verdict on a date or a time in text stands only if it is the same throughout what was shown.
import type { Codec, Scope } from "../../cells/reading/codec";
import type { Keyer, Meaning } from "../../cells/reading/meaning";
import { readLiteral } from "../../cells/reading/read-cell";
import type { Verdict } from "../../cells/reading/verdict";
import { memo } from "../../base/support/memo";
import { isArray } from "../../base/support/values";
import { Moment } from "../../cells/types/time/moment";
import { NANOS, writeTime } from "../../cells/types/time/time-text";
import { type Extent, extentOf, textExtentOf } from "../text/text-times";

/** The times that a cell names, which is where its verdict may change. `read` reads the cell again. */
export function timesNamed(
  meaning: Meaning,
  codec: Codec,
  scope: Scope,
  read: (codec: Codec, scope: Scope) => unknown,
): Extent[] {
  const own = extentOf(meaning);
  if (own) return [own];
  // An expression keeps its operands to itself, so they are caught as their type reads them.
  const named: Extent[] = [];
  const noted = (one: Meaning): Meaning => {
    const extent = extentOf(one);
    if (extent) named.push(extent);
    one.items?.forEach(noted);
    return one;
  };
  const noting = (type: Codec): Codec => ({
    ...type,
    item: type.item && noting(type.item),
    read: (text, within) => noted(readLiteral(text, type, within)),
    expect: (value, within) => noted(type.expect(value, within)),
  });
  const { expressions } = scope;
  read(noting(codec), {
    ...scope,
    expressions: expressions && ((text, type, within) => expressions(text, noting(type), within)),
  });
  return named;
}

const unsureKeyers: WeakMap<Keyer, Keyer> = new WeakMap();

/** The same cell, for a column of dates or times, or of lists of them. `codec` is that of one date or time. */
export function allowingForCoarseTimes(
  meaning: Meaning,
  named: readonly Extent[],
  codec: Codec,
  scope: Scope,
): Meaning {
  const { keyer, note } = meaning;
  const namesDays = codec.kind === "day" || (named.length > 0 && named.every(({ isDays }) => isDays));
  const edges = named
    .flatMap(({ start, end }) => [start - 1, start, end - 1, end])
    .map((edge) => (codec.kind === "time" ? (edge + NANOS.day) % NANOS.day : edge));
  const own = extentOf(meaning);
  // What was remembered from this very text must match it again.
  const isComputed = note !== undefined && own !== undefined && own.end - own.start === 1;

  function valueAt(time: number): unknown {
    if (codec.kind === "time") return writeTime(time);
    return codec.timeOf ? codec.expect(Moment.at(time), scope).value : new Date(time);
  }

  /** `5 PM` in the text is what `5 PM` is in the cell, unless the cell also names another time in that hour. */
  function asInCell({ start, end, isBareHour }: Extent): Extent | undefined {
    const within = isBareHour ? named.filter((one) => one.start < end && start < one.end && !one.isDays) : [];
    return within.every((one) => one.isBareHour && one.start === start) ? within.at(0) : undefined;
  }

  /** What else the value may have been, had it been shown in full. */
  function otherValues(value: unknown): unknown[] {
    if (isArray(value))
      return value.flatMap((item, at) => otherValues(item).map((one) => value.with(at, one)));
    const shown = textExtentOf(value, scope);
    if (!shown) return [];
    const { start, end } = asInCell(shown) ?? (namesDays ? shown : shown.inBothZones);
    return [start, end - 1, ...edges.filter((edge) => start < edge && edge < end - 1)].map(valueAt);
  }

  return {
    ...meaning,
    keyer:
      keyer &&
      memo(unsureKeyers, keyer, () => ({ keyOf: (actual) => keyer.keyOf(actual), isSure: () => false })),
    test(actual: unknown): Verdict {
      const verdict = meaning.test(actual);
      if (verdict === true && isComputed) return true;
      return otherValues(actual).every((other) => meaning.test(other) === verdict) ? verdict : undefined;
    },
  };
}
