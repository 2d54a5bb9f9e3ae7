import { RowContext } from "cucumber-rows";
import { column } from "../../support/helpers";

const { install } = jest.requireActual("@sinonjs/fake-timers");

const FUTURE = Date.parse("2130-01-01T00:00Z");
const PAST = Date.parse("2001-01-01T00:00Z");
const YEAR = 365 * 86_400_000;

/** Whether `[now]` matches each time, in a context that is made at once. */
function nowIn() {
  const { matches } = column(Date, { expressions: [], context: new RowContext() });
  return (...times: number[]) => times.map((time) => matches("[now]", new Date(time)));
}

let restore = () => {};
afterEach(() => {
  restore();
  restore = () => {};
  jest.useRealTimers();
  jest.restoreAllMocks();
});

function sinon(options: object) {
  const clock = install(options);
  restore = () => clock.uninstall();
  return (milliseconds: number) => void clock.tick(milliseconds);
}

/** Each sets the date, and gives a way to let time pass. */
const FAKERS: Record<string, (now: number) => (milliseconds: number) => void> = {
  useFakeTimers: (now) => jest.useFakeTimers({ now }).advanceTimersByTime,
  setSystemTime(now) {
    jest.useFakeTimers().setSystemTime(now);
    return jest.advanceTimersByTime;
  },
  sinon: (now) => sinon({ now }),
  "sinon, for Date alone": (now) => sinon({ now, toFake: ["Date"] }),
};

describe.each([FUTURE, PAST])("after a jump to %d", (now) => {
  test.each(Object.keys(FAKERS))("by %s, [now] reaches back only to the jump", (name) => {
    const matches = nowIn();
    FAKERS[name](now)(60_000);
    expect(matches(now - YEAR, now - 1001, now, now + 30_000, now + 60_000, now + YEAR)).toEqual([
      false,
      false,
      true,
      true,
      true,
      false,
    ]);
  });

  test("of Date.now alone", () => {
    const matches = nowIn();
    jest.spyOn(Date, "now").mockReturnValue(now);
    expect(matches(now - YEAR, now, now + YEAR)).toEqual([false, true, false]);
  });
});

test("a jump counts in a context that was made under fake timers, and so does their end", () => {
  jest.useFakeTimers({ now: PAST });
  const matches = nowIn();
  jest.advanceTimersByTime(5000);
  jest.setSystemTime(PAST + 2 * YEAR);
  expect(matches(PAST + YEAR, PAST + 2 * YEAR)).toEqual([false, true]);
  jest.useRealTimers();
  expect(matches(PAST + 3 * YEAR, Date.now())).toEqual([false, true]);
});

test("faking the timers at the present time is no jump", () => {
  const matches = nowIn();
  const start = Date.now();
  jest.useFakeTimers().advanceTimersByTime(60_000);
  expect(matches(start, start + 30_000)).toEqual([true, true]);
});
