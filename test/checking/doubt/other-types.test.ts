import { Temporal } from "@js-temporal/polyfill";
import {
  cellType,
  Column,
  decimal,
  duration,
  Expression,
  isoDate,
  json,
  list,
  Nested,
  oneOf,
  percent,
  primitive,
  RowMapper,
} from "cucumber-rows";
import dayjs from "dayjs";
import { DateTime } from "luxon";
import moment from "moment";
import { z } from "zod";
import { column, frozenAt, messagesOf, mismatchOf, outcomeOf, problemsOf } from "../../support/helpers";

const on = (type: unknown) => column(type, { expressions: [], context: frozenAt("2026-03-09T10:00Z") });
class ObjectId {
  constructor(readonly bytes: string[]) {}
  toString() {
    return this.bytes.join("");
  }
}
enum Level {
  Low,
  High,
}
const hex = cellType({ name: "hex", parse: (text) => parseInt(text, 16), format: (n) => n.toString(16) });
const size = cellType({ name: "size", parse: (text) => (text === "auto" ? text : Number(text)) });
const cents = cellType<any>({
  name: "cents",
  parse: (text) => ({ cents: Number(text) }),
  equals: (a, b) => (a.cents ?? a) === b.cents,
});
const luxonDay = cellType({ name: "day", parse: (text) => DateTime.fromISO(text, { zone: "utc" }) });
const [COMPOSED, DECOMPOSED] = ["Jos\u00e9", "Jose\u0301"];
const UUID = "123e4567-e89b-42d3-a456-426614174000";

test.each<[unknown, string, unknown[], unknown[]]>([
  [Number, "[not 0]", [1, null, undefined], [0, "0", "1", NaN, 0n, false, [0]]],
  [Boolean, "[not yes]", [false, null], [1, 0, "yes", "true"]],
  [BigInt, "[not 5]", [6n], [5, "5"]],
  [String, "[not 5]", ["6", null], [5, ["5"], new ObjectId(["5"])]],
  [String, '[not [text "5"]]', ["6", null], ["5", 5]],
  [Number, '[not [text "n/a"]]', [5, "5"], ["n/a"]],
  [String, `[not ${COMPOSED}]`, ["Jose"], [DECOMPOSED]],
  [String, `[not ${DECOMPOSED}]`, ["Jose"], [COMPOSED]],
  [String, `[not contains ${COMPOSED}]`, ["Jose"], [`Dear ${DECOMPOSED}`]],
  [String, `[not ends with ${DECOMPOSED}]`, ["Jose"], [`Dear ${COMPOSED}`]],
  [String, `[not matches /^${COMPOSED}$/]`, ["Jose"], [DECOMPOSED]],
  [String, "[not uuid]", ["x", null], [UUID, new ObjectId([UUID])]],
  [String, "[not id-[uuid]]", ["x", null], [`id-${UUID}`, new ObjectId(["id-", UUID])]],
  [decimal(), "[not 12.5]", ["13", null], ["12.50", "$12.50", { amount: 12.5 }]],
  [
    Date,
    "[not 2026-03-09]",
    [dayjs("2026-03-10T10:00Z"), moment("2026-03-10T10:00Z"), null],
    [
      dayjs("2026-03-09T10:00Z"),
      moment("2026-03-09T10:00Z"),
      Date.parse("2026-03-09"),
      new Date(NaN),
      dayjs("x"),
    ],
  ],
  [isoDate(), "[not today]", ["2026-03-10"], ["09.03.2026"]],
  [oneOf(["failed", "done"]), "[not failed]", ["done", "other", "DONE", null], ["FAILED", 0]],
  [oneOf(Level), "[not High]", [0, 7], ["High", "1"]],
  [primitive(), "[not 5]", [6, "six", "6", true, "", null], ["5", "5.0", 5n]],
  [primitive(), "[not true]", [false, "yes"], ["true"]],
  [primitive(), `[not ${COMPOSED}]`, ["Jose", 5], [DECOMPOSED]],
  [json(), '[not {"a":1}]', [{ a: 2 }, "text", 5, null], ['{ "a": 1 }', { a: { toJSON: () => 1 } }, () => 1]],
  [
    json(),
    `[not ${JSON.stringify('{"a":[1,"x"]}')}]`,
    [{ a: ["2", "x"] }, { a: [1] }, { a: { 0: 1, 1: "x" } }, { a: null }, { a: [[1], "x"] }, { a: 1 }],
    [
      { a: ["1", "x"] },
      { a: [1n, "x"] },
      { a: new Set([1, "x"]) },
      new Map([["a", [1, "x"]]]),
      Buffer.from("{}"),
    ],
  ],
  [json(), `[not {"a":"${COMPOSED}"}]`, [{ a: "Jose" }], [{ a: DECOMPOSED }]],
  [json(), "[not 5]", [6, "x", {}], ["5", 5n]],
  [json(), '[not "\\"a\\""]', ["b", 5], ["a", '"a"']],
  [list(Number), "[not [one of 1]]", [[2], [1, 1], [null], null], [["1"], "1", 1]],
  [list(Number), "[not contains 1]", [[2], [null], null], [["1"], [2, "1"], "1"]],
  [list(Number), "[not contains [> 5]]", [[2, null]], [["6"]]],
  [list(String), "[not empty]", [["a"], new Set("a")], ["[]", "{}"]],
  [z.coerce.number(), "[not 12.5]", [13, null], ["12.50", "13.00"]],
  [z.string(), "[not abc]", ["abd"], [new ObjectId(["abc"]), ["abc"]]],
  [z.string(), `[not ${COMPOSED}]`, ["Jose"], [DECOMPOSED]],
  [
    z.coerce.date(),
    "[not 2026-03-09]",
    [new Date(0), dayjs(0)],
    ["2026-03-09T00:00:00.000Z", dayjs("2026-03-09T00:00Z")],
  ],
  [
    luxonDay,
    "[not 2026-03-09]",
    [DateTime.fromMillis(0)],
    ["2026-03-09", new Date("2026-03-09"), DateTime.fromISO("2026-03-09T01:00+01:00", { setZone: true })],
  ],
  [hex, "[not ff]", [254], ["ff", "255"]],
  [size, "[not auto]", [5], ["auto"]],
  [size, "[not 5]", ["auto", 6], ["5"]],
  [cents, "[not 5]", [6, { cents: 6 }, "6"], [5, "5", '{"cents":5}']],
])("in %p, %s passes %p and fails %p", (type, text, good, bad) => {
  const { matches } = on(type);
  expect(good.filter((value) => !matches(text, value))).toEqual([]);
  expect(bad.filter((value) => matches(text, value))).toEqual([]);
});

test("date columns take dayjs and moment values", () => {
  for (const value of [dayjs("2026-03-09T10:00Z"), moment("2026-03-09T10:00Z")]) {
    expect(
      ["2026-03-09", "2026-03-09 10:00", "[now]", "2026-03-10"].map((text) => on(Date).matches(text, value)),
    ).toEqual([true, true, true, false]);
    expect(on(isoDate()).difference("2026-03-10", value)).toBe("Value: expected 2026-03-10, got 2026-03-09");
  }
});

describe("an exclusion judges each actual value", () => {
  // Each value stands beside one of the column's own type, so that the column as a whole looks right.
  test.each<[unknown, string, unknown, unknown[], unknown[]]>([
    [Number, "5", 7, ["5", "5.0", 5n, "$5", [5], true], ["6", 6n, "n/a", "", NaN, null, undefined]],
    [Number, "[one of 1, 2]", 7, ["1"], ["3", "n/a"]],
    [Number, "[> 5]", 1, ["6"], ["5", "n/a", null]],
    [Number, "[not 0]", 0, ["7", "n/a"], ["0"]],
    [BigInt, "5", 9007199254740993n, [5, "5"], [6, 5.5, "1e5000"]],
    [Boolean, "yes", false, [1, "true", "t"], [0, "no"]],
    [
      String,
      "5",
      "6",
      [5, new ObjectId(["5"]), ["5"], { en: "5" }, new Date(0)],
      [6, new ObjectId(["6"]), []],
    ],
    [
      String,
      "02134",
      "K1A",
      [2134, Buffer.from("x"), { zip: { code: "1" } }],
      [2135, { id: 1 }, ["x", null]],
    ],
    [json(), `{"a":"${COMPOSED}"}`, {}, [{ a: DECOMPOSED }], []],
    [String, COMPOSED, "Bo", [DECOMPOSED], ["Jose", "Rene\u0301"]],
    [String, DECOMPOSED, "Bo", [COMPOSED], ["Jose"]],
    [String, `[text "${COMPOSED}"]`, "Bo", [], [DECOMPOSED]],
    [percent(), "12.5%", 1, ["0.125"], ["0.5"]],
    [duration(), "90s", 1, ["90000", "90s"], ["1000"]],
    [decimal(), "12.5", 1, ["12,50"], ["n/a"]],
    [
      Date,
      "2026-03-09",
      new Date(0),
      [Date.parse("2026-03-09"), "Mon Mar 09 2026"],
      ["never", new Date(NaN)],
    ],
    [oneOf(Level), "High", 0, ["High", "1"], ["Low", 7]],
    [primitive(), "5", 6, ["5", 5n], ["6", "five"]],
    [primitive(), "true", 6, ["true"], ["false"]],
    [primitive(), "[> 5]", 1, ["6"], ["3", "abc"]],
    [primitive(), "[contains a]", "b", [["a"]], [5]],
    [json(), '{"a":1}', {}, ['{"a":1}', { a: "1" }, { a: new ObjectId(["1"]) }], ['{"a":2}', { a: "2" }]],
    [json(), '{"at":"1970-01-01T00:00:00.000Z"}', {}, [{ at: new Date(0) }], [{ at: new Date(1) }]],
    [
      list(Number),
      "1.5, 2",
      [1],
      [["1.5", "2"], new Set([2, "1.5"]), "1.5,2"],
      [["1.5", "3"], ["1.5"], [null, 2], ""],
    ],
    [z.coerce.number(), "12.5", 1, ["12.50", {}], ["13.00"]],
    [hex, "ff", 1, ["ff", "255"], []],
    [z.string(), "abc", "x", [new ObjectId(["abc"])], [new ObjectId(["abd"])]],
  ])("in %p, %s beside %p is in doubt of %p, and rules out %p", (type, text, other, doubted, ruledOut) => {
    const { mapper, table } = on(type);
    for (const length of [1, 20]) {
      const outcome = (value: unknown) => {
        const actual = [...Array(length).fill(other), value].map((one) => ({ value: one }));
        return [
          outcomeOf(() => mapper.assertExcludes(actual, table(text))),
          outcomeOf(() => mapper.filter(actual, table(text))),
        ];
      };
      expect(doubted.map(outcome)).toEqual(doubted.map(() => ["doubt", "doubt"]));
      expect(ruledOut.map(outcome)).toEqual(ruledOut.map(() => ["pass", "pass"]));
    }
  });

  test("and says which row it could not rule out, and what to do", () => {
    const doubt = (type: unknown, text: string, ...values: unknown[]) =>
      problemsOf(() =>
        on(type).mapper.assertExcludes(
          values.map((value) => ({ value })),
          on(type).table(text),
        ),
      );
    expect(doubt(BigInt, "5", 9007199254740993n, 5, 5)).toEqual([
      {
        code: "doubt",
        row: 1,
        column: 0,
        header: "Value",
        text: "5",
        message:
          "Value: 5 can neither match nor rule out actual row 2, which has 5 (number): that may be the same value in another type or form. Correct the column's type, set the option coerce, or convert the value with read.",
      },
    ]);
    expect(doubt(String, COMPOSED, DECOMPOSED)[0].message).toContain(
      'which has "Jose\\u0301": the accents are composed in another way. Normalise the value with read, or write [text "Jos\\u00e9"]',
    );
  });

  class AccountRow {
    @Column() name!: string;
    @Column() balance!: number;
  }
  const accounts = new RowMapper(AccountRow);
  const actual = [
    { name: "Ada", balance: "5" },
    { name: "Bo", balance: 5 },
  ];

  test("but a row that another cell rules out leaves no doubt, and a plain match is a mismatch", () => {
    const outcomes = ["Cy", "Ada", "Bo", "[any]"].map((name) =>
      outcomeOf(() => accounts.assertExcludes(actual, [{ Name: name, Balance: "5" }])),
    );
    expect(outcomes).toEqual(["pass", "doubt", "mismatch", "mismatch"]);
  });

  test("and so do filter and find, for which one more row would matter", () => {
    expect(messagesOf(() => accounts.filter(actual, "| Balance | 5 |"))).toEqual([
      expect.stringContaining("actual row 1"),
    ]);
    expect(messagesOf(() => accounts.find(actual, "| Balance | 5 |"))).toEqual([
      expect.stringContaining("actual row 1"),
    ]);
    expect(mismatchOf(() => accounts.find(actual.slice(0, 1), "| Balance | 5 |")).message).toContain(
      'got "5" (text)',
    );
    expect(accounts.find(actual, [{ Name: "Bo", Balance: "5" }])).toBe(actual[1]);
  });
});

describe("a property that is not there", () => {
  @Expression()
  class JobRow {
    @Column({ type: String, read: (job) => job.state?.name }) state!: string;
    @Column({ type: String, path: "address.ctiy" }) city!: string;
    @Column({ type: String, path: "owner.homeTown.name" }) town!: string;
    @Column(Date) deletedAt!: Date;
    @Column({ type: String, optional: true }) error?: string;
    @Column({ type: String, path: "lines[1].sku" }) sku!: string;
    @Column(String) id!: string;
    @Column(String) _id!: string;
  }
  const jobs = new RowMapper(JobRow);
  const cells = (header: string, ...texts: string[]) => [[header], ...texts.map((text) => [text])];

  test("[not X] fails where read gives undefined for every row, but not where only for some", () => {
    expect(
      mismatchOf(() => jobs.assertMatches([{ status: "failed" }], cells("State", "[not failed]"))).message,
    ).toContain(
      "but the column's read gives undefined for every row. Correct it, or allow that with [one of absent, [not failed]].",
    );
    const passes = (text: string) => jobs.compare([{}], cells("State", text)).ok;
    expect(
      ["[one of done, [not failed]]", "[one of absent, [not failed]]", "[absent]", ""].map(passes),
    ).toEqual([false, true, true, true]);
    jobs.assertMatches([{}, { state: { name: "done" } }], cells("State", "[not failed]", "[not failed]"));
  });

  test("a row whose nested model is null does not hide a misspelt path", () => {
    const excluding =
      (...actual: object[]) =>
      () =>
        jobs.assertExcludes(actual, cells("City", "Oslo"));
    const messages = messagesOf(excluding({ address: { city: "Oslo" } }));
    expect(messages).toEqual([expect.stringContaining('Did you mean "city"')]);
    expect(messagesOf(excluding({ address: null }, { address: { city: "Oslo" } }))).toEqual(messages);
    excluding({ address: null }, { address: undefined })();
  });

  test("nor a read that gives nothing", () => {
    class AddressRow {
      @Column({ type: String, read: (address) => address.ctiy }) city!: string;
    }
    class UserRow {
      @Nested(AddressRow) address!: AddressRow;
    }
    const actual = [{ address: null }, { address: { city: "Oslo" } }];
    expect(() => new RowMapper(UserRow).assertExcludes(actual, cells("Address City", "Oslo"))).toThrow(
      "its read gives undefined",
    );
  });

  test("an optional one may be missing from every row, unless a row has one of nearly that name", async () => {
    jobs.assertExcludes([{ id: "a" }], cells("Error", "timeout"));
    const answers = [[{ error: "timeout" }], [{ id: "a" }]];
    await jobs.assertEventually(() => answers.shift(), cells("Error", "timeout"), {
      mode: "excludes",
      interval: 1,
    });
    expect(answers).toEqual([]);
    expect(() =>
      jobs.assertExcludes([{ id: "a" }, { errors: "timeout" }], cells("Error", "timeout")),
    ).toThrow('Did you mean "errors"');
  });

  test.each([
    ["a query's result", { rows: [{ id: "a", error: "timeout" }] }],
    ["a response with one of its names", { id: "a", data: [{ error: "timeout" }] }],
    ["a Response", new Response("[]")],
    ["rows and fields", [[{ id: "a", error: "timeout" }], []]],
    ["arrays", [["a", "timeout"]]],
    ["texts", ["timeout"]],
    ["Maps", [new Map([["error", "timeout"]])]],
  ])("but %s is not rows that lack it", (_, actual) => {
    expect(() => jobs.assertExcludes(actual, cells("Error", "timeout"))).toThrow(
      "no actual row has this property",
    );
  });

  test("a class of optional columns alone takes any flat object for a row, and an optional read may give nothing", () => {
    @Expression()
    class ErrorRow {
      @Column({ type: String, optional: true, read: (row) => row.error?.code }) code?: string;
    }
    const errors = new RowMapper(ErrorRow);
    errors.assertExcludes([{ id: 1 }], cells("Code", "E1"));
    errors.assertExcludes([new ErrorRow()], cells("Code", "E1"));
    errors.assertMatches([{ id: 1 }], cells("Code", "[not E1]"));
    expect(() => errors.assertExcludes({ rows: [{ id: 1 }] }, cells("Code", "E1"))).toThrow(
      "Pass the rows themselves",
    );
  });

  test.each([
    ['{"homeTown":{"name":"Oslo"}}', "inside JSON text"],
    [[{ homeTown: { name: "Oslo" } }], "items of an array"],
    [new Map([["homeTown", { name: "Oslo" }]]), "entry of a Map"],
  ])("is not nothing where the path leads through %p", (owner, hint) => {
    expect(mismatchOf(() => jobs.assertMatches({ owner }, cells("Town", ""))).message).toContain(hint);
    const others = [
      { owner: { homeTown: { name: "Rome" } } },
      { owner: "nobody" },
      { owner: [] },
      { owner: new Map() },
      { owner: "{" },
    ];
    expect(messagesOf(() => jobs.assertExcludes([...others, { owner }], cells("Town", "Oslo")))).toEqual([
      expect.stringMatching(`row 6.*${hint}`),
    ]);
    jobs.assertExcludes([...others, { owner }], cells("Town", "Bern"));
  });

  test.each(["deleted_at", "DeletedAt", "deleted-at"])("is not nothing where the row has %s", (key) => {
    const row = { [key]: new Date(0) };
    for (const text of ["", "[absent]", "[one of absent, null]"]) {
      expect(mismatchOf(() => jobs.assertMatches(row, cells("Deleted At", text))).message).toContain(
        `Did you mean "${key}"?`,
      );
    }
    expect(messagesOf(() => jobs.toTable([row], ["Deleted At"]))).toEqual([
      expect.stringContaining(`Did you mean "${key}"?`),
    ]);
    const others = Array(20).fill({ deletedAt: null });
    expect(
      messagesOf(() => jobs.assertExcludes([...others, row], cells("Deleted At", "1970-01-01"))),
    ).toEqual([
      expect.stringMatching(
        new RegExp(`actual row 21, since .* Did you mean "${key}"\\?.* Correct the column's path`),
      ),
    ]);
    jobs.assertExcludes([...others, row, {}], cells("Deleted At", "1970-01-02"));
    jobs.assertMatches(row, cells("Deleted At", "[any]"));
    jobs.assertMatches({ [key]: null }, cells("Deleted At", ""));
  });

  test("that holds at any depth and for getters, but not for other names, or for another column's", () => {
    class Job {
      get deleted_at() {
        return new Date(0);
      }
    }
    const isNothing = (header: string, row: object) => jobs.compare([row], cells(header, "")).ok;
    expect(isNothing("Deleted At", new Job())).toBe(false);
    expect(isNothing("Town", { Owner: { home_town: { name: "Oslo" } } })).toBe(false);
    expect(isNothing("Town", { owner: { home_town: {} } })).toBe(true);
    expect(isNothing("Deleted At", { deleted: true, deletedBy: "Ada" })).toBe(true);
    expect(isNothing("id", { _id: "a" })).toBe(true);
  });

  test("a path reaches into an array, or takes a key that is written so", () => {
    const has = (row: object, text: string) => jobs.compare([row], cells("Sku", text)).ok;
    const order = { lines: [{ sku: "tea" }, { sku: "pot" }] };
    expect([has(order, "pot"), has(order, "tea"), has(order, ""), has({ lines: [] }, "")]).toEqual([
      true,
      false,
      false,
      true,
    ]);
    expect(has({ "lines[1]": { sku: "pot" } }, "pot")).toBe(true);
  });
});

test.each([
  ["2026-03-09T10:20:30.4+05:45", "2026-03-09 04:35:30.400"],
  ["2026-03-09T10:20:30-0330", "2026-03-09 13:50:30.000"],
  [Temporal.ZonedDateTime.from("1970-01-01T00:00[Africa/Monrovia]"), "1970-01-01 00:44:30.000"],
])("the actual time %p is %s", (value, cell) => expect(on(Date).matches(cell, value)).toBe(true));

test.each([["2026-02-30"], ["+275760-09-13"], [5], [{ isLuxonDateTime: true }], [{ $d: new Date(0) }]])(
  "%p is no time",
  (value) => {
    expect(["[past]", "[not past]"].map((text) => on(Date).matches(text, value))).toEqual([false, false]);
  },
);

test("in a list in any order, an item in doubt is told from one of another type", () => {
  const { mapper, table } = on(list(String, { ordered: false }));
  const outcome = (text: string, value: unknown[]) =>
    outcomeOf(() => mapper.assertMatches({ value }, table(text)));
  expect(outcome("[not a, b], c", ["c", 5])).toBe("mismatch");
  expect(outcome("[not a, b], [one of c, 5]", ["a", 5])).toBe("mismatch");
  expect(outcome(`[not contains ${DECOMPOSED}]`, [COMPOSED])).toBe("mismatch");
  expect(outcome('[not [contains "5", "5"]]', ["5", 5])).toBe("mismatch");
});

test("a getter that throws stops an exclusion even in a row that is ruled out, but not a cell that is skipped", () => {
  class UserRow {
    @Column() name!: string;
    @Column() city!: string;
  }
  const broken = {
    name: "Bo",
    get city() {
      throw new Error("not loaded");
    },
  };
  const users = new RowMapper(UserRow);
  expect(() => users.assertExcludes([broken], [{ Name: "Ada", City: "Oslo" }])).toThrow(
    "So actual row 1 can be neither",
  );
  expect(users.compare([broken], [{ Name: "Bo", City: "" }], { emptyCells: "skip" }).ok).toBe(true);
});
