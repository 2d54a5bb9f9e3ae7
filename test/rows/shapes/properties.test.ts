import { Children, Column, Expression, reference, Rest, RowMapper, variants } from "cucumber-rows";
import fc from "fast-check";
import { outcomeOf, SEEDED } from "../../support/helpers";

class ItemRow {
  @Column() kind!: string;
  @Column() size!: number;
}
class GiftRow {
  @Column() kind!: string;
  @Column(reference("name")) from: any;
  @Rest(Number, { pattern: /^[xy]$/ }) marks!: Record<string, number>;
}
const boxesOf = (ordered: boolean) => {
  @Expression()
  class BoxRow {
    @Column() name!: string;
    @Children(variants("kind", { item: ItemRow, gift: GiftRow }), { prefix: "", ordered }) things!: any[];
  }
  return new RowMapper(BoxRow);
};
const MAPPERS = [boxesOf(false), boxesOf(true)];
const HEADERS = ["Name", "Kind", "Size", "From", "x"];

/** A cell, and what it says of a value of its own type. */
type Cell = [text: string, test: (value: any) => boolean];
const small = fc.integer({ min: 0, max: 1 });
const name = fc.constantFrom("a", "b");
const cellOf = (values: fc.Arbitrary<unknown>) =>
  values.chain((one) =>
    fc.constantFrom<Cell>(
      [`${one}`, (value) => value === one],
      ["[any]", () => true],
      [`[not ${one}]`, (value) => value !== one],
    ),
  );
const thing = fc.oneof(
  fc.record({ kind: fc.constant("item"), size: small }),
  fc.record({
    kind: fc.constant("gift"),
    from: fc.record({ name }),
    marks: fc.record({ x: small, y: small }),
  }),
);
const boxes = fc.array(fc.record({ name, things: fc.array(thing, { maxLength: 3 }) }), {
  minLength: 1,
  maxLength: 12,
  size: "max",
});
const childRow = fc.oneof(
  cellOf(small).map(([text, test]) => ({
    cells: ["item", text, "", ""],
    test: (one: any) => one.kind === "item" && test(one.size),
  })),
  fc.tuple(cellOf(name), cellOf(small)).map(([from, x]) => ({
    cells: ["gift", "", from[0], x[0]],
    test: (one: any) => one.kind === "gift" && from[1](one.from.name) && x[1](one.marks.x),
  })),
);
const parentRow = fc.record({ name: cellOf(name), children: fc.array(childRow, { maxLength: 2 }) });
type Parent = typeof parentRow extends fc.Arbitrary<infer T> ? T : never;
const tableOf = (parents: Parent[]) => [
  HEADERS,
  ...parents.flatMap(({ name: [text], children }) =>
    children.length === 0
      ? [[text, "", "", "", ""]]
      : children.map(({ cells }, i) => [i === 0 ? text : "", ...cells]),
  ),
];

/** Whether each test has a value of its own, by trying every way. */
function canPair<T>(tests: ((value: T) => boolean)[], values: T[], ordered: boolean): boolean {
  if (tests.length === 0) return true;
  return values.some(
    (value, i) =>
      tests[0](value) &&
      canPair(
        tests.slice(1),
        values.filter((_, j) => (ordered ? j > i : j !== i)),
        ordered,
      ),
  );
}

test("children of several variants pair as brute force does, in each mode", () => {
  const seen = new Set();
  fc.assert(
    fc.property(
      fc.array(parentRow, { minLength: 1, maxLength: 3 }),
      boxes,
      fc.boolean(),
      (parents, actual, ordered) => {
        const [mapper, table] = [MAPPERS[Number(ordered)], tableOf(parents)];
        const tests = (isExact: boolean) =>
          parents.map(
            ({ name: [, test], children }) =>
              (box: any) =>
                test(box.name) &&
                (!isExact || box.things.length === children.length) &&
                canPair(
                  children.map((child) => child.test),
                  box.things,
                  ordered,
                ),
          );
        const few = actual.slice(0, parents.length);
        const expected = {
          matches: few.length === parents.length && canPair(tests(true), few, false),
          contains: canPair(tests(false), actual, false),
          excludes: !tests(false).some((test) => actual.some(test)),
        };
        expect({
          matches: mapper.compare(few, table).ok,
          contains: mapper.compare(actual, table, { mode: "contains" }).ok,
          excludes: mapper.compare(actual, table, { mode: "excludes" }).ok,
        }).toEqual(expected);
        expect(mapper.toMatchers(table).map((matcher) => actual.map(matcher.matches))).toEqual(
          tests(true).map((test) => actual.map(test)),
        );
        // Each failure can be put into words.
        expect(outcomeOf(() => mapper.assertMatches(actual, table))).not.toBe("doubt");
        for (const [mode, ok] of Object.entries(expected)) seen.add(`${mode} ${ok}`);
      },
    ),
    { ...SEEDED, numRuns: 500 },
  );
  expect(seen.size).toBe(6);
});

test("a box is matched by its own table, and with a value turned into text it is neither contained nor excluded", () => {
  const [mapper] = MAPPERS;
  fc.assert(
    fc.property(boxes, fc.nat(), (actual, pick) => {
      const table = mapper.toTable(actual);
      mapper.assertMatches(actual.toReversed(), table);
      const box = structuredClone(actual[pick % actual.length]) as any;
      const own = mapper.toTable(
        [box],
        HEADERS.slice(0, 4).concat(box.things.some((one: any) => one.marks) ? "x" : []),
      );
      const changed = box.things[pick % box.things.length];
      if (!changed) return;
      if (changed.kind === "item") changed.size = String(changed.size);
      else if (pick % 2) changed.marks.x = String(changed.marks.x);
      else changed.from = changed.from.name;
      const outcomes = [
        () => mapper.assertContains([box], own),
        () => mapper.assertExcludes([...Array(9).fill({ name: "c", things: [] }), box], own),
      ];
      expect(outcomes.map(outcomeOf)).toEqual(["mismatch", "doubt"]);
    }),
    { ...SEEDED, numRuns: 100 },
  );
});
