import { Children, Column, RowMapper, textRows } from "cucumber-rows";
import fc from "fast-check";
import { mismatchOf } from "../../support/helpers";

const cellsOf = (line: string) => line.split(",");
const HEADERS = cellsOf("Id,Customer,Email,Street,City,Status,Carrier,Note,Total");
const FIRST = cellsOf(
  "o1,Ada Okoye,ada.okoye@example.com,12 Harbour Road,Oslo,sent,Nordic Freight,ring twice,100",
);
const SECOND = cellsOf(
  "o2,Bo Lind,bo.lind@example.com,3 Long Meadow Lane,Oslo,cancelled,Coastal Post,outside,8",
);

class OrderRow {}
for (const header of HEADERS) Column(String)(OrderRow.prototype, header.toLowerCase());
const orders = new RowMapper(OrderRow);

const model = (cells: string[]) =>
  Object.fromEntries(cells.map((cell, i) => [HEADERS[i].toLowerCase(), cell]));
const gridOf = (check: () => void) => `\n${/\n\n([^]*)\n {2}\(/.exec(mismatchOf(check).message)![1]}`;
const diff = (table: string[][], actual: string[][]) =>
  gridOf(() => orders.assertMatches(actual.map(model), [HEADERS, ...table]));
/** For the few wide characters of these tests. */
const widthOf = (line: string) => line.replace(/[山田🙂]/gu, "..").length;
const tooWide = (grid: string) => grid.split("\n").filter((line) => widthOf(line) > 100);

test("columns that agree make room for the one that differs", () => {
  expect(diff([FIRST, SECOND], [FIRST, SECOND.with(8, "9")])).toBe(`
      | Id | Customer  | Email                 | Street             | City | Status    | Total |
  2   | o1 | Ada Okoye | ada.okoye@example.com | 12 Harbour Road    | Oslo | sent      | 100   |
  3 - | o2 | Bo Lind   | bo.lind@example.com   | 3 Long Meadow Lane | Oslo | cancelled | 8     |
    + | o2 | Bo Lind   | bo.lind@example.com   | 3 Long Meadow Lane | Oslo | cancelled | 9     |
                                                                                         ^
      … 2 more columns`);
});

test("columns that tell rows apart stay, where the first does not", () => {
  const [one, two] = [FIRST, FIRST.with(7, "at the back")];
  expect(gridOf(() => orders.assertMatches([model(one)], [HEADERS, one, two]))).toBe(`
      | Id | Customer  | Email                 | Street          | City | Status | Note        |
  2   | o1 | Ada Okoye | ada.okoye@example.com | 12 Harbour Road | Oslo | sent   | ring twice  |
  3 - | o1 | Ada Okoye | ada.okoye@example.com | 12 Harbour Road | Oslo | sent   | at the back |
      … 2 more columns`);
});

test("differing columns that are too wide for one grid go on in another", () => {
  expect(diff([FIRST], [SECOND.with(0, "o1")])).toBe(`
      | Id | Customer  | Email                 | Street             | Status    | Carrier        |
  2 - | o1 | Ada Okoye | ada.okoye@example.com | 12 Harbour Road    | sent      | Nordic Freight |
    + | o1 | Bo Lind   | bo.lind@example.com   | 3 Long Meadow Lane | cancelled | Coastal Post   |
             ^^^^^^^     ^^^^^^^^^^^^^^^^^^^     ^^^^^^^^^^^^^^^^^^   ^^^^^^^^^   ^^^^^^^^^^^^

      | Id | Note       | Total |
  2 - | o1 | ring twice | 100   |
    + | o1 | outside    | 8     |
             ^^^^^^^      ^
      … 1 more column`);
});

test("an unexpected row shows all in which it is unlike the table", () => {
  expect(diff([FIRST], [FIRST, SECOND])).toBe(`
      | Id | Customer  | Email                 | Street             | Status    | Carrier        |
  2   | o1 | Ada Okoye | ada.okoye@example.com | 12 Harbour Road    | sent      | Nordic Freight |
    + | o2 | Bo Lind   | bo.lind@example.com   | 3 Long Meadow Lane | cancelled | Coastal Post   |

      | Id | Note       | Total |
  2   | o1 | ring twice | 100   |
    + | o2 | outside    | 8     |
      … 1 more column`);
});

test("long cells are cut where they differ, and long names where they part", () => {
  const address = (id: string) => `https://shop.example.com/customers/orders/${id}`;
  const note = (word: string) => `${"山田".repeat(12)} ${word} ${"山田".repeat(12)}`;
  const [one, two] = [FIRST.with(0, address("o1")), SECOND.with(0, address("o2"))];
  expect(diff([one, two.with(7, note("left"))], [one, two.with(7, note("right"))])).toBe(`
      | Id                      | Note                                        |
  2   | …om/customers/orders/o1 | ring twice                                  |
  3 - | …om/customers/orders/o2 | …山田山田山田山田山田 left 山田山田山田山…  |
    + | …om/customers/orders/o2 | …山田山田山田山田山田 right 山田山田山田山… |
                                  ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
      … 7 more columns`);
});

test("a vertical table's long cell is cut to the line", () => {
  const note = (word: string) => `${"山田".repeat(14)}${word}${"山田".repeat(12)}`;
  const table = `| Id | o1 |\n| Note | ${note("a")} |`;
  expect(gridOf(() => orders.assertMatches({ id: "o1", note: note("b") }, table))).toBe(`
  1   | Id   | o1                                                                                  |
  2 - | Note | …山田山田山田山田山田山田山田山田山田山田a山田山田山田山田山田山田山田山田山田山田… |
    + | Note | …山田山田山田山田山田山田山田山田山田山田b山田山田山田山田山田山田山田山田山田山田… |
               ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^`);
});

test("a child keeps the column that names it", () => {
  class LineRow {
    @Column(String) sku!: string;
    @Column(Number) quantity!: number;
  }
  class FullOrderRow extends OrderRow {
    @Children(LineRow, { prefix: "" }) lines!: LineRow[];
  }
  const lines = ["kettle", "toaster"].map((sku) => ({ sku, quantity: 1 }));
  const table = [
    [...HEADERS, "Sku", "Quantity"],
    [...FIRST, "kettle", "1"],
    [...FIRST.map(() => ""), "toaster", "2"],
  ];
  expect(gridOf(() => new RowMapper(FullOrderRow).assertMatches([{ ...model(FIRST), lines }], table))).toBe(`
      | Id | Customer  | Email                 | Street          | City | Sku     | Quantity |
  2   | o1 | Ada Okoye | ada.okoye@example.com | 12 Harbour Road | Oslo | kettle  | 1        |
  3 - |    |           |                       |                 |      | toaster | 2        |
    + |    |           |                       |                 |      | toaster | 1        |
                                                                                    ^
      … 4 more columns`);
});

test("text that does not fit the table is shown whole, in several grids", () => {
  const shown = textRows([HEADERS.with(8, "Sum"), FIRST]);
  expect(gridOf(() => orders.assertMatches(shown, [HEADERS, FIRST]))).toBe(`
   + | Id | Customer  | Email                 | Street          | City | Status | Carrier        |
   + | o1 | Ada Okoye | ada.okoye@example.com | 12 Harbour Road | Oslo | sent   | Nordic Freight |

   + | Id | Note       | Sum |
   + | o1 | ring twice | 100 |`);
});

test("differences that are left out are counted", () => {
  class ManyRow {}
  const headers = Array.from({ length: 20 }, (_, i) => `c${i}`);
  for (const header of headers) Column(Number)(ManyRow.prototype, header);
  const actual = Object.fromEntries(headers.map((header, i) => [header, i < 15 ? 2 : 1]));
  expect(
    gridOf(() => new RowMapper(ManyRow).assertMatches(actual, [headers, headers.map(() => "1")])),
  ).toMatch(/… 8 more columns, with differences in 3$/);
});

test("whatever the cells, no line is too wide, and carets stand under a cell that is unlike the one above it", () => {
  const cell = fc.string({ unit: fc.constantFrom(..."ab|山🙂"), minLength: 1, maxLength: 90, size: "max" });
  const row = fc.array(cell, { minLength: 9, maxLength: 9 });
  const changes = fc.uniqueArray(fc.nat(8), { minLength: 1 });
  fc.assert(
    fc.property(row, changes, fc.nat(90), (cells, changed, at) => {
      const found = cells.map((text, i) =>
        changed.includes(i) ? [...text].toSpliced(at, 0, "X").join("") : text,
      );
      const grid = gridOf(() => orders.assertMatches(model(found), [HEADERS, cells]));
      expect(tooWide(grid)).toEqual([]);
      const lines = grid.replace(/[山🙂]/gu, "..").split("\n");
      const marked = lines.flatMap((line, i) =>
        [...line.matchAll(/\^+/g)].map(({ index, 0: carets }) =>
          lines[i - 1].slice(index - 2, index + carets.length + 1),
        ),
      );
      expect(marked.length).toBeGreaterThanOrEqual(changed.length);
      expect(marked.filter((text) => !/^\| .*X.* $/.test(text))).toEqual([]);
    }),
    { seed: 1, numRuns: 150 },
  );
});
