// The rules for grids, each on a small page of our own. Each remedy that a message gives is followed to a pass.
import type { Page } from "@playwright/test";
import { Column, RowMapper } from "cucumber-rows";
import { expect, type PageCheckOptions } from "cucumber-rows/playwright";
import { check, type Mode, outcomeOf, type Table, until } from "./checks";
import { test } from "./shared-page";
import { drawList, type List } from "./virtual-list";

class NoteRow {
  @Column(String) id!: string;
  @Column(String) note!: string;
}
const notes: RowMapper<NoteRow> = new RowMapper(NoteRow, { layout: "horizontal" });

const HEAD: string = "<thead><tr><th>Id<th>Note</thead>";
const TABLE: string = `<table id="it">${HEAD}<tr><td>o1<td>n</table>`;
const SPINNER: string = '<div role="progressbar" style="width: 30px; height: 30px"></div>';
const PAGER: string =
  '<nav aria-label="Pagination"><button disabled>Previous</button><button>Next</button></nav>';
const TURNING: string = "<style>@keyframes turn { to { transform: rotate(1turn) } }</style>";
const rowsOf = (...ids: string[]): string[][] => [["Id", "Note"], ...ids.map((id) => [id, "n"])];
const idsTo = (length: number): string[] => Array.from({ length }, (_, at) => `o${at + 1}`);

function passes(page: Page, mode: Mode, table: Table, options?: PageCheckOptions): Promise<void> {
  return check(page.locator("#it, [role=grid]"), notes, mode, table, options);
}

async function fails(
  page: Page,
  mode: Mode,
  table: Table,
  reason: RegExp,
  options?: PageCheckOptions,
): Promise<void> {
  expect(
    await outcomeOf(check(page.locator("#it, [role=grid]"), until(reason, notes), mode, table, options)),
  ).toMatch(reason);
}

test("a spinner or pager that is not the table's blocks nothing", async ({ page }) => {
  for (const other of [SPINNER, PAGER, "<p>Loading…</p>"]) {
    for (const html of [
      `<header>${other}</header>${TABLE}`,
      `${TABLE}<aside>${other}</aside>`,
      `${TABLE}<h2>News</h2>${other}`,
      `${TABLE}<div><h2>News</h2>${other}</div>`,
      `${other}<h2>Orders</h2>${TABLE}`,
      `${TABLE}<div style="margin-top: 300px">${other}</div>`,
      `<table>${HEAD}<tr><td>x<td>y</table>${other}${TABLE}`,
      `${TABLE}<table>${HEAD}<tr><td>x<td>y</table>${other}`,
      `<div style="display: flex"><div>${TABLE}</div><div style="width: 300px">${other}</div></div>`,
      `${TABLE}<div style="position: fixed; right: 0; bottom: 0">${other}</div>`,
      `${TABLE}<div hidden>${other}</div>`,
    ]) {
      await page.setContent(html);
      expect(
        await outcomeOf(check(page.locator("#it"), until(/./, notes), "excludes", rowsOf("o2"))),
        html,
      ).toBe("passed");
    }
  }
  for (const other of [
    "<button>Back</button><button>Next</button>",
    "<p>1–1 of 1</p>",
    "<p>Showing 1 of 1</p><p>0 of 1 rows selected</p><p>Step 2 of 5</p>",
    '<a href="?sort=id&page=1">Sort</a>',
    PAGER.replace("<button>", "<button disabled>"),
  ]) {
    await page.setContent(TABLE + other);
    await passes(page, "excludes", rowsOf("o2"));
  }
});

test("a sign of loading is waited for", async ({ page }) => {
  for (const html of [
    TABLE + SPINNER.replace("<div", "<div data-sign"),
    `<p data-sign>Loading…</p><div>${TABLE}</div>`,
    `${TURNING}${TABLE}<i data-sign style="display: block; width: 9px; height: 9px; animation: turn 1s infinite"></i>`,
    `${TABLE}<h2>News</h2><div data-sign style="position: fixed; inset: 0">${SPINNER}</div>`,
    TABLE.replace(
      "</table>",
      '<tr data-sign><td><p class="skeleton" style="height: 9px; background: grey"><td></table>',
    ),
  ]) {
    await page.setContent(html);
    await fails(page, "excludes", rowsOf("o2"), /still loading/);
    await page.locator("[data-sign]").evaluate((sign) => void setTimeout(() => sign.remove(), 100));
    await passes(page, "excludes", rowsOf("o2"));
  }
});

test("the option loading adds a sign", async ({ page }) => {
  await page.setContent(`<header><b class="wait">Un moment</b></header>${TABLE}`);
  await passes(page, "matches", rowsOf("o1"));
  for (const options of [{ loading: ".wait" }, { shown: { loading: ".wait" } }])
    await fails(page, "matches", rowsOf("o1"), /the option loading finds b\.wait/, options);
  await fails(page, "matches", rowsOf("o1"), /no CSS selector/, { loading: "[" });
  await page.locator(".wait").evaluate((sign) => sign.remove());
  await passes(page, "matches", rowsOf("o1"), { loading: ".wait" });
});

test("a pager with another page refuses an exclusion", async ({ page }) => {
  for (const html of [
    TABLE + PAGER,
    `${TABLE}<div><a href="?page=2">Older</a></div>`,
    `${TABLE}<p>Showing 1 of 300 orders</p>`,
    `${TABLE}<p>1 of 300 results</p>`,
    PAGER + TABLE,
    `${TABLE}<p>Page 3 of 3</p>`,
    `${TABLE}<p>Showing 11 to 11 of 11</p>`,
    `${TABLE}<ul class="pagination"><li><a href="#1">1</a><li><a href="#2">2</a></ul>`,
    `${TABLE}<button>Load more</button>`,
    `${TABLE}<h2>More</h2><button aria-controls="it">Next page</button>`,
    TABLE.replace("</table>", `<tfoot><tr><td colspan="2">${PAGER}</table>`),
  ]) {
    await page.setContent(html);
    await fails(page, "excludes", rowsOf("o2"), /other pages[^]*extent: "drawn"/);
    await fails(page, "contains", rowsOf("o2"), /other pages[^]*turn to that page/);
    await passes(page, "matches", rowsOf("o1"));
    await passes(page, "excludes", rowsOf("o2"), { extent: "drawn" });
    await passes(page, "excludes", rowsOf("o2"), { shown: { extent: "drawn" } });
  }
});

test("either half of a table stands for the whole", async ({ page }) => {
  const halves = [`<table>${HEAD}</table>`, "<table><tr><td>o1<td>n</table>"];
  for (const at of [0, 1]) {
    await page.setContent(
      halves
        .map((half, n) => `<div>${n === at ? half.replace("<table", '<table id="it"') : half}</div>`)
        .join(""),
    );
    await passes(page, "matches", rowsOf("o1"));
    await fails(page, "excludes", rowsOf("o1"), /should not be there/);
  }
  await page.setContent(`<div id="it">${TABLE.replace(' id="it"', "").repeat(2)}</div>`);
  await fails(page, "matches", rowsOf("o1"), /2 tables in it/);
  await check(page.locator("table").first(), notes, "matches", rowsOf("o1"));
});

test("a picture without text is not a blank cell", async ({ page }) => {
  const blank = [
    ["Id", "Note"],
    ["o1", ""],
  ];
  for (const picture of [
    '<svg width="9" height="9"></svg>',
    '<i class="tick"></i><style>.tick::before { content: "✓" }</style>',
    '<i style="display: block; width: 9px; height: 9px; background: red"></i>',
    '<meter value="1"></meter>',
  ]) {
    await page.setContent(TABLE.replace("<td>n", `<td>${picture}`));
    await fails(page, "matches", blank, /picture with no text[^]*aria-label/);
    await fails(page, "excludes", rowsOf("o1"), /picture with no text/);
    await passes(page, "matches", [["Id"], ["o1"]]);
    await page.locator("td > :first-child").evaluate((one) => one.setAttribute("aria-label", "n"));
    await passes(page, "matches", rowsOf("o1"));
  }
  for (const nothing of ["<span></span>", "<input>", '<svg style="display: none"></svg>']) {
    await page.setContent(TABLE.replace("<td>n", `<td>${nothing}`));
    await passes(page, "matches", blank);
  }
});

const LISTS: Readonly<Record<string, readonly [List, string[]]>> = {
  "rows that repeat, in recycled elements": [
    { length: 90, repeats: true, recycles: true },
    Array<string>(90).fill("same"),
  ],
  "uneven rows that repeat": [
    { length: 60, repeats: true, hasUnevenRows: true },
    Array<string>(60).fill("same"),
  ],
  "uneven rows": [{ length: 60, hasUnevenRows: true, recycles: true }, idsTo(60)],
  "rows that load as one scrolls": [{ length: 90, batch: 30 }, idsTo(90)],
  "rows that the page scrolls": [{ length: 150, usesWindow: true }, idsTo(150)],
};

for (const [name, [list, ids]] of Object.entries(LISTS)) {
  test(`${name} are each counted once`, async ({ page }) => {
    await page.evaluate(drawList, list);
    const scroller = page.locator(list.usesWindow ? "html" : "#view");
    await scroller.evaluate((one) => (one.scrollTop = 130));
    expect(
      await outcomeOf(
        check(page.getByRole("grid"), until(/missing|unexpected/, notes), "matches", rowsOf(...ids), {
          ordered: true,
        }),
      ),
    ).toBe("passed");
    await fails(page, "matches", rowsOf(...ids.slice(1)), /1 row is unexpected/);
    expect(await scroller.evaluate((one) => one.scrollTop)).toBe(130);
  });
}

test("a grid that changes meanwhile is read again", async ({ page }) => {
  await page.evaluate(drawList, { length: 90, changes: true });
  await fails(page, "excludes", rowsOf("new"), /should not be there/);
  await passes(page, "matches", rowsOf("new", ...idsTo(90)), { ordered: true });
});

test("two checks at once take turns to scroll", async ({ page }) => {
  await page.evaluate(drawList, { length: 90 });
  await Promise.all([passes(page, "matches", rowsOf(...idsTo(90))), passes(page, "contains", rowsOf("o90"))]);
  expect(await page.locator("#view").evaluate((one) => one.scrollTop)).toBe(0);
});

test("a page whose clock is stopped is scrolled too", async ({ browser }) => {
  const page = await browser.newPage();
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  await page.evaluate(drawList, { length: 60 });
  await passes(page, "matches", rowsOf(...idsTo(60)));
  await page.close();
});

test("an endless grid is refused at the timeout, with what was seen", async ({ page }) => {
  await page.evaluate(drawList, { length: 1e9, batch: 30 });
  const outcome = await outcomeOf(passes(page, "excludes", rowsOf("o0"), { timeout: 3000 }));
  expect(outcome).toMatch(/\| o1 +\| n[^]*time was up after scrolling through \d+ rows[^]*extent: "drawn"/);
  expect(await page.locator("#view").evaluate((one) => one.scrollTop)).toBe(0);
  await passes(page, "excludes", rowsOf("o0"), { extent: "drawn" });
});

test("a long grid that ran out of time passes with a longer timeout, or once it is filtered", async ({
  page,
}) => {
  await page.evaluate(drawList, { length: 300, batch: 30 });
  expect(await outcomeOf(passes(page, "excludes", rowsOf("o0"), { timeout: 600 }))).toMatch(
    /Raise the option timeout[^]*filter it/,
  );
  await passes(page, "excludes", rowsOf("o0"), { timeout: 30_000 });
  await page.evaluate(drawList, { length: 3 });
  await passes(page, "excludes", rowsOf("o0"));
});

test("a grid that does not draw what it has room for is refused", async ({ page }) => {
  await page.evaluate(drawList, { length: 90, isBroken: true });
  await fails(page, "excludes", rowsOf("o90"), /has room for more rows[^]*extent: "drawn"/);
  await passes(page, "excludes", rowsOf("o90"), { extent: "drawn" });
});

test("a plain table in a box that scrolls is read whole", async ({ page }) => {
  const rows = idsTo(50)
    .map((id) => `<tr><td>${id}<td>n`)
    .join("");
  await page.setContent(
    `<div style="height: 200px; overflow: auto; padding: 40px"><table id="it" style="margin-bottom: 30px">${HEAD}${rows}</table></div>`,
  );
  await passes(page, "matches", rowsOf(...idsTo(50)));
});

test("no message shows a secret", async ({ page }) => {
  class KeyRow {
    @Column(String) id!: string;
    @Column({ type: String, secret: true }) note!: string;
  }
  const keys = new RowMapper(KeyRow, { layout: "horizontal" });
  for (const [beside, mode, reason] of [
    [SPINNER, "matches", /still loading/],
    [PAGER, "excludes", /other pages/],
    [PAGER, "contains", /other pages/],
  ] as const) {
    await page.setContent(TABLE.replace("<td>n", "<td>hunter2") + beside);
    const outcome = await outcomeOf(check(page.locator("#it"), until(reason, keys), mode, rowsOf("o2")));
    expect(outcome).toMatch(reason);
    expect(outcome).not.toContain("hunter2");
  }
});

test("the links after an article are no pager of a table in it", async ({ page }) => {
  await page.setContent(
    `<main><article>${TABLE}</article><nav><a href="/b" rel="next">Next</a></nav></main>`,
  );
  await passes(page, "excludes", rowsOf("o2"));
});

test("a blank row in place of a message is no rows, once whenEmpty says so", async ({ page }) => {
  await page.setContent(`<table id="it">${HEAD}<tr><td colspan="2" style="height: 30px"></table>`);
  await fails(page, "excludes", rowsOf("o2"), /or "" where it has none, as the option whenEmpty/);
  await passes(page, "excludes", rowsOf("o2"), { shown: { whenEmpty: "" } });
  await passes(page, "matches", rowsOf(), { shown: { whenEmpty: "" } });
});

test("a locator that finds no one table prints no secret of the page's", async ({ page }) => {
  class LoginRow {
    @Column({ type: String, secret: true }) note!: string;
  }
  await page.setContent(`<table>${HEAD}<tr><td>o1<td>hunter2</table>`.repeat(2));
  for (const selector of ["#none", "table"]) {
    const outcome = await outcomeOf(
      check(page.locator(selector), until(/locator finds/, new RowMapper(LoginRow)), "matches", [
        ["Note"],
        ["x"],
      ]),
    );
    expect([/locator finds/.test(outcome), outcome.includes("hunter2")]).toEqual([true, false]);
  }
});
