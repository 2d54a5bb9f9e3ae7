import * as ours from "cucumber-rows";
import { column, thrownBy } from "../support/helpers";

test("what another copy of the package has made is refused, with the cause", () => {
  let theirs!: typeof ours;
  jest.isolateModules(() => void (theirs = jest.requireActual("cucumber-rows")));
  class TheirRow {
    @theirs.Column(String) name!: string;
  }
  for (const use of [
    () => new ours.RowMapper(TheirRow),
    () => column(theirs.integer()),
    () => column(ours.list(theirs.integer())),
    () => column(Number, { expressions: [theirs.expression("one", { value: () => 1 })] }),
    () => column(Number, { context: new theirs.RowContext() }).build("1"),
  ]) {
    expect(thrownBy(use)).toMatchObject({
      name: "RowDefinitionError",
      message: expect.stringContaining("another copy of cucumber-rows"),
    });
  }
});

test("what loads on first use belongs to the copy that asks for it, also after Jest has reset its modules", () => {
  jest.resetModules();
  const { defineRow, RowMapper: Mapper, TableMismatchError } = jest.requireActual("cucumber-rows");
  jest.resetModules();
  const mapper = new Mapper(defineRow({ due: { type: Date, expressions: true } }));
  mapper.assertMatches({ due: new Date(0) }, "| Due | [past] |");
  expect(() => mapper.assertMatches({ due: new Date(0) }, "| Due | [future] |")).toThrow(TableMismatchError);
});
