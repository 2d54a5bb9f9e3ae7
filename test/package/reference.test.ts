import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Kind, publicNames } from "../support/public-names";
import { entries, entriesOf, INDEX, indexText } from "../support/reference";
import { ROOT } from "../support/samples";

const NAMES = publicNames();
const ENTRIES = entries();

test.each(Object.entries(NAMES) as [Kind, string[]][])(
  "%s: each has an entry with an example",
  (kind, names) => {
    expect(names.length).toBeGreaterThan(10);
    expect(names.filter((name) => entriesOf(ENTRIES, kind, name).length === 0)).toEqual([]);
  },
);

test("the list of all names is as npm run names writes it", () => {
  expect(readFileSync(join(ROOT, INDEX), "utf8")).toBe(indexText(NAMES));
});
