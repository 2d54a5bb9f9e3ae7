// How long a table on a page takes to check. It prints its figures, and is no part of the suite.
import { Column, RowMapper } from "cucumber-rows";
import { expect } from "cucumber-rows/playwright";
import { test } from "./shared-page";
import { drawList } from "./virtual-list";

class NoteRow {
  @Column(String) id!: string;
  @Column(String) note!: string;
}
const notes: RowMapper<NoteRow> = new RowMapper(NoteRow);
const tableOf = (length: number): string[][] => [
  ["Id", "Note"],
  ...Array.from({ length }, (_, at) => [`o${at + 1}`, "n"]),
];

/** The least of several times, which is the one least disturbed by whatever else the machine does. */
async function leastTime(name: string, runs: number, work: () => Promise<void>): Promise<number> {
  let least = Infinity;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await work();
    least = Math.min(least, performance.now() - start);
  }
  console.log(`${name}: ${Math.round(least)} ms`);
  return least;
}

test("a plain table", async ({ page }) => {
  const table = tableOf(1000);
  const rows = table.slice(1).map(([id, note]) => `<tr><td>${id}<td>${note}<td>a<td>b<td>c`);
  await page.setContent(`<table><thead><tr><th>Id<th>Note<th>A<th>B<th>C</thead>${rows.join("")}</table>`);
  await leastTime("A plain table of 1,000 rows", 20, () =>
    expect(page.locator("table")).toMatchTable(notes, table),
  );
});

test("a virtual grid", async ({ page }) => {
  const times: number[] = [];
  for (const length of [200, 2000]) {
    await page.evaluate(drawList, { length });
    const table = tableOf(length);
    times.push(
      await leastTime(`A virtual grid of ${length} rows`, 2, () =>
        expect(page.getByRole("grid")).toMatchTable(notes, table),
      ),
    );
  }
  expect(times[1] / times[0]).toBeLessThanOrEqual(12);
});
