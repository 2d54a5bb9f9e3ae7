import { AstBuilder, GherkinClassicTokenMatcher, Parser } from "@cucumber/gherkin";
import { readGrid } from "cucumber-rows";
import fc from "fast-check";
import { SEEDED } from "../support/helpers";

const SPACES = [..." \t\v\f\u0085\u00a0\u1680\u2003\u2028\u202f\u3000\ufeff"];

function gherkinCells(table: string) {
  const parser = new Parser(new AstBuilder(() => ""), new GherkinClassicTokenMatcher());
  const { feature } = parser.parse(`Feature: A\nScenario: A\nGiven a table\n${table}`);
  const { rows } = feature!.children[0].scenario!.steps[0].dataTable!;
  return rows.map(({ cells }) => cells.map(({ value }) => value));
}

test("table text has the cells that Gherkin finds in it", () => {
  const cell = fc.string({
    unit: fc.constantFrom(...SPACES, "a", "#", "\\n", "\\|", "\\\\", "\\ "),
    maxLength: 5,
  });
  const margin = fc.string({
    unit: fc.constantFrom(...SPACES.filter((one) => one !== "\u0085")),
    maxLength: 2,
  });
  const row = fc.tuple(margin, cell, cell, margin).map((pieces) => pieces.join("|"));
  fc.assert(
    fc.property(fc.array(row, { minLength: 1, maxLength: 3 }), fc.constantFrom("\n", "\r\n"), (rows, end) => {
      const table = rows.join(end);
      expect(readGrid(table, String)).toEqual(gherkinCells(table));
    }),
    SEEDED,
  );
});
