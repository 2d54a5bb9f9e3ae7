import { inspect } from "node:util";
import {
  cellType,
  Children,
  Column,
  Default,
  Expression,
  json,
  list,
  Nested,
  reference,
  Row,
  RowContext,
  RowMapper,
  TableError,
  TableMismatchError,
  textRows,
  variants,
} from "cucumber-rows";
import fc from "fast-check";
import { z } from "zod";
import { messagesOf, mismatchOf, problemsOf, SEEDED, thrownBy } from "../../support/helpers";

/** The secret that a table has, and the one that the system has, as text and as a number. */
interface Secrets {
  said: string;
  found: string;
  saidPin: number;
  foundPin: number;
}

function refuse(what: unknown): never {
  throw Object.assign(new Error(`Refused ${JSON.stringify(what)}`), { what });
}

/** Many ways to fail, with the columns secret or not. */
function waysToFail(secret: boolean, { said, found, saidPin, foundPin }: Secrets) {
  const hidden = (type: any, more: object = {}) => Column({ type, secret, optional: true, ...more });
  @Expression()
  class UserRow {
    @Column(String) name: any;
    @hidden(String) password: any;
    @hidden(Number) pin: any;
    @hidden(list(String)) codes: any;
    @hidden(json()) vault: any;
    @hidden(String, { path: "auth.token" }) token: any;
    @hidden(String, { read: (user: any) => user.hiding?.[0] }) key: any;
    @Column({ type: json(), optional: true }) auth: any;
    @Column({ type: Number, optional: true }) age: any;
    @Column({ type: reference("password"), optional: true }) twin: any;
    @Column({ type: reference("name"), optional: true }) boss: any;
  }
  class TeamRow {
    @hidden(String) code: any;
    @Column({ type: String, optional: true }) city: any;
    @Children(UserRow, { prefix: "", by: "code" }) users: any;
  }
  class PersonRow {
    @Column(String) kind: any;
    @hidden(String) proof: any;
  }
  class DeskRow {
    @Column(String) desk: any;
    @Nested(PersonRow) user: any;
  }
  class RobotRow {
    @Column(String) kind: any;
    @Column(String) proof: any;
  }
  class ModelRow {
    @Column(String) name: any;
    @hidden(String) @Default(() => said) password: any;
    toModel() {
      refuse(this);
    }
  }
  @Row({
    schema: z
      .any()
      .superRefine((row, issues) =>
        issues.addIssue({ code: "custom", path: ["name"], message: `No ${row.password}` }),
      ),
  })
  class SchemaRow {
    @Column(String) name: any;
    @hidden(String) password: any;
  }
  class OwnRow {
    @Column({ type: String, optional: true, read: refuse }) name: any;
    @hidden(cellType({ name: "key", parse: refuse })) key: any;
    @hidden(cellType({ name: "login", parse: (text) => Promise.resolve(text).then(refuse) })) login: any;
    @hidden(Number) @Default(said) pin: any;
    @hidden(String) password: any;
  }
  class Account {
    name = "ada";
    inner = { pw: found };
    get password() {
      return this.inner.pw;
    }
  }
  const context = new RowContext();
  context.remember("old", said);
  const of = (rowClass: any, options?: object) => new RowMapper<any>(rowClass, { context, ...options });
  const [users, teams, own] = [of(UserRow), of(TeamRow), of(OwnRow)];
  const ada = { name: "ada", password: found, pin: foundPin, age: 1 };
  const bo = { ...ada, name: "bo" };
  const table = (...rows: string[]) => rows.map((row) => row.split("|"));
  const logins = table("Name|Password|Pin", `ada|${said}|${saidPin}`);
  const upright = table("Name|ada", `Password|${said}`);
  const older = table("Name|Age", "ada|2");
  const page = (...rows: string[]) => textRows(table(...rows));
  /** Ada against one cell. */
  const cell =
    (header: string, text: string, more: object = {}, options?: object) =>
    () =>
      users.assertMatches(
        [{ ...ada, ...more }],
        [
          ["Name", header],
          ["ada", text],
        ],
        options,
      );
  const ways: Record<string, () => unknown> = {
    different: () => users.assertMatches([ada], logins),
    matching: () => users.assertMatches([ada], table("Name|Password|Age", `ada|${found}|2`)),
    "missing and unexpected": () => users.assertMatches([bo, bo], logins, { ordered: true }),
    "also found": () => users.assertContains([bo, bo], logins),
    forbidden: () => users.assertExcludes([ada], table("Password", found)),
    vertical: () => users.assertMatches([ada], upright),
    "not in the table": () => users.assertMatches([{ ...ada, hiding: [said], auth: { token: said } }], older),
    "in another style": () => users.assertMatches([{ name: "ada", pass_word: found, PIN: foundPin }], logins),
    "behind a getter": () => users.assertMatches([new Account()], older),
    "in a Map": () => users.assertMatches([{ ...ada, more: new Map([["password", said]]) }], older),
    "found twice": () => users.find([ada, ada], table("Password", found)),
    recalled: cell("Password", "[recall old]"),
    "recalled as a number": cell("Pin", "[recall old]"),
    "recalled by a path": cell("Pin", "[recall old.part]"),
    expression: cell("Password", `[starts with ${said}]`),
    "unknown expression": cell("Password", `[${said}]`),
    "another type": cell("Pin", `${saidPin}`, { pin: `${saidPin}` }),
    "two spellings": cell("Pin", `${String(saidPin).slice(0, 3)},${String(saidPin).slice(3)}`),
    "no number": cell("Pin", said),
    garbled: cell("Password", `${said}\ufffd`),
    "two readings": cell("Password", `[one of ${said}, x or ${found}]`),
    items: cell("Codes", `${said}, x`, { codes: [found, "x"] }),
    json: cell("Vault", `{"a":"${said}"}`, { vault: { a: found } }),
    "inside json": cell("Auth", `{"token":"${said}"}`, { auth: { token: found } }),
    "whole object": cell("Age", "1", { age: { ...bo, password: said } }),
    reference: cell("Twin", said, { twin: bo }),
    "referenced row": cell("Boss", "cy", { boss: { ...bo, password: said } }),
    "referenced row without a key": cell("Boss", "cy", { boss: { password: said } }),
    "reference to no row": () => users.toModels(table("Name|Password|Twin", `a|${said}|${said}x`)),
    futile: () => users.assertExcludes([{ pin: `${foundPin}` }], table("Pin", `${saidPin}`)),
    doubt: () => users.filter([ada, { pin: `${saidPin}` }], table("Pin", `${saidPin}`)),
    accents: () => users.assertExcludes([{ password: `${said}e\u0301` }], table("Password", `${said}é`)),
    children: () =>
      teams.assertMatches(
        [{ code: found, users: [ada, bo] }],
        table("Code|Name|Password", `${found}|ada|${said}`),
      ),
    "no children": () => teams.assertMatches([{ city: "Oslo", users: ada }], table("City|Name", "Oslo|ada")),
    "by key": () => teams.toModels(table("Code|City|Name", `${said}|Oslo|a`, `${said}|Rome|b`)),
    nested: () =>
      of(DeskRow).assertMatches(
        [{ desk: "1", user: { proof: found } }],
        table("Desk|User Proof", `1|${said}`),
      ),
    variants: () =>
      of(variants("kind", { robot: RobotRow, person: PersonRow })).assertMatches(
        [{ kind: "person", proof: found }],
        table("Kind|Proof", "robot|x"),
      ),
    "repeated key": () => users.toMap(table("Password|Name", `${said}|a`, `${said}|b`)),
    misread: () => users.toModels(upright.toReversed(), { layout: "horizontal" }),
    "misread the other way": () =>
      users.toModels(table("Password|Name", `${said}|ada`), { layout: "vertical" }),
    "lone row": () => users.toModels(table(`Password|${said}`), { layout: "horizontal" }),
    "partial tie": () => users.toModels(table("Password|Colour", `${said}|red`, "Name|x")),
    title: () => users.toModels(upright.toReversed(), { titleRow: true }),
    "title without headers": () =>
      users.toModels(table(`ada|${said}|${saidPin}`, "bo|x|1"), { titleRow: true, layout: "headerless" }),
    "after the last pipe": () => users.toModels(`| Name | Password |\n| ada | ${said}`),
    "no pipe": () => users.toModels(`| Name | Password |\nada | ${said} |`),
    "no text": () => users.toModels([{ Name: "ada", Pin: saidPin as any }]),
    "no row": () => users.toModels([["Name", "Password"], { said }] as any),
    toModel: () => of(ModelRow).toModels(upright),
    "toModel with the default": () => of(ModelRow).build({ name: "ada" }),
    schema: () => of(SchemaRow).toModels(upright),
    parser: () => own.toModels(table("Key|Pin", `${said}|1`)),
    default: () => own.toModels(table("Name", "ada")),
    "default of an empty cell": () => own.toModels(table("Name|Pin", "ada|")),
    read: () => own.assertMatches([ada], table("Name|Password", `ada|${found}`)),
    "read in an exclusion": () => own.assertExcludes([ada], table("Name", "ada")),
    resolve: () => own.resolve(table("Login|Pin", `${said}|1`)),
    patch: () => users.toPatch(table("Pin", said)),
    "no target": () => users.apply([ada], logins),
    eventually: () => users.assertEventually(() => [ada], logins, { timeout: 1 }),
    "no function": () => users.assertEventually([ada] as any, logins),
    text: () => users.assertMatches(page("Name|Password|Pin", `ada|${found}|${found}`), logins),
    "text in an exclusion": () =>
      users.assertExcludes(page("Name|Pin", `ada|${found}`), table("Pin", `${saidPin}`)),
    "text under another header": () =>
      users.assertMatches(page("Name|Age|Code word", `ada|1|${found}`), older),
    "text without the column": () => users.assertMatches(page("Name|Code word", `ada|${found}`), logins),
    "text without headers": () => users.assertMatches(page(`ada|${found}`), logins),
    "text that is misread": () =>
      users.assertMatches(textRows(table(`Password|${found}`, "Name|ada"), { layout: "horizontal" }), logins),
    "ragged text": () => users.assertMatches(page("Name|Password|Pin", found), logins),
    "unwritable row": () => users.toTable([{ ...ada, age: bo }], ["Age"]),
  };
  return Object.entries(ways);
}

async function failureOf(way: () => unknown) {
  try {
    await way();
  } catch (error) {
    return error as Error & Partial<TableError & TableMismatchError>;
  }
  return undefined;
}

function allOf(error: any) {
  const everything = inspect(error, { showHidden: true, depth: null, getters: true, maxStringLength: null });
  return [String(error), error.stack, everything, JSON.stringify([error, error.problems, error.diff])].join(
    "\n",
  );
}

function verdictOf(error: Awaited<ReturnType<typeof failureOf>>) {
  const problems = error?.problems?.map(({ code, row, column }) => [code, row, column]);
  const rows = error?.diff?.rows.map(({ status, actualIndex, differences }) => [
    status,
    actualIndex,
    differences.length,
  ]);
  return [error?.name, problems, rows];
}

test("no way of failing shows a secret, or has another verdict for it", async () => {
  const text = (start: string) =>
    fc.stringMatching(/^[a-z0-9]{3,120}$/, { size: "large" }).map((rest) => start + rest);
  const pin = (start: number) => fc.integer({ min: start, max: start + 99 });
  const secrets = fc.record({
    said: text("Qzjx"),
    found: text("Wvkq"),
    saidPin: pin(731_900),
    foundPin: pin(864_200),
  });
  const showsSecret = (error: unknown) => /Qzjx|Wvkq|731[,.]?9\d\d|8642\d\d/i.test(allOf(error));
  await fc.assert(
    fc.asyncProperty(secrets, async (values) => {
      const open = waysToFail(false, values);
      const outcomes = [];
      for (const [at, [name, way]] of waysToFail(true, values).entries()) {
        const [error, plain] = [await failureOf(way), await failureOf(open[at][1])];
        expect([name, ...verdictOf(error)]).toEqual([name, ...verdictOf(plain)]);
        // A way that shows nothing without the option would prove nothing.
        outcomes.push({ name, isTest: !!plain && showsSecret(plain), leaks: !!error && showsSecret(error) });
      }
      expect(outcomes.filter(({ isTest, leaks }) => leaks || !isTest)).toEqual([]);
    }),
    { ...SEEDED, numRuns: 4, endOnFailure: true },
  );
});

@Expression()
class LoginRow {
  @Column(String) name!: string;
  @Column({ type: Number, secret: true }) pin!: number;
}
const logins = new RowMapper(LoginRow);
const pin = (text: string) => [{ Name: "ada", Pin: text }];

test.each([
  ["1234", { pin: 7 }, "the secret differs"],
  ["1234", { pin: "1234" }, "expected (secret), got (secret, text)"],
  ["1234", { pin: null }, "expected (secret), got [null]"],
  ["[not null]", { pin: null }, "expected [not null], got [null]"],
  ["", { pin: 7 }, "expected nothing (the cell is empty), got (secret)"],
  ["1234", {}, 'expected (secret), but the login has no property "pin". It has: name.'],
])("the cell %j against %j says what holds no value", (text, actual, words) => {
  const [{ differences }] = logins.compare([{ name: "ada", ...actual }], pin(text)).rows;
  expect(differences.map(({ message }) => message)).toEqual([`Pin: ${words}`]);
});

test("the mask tells no length", () => {
  const [short, long] = ["1", "123456789012"].map(
    (text) =>
      mismatchOf(() => logins.assertMatches([{ name: "ada", pin: Number(text) + 1 }], pin(text))).message,
  );
  expect(short).toBe(long);
});

test("a secret cell's problem has its place, its type and a remedy", () => {
  expect(problemsOf(() => logins.toModels(pin("12x")))).toEqual([
    {
      code: "bad-cell",
      row: 1,
      column: 1,
      header: "Pin",
      message:
        "Pin: The secret is refused. It must be a number that the column accepts. To see more, take secret off the column for one run.",
    },
  ]);
  expect(messagesOf(() => logins.toModels(pin("[recall pin]")))[0]).toContain(
    'Nothing is remembered as "pin"',
  );
  expect(messagesOf(() => logins.toModels(pin("")))[0]).toContain("The cell is empty, but needs a number");
  expect(messagesOf(() => logins.toModels([{ Pin: "1", Nmae: "ada" }]))[0]).toContain(
    '"Nmae". Did you mean "Name"?',
  );
});

test("the error of user code keeps its other words and its frames", () => {
  class WeakRow extends LoginRow {
    toModel() {
      throw new RangeError(`${this.name} may not use ${this.pin}, by rule 123`);
    }
  }
  const { cause } = thrownBy(() => new RowMapper(WeakRow).toModels(pin("12")));
  expect(cause.stack).toMatch(/^RangeError: ada may not use \(secret\), by rule 123\n +at WeakRow.toModel/);
});

test("a diff has copies of the rows, and a search gives the rows themselves", () => {
  const ada: any = { name: "ada", pin: 7, since: new Date(0) };
  ada.friends = [{ pin: 8, friends: [ada] }];
  const [{ actual, actualIndex }] = logins.compare<any>([ada], [{ Name: "ada" }]).rows;
  expect([actual.name, actual.pin, actual.friends[0].pin, actualIndex]).toEqual([
    "ada",
    "(secret)",
    "(secret)",
    0,
  ]);
  expect(actual.since).toBe(ada.since);
  expect(actual.friends[0].friends[0]).toBe(actual);
  expect(ada.pin).toBe(7);
  expect(logins.find([ada], pin("7"))).toBe(ada);
  expect(logins.filter([ada], pin("7"))[0]).toBe(ada);
});

test("text that does not fit still shows its headers, and the columns that are no secret", () => {
  const page = textRows([{ Name: "ada", Code: "731942" }]);
  const { message } = mismatchOf(() => logins.assertMatches(page, pin("1")));
  expect(message).toContain("| Name | Code     |\n   + | ada  | (secret) |");
  expect(message).toContain("It has: Name, Code.");
});

test("a matcher prints without its secret", () => {
  const matcher = logins.toMatcher(pin("731942"));
  expect([String(matcher), inspect(matcher)]).toEqual(Array(2).fill("LoginRow { Name: ada, Pin: (secret) }"));
  const { message } = thrownBy(() => expect([{ name: "bo" }]).toEqual([matcher]));
  expect(message).toContain("Pin: (secret)");
  expect(message).not.toContain("731942");
});

describe("toTable", () => {
  const rows = [7, 8].map((one) => ({ name: "ada", pin: one }));

  test.each([[undefined], [["Pin", "Name"]]])("refuses the headers %j, and names the others", (headers) => {
    expect(problemsOf(() => logins.toTable(rows, headers))).toMatchObject([
      {
        code: "unwritable",
        message: 'Pin: It is secret, so it is not written. Pass the other headers to toTable: ["Name"].',
      },
    ]);
    expect(logins.toTable(rows, ["Name"])).toBe("| Name |\n| ada  |\n| ada  |");
  });

  test("writes a secret column that has no values", () => {
    expect(logins.toTable([{ name: "a", pin: null }, { name: "b" }])).toMatch(/\[null\].*\n.*\[absent\]/);
  });
});
