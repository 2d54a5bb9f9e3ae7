import { AnyRow, RowMapper } from "cucumber-rows";
import { messagesOf, mismatchOf } from "../../support/helpers";

const any = new RowMapper(AnyRow);

test("a first path with an empty cell still runs down the side", () => {
  expect(mismatchOf(() => any.assertMatches({ id: 7 }, "| id | |")).message).toContain("got 7");
  expect(
    mismatchOf(() => any.assertMatches({ id: null, name: "Ada" }, "| id | |\n| nmae | |")).message,
  ).toContain('Did you mean "name"?');
});

test("a malformed path under a title is reported as that", () => {
  expect(messagesOf(() => any.assertMatches({ a: { b: 1 } }, "| path | value |\n| a..b | 1 |"))).toEqual([
    expect.stringContaining('"a..b" is not a path'),
  ]);
});
