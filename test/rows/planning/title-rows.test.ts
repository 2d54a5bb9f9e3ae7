import { assertList, Column, configure, oneOf, readMap, Rest, RowMapper } from "cucumber-rows";
import { messagesOf, mismatchOf, outcomeOf, problemsOf } from "../../support/helpers";

const rows = (...texts: string[]) => texts.map((text) => text.split(","));
/** The option that a message advises. */
const advised = (message: string) => ({ titleRow: JSON.parse(/titleRow: (\[.*\])/.exec(message)![1]) });
class CountRow {
  @Column() ok!: number;
  @Column() bad!: number;
}
const counts = new RowMapper(CountRow);
const COUNT = { ok: 1, bad: 2 };
afterEach(() => configure({ titleRow: undefined }));

describe("titleRow: true refuses a first row that could be data", () => {
  test.each(["okk,99", "okk,many", "total,99", "when,2026-03-01", "done,true", "owner,[not null]"])(
    "%s, which it skips once that is named",
    (first) => {
      const table = rows(first, "bad,2");
      const problems = problemsOf(() => counts.assertMatches(COUNT, table, { titleRow: true }));
      expect(problems).toMatchObject([{ code: "ambiguous-layout", row: 0 }]);
      counts.assertMatches(COUNT, table, advised(problems[0].message));
    },
  );

  test("one that @Rest would take", () => {
    const shopsOf = (type: any) => {
      class ShopRow {
        @Column() name!: string;
        @Rest(type) state!: Record<string, unknown>;
      }
      return new RowMapper(ShopRow, { titleRow: true });
    };
    const outcome = (type: unknown, first: string) =>
      outcomeOf(() => shopsOf(type).assertMatches({ name: "a", state: {} }, rows(first, "Name,a")));
    expect([outcome(String, "Oslo,open"), outcome(oneOf(["open"]), "Oslo,open")]).toEqual(["doubt", "doubt"]);
    expect([outcome(String, "Field,Value"), outcome(Number, "Feld,Wert")]).toEqual(["pass", "pass"]);
  });

  test("also without a row class", () => {
    const [message] = messagesOf(() => assertList([2], rows("1", "2"), Number, { titleRow: true }));
    assertList([2], rows("1", "2"), Number, advised(message));
    assertList([1, 2], rows("1", "2"), Number, { titleRow: false });
    expect(() => readMap(rows("a,on", "b,off"), String, oneOf(["on", "off"]), { titleRow: true })).toThrow(
      '"on" looks like a value',
    );
  });
});

describe("a named title", () => {
  const named = new RowMapper(CountRow, { titleRow: ["Item", "Value"] });

  test("is skipped if it is there, in any letter case", () => {
    for (const table of [rows("ITEM,value", "ok,1", "bad,2"), rows("ok,1", "bad,2"), rows("ok,bad", "1,2")])
      expect(named.toModel(table)).toEqual(COUNT);
    expect(mismatchOf(() => named.assertMatches(COUNT, rows("Item,Value", "ok,5"))).message).toContain(
      "row 2, column 2",
    );
    expect([...readMap(rows("a,1"), String, Number, { titleRow: ["Item", "Value"] })]).toEqual([["a", 1]]);
  });

  test.each(["okk,99", "Field,Value", "Item,99"])("and %s is not", (first) => {
    expect(problemsOf(() => named.assertMatches(COUNT, rows(first, "bad,2")))).toMatchObject([
      { code: "unknown-column", row: 0 },
    ]);
  });

  test("is not the headers of a horizontal table", () => {
    const both = new RowMapper(CountRow, { titleRow: ["ok", "bad"] });
    expect(both.toModel(rows("ok,bad", "1,2"))).toEqual(COUNT);
  });

  test("is written by toTable, where it is as wide as the table", () => {
    const write = (models: object[]) => named.toTable(models, ["ok"], { layout: "vertical" });
    expect([write([COUNT]), write([COUNT, COUNT])]).toEqual([
      "| Item | Value |\n| ok   | 1     |",
      "| ok | 1 | 1 |",
    ]);
  });

  test.each([[[]], [[1]], ["Item"]])("cannot be %j", (titleRow: any) => {
    expect(() => new RowMapper(CountRow, { titleRow })).toThrow('such as ["Item", "Value"]');
  });

  test.each(["Fields,Inputs", "Feld,Wert"])("is advised for %s", (first) => {
    const table = rows(first, "ok,1", "bad,2");
    expect(counts.toModel(table, advised(messagesOf(() => counts.toModel(table))[0]))).toEqual(COUNT);
  });
});

describe("a table without headers", () => {
  const bare = new RowMapper(CountRow, { layout: "headerless" });

  test("may have a title", () => {
    for (const titleRow of [true, ["Good", "Poor"]]) {
      expect(bare.toModels(rows("Good,Poor", "1,2"), { titleRow })).toEqual([COUNT]);
      expect(bare.toModels(bare.toTable([COUNT], undefined, { titleRow }), { titleRow })).toEqual([COUNT]);
      expect(problemsOf(() => bare.toModels(rows("Good,Poor", "1,x"), { titleRow }))).toMatchObject([
        { row: 1 },
      ]);
    }
  });

  test("loses no row of data to the option", () => {
    expect(outcomeOf(() => bare.assertMatches([COUNT], rows("7,7", "1,2"), { titleRow: true }))).toBe(
      "doubt",
    );
    configure({ titleRow: true });
    expect(bare.toModels(rows("1,2"))).toEqual([COUNT]);
  });
});
