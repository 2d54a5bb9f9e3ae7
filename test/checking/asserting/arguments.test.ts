import { Column, RowMapper } from "cucumber-rows";
import { messagesOf } from "../../support/helpers";

test("swapped arguments are named as such", () => {
  class UserRow {
    @Column() name!: string;
    @Column() age!: number;
  }
  const users = new RowMapper(UserRow);
  const rows = [["Name"], ["Ada"]];
  const swaps = [
    [{ raw: () => rows, hashes: () => [] }, [{ name: "Ada" }]],
    ["| Name |\n| Ada |", []],
    [rows, [{ name: "Ada", age: 3 }]],
    [rows, { name: "Ada" }],
  ];
  for (const [table, actual] of swaps as any[]) {
    for (const method of ["assertMatches", "assertExcludes", "compare", "find", "filter"] as const) {
      expect(messagesOf(() => (users[method] as any)(table, actual))).toEqual([
        expect.stringContaining("seem to be swapped"),
      ]);
    }
  }
});
