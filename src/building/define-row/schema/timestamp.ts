import type { CellType } from "../../../../decorators/column-type";
import { type Codec, publish, type Scope } from "../../../cells/reading/codec";
import type { Meaning } from "../../../cells/reading/meaning";
import { momentMeaning } from "../../../cells/types/time/actual-time";
import { isoInstant } from "../../../cells/types/time/calendar";
import { asMoment, dateCodec } from "../../../cells/types/time/date";
import { readDate } from "../../../cells/types/time/date-formats";
import type { Moment } from "../../../cells/types/time/moment";

const FULL = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[-+]\d\d:\d\d)$/;

/** The format `date-time`: ISO text, which is read and compared as a date. `pattern` may ask for a precision. */
export function timestamp(pattern: string | undefined): CellType<string> {
  return publish("timestamp", () => timestampCodec(regExpOf(pattern)));
}

function regExpOf(pattern: string = ""): RegExp | undefined {
  try {
    return new RegExp(pattern);
  } catch {
    return undefined;
  }
}

function timestampCodec(pattern: RegExp | undefined): Codec<string> {
  const date = dateCodec();

  /** In UTC, which every schema takes. Only zeros are added or left out to fit the pattern. */
  function isoText(written: unknown, { instant, finer }: Moment): string {
    if (typeof written === "string" && FULL.test(written)) return written;
    const usual = finer === "" ? new Date(instant).toISOString() : isoInstant(instant, "UTC", finer);
    const others = [usual.replace(".000Z", "Z"), usual.replace(":00.000Z", "Z"), usual.replace("Z", "000Z")];
    return [usual, ...others].find((text) => pattern?.test(text)) ?? usual;
  }

  return {
    ...date,
    quick: undefined,
    parse: (text, scope) => isoText(text, readDate(text, [], scope)),
    read(text: string, scope: Scope): Meaning {
      const moment = readDate(text, [], scope);
      return momentMeaning(moment, isoText(text, moment), scope.timeZone);
    },
    expect: (value, scope) => ({
      ...date.expect(value, scope),
      value: isoText(value, asMoment(value, scope)),
    }),
  };
}
