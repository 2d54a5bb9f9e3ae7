import { isoDay, isoInstant, MINUTE, startOfDay } from "./calendar";

/** A time at the precision that it was written with: any instant from `start` up to, but not including, `end`. */
export class Moment {
  constructor(
    readonly start: number,
    readonly end: number,
    /** Set where the moment is one whole calendar day. */
    readonly day?: number,
    /** The instant to build with. Only `[now]` reaches back before it. */
    readonly instant: number = start,
    /** The digits below the millisecond, where it was written with any. */
    readonly finer: string = "",
  ) {}

  static ofDay(day: number, zone: string): Moment {
    return new Moment(startOfDay(day, zone), startOfDay(day + 1, zone), day);
  }

  static at(instant: number, finer?: string): Moment {
    return new Moment(instant, instant + 1, undefined, instant, finer);
  }

  /** Without the tolerance of `[now]`, for use as a bound. */
  withoutTolerance(): Moment {
    return this.instant === this.start ? this : Moment.at(this.instant);
  }

  toText(zone: string): string {
    return this.day === undefined ? isoInstant(this.instant, zone) : isoDay(this.day);
  }
}

/** A time that names only its hour. `5 PM` is 5:00 PM, and not all of that hour. */
export class BareHour extends Moment {
  constructor(start: number) {
    super(start, start + MINUTE);
  }
}
