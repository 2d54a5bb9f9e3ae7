import {
  Column,
  configure,
  Default,
  Expression,
  integer,
  json,
  list,
  Nested,
  oneOf,
  Row,
  RowDefinitionError,
  RowMapper,
} from "cucumber-rows";
import * as v from "valibot";
import { z } from "zod";
import { column, messagesOf, problemsOf, thrownBy } from "../../support/helpers";

describe("a column's type", () => {
  test("comes from emitted metadata", () => {
    class EventRow {
      @Column() name!: string;
      @Column("Seats") size!: number;
      @Column({ optional: true }) open?: boolean;
      @Column() day!: Date;
      @Column() id!: bigint;
    }
    const event = new RowMapper(EventRow).toModel(
      "| Name | Seats | Open | Day | Id |\n| 1 | 1 | 1 | 2026-03-01 | 1 |",
    );
    expect(event).toEqual({ name: "1", size: 1, open: true, day: new Date("2026-03-01Z"), id: 1n });
  });

  test("is never guessed to be text", () => {
    class UnionRow {
      @Column("Full Name") name!: string | null;
    }
    class ArrayRow {
      @Column() tags!: string[];
    }
    class InferredRow {
      @Column() size = 3;
    }
    const error = thrownBy(() => new RowMapper(UnionRow));
    expect(error).toBeInstanceOf(RowDefinitionError);
    expect(error).toMatchObject({ name: "RowDefinitionError", rowClass: UnionRow, property: "name" });
    expect(error.remedy).toContain('@Column("Full Name", String) name');
    expect(error.message).toMatch(/^UnionRow.name: The column's type is not known/);
    expect(() => new RowMapper(ArrayRow)).toThrow("@Column(list(String)) tags");
    expect(() => new RowMapper(InferredRow)).toThrow(RowDefinitionError);
  });

  test("has a remedy for the usual slips", () => {
    expect(() => column(integer)).toThrow("@Column(integer()) value");
    expect(() => column(["a", "b"])).toThrow("oneOf(...)");
    expect(() => column({ typ: String })).toThrow('@Column has no option "typ". Did you mean "type"?');
    expect(() => column({ type: String, path: "a.__proto__" })).toThrow('"path"');
  });
});

test("misplaced decorators are errors", () => {
  class EmptyRow {}
  class ForgottenRow {
    @Default("x") name!: string;
  }
  class StaticRow {
    @Column(String) static title: string;
  }
  class TwiceRow {
    @Column(String) @Column(String) name!: string;
  }
  expect(() => new RowMapper(EmptyRow)).toThrow("has no columns");
  expect(() => new RowMapper(ForgottenRow)).toThrow("Add @Column()");
  expect(() => new RowMapper(StaticRow)).toThrow("cannot stand on a static member");
  expect(() => new RowMapper(TwiceRow)).toThrow("more than one @Column");
  expect(() => new RowMapper(undefined as any)).toThrow("import cycle");
});

describe("defaults", () => {
  test("text is read as a cell, but never by locale", () => {
    class PriceRow {
      @Column() name!: string;
      @Column() @Default("1.500") price!: number;
      @Default("a, b") @Column(list(String)) tags!: string[];
      @Column(String) @Default("[null]") note!: string | null;
    }
    expect(new RowMapper(PriceRow, { locale: "de" }).toModel("| Name | x |")).toEqual({
      name: "x",
      price: 1.5,
      tags: ["a", "b"],
      note: null,
    });
  });

  test("functions run for each row, after the cells, in declaration order", () => {
    class UserRow {
      @Column() @Default((row: UserRow) => `${row.name}-${row.domain}`) login!: string;
      @Column()
      @Default((row, context) => `${row.login}@${context.now().getUTCFullYear() > 2000}`)
      email!: string;
      @Column() name!: string;
      @Column() @Default("org") domain!: string;
    }
    expect(new RowMapper(UserRow).toModels("| Name |\n| a |\n| b |").map(({ email }) => email)).toEqual([
      "a-org@true",
      "b-org@true",
    ]);
  });

  test("arrays, plain objects and dates are never shared, and other values are used as they are", () => {
    const [data, shared] = [{ list: [new Date(0)] }, new Map()];
    class DataRow {
      @Column(json()) @Default(data) data: any;
      @Column(json()) @Default(shared) shared: unknown;
    }
    const mapper = new RowMapper(DataRow);
    mapper.build().data.list[0].setTime(5);
    mapper.build().data.list.push(1);
    expect([mapper.build().data, data]).toEqual([{ list: [new Date(0)] }, { list: [new Date(0)] }]);
    expect(mapper.build().shared).toBe(shared);
  });

  test("a field initializer is one, and runs once for each row", () => {
    let next = 1;
    class TicketRow {
      @Column(Number) id = next++;
      @Column(String) title = "Untitled";
    }
    expect(new RowMapper(TicketRow).toModels("| Title |\n| a |\n| |")).toEqual([
      { id: 1, title: "a" },
      { id: 2, title: "Untitled" },
    ]);
  });

  test("one that fails is a problem at its cell or row, with its cause", () => {
    const cause = new Error("no luck");
    class BadRow {
      @Column()
      @Default(() => {
        throw cause;
      })
      a!: string;
      @Column() @Default("many") b!: number;
    }
    const bad = new RowMapper(BadRow);
    expect(problemsOf(() => bad.toModels("| A | B |\n| | 1 |"))).toMatchObject([
      { row: 1, column: 0, cause },
    ]);
    expect(problemsOf(() => bad.toModels("| B |\n| 1 |"))).toMatchObject([{ row: 1, header: "A", cause }]);
    expect(() => bad.toModels("| A |\n| x |")).toThrow(
      'The default "many" of BadRow.b is wrong. "many" is not a number',
    );
    expect(() => bad.with({ a: (async () => "x") as any, b: 1 }).build()).toThrow("returned a promise");
  });
});

describe("inheritance", () => {
  @Row({ locale: "de" })
  class BaseRow {
    @Column() @Default("base") name!: string;
    @Column() @Default(1) size!: number;
    @Column(oneOf(["a", "b"])) @Default("a") kind!: "a" | "b";
  }
  @Row({ timeZone: "Europe/Oslo" })
  class SubRow extends BaseRow {
    @Default("sub") override name: string = undefined as never;
    @Column("Seats", Number) override size: number = undefined as never;
    override kind: "a" | "b" = "b";
    @Column() @Expression() @Default("2026-03-01") day!: Date;
  }

  test("a subclass adds to and overrides its parent, one decorator at a time", () => {
    const sub = new RowMapper(SubRow);
    expect(sub.toModel("| Seats | 1.500 |")).toEqual({
      name: "sub",
      size: 1500,
      kind: "b",
      day: new Date("2026-02-28T23:00Z"),
    });
    expect(sub.build().size).toBe(1);
    expect(() => sub.toModel("| Size | Name |\n| 1 | a |")).toThrow('Unknown column "Size"');
  });

  test("and never changes it", () => {
    expect({ ...new RowMapper(BaseRow).toModel("| Size | 2 |") }).toStrictEqual({
      name: "base",
      size: 2,
      kind: "a",
    });
  });
});

describe("toModel", () => {
  const cause = new Error("overdrawn");
  class AccountRow {
    @Column() balance!: number;
    toModel() {
      if (this.balance < 0) throw cause;
      return { cents: this.balance * 100 };
    }
  }
  const accounts = new RowMapper(AccountRow);

  test("gives the model, and toRows the row", () => {
    expect(accounts.toModels("| Balance |\n| 2 |")).toEqual([{ cents: 200 }]);
    expect(accounts.toRows("| Balance |\n| -2 |")[0]).toBeInstanceOf(AccountRow);
  });

  test("fails at its row, beside the table's other problems", () => {
    expect(problemsOf(() => accounts.toModels("| Balance |\n| x |\n| -1 |"))).toMatchObject([
      { row: 1, column: 0 },
      { row: 2, cause, message: "AccountRow.toModel() failed: overdrawn" },
    ]);
  });

  test.each([
    [() => undefined, "returned nothing"],
    [async () => 1, "returned a promise"],
  ])("must give a model", (toModel, reason) => {
    class OddRow {
      @Column(String) a = "";
      toModel = toModel;
    }
    expect(() => new RowMapper(OddRow).build()).toThrow(reason);
  });
});

describe("build and with", () => {
  class UserRow {
    @Column() name!: string;
    @Column() @Default(30) age!: number;
    @Column() @Default((row: UserRow) => `${row.name}@example.com`) email!: string;
  }
  const users = new RowMapper(UserRow);

  test("build takes values as they are, and defaults see them", () => {
    expect(users.build({ name: "[null]", age: undefined })).toEqual({
      name: "[null]",
      age: 30,
      email: "[null]@example.com",
    });
    expect(messagesOf(() => users.build())).toEqual([
      expect.stringMatching(/^"Name" has no value. Pass one to build\(\)/),
    ]);
    expect(() => users.build({ nmae: "x" } as any)).toThrow('Did you mean "name"?');
  });

  test("with adds defaults, and leaves its parent alone", () => {
    const derived = users.with({ name: "Ada", age: "40" }).with({ email: (row) => row.name.toUpperCase() });
    expect(derived.toModels("| Age |\n| |\n| 5 |")).toEqual([
      { name: "Ada", age: 40, email: "ADA" },
      { name: "Ada", age: 5, email: "ADA" },
    ]);
    expect(users.build({ name: "Bo" }).age).toBe(30);
  });
});

describe("options", () => {
  afterEach(() => configure({ timeZone: undefined, locale: undefined }));
  class PlainRow {
    @Column() day!: Date;
  }
  @Row({ timeZone: "Etc/GMT+2" })
  class ZonedRow extends PlainRow {}
  const hour = (mapper: RowMapper<PlainRow>, timeZone?: string) =>
    mapper.toModel("| Day | 2026-03-01 |", { timeZone }).day.getUTCHours();

  test("the nearest wins", () => {
    const early = new RowMapper(PlainRow);
    expect(hour(early)).toBe(0);
    configure({ timeZone: "Etc/GMT+1" });
    configure({ locale: "de" });
    const own = new RowMapper(ZonedRow, { timeZone: "Etc/GMT+3" });
    expect([hour(early), hour(new RowMapper(ZonedRow)), hour(own), hour(own, "Etc/GMT+4")]).toEqual([
      1, 2, 3, 4,
    ]);
  });

  test.each([
    [{ timezone: "UTC" }, 'Did you mean "timeZone"?'],
    [{ layout: "sideways" }, '"auto", "horizontal"'],
    [{ timeZone: "Mars/Olympus" }, "IANA"],
    [{ locale: "xx" }, "BCP 47"],
    [{ locale: "not a tag" }, "BCP 47"],
    [null, "Pass an object"],
  ])("%j is an error wherever it is given", (options: any, remedy) => {
    @Row(options)
    class WrongRow extends PlainRow {}
    const uses = [
      () => configure(options),
      () => new RowMapper(WrongRow),
      () => new RowMapper(PlainRow, options),
      () => new RowMapper(PlainRow).toModels("| Day |", options),
      () => new RowMapper(PlainRow).assertMatches([], "| Day |", options),
    ];
    for (const use of uses) {
      expect(use).toThrow(RowDefinitionError);
      expect(use).toThrow(remedy);
    }
  });

  test("an option of another method is an error", () => {
    const plain = new RowMapper(PlainRow);
    expect(() => plain.assertMatches([], "| Day |", { mode: "contains" } as any)).toThrow('no option "mode"');
    expect(() => plain.compare([], "| Day |", { mode: "excludes", ordered: true })).toThrow("have no order");
    expect(() => new RowMapper(PlainRow, { context: () => ({}) as any }).toModels("| Day |")).toThrow(
      "not a RowContext",
    );
  });
});

test.each([
  [
    "zod",
    z
      .object({ low: z.number().min(0, "too low"), high: z.number() })
      .refine((row) => row.low < row.high, "upside down"),
  ],
  [
    "valibot",
    v.pipe(
      v.object({ low: v.pipe(v.number(), v.minValue(0, "too low")), high: v.number() }),
      v.check((row) => row.low < row.high, "upside down"),
    ),
  ],
])("a %s schema validates each built row", (_, schema) => {
  @Row({ schema })
  class RangeRow {
    @Column() high!: number;
    @Column() low!: number;
  }
  class OuterRow {
    @Nested(RangeRow, { prefix: "" }) range!: RangeRow;
  }
  for (const mapper of [new RowMapper(RangeRow), new RowMapper(OuterRow)]) {
    expect(mapper.toModels("| High | Low |\n| 2 | 1 |")).toHaveLength(1);
    expect(problemsOf(() => mapper.toModels("| High | Low |\n| 2 | -1 |\n| 2 | 3 |"))).toMatchObject([
      { row: 1, column: 1, message: "Low: too low" },
      { row: 2, message: expect.stringContaining("upside down") },
    ]);
  }
});
