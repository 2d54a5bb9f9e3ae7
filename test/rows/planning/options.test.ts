import {
  Column,
  configure,
  Default,
  Expression,
  expression,
  list,
  Nested,
  readGrid,
  readList,
  readMap,
  readMatrix,
  Row,
  RowContext,
  RowMapper,
} from "cucumber-rows";
import { column, frozenAt, messagesOf, mismatchOf, problemsOf } from "../../support/helpers";

const rows = (...texts: string[]) => texts.map((text) => text.split(","));
class UserRow {
  @Column() @Default("") name!: string;
  @Column() age!: number;
}
const users = new RowMapper(UserRow);
afterEach(() => configure({ synonyms: undefined, titleRow: undefined, locale: undefined }));

describe("titleRow", () => {
  test.each(["Field", "Key", "Property", "attribute", "Setting", "PARAMETER"])(
    "by default, %s and Value are a title",
    (word) => {
      const table = rows(`${word},Value`, "Name,Ada", "Age,3");
      expect(users.toModel(table)).toEqual({ name: "Ada", age: 3 });
      expect(problemsOf(() => users.toModel(table, { titleRow: false, layout: "vertical" }))).toMatchObject([
        { row: 0, column: 0 },
      ]);
    },
  );

  test("and Name, where that is no header, unless the rows below are data", () => {
    class AgeRow {
      @Column({ optional: true }) age?: number;
      @Column({ optional: true }) value?: number;
    }
    expect(new RowMapper(AgeRow).toModel(rows("Name,Value", "Age,3"))).toEqual({ age: 3 });
    expect(new RowMapper(AgeRow).toModel(rows("Name,Value", "Ada,3"), { unknownColumns: "ignore" })).toEqual({
      value: 3,
    });
  });

  test("true skips any title, false none, and neither touches a horizontal table", () => {
    configure({ titleRow: true });
    for (const title of ["Feld,Wert", "Name,Value", "Name,Age"])
      expect(users.toModel(rows(title, "Name,Ada", "Age,3"))).toEqual({ name: "Ada", age: 3 });
    expect(users.toModel(rows("Name,Age", "Ada,3"))).toEqual({ name: "Ada", age: 3 });
    expect(users.toModel(rows("Name,Value", "Age,3"), { titleRow: false })).toEqual({
      name: "Value",
      age: 3,
    });
    expect(problemsOf(() => users.toModel(rows("Feld,Wert", "Age,x")))).toMatchObject([
      { row: 1, column: 1 },
    ]);
    expect(users.toTable([{ name: "Ada", age: 3 }], ["Age"], { layout: "vertical" })).toBe(
      "| Field | Value |\n| Age   | 3     |",
    );
  });

  test("but it does not skip a row that is plainly a column's, or the only one", () => {
    expect(() =>
      users.assertMatches({ name: "Ada", age: 3 }, rows("Age,99", "Name,Ada"), { titleRow: true }),
    ).toThrow('"Age" is a column');
    expect(() =>
      users.assertMatches({ name: "Bo", age: 3 }, rows("Name,Ada", "Age,3"), { titleRow: true }),
    ).toThrow('"Name" is a column');
    expect(() => users.toModel("| Name | Ada |", { titleRow: true })).toThrow("only its title row");
  });

  test("the plain readers skip nothing unless it is true", () => {
    const table = rows("Key,Value", "a,1");
    expect([...readMap(table, String, String).keys()]).toEqual(["Key", "a"]);
    expect([...readMap(table, String, Number, { titleRow: true })]).toEqual([["a", 1]]);
    expect([
      readList(rows("Sizes", "1"), Number, { titleRow: true }),
      readList(rows("Sizes"), Number, { titleRow: true }),
    ]).toEqual([[1], []]);
    expect(problemsOf(() => readGrid(table, Number, { titleRow: true }))).toMatchObject([
      { row: 1, column: 0 },
    ]);
  });
});

test('missingColumns: "omit" makes every column optional', () => {
  class PlaceRow {
    @Column() city!: string;
  }
  class ZoneRow {
    @Column() @Default("UTC") name!: string;
  }
  @Row({ missingColumns: "omit" })
  class ProfileRow extends UserRow {
    @Column() note!: string;
    @Nested(PlaceRow) place!: PlaceRow;
    @Nested(ZoneRow) zone!: ZoneRow;
  }
  const profiles = new RowMapper(ProfileRow);
  expect({ ...profiles.toModel(rows("Name,Age,Note", "Ada,,")) }).toStrictEqual({
    name: "Ada",
    zone: Object.assign(new ZoneRow(), { name: "UTC" }),
  });
  expect(messagesOf(() => profiles.toModel(rows("Name", "Ada"), { missingColumns: "error" }))).toHaveLength(
    3,
  );
  expect(() => profiles.toModel(rows("Name,Aeg", "Ada,1"))).toThrow("Unknown column");
  profiles.assertExcludes([{ name: "Ada" }], rows("Note", "x"));
});

describe("synonyms", () => {
  @Expression()
  @Row({ synonyms: { "N/A": "[null]", "?": "[blank]" } })
  class TaskRow {
    @Column() name!: string;
    @Column({ type: Boolean, synonyms: { x: "yes", "": "no" } }) done!: boolean;
    @Column(list(String)) @Default(["new"]) tags!: string[];
  }
  const tasks = new RowMapper(TaskRow, { synonyms: { "*": "[any]", "-": "" } });

  test("a cell that is exactly a key is read as its value", () => {
    expect(
      tasks.toModels([
        ["Name", "Done", "Tags"],
        ["N/A", "x", "-"],
        ["n/a", "", "N/A, x"],
        ["constructor", "no", "N/A"],
      ]),
    ).toEqual([
      { name: null, done: true, tags: ["new"] },
      { name: "n/a", done: false, tags: ["N/A", "x"] },
      { name: "constructor", done: false, tags: null },
    ]);
    tasks.assertMatches({ name: "Ada", done: false, tags: [] }, rows("Name,Done,Tags", "*,,-"));
    expect(tasks.toPatch(rows("Name,Done", "N/A,"))).toEqual({ name: null, done: false });
  });

  test("the layers merge, and the nearest wins", () => {
    configure({ synonyms: { "?": "global", "!": "global" } });
    const name = (text: string, synonyms?: any) =>
      tasks.toModel(rows("Name,Done", `${text},x`), { synonyms }).name;
    expect([name("?"), name("!"), name("?", { "?": "call", x: "no" }), name("N/A", { "?": "call" })]).toEqual(
      ["", "global", "call", null],
    );
    expect(tasks.toModel(rows("Name,Done", "a,x"), { synonyms: { x: "no" } }).done).toBe(true);
  });

  test("it is shown as written, and text that looks like it is not", () => {
    const { message, diff } = mismatchOf(() => tasks.assertMatches({ name: "N/A" }, rows("Name", "N/A")));
    expect([diff.rows[0].differences[0].text, message]).toEqual([
      "N/A",
      expect.stringContaining('Name: expected N/A, got [text "N/A"]'),
    ]);
    expect(problemsOf(() => tasks.toModel(rows("Name,Done", "*,x")))).toMatchObject([
      { text: "*", message: expect.stringContaining('"*" stands for "[any]".') },
    ]);
    expect(tasks.toModel(tasks.toTable([{ name: "*", done: true, tags: ["a"] }])).name).toBe("*");
    expect(() => users.toTable([{ name: "a", age: 0 }], undefined, { synonyms: { 0: "[null]" } })).toThrow(
      "Remove it from the synonyms",
    );
  });

  test("the plain readers take them, for cells and not for headers", () => {
    const synonyms = { x: "yes", "": "no" };
    expect(readGrid(rows("x,"), Boolean, { synonyms })).toEqual([[true, false]]);
    expect(readMatrix(rows(",x", "x,x"), Boolean, { synonyms }).get("x")?.get("x")).toBe(true);
  });

  test("their values must be text", () => {
    expect(() => new RowMapper(TaskRow, { synonyms: { "N/A": null } as any })).toThrow("an object of texts");
  });
});

test("a column's own locale and time zone outrank all others", () => {
  class FlightRow {
    @Column({ type: Number, locale: "de" }) euros!: number;
    @Column(Number) dollars!: number;
    @Column({ type: Date, timeZone: "Asia/Tokyo" }) lands!: Date;
  }
  const table = [{ Euros: "1.500", Dollars: "1.500", Lands: "2026-03-01 09:00" }];
  const [flights, options] = [new RowMapper(FlightRow), { locale: "en", timeZone: "Europe/Oslo" }];
  const flight = { euros: 1500, dollars: 1.5, lands: new Date("2026-03-01T00:00Z") };
  expect(flights.toModel(table, options)).toEqual(flight);
  flights.assertMatches(flight, table, options);
  class BadRow {
    @Column({ type: Date, timeZone: "Mars" }) at!: Date;
  }
  expect(() => new RowMapper(BadRow)).toThrow('BadRow.at: The option "timeZone"');
});

test("the plain readers take expressions when asked to", () => {
  const context = frozenAt("2026-03-01T10:00Z");
  expect(readList("| [today] |", String, { context })).toEqual(["[today]"]);
  expect(readList("| [today] |", Date, { context, expressions: true })).toEqual([new Date("2026-03-01")]);
  const dozen = expression("dozen", { value: () => 12 });
  expect([...readMap("| a | [dozen] |", String, Number, { expressions: [dozen] })]).toEqual([["a", 12]]);
  const counting = { context: new RowContext(), expressions: true };
  expect(() => readList("| [sequence] | [> 1] |", Number, counting)).toThrow("cannot give one");
  expect([1, 2].flatMap(() => readList("| [sequence] | [sequence] |", Number, counting))).toEqual([
    1, 2, 3, 4,
  ]);
});

test("a synonym inside an expression is a doubt", () => {
  const { mapper, table } = column(String, { expressions: [], synonyms: { "N/A": "[null]" } });
  expect(() => mapper.assertMatches([{ value: null }], table("[not N/A]"))).toThrow(
    'For the plain text, write [not "N/A"]. For the synonym, write [not [null]].',
  );
  mapper.assertMatches([{ value: "x" }], table("[not N/A]"));
});

test("a plain reader names its own option for expressions", () => {
  expect(() => readList("| [today] |", Date)).toThrow("If it is an expression, set the option expressions.");
});
