import { Column, list, oneOf, type Problem, RowMapper } from "cucumber-rows";
import { problemsOf } from "../support/helpers";

class PaintRow {
  @Column(list(oneOf(["red", "green"]))) colours!: string[];
}
const paints = new RowMapper(PaintRow);

test("a problem's suggestion is the whole cell or header, and mends the table", () => {
  const table = [["Colors"], ["red, gren"]];
  for (const expected of ["Colours", "red, green"]) {
    const [{ row = 0, column = 0, suggestion = "" }]: readonly Problem[] = problemsOf(() =>
      paints.toModels(table),
    );
    expect(suggestion).toBe(expected);
    table[row][column] = suggestion;
  }
  expect(paints.toModel(table).colours).toEqual(["red", "green"]);
});

test("a problem without a guess has no suggestion", () => {
  expect(problemsOf(() => paints.toModels([["Colours"], ["ultramarine"]]))[0]).not.toHaveProperty(
    "suggestion",
  );
});
