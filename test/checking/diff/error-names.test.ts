import { inspect } from "node:util";
import { TableMismatchError } from "cucumber-rows";
import { column, mismatchOf } from "../../support/helpers";

const { mapper, table } = column(Number);

test("a mismatch's constructor says that it is an assertion, for Allure, and all else keeps its name", () => {
  const error = mismatchOf(() => mapper.assertMatches({ value: 1 }, table("2")));
  expect(error.constructor.name).toBe("TableMismatchAssertionError");
  expect([error.name, TableMismatchError.name]).toEqual(["TableMismatchError", "TableMismatchError"]);
  expect(error).toBeInstanceOf(TableMismatchError);
  expect(inspect(error)).not.toContain("TableMismatchAssertionError");
});

test("a subclass keeps its own constructor", () => {
  class OwnError extends TableMismatchError {}
  expect(new OwnError("a", { ok: false, rows: [] }).constructor).toBe(OwnError);
});
