import {
  Column,
  duration,
  Expression,
  expression,
  json,
  list,
  oneOf,
  primitive,
  RowContext,
  RowMapper,
} from "cucumber-rows";
import { z } from "zod";
import { column, frozenAt, messagesOf, mismatchOf, outcomeOf, problemsOf } from "../../support/helpers";

const context = frozenAt("2026-03-09T10:00Z");
const warm = expression("red or orange", { check: (actual) => actual === "amber" });
const on = (type: unknown, options = {}) => column(type, { expressions: [warm], context, ...options });
const WORDS = list(String);

/** The two cells that a doubt advises. */
const spellingsIn = (message: string) =>
  [
    ...message.matchAll(
      /For .+?, write (.+?)(?: and add @Expression\(\) to the column|, or give list\(\) .+?)?\.(?= For |$)/g,
    ),
  ].map(([, cell]) => cell);

describe("a cell with two readings", () => {
  test.each<[unknown, string, unknown, unknown]>([
    [String, "[not failed, cancelled]", "failed", "done"],
    [String, "[not failed, cancelled]", "cancelled", null],
    [String, "[not failed or cancelled]", "failed", "done"],
    [String, "[not failed, lost, or cancelled]", "cancelled", "done"],
    [String, "[not failed; cancelled]", "cancelled", "done"],
    [String, "[not failed and not cancelled]", "cancelled", "done"],
    [String, "[not failed, not cancelled]", "cancelled", "done"],
    [String, "[not (failed or cancelled)]", "failed", "done"],
    [String, "[not in (failed, cancelled)]", "failed", "done"],
    [String, "[not any of failed, cancelled]", "failed", "done"],
    [String, '[not "failed", "cancelled"]', "failed", "done"],
    [String, "[not null or empty]", "", "done"],
    [String, "[not null or empty]", undefined, "done"],
    [String, "[not 'failed']", "failed", "done"],
    [String, "[not “failed”]", "failed", "done"],
    [String, "[not „failed“]", "failed", "done"],
    [String, "[not `failed`]", "failed", "done"],
    [String, "[not = failed]", "failed", "done"],
    [String, "[not equal to failed]", "failed", "done"],
    [String, "[not containing fail]", "failed", "done"],
    [String, "[not includes fail]", "failed", "done"],
    [String, "[not beginning with fail]", "failed", "done"],
    [String, "[not ending in led]", "failed", "done"],
    [String, "[not matching /^f/]", "failed", "done"],
    [String, "[not contains 'fail']", "failed", "done"],
    [String, "[not contains error, fail]", "failed", "done"],
    [String, "[not starts with error or fail]", "failed", "done"],
    [String, "[not one of 'failed', 'cancelled']", "failed", "done"],
    [String, "[not one of lost, failed or cancelled]", "failed", "done"],
    [String, "[not one of lost, contains fail]", "failed", "done"],
    [String, "[not contains tomorrow]", "Delivery tomorrow", "Delivery soon"],
    [String, "[not contains one of err, warn]", "an err", "fine"],
    [String, "[not contains any of err, warn]", "a warning", "fine"],
    [String, "[not contains either err or warn]", "an err", "fine"],
    [String, "[not contains Not found or Gone]", "Gone", "fine"],
    [String, "[not one of: a, b]", "a", "c"],
    [String, "[not contains /err/i]", "an ERR", "fine"],
    [String, "[not like %err%]", "an err", "fine"],
    [String, "[not err*]", "error", "an err"],
    [String, "[not *err]", "an err", "error"],
    [String, "[not undefined]", undefined, "a"],
    [String, "[not nil]", null, "a"],
    [Number, "[not 401 403]", 401, 200],
    [WORDS, "[not contains any of admin, root]", ["admin"], ["user"]],
    [String, "[not today]", "today", "soon"],
    [String, "[not ABSENT]", "ABSENT", "PRESENT"],
    [String, "[not absent]", "absent", "present"],
    [String, "[not NULL]", "NULL", "x"],
    [String, "[one of ANY, ALL]", "x", "ALL"],
    [String, "[one of ANY, COMPANY]", "x", "ANY"],
    [String, "[one of any, all]", "x", "all"],
    [String, "[one of PRESENT, ABSENT]", "ABSENT", "PRESENT"],
    [String, "[one of PRESENT, ABSENT]", undefined, "PRESENT"],
    [String, "[one of FULL, EMPTY]", "", "FULL"],
    [String, "[one of LINED, BLANK]", "", "LINED"],
    [z.string(), "[not failed, cancelled]", "failed", "done"],
    [z.string(), "[one of ANY, ALL]", "x", "ALL"],
    [primitive(), "[not 1, 2]", 2, 3],
    [primitive(), "[not EMPTY]", "EMPTY", 3],
    [Number, "[not 1,2]", 2, 3],
    [WORDS, "[not admin]", ["admin", "user"], ["user"]],
    [WORDS, "[not admin, root]", ["root"], ["user"]],
    [WORDS, "[not one of admin, root]", ["root", "user"], ["user"]],
    [WORDS, "[not contains admin, root]", ["admin", "user"], ["user"]],
    [WORDS, "[not contains admin or root]", ["admin", "user"], ["user"]],
    [WORDS, "[not contains 'admin']", ["admin", "user"], ["user"]],
    [WORDS, "[not a, b], c", ["a", "c"], ["d", "c"]],
    [list(String, { ordered: false }), "[not a, b], c", ["c", "a"], ["c", "d"]],
  ])("in %p, %s is in doubt of %p, and still passes %p", (type, text, doubted, good) => {
    const { mapper, table, matches } = on(type);
    expect(matches(text, good)).toBe(true);
    const problems = problemsOf(() => mapper.assertMatches({ value: doubted }, table(text)));
    expect(problems).toMatchObject([{ row: 1, column: 0, text }]);
    // Each cell that it advises has one reading, and they disagree.
    const verdicts = spellingsIn(problems[0].message).map((cell) => matches(cell, doubted));
    expect(verdicts.sort()).toEqual([false, true]);
  });

  test.each(["[not contains ]", "[not one of ]", "[not matches]"])("%s lacks its value", (text) => {
    expect(() => on(String).matches(text, "anything")).toThrow("lacks a value");
  });

  test.each<[unknown, string, unknown, string]>([
    [
      WORDS,
      "[not admin]",
      ["admin", "user"],
      'For exactly this list, write [not [one of "admin"]]. For a list with that item, write [not contains admin].',
    ],
    [
      WORDS,
      "[not contains a, b]",
      ["a"],
      "For all of it together, write [not [contains a, b]]. For each of them, write [not one of [contains a], [contains b]].",
    ],
    [
      String,
      "[not 'a']",
      "a",
      `For this one value, write [not "'a'"]. For the other reading, write [not "a"].`,
    ],
    [String, "[not matching /a,b/]", "a,b", "write [not matches /a,b/]."],
  ])("in %p, %s against %p advises: %s", (type, text, value, advice) => {
    expect(() => on(type).matches(text, value)).toThrow(advice);
  });

  test.each<[unknown, string, unknown, object?]>([
    [String, "[not Any]", "x"],
    [String, "[not Many]", "x"],
    [oneOf(["Null", "x"]), "[not Null]", null],
    [oneOf(["nul", "x"]), "[not nul]", "x"],
    [WORDS, '[not "nul"]', ["x"]],
    [String, "[not ;]", "x"],
  ])("in %p, %s takes a word for itself, and passes %p", (type, text, value) => {
    expect(on(type).matches(text, value)).toBe(true);
  });

  test("has them in any locale, unless it is a number", () => {
    expect(() => on(String, { locale: "de" }).matches("[not a, b]", "a")).toThrow("two ways");
  });

  test("says how to write each", () => {
    expect(() => on(String).matches("[not failed, cancelled]", "failed")).toThrow(
      'row 2, column 1: Value: [not failed, cancelled] can be read in two ways, and they disagree on actual row 1, which has failed. For this one value, write [not "failed, cancelled"]. For each of them, write [not one of failed, cancelled].',
    );
  });

  test.each<[unknown, string, unknown, object?]>([
    [String, "[contains tomorrow]", "Due 2026-03-10"],
    [String, "[contains 'a']", "say 'a'"],
    [String, "[one of a or b, c]", "a or b"],
    [String, "[one of active, NULL]", null],
    [String, "[one of full, empty]", ""],
    [String, "[not red or orange]", "red"],
    [String, "[not matches /^(a, b)$/]", "a"],
    [String, "[not Smith, John]", "Smith, Jane"],
    [String, "[not contains $1,000]", "Total $15.00"],
    [String, "[not contains March 1, 2026]", "Due April 5, 2026"],
    [String, "[not contains Hello, Bob]", "Hello, Ada"],
    [String, "[not contains terms and conditions]", "terms of use"],
    [String, "[not 50%]", "50 items"],
    [String, "[not it's]", "it"],
    [Number, "[one of 1, ABSENT]", undefined],
    [Number, "[not 2,5]", 2, { locale: "de" }],
    [Number, "[not between 1 and 5]", 6],
    [Date, "[not March 1, 2026]", "2026-03-02"],
    [json(), '[not {"a":1, "b":2}]', { a: 1 }],
    [oneOf(["ANY", "ALL", "NONE"]), "[not one of ANY, ALL]", "NONE"],
    [WORDS, "[not empty]", [""]],
    [WORDS, "[not null]", [null]],
  ])("in %p, %s passes %p", (type, text, value, options = {}) => {
    expect(on(type, options).matches(text, value)).toBe(true);
  });

  test.each<[unknown, string, unknown]>([
    [String, "[contains tomorrow]", "Delivery tomorrow"],
    [String, "[starts with 'fail']", "failed"],
    [String, "[one of failed or cancelled]", "failed"],
    [String, "[one of 'a, b', c]", "a, b"],
    [WORDS, "[contains 'admin']", ["admin"]],
  ])("in %p, excluding %s is in doubt of %p", (type, text, value) => {
    const { mapper, table } = on(type);
    const [{ message }] = problemsOf(() => mapper.assertExcludes({ value }, table(text)));
    expect(
      spellingsIn(message).map((cell) => outcomeOf(() => mapper.assertExcludes({ value }, table(cell)))),
    ).toEqual(["pass", "mismatch"]);
  });

  @Expression()
  class JobRow {
    @Column() name!: string;
    @Column() state!: string;
  }
  const jobs = new RowMapper(JobRow, { context: new RowContext() });
  const [FAILED, DONE] = [
    { name: "a", state: "failed" },
    { name: "b", state: "done" },
  ];
  const table = (...rows: string[][]) => [["Name", "State"], ...rows];
  const NEITHER = "[not failed, cancelled]";

  test("is asked only where it could change the verdict", () => {
    const outcome = (rows: string[][], options = {}) =>
      outcomeOf(() => jobs.assertMatches([FAILED, DONE], table(...rows), options));
    const [any, neither] = [
      ["[any]", "[any]"],
      ["[any]", NEITHER],
    ];
    expect(outcome([neither, any])).toBe("pass");
    expect(outcome([neither, any], { ordered: true })).toBe("doubt");
    expect(outcome([neither, neither])).toBe("doubt");
    expect(outcome([neither, ["c", "done"]])).toBe("mismatch");
    expect(outcome([neither])).toBe("mismatch");
    expect(outcomeOf(() => jobs.assertContains([FAILED], table(["c", NEITHER])))).toBe("mismatch");
    expect(outcomeOf(() => jobs.assertContains([FAILED, DONE], table(["a", NEITHER])))).toBe("doubt");
    expect(outcomeOf(() => jobs.assertExcludes([FAILED], table(["c", NEITHER])))).toBe("pass");
  });

  test("is advised on in a diff that has other faults too", () => {
    expect(mismatchOf(() => jobs.assertMatches([FAILED], table(["c", NEITHER]))).message).toContain(
      `State: expected ${NEITHER}, got failed. For this one value, write`,
    );
  });

  test("stops compare, find, filter and matchers too, and remembers nothing", () => {
    const doubtful = table(["[remember job]", NEITHER]);
    for (const use of [
      () => jobs.compare([FAILED], doubtful),
      () => jobs.find([FAILED], doubtful),
      () => jobs.find([FAILED, DONE], doubtful),
      () => jobs.filter([FAILED, DONE], table(["[any]", NEITHER])),
      () => jobs.toMatcher(doubtful).matches(FAILED),
    ]) {
      expect(messagesOf(use)).toEqual([expect.stringContaining("can be read in two ways")]);
    }
    expect(jobs.toMatcher([{ State: NEITHER, Name: "c" }]).matches(FAILED)).toBe(false);
    expect(() => jobs.toModel(table(["[recall job]", "x"]))).toThrow("Nothing is remembered");
  });

  test("is waited out by assertEventually, or else reported", async () => {
    const answers = [[FAILED], [DONE]];
    await jobs.assertEventually(() => answers.shift(), table(["[any]", NEITHER]), { interval: 1 });
    expect(answers).toEqual([]);
    await expect(
      jobs.assertEventually(() => [FAILED], table(["[any]", NEITHER]), { timeout: 5 }),
    ).rejects.toMatchObject({ name: "TableError" });
  });
});

describe("a slip that is legal", () => {
  test.each<[unknown, string, unknown, unknown, string]>([
    [
      String,
      "[contains error]",
      "an error",
      "fine",
      "write [contains error] and add @Expression() to the column",
    ],
    [String, "INV-[today]", "INV-2026-03-09", undefined, "add @Expression()"],
    [String, "[anny]", "x", "[anny]", "For the marker, write [any]"],
    [String, "[nul]", null, "x", "write [null]"],
    [String, "[ null ]", null, undefined, "write [null]"],
    [z.string(), "[emtpy]", "", "x", "write [empty]"],
    [WORDS, "a, [nul]", ["a", null], ["a"], "write a, [null]"],
    [WORDS, "A;B", ["A", "B"], ["A", "C"], 'write A, B, or give list() the option separator: ";"'],
    [WORDS, "A | B", ["A", "B"], ["A"], 'separator: "|"'],
    [WORDS, "A, B and C", ["A", "B", "C"], ["A"], "write A, B, C"],
    [WORDS, "A/B", ["A", "B"], ["A"], 'separator: "/"'],
    [WORDS, "A B", ["A", "B"], ["A"], 'separator: " "'],
    [
      list(String, { separator: ";" }),
      "A, B",
      ["A", "B"],
      ["A"],
      'write A; B, or give list() the option separator: ","',
    ],
    [list(String, { separator: "/" }), "A, B", ["A", "B"], ["A"], "write A/B"],
  ])("in %p, %s would match %p, but not %p", (type, text, meant, other, advice) => {
    const { mapper, table, difference } = column(type, { context });
    const excluding =
      (value: unknown, cell = text) =>
      () =>
        mapper.assertExcludes([{ value }], table(cell));
    const [{ message }] = problemsOf(excluding(meant));
    expect(message).toContain(advice);
    excluding(meant, spellingsIn(message)[0])();
    expect(difference(text, meant)).toContain(advice);
    expect(outcomeOf(excluding(other))).toBe(other === text ? "mismatch" : "pass");
    if (other !== text) expect(difference(text, other)).not.toContain("write");
  });

  test("is no doubt where brackets are plainly data, or the text is spelt out", () => {
    const { mapper, table } = column(String);
    mapper.assertExcludes(
      [{ value: "x" }, { value: null }],
      table("[INFO] started", "[draft]", '[text "[anny]"]', "\\[any]"),
    );
    column(WORDS).mapper.assertExcludes({ value: ["A", "B"] }, table('"A;B"'));
  });
});

test("a locale does not make one duration of two", () => {
  const { mapper, table } = column(duration(), { locale: "de", expressions: [] });
  const outcome = (cell: string, value: number) =>
    outcomeOf(() => mapper.assertMatches([{ value }], table(cell)));
  expect([outcome("[not 5ms, 90s]", 5), outcome("[not 1,5s]", 5000)]).toEqual(["doubt", "pass"]);
});

test.each([
  ["[not one of 失败，取消]", "失败"],
  ["[not 失敗、中止]", "失敗"],
  ["[not أ، ب]", "أ"],
  ["[not 「failed」]", "failed"],
])("%s is a doubt on %s, as with Latin marks", (cell, value) => {
  const { mapper, table } = column(String, { expressions: [] });
  expect(outcomeOf(() => mapper.assertMatches([{ value }], table(cell)))).toBe("doubt");
});
