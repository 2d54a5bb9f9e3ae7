import {
  Children,
  Column,
  Default,
  Expression,
  json,
  list,
  Nested,
  reference,
  Rest,
  Row,
  RowMapper,
  variants,
} from "cucumber-rows";
import { z } from "zod";
import { problemsOf } from "../support/helpers";

class AddressRow {
  @Column() city!: string;
  @Column() @Default("0150") zip!: string;
}
@Expression()
@Row({ schema: z.never() })
class UserRow {
  @Column() name!: string;
  @Column() @Default(18) age!: number;
  @Column(list(String)) tags: string[] = ["new"];
  @Column({ path: "contact.phones[0].number" }) phone!: string;
  @Column(json()) data: unknown;
  @Nested(AddressRow) address!: AddressRow;
  toModel(): any {
    throw new Error("A patch is no model");
  }
}
const users = new RowMapper(UserRow);
const rows = (...texts: string[]) => texts.map((text) => text.split(","));
const ada = (): any => ({
  name: "Ada",
  age: 36,
  tags: ["a"],
  data: { a: 1 },
  address: { city: "Oslo", zip: "0150" },
  contact: { phones: [{ number: "1", kind: "home" }] },
});

test("a patch has only what the table says, at each column's path", () => {
  expect(users.toPatch(rows("Age,Address City,Phone", "37,Rome,2"))).toStrictEqual({
    age: 37,
    address: { city: "Rome" },
    contact: { phones: [{ number: "2" }] },
  });
  expect(users.toPatches(rows("Name", "U-[sequence]", "U-[sequence]"))).toEqual([
    { name: "U-1" },
    { name: "U-2" },
  ]);
  expect(users.toPatch("| Name | Bo |")).toEqual({ name: "Bo" });
  expect(() => users.toPatch(rows("Name", "a", "b"))).toThrow("use toPatches");
  expect(problemsOf(() => users.toPatches(rows("Nmae,Age", "a,x", "b,[any]")))).toHaveLength(3);
});

test("an empty cell clears, or is left out, and [absent] is undefined", () => {
  const table = rows("Name,Age,Tags,Data", ",,,[absent]");
  expect(users.toPatch(table)).toStrictEqual({ name: "", age: null, tags: [], data: undefined });
  expect(users.toPatch(table, { emptyCells: "skip" })).toStrictEqual({ data: undefined });
});

test("apply keeps the rest at every depth, and the objects themselves", () => {
  const user = ada();
  const { address } = user;
  expect(users.apply(user, rows("Age,Address City,Phone,Data,Tags", '37,Rome,2,{"b":2},[absent]'))).toBe(
    user,
  );
  expect(user).toStrictEqual({
    name: "Ada",
    age: 37,
    data: { b: 2 },
    address: { city: "Rome", zip: "0150" },
    contact: { phones: [{ number: "2", kind: "home" }] },
  });
  expect(user.address).toBe(address);
});

test("apply makes what is missing on the way, but not just to delete from it", () => {
  expect(users.apply({ address: null }, rows("Address City,Phone", "Rome,2"))).toEqual({
    address: { city: "Rome" },
    contact: { phones: [{ number: "2" }] },
  });
  expect(users.apply({}, rows("Address City,Age", "[absent],[absent]"))).toStrictEqual({});
});

test("apply goes through setters, and writes a row that is its own model by its properties", () => {
  class Account {
    #name: string | undefined = "";
    get name() {
      return this.#name;
    }
    set name(name) {
      this.#name = name?.toUpperCase();
    }
  }
  const account = users.apply(new Account(), "| Name | bo |");
  expect([account.name, Object.keys(account), users.apply(account, "| Name | [absent] |").name]).toEqual([
    "BO",
    [],
    undefined,
  ]);
  expect(users.apply(new UserRow(), "| Phone | 2 |").phone).toBe("2");
});

test.each<[string, (user: any) => unknown, string, RegExp]>([
  ["a bad cell", () => undefined, "Age,x", /not a number/],
  ["a frozen part", (user) => Object.freeze(user.address), "Address City,Rome", /frozen, or has no setter/],
  [
    "a getter alone",
    (user) => Object.defineProperty(user, "age", { get: () => 1 }),
    "Age,2",
    /has no setter/,
  ],
  [
    "a setter that throws",
    (user) => Object.defineProperty(user, "age", { get: () => 1, set: () => JSON.parse("{") }),
    "Age,2",
    /could not be set/,
  ],
  ["text on the way", (user) => (user.address = "Oslo"), "Address City,Rome", /"address" is "Oslo"/],
  ["a Map on the way", (user) => (user.address = new Map()), "Address City,Rome", /"address" is Map/],
  ["an object for an array", (user) => (user.contact.phones = {}), "Phone,2", /has no "0" to set/],
])("with %s, apply writes nothing", (_, prepare, cells, reason) => {
  const [user, before] = [ada(), ada()];
  for (const one of [user, before]) {
    delete one.tags;
    prepare(one);
  }
  const table = rows("Data,[absent]", "Name,Bo", "Tags,x", cells);
  expect(problemsOf(() => users.apply(user, table))).toMatchObject([
    { row: 3, column: 1, message: expect.stringMatching(reason) },
  ]);
  expect(JSON.stringify(user)).toBe(JSON.stringify(before));
});

test("apply leaves no gap in an array", () => {
  class ScoreRow {
    @Column({ path: "scores[0]" }) first!: number;
    @Column({ path: "scores[2]" }) third!: number;
  }
  const scores = new RowMapper(ScoreRow);
  const target = { scores: [] };
  expect(() => scores.apply(target, rows("First,Third", "1,3"))).toThrow(
    'Setting "scores[2]" would leave a gap',
  );
  expect(target.scores).toHaveLength(0);
  expect(() => scores.apply({ scores: [1, 2] }, "| First | [absent] |")).toThrow(
    'Deleting "scores[0]" would leave a gap',
  );
});

test.each([[undefined], [null], [[{}]], [Promise.resolve({})], ["| Name | Bo |"]])(
  "apply refuses the target %p",
  (target: any) => {
    expect(() => users.apply(target, "| Name | Bo |")).toThrow("The first argument of apply()");
  },
);

describe("with other shapes", () => {
  class LineRow {
    @Column() sku!: string;
    @Column() @Default(1) qty!: number;
  }
  class OrderRow {
    @Column(String) type!: "order";
    @Column() id!: string;
    @Column(reference("id")) after: unknown;
    @Children(LineRow) lines!: LineRow[];
  }
  class NoteRow {
    @Column(String) type!: "note";
    @Rest(Number) marks!: Record<string, number>;
  }
  const sales = new RowMapper(variants("type", { order: OrderRow, note: NoteRow }));

  test("children are patches too, which apply cannot place", () => {
    const table = rows("Type,Lines.Sku", "order,tea", ",pot");
    expect(sales.toPatch(table)).toStrictEqual({ type: "order", lines: [{ sku: "tea" }, { sku: "pot" }] });
    expect(() => sales.apply({}, table)).toThrow(
      expect.objectContaining({ name: "RowDefinitionError", property: "lines" }),
    );
  });

  test("open columns merge by key, and the target says which variant it is", () => {
    expect(
      sales.apply({ type: "note", marks: { a: 1, b: 2, c: 3 } }, rows("a,b,c,d", "9,,[absent],4")),
    ).toStrictEqual({ type: "note", marks: { a: 9, b: 2, d: 4 } });
    expect(() => sales.apply({}, "| Id | a |")).toThrow('"Type" is missing');
  });

  test("a reference can be cleared, but there is no model to set it to", () => {
    expect(sales.toPatch(rows("Type,After", "order,"))).toEqual({ type: "order", after: null });
    expect(() => sales.toPatch(rows("Type,Id,After", "order,a,b"))).toThrow(
      "OrderRow.after: A reference gives the model of another row",
    );
  });
});

describe("apply loses no cell", () => {
  const people = new RowMapper(UserRow);

  test("where a getter gives a copy", () => {
    class Person {
      #address = { city: "Oslo", zip: "1" };
      get address() {
        return { ...this.#address };
      }
      set address(address) {
        this.#address = address;
      }
    }
    expect(people.apply(new Person(), "| Address City |\n| Rome |").address).toEqual({
      city: "Rome",
      zip: "1",
    });
    const readOnly = {
      get address() {
        return { city: "Oslo" };
      },
    };
    expect(() => people.apply(readOnly, "| Address City |\n| Rome |")).toThrow('"address" cannot be changed');
  });

  test("where the object has other names, or a value that is only read", () => {
    @Row({ naming: "snake_case" })
    class NameRow {
      @Column() firstName!: string;
      @Column({ read: (row) => row.tags.length }) count!: number;
    }
    const names = new RowMapper(NameRow);
    const table = "| First Name |\n| b |";
    expect([{ first_name: "a" }, { firstName: "a" }].map((one) => names.apply(one, table))).toEqual([
      { first_name: "b" },
      { firstName: "b" },
    ]);
    expect(() => names.apply({ tags: [] }, "| Count |\n| 3 |")).toThrow('has no "count" to set');
  });

  test("where two paths overlap", () => {
    class MetaRow {
      @Column({ path: "meta.k" }) k!: string;
      @Column(json()) meta: unknown;
    }
    expect(() => new RowMapper(MetaRow).apply({}, '| K | Meta |\n| x | {"a":1} |')).toThrow(
      'both set "meta"',
    );
  });
});

test("children that are skipped are left out of a patch", () => {
  class HomesRow {
    @Column() id!: string;
    @Children(AddressRow, { prefix: "" }) homes!: AddressRow[];
  }
  const table = "| Id | City |\n| 1 | |";
  expect(new RowMapper(HomesRow).toPatch(table)).toEqual({ id: "1", homes: [] });
  expect(new RowMapper(HomesRow).toPatch(table, { emptyCells: "skip" })).toEqual({ id: "1" });
});
