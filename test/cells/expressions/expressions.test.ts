import {
  cellType,
  Column,
  configure,
  decimal,
  Default,
  duration,
  Expression,
  expression,
  integer,
  isoDate,
  json,
  list,
  oneOf,
  percent,
  primitive,
  RowContext,
  RowDefinitionError,
  RowMapper,
} from "cucumber-rows";
import { column, frozenAt, problemsOf } from "../../support/helpers";

const NOW = "2026-01-31T10:00:00Z"; // a Saturday
const on = (type: unknown, options = {}) =>
  column(type, { expressions: [], context: frozenAt(NOW), ...options });
const UUID = "123e4567-e89b-42d3-a456-426614174000";

describe("time values", () => {
  test.each([
    ["today", "2026-01-31"],
    ["YESTERDAY", "2026-01-30"],
    [" tomorrow ", "2026-02-01"],
    ["today + 3 days", "2026-02-03"],
    ["today-1 week", "2026-01-24"],
    ["today + 1 month", "2026-02-28"],
    ["today + 2 years + 1 month", "2028-02-29"],
    ["3 days ago", "2026-01-28"],
    ["a year ago", "2025-01-31"],
    ["in 2 weeks", "2026-02-14"],
    ["start of month", "2026-01-01"],
    ["end of next month", "2026-02-28"],
    ["end of next year", "2027-12-31"],
    ["start of last year", "2025-01-01"],
    ["start of this week", "2026-01-26"],
    ["end of last week", "2026-01-25"],
    ["start of next month + 14 days", "2026-02-15"],
  ])("[%s] is the day %s", (body, day) => {
    const text = `[${body}]`;
    expect(on(Date).build(text)).toEqual(new Date(day));
    expect([on(isoDate()).build(text), on(String).build(`due ${text}.`)]).toEqual([day, `due ${day}.`]);
    const verdicts = [-1, 0, 86_399_999, 86_400_000].map((offset) =>
      on(Date).matches(text, new Date(Date.parse(day) + offset)),
    );
    expect(verdicts).toEqual([false, true, true, false]);
  });

  test.each([
    ["now", NOW],
    ["now - 2 hours", "2026-01-31T08:00Z"],
    ["5 minutes ago", "2026-01-31T09:55Z"],
    ["now + 1 month", "2026-02-28T10:00Z"],
  ])("[%s] is %s, give or take a second", (body, instant) => {
    const { build, matches } = on(Date);
    expect(build(`[${body}]`)).toEqual(new Date(instant));
    const verdicts = [-1001, -1000, 1000, 1001].map((offset) =>
      matches(`[${body}]`, new Date(Date.parse(instant) + offset)),
    );
    expect(verdicts).toEqual([false, true, true, false]);
  });

  test("on a running clock, [now] reaches back to the making of the context", () => {
    jest.useFakeTimers({ now: new Date(NOW) });
    try {
      const { matches } = column(Date, { expressions: [] });
      const { mapper, table } = column(Date, { expressions: [] });
      const matcher = mapper.toMatcher(table("[past]"));
      jest.advanceTimersByTime(60_000);
      const at = (offset: number) => new Date(Date.parse(NOW) + offset);
      expect([-1001, 0, 30_000, 61_000, 61_001].map((offset) => matches("[now]", at(offset)))).toEqual([
        false,
        true,
        true,
        true,
        false,
      ]);
      expect(matches("[after now]", at(30_000))).toBe(false);
      expect([matcher.matches({ value: at(60_000) }), matcher.matches({ value: at(60_001) })]).toEqual([
        true,
        false,
      ]);
    } finally {
      jest.useRealTimers();
    }
  });

  test("days follow the time zone, across a clock change", () => {
    const { build, matches } = on(Date, { timeZone: "Europe/Oslo", context: frozenAt("2026-03-28T23:30Z") });
    expect([build("[today]"), build("[tomorrow]")]).toEqual([
      new Date("2026-03-28T23:00Z"),
      new Date("2026-03-29T22:00Z"),
    ]);
    expect(build("[now + 1 day]")).toEqual(new Date("2026-03-29T22:30Z"));
    expect(build("[tomorrow] 09:30")).toEqual(new Date("2026-03-30T07:30Z"));
    expect(matches("[today]", new Date("2026-03-29T22:00Z"))).toBe(false);
  });

  test("the clock is read once for each call", () => {
    const context = new RowContext();
    let reads = 0;
    context.setNow(() => new Date(Date.UTC(2026, 0, ++reads)));
    const stamp = expression("stamp", { value: (given) => given.now() });
    const { mapper, table } = column(isoDate(), { expressions: [stamp], context });
    const days = () => mapper.toModels(table("[today]", "[stamp]", "[now]")).map(({ value }) => value);
    expect([days(), days()]).toEqual([Array(3).fill("2026-01-01"), Array(3).fill("2026-01-02")]);
    expect(() => context.setNow(new Date(NaN))).toThrow(RowDefinitionError);
  });
});

const at = (time: string) => new Date(time);
test.each<[unknown, string, unknown[], unknown[]]>([
  [
    Date,
    "[past]",
    [at("2026-01-31T09:59:59.999Z"), "2020-01-01"],
    [at(NOW), at("2027-01-01"), null, undefined, 0],
  ],
  [Date, "[future]", [at("2026-01-31T10:00:00.001Z")], [at(NOW), null]],
  [isoDate(), "[past]", ["2026-01-30"], ["2026-01-31", at("2026-01-31T01:00Z")]],
  [isoDate(), "[future]", ["2026-02-01"], ["2026-01-31"]],
  [Date, "[before 2026-01-15]", [at("2026-01-14T23:59Z")], [at("2026-01-15T00:00Z"), null]],
  [Date, "[after today - 7 days]", [at("2026-01-25")], [at("2026-01-24T23:59Z")]],
  [Date, "[<= [today]]", [at("2026-01-31T23:59Z")], [at("2026-02-01")]],
  [
    Date,
    "[between 1 Jan 2026 and yesterday]",
    ["2026-01-01", at("2026-01-30T23:00Z")],
    ["2025-12-31", "2026-01-31"],
  ],
  [Date, "[now +- 5s]", [at("2026-01-31T09:59:55Z")], [at("2026-01-31T10:00:05.001Z"), null]],
  [isoDate(), "[today ± 1 day]", ["2026-01-30", "2026-02-01"], ["2026-02-02"]],
  [Number, "[> 5]", [5.1], [5, "6", 6n, null, NaN]],
  [Number, "[>=5]", [5], [4.9]],
  [Number, "[< 1]", [0], [1, null, "", false, []]],
  [Number, "[<= -1,5]", [-1.5], [-1]],
  [Number, "[between -1 and 1]", [-1, 1], [1.1, null]],
  [Number, "[0.3 +- 0.1]", [0.2, 0.4], [0.41, "0.3", null]],
  [Number, "[-200 +- 2%]", [-196, -204], [-195.9]],
  [percent(), "[50% ± 2%]", [0.48, 0.52], [0.53]],
  [duration(), "[90s +- 5s]", [85_000], [84_999]],
  [BigInt, "[9007199254740993 +- 1]", [9007199254740994n], [9007199254740995n]],
  [decimal(), "[> $1.10]", ["1.11", 2n], [1.1, "abc"]],
  [primitive(), "[> 5]", [6], ["6"]],
  [String, "[contains da L]", ["Ada Lo"], ["ada lo", null, ["da L"]]],
  [String, '[starts with "a] "]', ["a] b"], ["a]b"]],
  [String, "[ends with -[today]]", ["x-2026-01-31"], ["x-today"]],
  [String, '[contains 5"]', ['a 5" nail'], ["5"]],
  [String, '[contains "today"]', ["not today"], ["2026-01-31"]],
  [String, "[matches /^[a-c\\]/]{2}$/gi]", ["AB", "AB", "]/"], ["abc", 12]],
  [String, "[matches /[[]/]", ["["], ["a"]],
  [String, '[one of a, "b, c", null]', ["a", "b, c", null], ["b", "null", undefined]],
  [String, "[one of done, not started]", ["done", "not started"], ["failed"]],
  [list(String), "[contains not started]", [["not started"]], [["failed"]]],
  [String, "[one of done, [starts with fail]]", ["failed"], ["not started"]],
  [String, "[starts with not found]", ["not found: x"], ["x"]],
  [primitive(), "[one of 1, Absent]", [1, "Absent"], [undefined]],
  [String, "[one of Present, Absent]", ["Absent"], [undefined]],
  [Number, "[one of 1, > 10]", [1, 11], [2]],
  [oneOf(["past", "any", "x"]), "[one of past, any]", ["past", "any"], ["x"]],
  [String, "[not null]", ["", "null"], [null, undefined]],
  [String, "[not Null]", ["a"], [null, "Null"]],
  [String, "[not blank]", ["a"], ["", null, undefined]],
  [String, "[not black]", ["red", null], ["black"]],
  [String, "[not contains x]", ["a", null], ["axb", undefined, 5]],
  [Number, "[not > 5]", [5], [6, null, "1"]],
  [Number, "[not 5 +- 1]", [7], [6]],
  [Number, "[not [not 5]]", [5], [6]],
  [String, "[uuid]", [UUID, UUID.toUpperCase()], [`${UUID}0`, "x", null]],
  [
    String,
    "/a.b/[uuid]/[today]",
    [`/a.b/${UUID}/2026-01-31`],
    [`/axb/${UUID}/2026-01-31`, `/a.b/${UUID}/2026-01-31 `],
  ],
  [String, "\\[draft] [today]", ["[draft] 2026-01-31"], ["\\[draft] 2026-01-31"]],
  [String, "[now]", ["2026-01-31T10:00:00.500Z"], ["2026-01-31T11:00:00Z"]],
  [json(), "\\[1, 2]", [[1, 2]], [[1]]],
  [list(String), "[contains b, a]", [["a", "x", "b"], new Set(["a", "b"])], [["a"], ["ab"], "a, b"]],
  [list(String), "[not contains a]", [[], ["ab"]], [["a"]]],
  [list(String), "[not empty]", [["a"]], [[], null]],
  [
    list(Number),
    "[> 1], [one of 2, 3], 4",
    [[2, 3, 4]],
    [
      [1, 3, 4],
      [2, 3],
    ],
  ],
  [list(Date), "[past]", [[at("2020-01-01")]], [[], [at("2030-01-01")]]],
])("in %p, %s accepts %p but not %p", (type, text, good, bad) => {
  const { matches } = on(type);
  expect(good.filter((value) => !matches(text, value))).toEqual([]);
  expect(bad.filter((value) => matches(text, value))).toEqual([]);
});

test.each<[unknown, string, RegExp]>([
  [Date, "[tody]", /Unknown expression \[tody\]\. Did you mean \[today\]\?/],
  [Date, "[today + 3 dayz]", /Did you mean \[today \+ 3 days\]/],
  [Date, "[5 dasy ago]", /Did you mean \[3 days ago\]/],
  [String, "[nul]", /Did you mean \[null\]/],
  [String, "[draft] plan", /Unknown expression \[draft\]\. For a plain bracket, write \\\[/],
  [String, "[process.exit(1)]", /Unknown expression/],
  [String, "[]", /Unknown expression/],
  [String, "[today", /no closing \]/],
  [String, "a [null]", /must fill its cell/],
  [Date, "[past] 10:00", /must fill its cell/],
  [Boolean, "[past]", /makes no sense for a column that holds a yes or a no/],
  [Number, "[today]", /makes no sense/],
  [String, "[> a]", /makes no sense/],
  [Number, "[contains 1]", /makes no sense/],
  [String, "[not past]", /makes no sense/],
  [Number, "[before 5]", /makes no sense/],
  [primitive(), "[> a]", /makes no sense/],
  [cellType({ name: "tag", parse: (text) => ({ text }) }), "[> a]", /Give its cell type a compare/],
  [Number, "[> x]", /"x" is not a number/],
  [Number, "[>]", /lacks a value/],
  [Number, "[> [> 1]]", /cannot give one/],
  [Number, "[between 5 and 1]", /Swap them/],
  [Number, "[5 +- -1]", /cannot be negative/],
  [Number, "[one of 1,500, 2]", /comma may part/],
  [String, '[contains ""]', /would check nothing/],
  [String, "[matches /(/]", /Correct the pattern/],
  [String, "[not contians x]", /Did you mean \[not contains X\]/],
  [String, "[not startsWith a]", /Did you mean \[not starts with X\]/],
  [json(), "[1]", /Unknown expression \[1\]\. For a plain/],
  [String, "[not emtpy]", /Did you mean \[not empty\]/],
  [String, "[not matches abc]", /Did you mean \[not matches \/pattern\/\]/],
  [list(String), "[not contain a]", /Did you mean/],
  [String, "[sequence]", /nothing could match/],
  [String, "[not contains uuid]", /nothing could match/],
  [String, "[not remember x]", /cannot stand inside/],
  [Date, "[today + 999999999 years]", /further away/],
])("in %p, %s is a problem of the table", (type, text, reason) => {
  const { mapper, table } = on(type);
  expect(problemsOf(() => mapper.assertMatches([], table(text)))).toMatchObject([
    { text, message: expect.stringMatching(reason) },
  ]);
});

test.each(["[past]", "[> today]", "[not null]", "[remember x]"])("%s cannot build", (text) => {
  expect(() => on(Date).build(text)).toThrow("can check a value, but cannot give one");
});

test("a check that lacks its property fails, even under [not]", () => {
  const { mapper, table } = on(String);
  expect(
    ["[not a]", "[remember a]", "[one of absent, a]"].map((text) => mapper.compare([{}], table(text)).ok),
  ).toEqual([false, false, true]);
});

describe("generated values", () => {
  @Expression()
  class InvoiceRow {
    @Column() @Default("INV-[sequence]") number!: string;
    @Column(integer()) @Default("[sequence]") id!: number;
    @Column() @Default("[uuid]") key!: string;
    @Column(list(isoDate())) @Default("[today], [tomorrow]") due!: string[];
  }

  test("a sequence counts for each column, across the mappers of one context", () => {
    const context = frozenAt(NOW);
    const [first, second] = new RowMapper(InvoiceRow, { context }).toModels("| Id |\n| 7 |\n| |");
    expect([first, second]).toMatchObject([
      { number: "INV-1", id: 7, due: ["2026-01-31", "2026-02-01"] },
      { number: "INV-2", id: 1 },
    ]);
    expect(first.key).toMatch(/^[\da-f-]{36}$/);
    expect(first.key).not.toBe(second.key);
    class SubRow extends InvoiceRow {}
    expect(new RowMapper(SubRow, { context }).build().number).toBe("INV-3");
    expect(new RowMapper(InvoiceRow).build().number).toBe("INV-1");
  });

  test("a table that fails uses up no numbers", () => {
    const invoices = new RowMapper(InvoiceRow);
    expect(() => invoices.toModels("| Id |\n| 1 |\n| x |")).toThrow();
    expect(invoices.build().number).toBe("INV-1");
  });
});

describe("remember and recall", () => {
  @Expression()
  class OrderRow {
    @Column({ optional: true }) id?: number;
    @Column({ optional: true }) name?: string;
    @Column({ type: list(String, { ordered: false }), optional: true }) tags?: string[];
  }
  let context: RowContext, orders: RowMapper<OrderRow>;
  beforeEach(() => (orders = new RowMapper(OrderRow, { context: (context = new RowContext()) })));
  const ACTUAL = [
    { id: 7, name: "a", tags: ["x", "y"] },
    { id: 8, name: "b", tags: [] },
  ];

  test("carry a value from the paired row to later tables", () => {
    orders.assertMatches(
      ACTUAL,
      "| Id | Name | Tags |\n| [remember Second Id] | b | |\n| [any] | a | [remember tag], x |",
    );
    expect(orders.toModel("| Id | Name |\n| [recall second_id] | #[recall secondId]/[recall tag] |")).toEqual(
      { id: 8, name: "#8/y" },
    );
    expect(orders.filter(ACTUAL, "| Id |\n| [< recall second id] |")).toEqual([ACTUAL[0]]);
  });

  test("a failed check remembers nothing, and an unknown name lists the known ones", () => {
    context.remember("order", 1);
    expect(() => orders.assertMatches(ACTUAL, "| Id | Name |\n| [remember id] | a |\n| 9 | b |")).toThrow(
      "differs",
    );
    expect(() => orders.toModel("| Id |\n| [recall id] |")).toThrow(
      'Nothing is remembered as "id". Known names: order.',
    );
    expect(() => context.recall("ordr")).toThrow('Did you mean "order"?');
  });

  test("a path reaches into a value, but not into its prototype", () => {
    context.remember("order", {
      id: "42",
      lines: [{ tags: ["p"] }],
      get name() {
        return "n";
      },
    });
    expect(
      orders.toModel(
        "| Id | Name | Tags |\n| [recall Order.ID] | [recall order.name] | [recall order.lines.0.tags] |",
      ),
    ).toEqual({ id: 42, name: "n", tags: ["p"] });
    for (const key of ["total", "constructor", "__proto__"]) {
      expect(() => orders.toModel([["Name"], [`[recall order.${key}]`]])).toThrow(
        `has no "${key}". It has: id, lines, name.`,
      );
    }
    expect(() => orders.toModel("| Id |\n| [recall order] |")).toThrow("does not fit here");
  });

  test("a recalled value is never read as an expression, or by locale", () => {
    context.remember("text", "[today]");
    context.remember("amount", "1.500");
    expect(orders.toModel("| Name | Id |\n| [recall text] | [recall amount] |", { locale: "de" })).toEqual({
      name: "[today]",
      id: 1.5,
    });
  });

  test("compare, find and matchers remember too", () => {
    orders.compare(ACTUAL, "| Id | Name |\n| [remember a] | a |", { mode: "contains" });
    orders.find(ACTUAL, "| Id | Name |\n| [remember b] | b |");
    expect(ACTUAL.some((row) => orders.toMatcher("| Id | Name |\n| [remember c] | b |").matches(row))).toBe(
      true,
    );
    expect(["a", "b", "c"].map((name) => context.recall(name))).toEqual([7, 8, 8]);
  });

  test("is refused where it could not mean one value", () => {
    expect(() => orders.assertMatches(ACTUAL, "| Id |\n| [remember a] |\n| [remember a] |")).toThrow(
      "remembered twice",
    );
    expect(() => orders.assertExcludes([], "| Id |\n| [remember a] |")).toThrow("nothing to remember");
    expect(() => orders.filter(ACTUAL, "| Id |\n| [remember a] |")).toThrow("cannot remember");
  });
});

describe("expressions of your own", () => {
  afterEach(() => configure({ expressions: undefined }));
  const constant = (pattern: string | RegExp, value: unknown) => expression(pattern, { value: () => value });

  test("have a value, a check or both", () => {
    const overdrawn = expression("overdrawn by {float}", {
      value: (_, amount) => -amount,
      check: (actual, _, amount) => actual <= -amount,
    });
    const multiple = expression(/multiple of (\d+)/gi, {
      check: (actual, _, factor) => actual % Number(factor) === 0,
    });
    const { build, matches } = column(Number, { expressions: [overdrawn, multiple, constant("limit", 10)] });
    expect(build("[overdrawn by 2.5]")).toBe(-2.5);
    const texts = [
      "[overdrawn by 2]",
      "[Multiple of 3]",
      "[not multiple of 2]",
      "[< limit]",
      "[< overdrawn by 3]",
      "[limit]",
    ];
    expect(texts.map((text) => matches(text, -3))).toEqual([true, true, true, true, false, false]);
    expect(() => build("[multiple of 3]")).toThrow("cannot give one");
    expect(() => build("[a multiple of 3]")).toThrow("Unknown expression");
    expect(() => build("[overdrwan by 3]")).toThrow("Did you mean [overdrawn by {float}]?");
  });

  test("are looked up on the column, the class, configure() and then among the built-in ones", () => {
    configure({ expressions: ["a", "b", "today"].map((name) => constant(name, "global")) });
    @Expression(constant("a", "class"), constant("b", "class"))
    class LayeredRow {
      @Column() @Expression(constant("a", "column")) text!: string;
    }
    expect(new RowMapper(LayeredRow).toModel("| Text | [a] [b] [today] [sequence] |").text).toBe(
      "column class global 1",
    );
    expect(column(String).build("[a]")).toBe("[a]");
  });

  test("two that fit in one layer are an error", () => {
    const { refusal } = column(Number, { expressions: [constant("x {int}", 1), constant(/x (.+)/, 2)] });
    expect(refusal("[x 1]")).toContain("fits more than one expression: [x {int}], [x (.+)]");
  });

  test("one that misbehaves never passes", () => {
    const cause = new Error("broken");
    const fail = () => {
      throw cause;
    };
    const expressions = [
      expression("throws", { value: fail, check: fail }),
      expression("waits", { check: (async () => false) as any }),
      expression("mumbles", { check: (() => "no") as any }),
      constant("nothing", undefined),
    ];
    const { mapper, table, matches, build, refusal } = column(String, { expressions });
    expect(problemsOf(() => build("[throws]"))).toMatchObject([{ cause }]);
    expect([matches("[throws]", "a"), matches("[not throws]", "a")]).toEqual([false, false]);
    expect(problemsOf(() => mapper.assertExcludes([{ value: "a" }], table("[throws]")))).toMatchObject([
      { cause },
    ]);
    expect(() => matches("[waits]", "a")).toThrow("returned a promise");
    expect(() => matches("[mumbles]", "a")).toThrow("must return true or false");
    expect(refusal("[nothing]")).toContain("gave undefined");
  });

  test("a wrong definition is an error", () => {
    expect(() => expression("a", {})).toThrow("does nothing");
    expect(() => constant("{colour}", 1)).toThrow(/not a Cucumber Expression.*colour/);
    expect(() => column(String, { expressions: ["today" as any] })).toThrow("is not an expression");
  });
});
