import { assertList, list, reference, RowContext, RowDefinitionError, textRows } from "cucumber-rows";
import { messagesOf, mismatchOf, problemsOf } from "../../support/helpers";

describe("assertList", () => {
  test.each(["| 1 |\n| 2 |\n| 2 |", "| 1 | 2 | 2 |"])(
    "wants exactly the values of %j, in any order",
    (table) => {
      assertList([2, 1, 2], table, Number);
      for (const actual of [[1, 2], [1, 1, 2], [1, 2, 2, 3], ["1", "2", "2"], []]) {
        expect(mismatchOf(() => assertList(actual, table, Number)).diff.ok).toBe(false);
      }
    },
  );

  test("has the modes and the order of a check", () => {
    assertList(new Set(["a", "b", "c"]), "| a | c |", String, { mode: "contains", ordered: true });
    assertList(["a"], "| b | c |", String, { mode: "excludes" });
    expect(
      mismatchOf(() => assertList(["b", "a"], "| a | b |", String, { ordered: true })).message,
    ).toContain("out of order");
    expect(mismatchOf(() => assertList(["b"], "| a | b |", String, { mode: "excludes" })).message).toContain(
      "row 1, column 2: Should not be there: the value found as number 1 of 1",
    );
  });

  test("cannot pass an exclusion on values of another type", () => {
    expect(messagesOf(() => assertList(["5"], "| 5 |", Number, { mode: "excludes" }))[0]).toContain(
      "the option coerce",
    );
    expect(
      mismatchOf(() => assertList(["5"], "| 5 |", Number, { mode: "excludes", coerce: true })).diff.rows[0]
        .actual,
    ).toBe("5");
  });

  test("points at the cell, in a list that stands or lies, below a title", () => {
    const place = (table: string) =>
      mismatchOf(() => assertList([1, 9], table, Number, { titleRow: true })).diff.rows[1].differences[0];
    expect(place("| n |\n| 1 |\n| 2 |")).toMatchObject({
      row: 2,
      column: 0,
      actual: 9,
      message: "Value: expected 2, got 9",
    });
    expect(place("| n | |\n| 1 | 2 |")).toMatchObject({ row: 1, column: 1 });
    expect(problemsOf(() => assertList([], "| 1 | x | y |", Number))).toMatchObject([
      { column: 1 },
      { column: 2 },
    ]);
  });

  test("checks for nothing with a title alone", () => {
    assertList([], "| Names |", String, { titleRow: true });
    expect(
      mismatchOf(() => assertList(["a"], "| Names |", String, { titleRow: true })).diff.rows[0].status,
    ).toBe("unexpected");
    expect(
      messagesOf(() => assertList([], "| Names |", String, { titleRow: true, mode: "contains" })),
    ).toHaveLength(1);
  });

  test("reads cells as readList does", () => {
    const context = new RowContext();
    assertList([null, 1.5, 7], "| none | 1,5 | [remember n] |", Number, {
      locale: "de",
      synonyms: { none: "[null]" },
      expressions: true,
      context,
    });
    expect(context.recall("n")).toBe(7);
    assertList([[1, 2]], "| 1, 2 |", list(Number));
  });

  test("refuses what is no list", () => {
    for (const actual of ["ab", { a: 1 }, null, Promise.resolve([]), textRows([["a"]])]) {
      expect(messagesOf(() => assertList(actual as any, "| x |", String, { mode: "excludes" }))).toHaveLength(
        1,
      );
    }
    expect(messagesOf(() => assertList([], "| a | b |\n| c | d |", String))[0]).toMatch(
      /^A list is one column or one row/,
    );
    expect(() => assertList([], "| a |", reference("id"))).toThrow(RowDefinitionError);
    expect(() => assertList([], "| a |", String, { order: true } as any)).toThrow('Did you mean "ordered"');
  });
});
