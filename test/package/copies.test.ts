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
