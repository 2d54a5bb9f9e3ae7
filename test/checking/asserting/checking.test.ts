import { AssertionError } from "node:assert";
import {
  Column,
  Expression,
  oneOf,
  RowContext,
  RowMapper,
  TableError,
  TableMismatchError,
} from "cucumber-rows";
import { column, mismatchOf, problemsOf, thrownBy } from "../../support/helpers";

@Expression()
class AccountRow {
  @Column() name!: string;
  @Column() balance!: number;
}
const accounts = new RowMapper(AccountRow);
const [ADA, BO, CY] = [
  { name: "Ada", balance: 1 },
  { name: "Bo", balance: 2 },
  { name: "Cy", balance: 2 },
];
const named = (names: string) => (names ? names.split(" ") : []).map((name) => ({ name }));
const names = (cells: string) => [["Name"], ...(cells ? cells.split(" ") : []).map((cell) => [cell])];
const passes = (check: () => void) => {
  try {
    check();
    return true;
  } catch (error) {
    if (error instanceof TableMismatchError) return false;
    throw error;
  }
};

test.each([
  // table, actual, then: matches, in order, contains, in order, excludes
  ["a b", "a b", "++++-"],
  ["a b", "b a", "+-+--"],
  ["a c", "a b c", "--++-"],
  ["c a", "a b c", "--+--"],
  ["a a", "a b", "-----"],
  ["[any] a", "a b", "+-+--"],
  ["a", "a a", "--++-"],
  ["a", "", "----+"],
  ["a b", "c", "----+"],
])("the table %j against %j", (cells, actual, verdicts) => {
  const [table, rows] = [names(cells), named(actual)];
  const outcomes = [
    () => accounts.assertMatches(rows, table),
    () => accounts.assertMatches(rows, table, { ordered: true }),
    () => accounts.assertContains(rows, table),
    () => accounts.assertContains(rows, table, { ordered: true }),
    () => accounts.assertExcludes(rows, table),
  ];
  expect(outcomes.map((check) => (passes(check) ? "+" : "-")).join("")).toBe(verdicts);
});

test("a table without rows matches no rows, and is an error where it would check nothing", () => {
  accounts.assertMatches([], "| Name |");
  expect(passes(() => accounts.assertMatches([ADA], "| Name |"))).toBe(false);
  for (const method of ["assertContains", "assertExcludes", "filter"] as const) {
    expect(problemsOf(() => accounts[method]([ADA], "| Name |"))[0].message).toContain("would check nothing");
  }
});

test("excluding by a property that no row has is an error", () => {
  expect(() => accounts.assertExcludes([{ nmae: "Ada" }], names("Bo"))).toThrow(
    /no actual row has this property.*Did you mean "nmae"/,
  );
  accounts.assertExcludes([{ nmae: "Ada" }, ADA], names("Bo"));
  class ReadRow {
    @Column({ read: (row) => row.nmae }) name!: string;
  }
  expect(() => new RowMapper(ReadRow).assertExcludes([ADA], names("Bo"))).toThrow("its read gives undefined");
});

test.each<[unknown, string, unknown]>([
  [Number, "5", "6"],
  [Number, "[> 5]", "6"],
  [Boolean, "yes", 0],
  [Date, "2026-03-01", 5],
])("excluding by %p %s is an error where all values are like %p", (type, text, value) => {
  const { mapper, table } = column(type, { expressions: [] });
  const actual = [{ value: null }, { value }];
  expect(problemsOf(() => mapper.assertExcludes(actual, table(text)))[0].message).toContain(
    "no actual value is",
  );
  mapper.assertExcludes(actual.slice(1), table("[null]"));
  mapper.assertExcludes(actual.slice(0, 1), table(text));
});

test("excluding counts each actual row once, and lets a choice be one that is not listed", () => {
  expect(mismatchOf(() => accounts.assertExcludes([ADA], names("Ada [any]"))).message).toMatch(
    /^1 row should not/,
  );
  const { mapper, table } = column(oneOf(["failed"]));
  mapper.assertExcludes([{ value: "passed" }], table("failed"));
});

describe("actual rows", () => {
  class Account {
    readonly #name = "Ada";
    get name() {
      return this.#name;
    }
  }

  test.each([
    ["one object", ADA],
    ["an instance with getters", [new Account()]],
    ["a Set", new Set([ADA])],
    ["a Map", new Map([[1, ADA]])],
    ["a row without a prototype", [Object.assign(Object.create(null), ADA)]],
    [
      "a generator",
      (function* () {
        yield ADA;
      })(),
    ],
  ])("may be %s", (_, actual) => expect(accounts.compare(actual, names("Ada")).ok).toBe(true));

  test.each([
    [Promise.resolve([]), /promise.*await/],
    [null, /null.*await/],
    [undefined, /undefined.*await/],
    ["Ada", /Pass an array/],
    [[Promise.resolve(ADA)], /Promise\.all/],
    [() => [], /assertEventually/],
    [(async function* () {})(), /for await/],
  ])("may not be %p", (actual: any, reason) => {
    for (const method of ["assertMatches", "assertContains", "assertExcludes", "find"] as const) {
      expect(problemsOf(() => accounts[method](actual, names("[any]")))[0].message).toMatch(reason);
    }
  });

  test("a null row matches nothing", () => {
    expect(() => accounts.assertMatches([null], names("[any]"))).toThrow("the whole row is null");
  });

  test("a getter that throws fails readably, and is never taken for a mismatch that passes", () => {
    const cause = new Error("not loaded");
    const broken = {
      get name() {
        throw cause;
      },
    };
    const error = mismatchOf(() => accounts.assertMatches(broken, names("[any]")));
    expect(error.message).toContain("Name: expected [any], but reading it failed: not loaded");
    expect(error.cause).toBe(cause);
    expect(problemsOf(() => accounts.assertExcludes([ADA, broken], names("Bo")))).toMatchObject([{ cause }]);
  });

  test("are read once, and not changed", () => {
    let reads = 0;
    const actual = Object.freeze(
      ["a", "b", "c"].map((name) =>
        Object.freeze({
          get name() {
            reads++;
            return name;
          },
        }),
      ),
    );
    mismatchOf(() => accounts.assertMatches(actual, names("c b x")));
    expect(reads).toBe(3);
  });
});

describe("compare", () => {
  test("gives the diff as data, which a failed assertion also carries", () => {
    const [actual, table] = [
      [{ name: "Di", balance: 9 }, BO, ADA],
      "| Name | Balance |\n| Ada | 1 |\n| Bo | 3 |\n| Eve | 0 |",
    ];
    const diff = accounts.compare(actual, table);
    expect(diff).toEqual({
      ok: false,
      rows: [
        { status: "ok", row: 1, actual: ADA, actualIndex: 2, differences: [] },
        {
          status: "different",
          row: 2,
          actual: BO,
          actualIndex: 1,
          differences: [
            {
              row: 2,
              column: 1,
              header: "Balance",
              text: "3",
              actual: 2,
              message: "Balance: expected 3, got 2",
            },
          ],
        },
        { status: "missing", row: 3, differences: [] },
        { status: "unexpected", actual: actual[0], actualIndex: 0, differences: [] },
      ],
    });
    const error = mismatchOf(() => accounts.assertMatches(actual, table));
    expect(error.diff).toEqual(diff);
    expect(error).toBeInstanceOf(AssertionError);
    expect(error.name).toBe("TableMismatchError");
    expect(Object.keys(JSON.parse(JSON.stringify(error)))).toEqual(["name", "message", "stack"]);
  });

  test.each([
    ["a b c", "a x b c", "ok unexpected ok ok"],
    ["a b c", "a c", "ok missing ok"],
    ["a b c", "b c a", "misplaced ok ok"],
    ["a a b a", "a a a b a", "ok ok unexpected ok ok"],
  ])("in order, %j against %j is a sequence diff", (cells, actual, statuses) => {
    expect(
      accounts
        .compare(named(actual), names(cells), { ordered: true })
        .rows.map(({ status }) => status)
        .join(" "),
    ).toBe(statuses);
  });

  test("a row is shown against its nearest, not against the first that is near", () => {
    class WideRow {
      @Column() a!: string;
      @Column() b!: string;
      @Column() c!: string;
      @Column() d!: string;
    }
    const actual = [
      { a: "1", b: "1", c: "x", d: "x" },
      { a: "1", b: "1", c: "1", d: "x" },
    ];
    expect(
      new RowMapper(WideRow).compare(actual, "| A | B | C | D |\n| 1 | 1 | 1 | 1 |").rows[0].actualIndex,
    ).toBe(1);
  });
});

test("find gives exactly one row, and filter all that match, in their own order", () => {
  const all = [ADA, BO, CY];
  expect(accounts.find(all, "| Balance |\n| 1 |")).toBe(ADA);
  expect(mismatchOf(() => accounts.find(all, "| Balance |\n| 2 |")).message).toMatch(
    /^2 rows match, but exactly one must/,
  );
  expect(mismatchOf(() => accounts.find(all, "| Balance |\n| 3 |")).message).toContain(
    "no account is like this row",
  );
  expect(() => accounts.find(all, names("Ada Bo"))).toThrow("exactly one row");
  expect(accounts.filter(all, "| Name | Balance |\n| [any] | 2 |\n| Cy | 2 |\n| Ada | 1 |")).toEqual(all);
  expect(accounts.filter(all, names("Di"))).toEqual([]);
});

describe("matchers", () => {
  const TABLE = "| Name | Balance |\n| Ada | [> 0] |\n| Bo | 2 |";

  test("match one row each", () => {
    expect(
      accounts.toMatchers(TABLE).map((matcher) => [ADA, BO, null, 5].map((row) => matcher.matches(row))),
    ).toEqual([
      [true, false, false, false],
      [false, true, false, false],
    ]);
    expect(() => accounts.toMatchers(TABLE)[0].matches(Promise.resolve(ADA))).toThrow("await");
  });

  test("work inside toEqual and toHaveBeenCalledWith", () => {
    expect([ADA, BO]).toEqual(accounts.toMatchers(TABLE));
    expect([ADA, CY]).not.toEqual(accounts.toMatchers(TABLE));
    const save = jest.fn();
    save({ account: ADA });
    expect(save).toHaveBeenCalledWith({ account: accounts.toMatcher(names("Ada")) });
    expect(save).not.toHaveBeenCalledWith({ account: accounts.toMatcher(names("Bo")) });
  });

  test("print as their row there", () => {
    const [matcher] = accounts.toMatchers(TABLE);
    const save = jest.fn();
    save(BO);
    for (const fail of [
      () => expect(BO).toEqual(matcher),
      () => expect([BO]).toEqual([matcher]),
      () => expect(save).toHaveBeenCalledWith(matcher),
    ]) {
      expect(thrownBy(fail).message).toContain("AccountRow { Name: Ada, Balance: [> 0] }");
    }
  });
});

describe("assertEventually", () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());
  /** How it ended, and after how many milliseconds. */
  const settle = async (promise: Promise<void>) => {
    const start = Date.now();
    const outcome = promise.then(
      () => ({ error: undefined as any, took: Date.now() - start }),
      (error) => ({ error, took: Date.now() - start }),
    );
    await jest.advanceTimersByTimeAsync(10_000);
    return outcome;
  };

  test("retries a mismatch, an error and nothing found, until the rows are right", async () => {
    const answers = [() => [BO], () => Promise.reject(new Error("down")), () => undefined, async () => [ADA]];
    expect(await settle(accounts.assertEventually(() => answers.shift()!(), names("Ada")))).toEqual({
      error: undefined,
      took: 150,
    });
  });

  test("reports the last mismatch or error when the time is up", async () => {
    let balance = 0;
    const late = await settle(
      accounts.assertEventually(() => ({ balance: ++balance }), "| Balance |\n| 0 |", {
        timeout: 250,
        interval: 100,
      }),
    );
    expect(late.took).toBe(250);
    expect(late.error).toBeInstanceOf(TableMismatchError);
    expect(late.error.message).toMatch(/expected 0, got 4\nStill so after 4 tries in 250 ms/);
    const cause = new Error("down");
    expect(await settle(accounts.assertEventually(() => Promise.reject(cause), names("Ada")))).toEqual({
      error: cause,
      took: 1000,
    });
  });

  test("keeps to its timeout if the supplier hangs", async () => {
    const never = await settle(accounts.assertEventually(() => new Promise(() => {}), names("Ada")));
    expect([never.took, never.error.message]).toEqual([
      1000,
      expect.stringContaining("did not arrive within 1,000 ms"),
    ]);
    const answers = [[BO], new Promise(() => {})];
    const stuck = await settle(accounts.assertEventually(() => answers.shift(), names("Ada")));
    expect([stuck.took, stuck.error.message]).toEqual([
      1000,
      expect.stringContaining("expected Ada, got Bo"),
    ]);
  });

  test("throws a TableError at once", async () => {
    const supplier = jest.fn();
    const { error, took } = await settle(accounts.assertEventually(supplier, "| Balance |\n| x |"));
    expect([error instanceof TableError, took, supplier.mock.calls.length]).toEqual([true, 0, 0]);
    expect((await settle(accounts.assertEventually([ADA] as any, names("Ada")))).error.name).toBe(
      "RowDefinitionError",
    );
  });

  test("takes a mode, reads the clock at each try, and remembers", async () => {
    const context = new RowContext();
    const { mapper, table } = column(Date, { expressions: [], context });
    const soon = new Date(Date.now() + 120);
    const options = { mode: "contains" } as const;
    const outcome = await settle(
      mapper.assertEventually(
        () => [{ value: soon }, { value: "x" }],
        table("[past]", "[remember it]"),
        options,
      ),
    );
    expect([outcome, context.recall("it")]).toEqual([{ error: undefined, took: 150 }, "x"]);
  });
});

test("the top stack frame is the caller", async () => {
  const errors = [
    thrownBy(() => accounts.toModels("| X |")),
    thrownBy(() => accounts.assertMatches([], names("a"))),
    thrownBy(() => new RowMapper(class {})),
    await accounts.assertEventually(() => [], names("a"), { timeout: 0 }).catch((error) => error),
  ];
  for (const { stack, name, message } of errors) {
    expect(stack.startsWith(`${name}: ${message}\n`)).toBe(true);
    expect(stack.split("\n").find((line: string) => /^\s+at /.test(line))).toContain("checking.test.ts");
  }
});
