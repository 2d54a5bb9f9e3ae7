import { type Codec, neutral, type Scope } from "../reading/codec";
import { identically } from "../reading/literals";
import type { Meaning } from "../reading/meaning";
import { readLiteral } from "../reading/read-cell";
import { Fault } from "../../base/report/fault";
import { mention } from "../../base/report/text";
import { types } from "../../base/support/platform";
import { copyData, isObject, itemsOf, ownText } from "../../base/support/values";
import { readByKey } from "../types/reference";
import { momentMeaning, momentOf } from "../types/time/actual-time";
import { dayOf, isoDay, isoInstant } from "../types/time/calendar";
import { Moment } from "../types/time/moment";

/** What an expression's value says in a column of this type. */
export function adoptValue(value: unknown, codec: Codec, scope: Scope): Meaning {
  if (value === null) return identically(null);
  if (value === undefined) throw new Fault("The expression has no value: it gave undefined.");
  const { item } = codec;
  if (item) {
    const items = itemsOf(value) ?? [value];
    return codec.expect(
      items.map((one) => adoptValue(one, item, scope).value),
      scope,
    );
  }
  if (codec.key && typeof value !== "string" && !codec.holds(value))
    return readByKey(codec, scope, (key) => adoptValue(value, key, scope));
  if (value instanceof Moment) return adoptMoment(value, codec, scope);
  // A custom type holds anything, so there text is always for its parser.
  if (codec.holds(value) && !(codec.kind === "custom" && typeof value === "string")) {
    return codec.expect(copyData(value), scope);
  }
  const moment = codec.timeOf && isObject(value) ? momentOf(value, scope.timeZone) : undefined;
  return moment ? codec.expect(moment, scope) : readLiteral(textOf(value, scope), codec, neutral(scope));
}

function adoptMoment(moment: Moment, codec: Codec, scope: Scope): Meaning {
  if (["instant", "day", "time"].includes(codec.kind)) return codec.expect(moment, scope);
  const zone = scope.timeZone;
  const value = codec.kind === "custom" ? parseMoment(moment, codec, scope) : moment.toText(zone);
  const held = momentOf(value, zone);
  if (!held || (codec.kind !== "custom" && moment.day !== undefined)) return codec.expect(value, scope);
  return momentMeaning(held.day === undefined ? moment : held, value, zone);
}

/** Offers a user's parser each ISO spelling in turn, since Temporal's classes each take their own. */
function parseMoment(moment: Moment, codec: Codec, scope: Scope): unknown {
  const zone = scope.timeZone;
  const instant = isoInstant(moment.instant, zone);
  const others = [
    instant,
    instant.replace(/Z$/, ""),
    `${instant}[${zone}]`,
    isoDay(dayOf(moment.instant, zone)),
  ];
  let refusal: unknown;
  for (const text of new Set([moment.toText(zone), ...others])) {
    try {
      return codec.parse(text, neutral(scope));
    } catch (error) {
      refusal ??= error;
    }
  }
  throw refusal;
}

/** A value as it stands inside text. */
export function textOf(value: unknown, { timeZone }: Scope): string {
  if (value instanceof Moment) return value.toText(timeZone);
  if (types.isDate(value)) return isoInstant(value.getTime(), timeZone);
  if (["string", "number", "bigint", "boolean"].includes(typeof value)) return String(value);
  const text = isObject(value) && !Array.isArray(value) ? ownText(value) : undefined;
  if (text !== undefined) return text;
  throw new Fault(
    `The expression gives ${mention(value)}, which does not fit here. Use a part of it that does.`,
  );
}
