// htmlRows on WebdriverIO's elements, for Node's test runner. The test puts the pages of e2e/grids beside it.
import assert from "node:assert/strict";
import { after, before, describe, test } from "node:test";
import { AnyRow, defineRow, htmlRows, RowMapper, type TextRows } from "cucumber-rows";
import { multiremote, remote } from "webdriverio";
import { CHROMIUM, DRIVER, startDriver, stopDriver } from "../chromium";
import { columnsOf, orders, type Setup, textOf } from "./orders";
import { drawList } from "./virtual-list";

const rows = new RowMapper(defineRow({ id: String }), { layout: "horizontal" });
const idsOf = (...ids: string[]): string[][] => [["Id"], ...ids.map((id) => [id])];
const upTo = (length: number): string[][] => idsOf(...orders(length).map(({ id }) => String(id)));
const tableOf = (...ids: string[]): string =>
  `<table><tr><th>Id<th>Note${ids.map((id) => `<tr><td>${id}<td>n`).join("")}</table>`;
/** For checks that pass, so that a busy machine cannot fail them. */
const PATIENT = { timeout: 25_000 };

let browser: WebdriverIO.Browser;

async function show(html: string): Promise<void> {
  await browser.execute((text) => void (document.body.innerHTML = text), html);
}

/** An exclusion is the check that would pass on seeing nothing. */
async function refuses(reading: Promise<TextRows>, reason: RegExp): Promise<void> {
  const actual = await reading;
  assert.throws(() => rows.assertExcludes(actual, idsOf("o0")), reason);
}

function scrolledTo(): Promise<number | undefined> {
  return browser.execute(() => document.getElementById("view")?.scrollTop);
}

function inBrowser(name: string, capabilities: object, tests: () => void): void {
  describe(name, () => {
    before(async () => {
      const options = { ...DRIVER, logLevel: "silent", waitforTimeout: 200 } as const;
      browser = await remote({ ...options, capabilities: { ...CHROMIUM, ...capabilities } });
      await browser.url(`${process.env.GRIDS_ORIGIN}/blank`);
    });
    after(() => browser.deleteSession());
    tests();
  });
}

function reachingTables(): void {
  test("it reads an element, awaited or not, and a list of one", async () => {
    await show(`<main>${tableOf("o1", "o2")}</main>`);
    const given = [
      browser.$("table"),
      await browser.$("table").getElement(),
      browser.$("main").$("table"),
      browser.$("td").parentElement().parentElement().parentElement(),
      browser.$$("table"),
      await browser.$$("table").getElements(),
    ];
    for (const element of given) rows.assertMatches(await htmlRows(element), upTo(2));
    const actual = await htmlRows(browser.$("main"));
    assert.throws(() => rows.assertMatches(actual, upTo(3)), /missing/);
  });

  test("a missing table says what the page has", async () => {
    await show(`<h1>Sign in</h1>${tableOf("o1")}`);
    const reason = /the selector finds nothing[^]*\/blank, shows this text: Sign in[^]*1\. "Id Note o1 n"/;
    await refuses(htmlRows(browser.$("#orders")), reason);
    await refuses(htmlRows(browser.$$("#orders")), reason);
    await refuses(htmlRows(browser.$("#orders").$("table")), /could not be read.*#orders/);
  });

  test("a doubled table is refused, unless one is picked", async () => {
    await show(`<div>${tableOf("o1")}</div><div>${tableOf("o0")}</div>`);
    for (const element of [browser.$("table"), browser.$$("table"), browser.$("div").$("table")])
      await refuses(htmlRows(element), /The selector finds 2 elements[^]*2\. "Id Note o0 n"/);
    rows.assertMatches(await htmlRows(browser.$$("table")[0]), idsOf("o1"));
    rows.assertMatches(await htmlRows(browser.$$("div")[1].$("table")), idsOf("o0"));
  });

  test("an element that the page has replaced is found again, or else refused", async () => {
    await show(tableOf("o1"));
    const [kept, picked] = [await browser.$("table").getElement(), await browser.$$("table")[0].getElement()];
    await show(tableOf("o0"));
    rows.assertMatches(await htmlRows(kept), idsOf("o0"));
    await refuses(htmlRows(picked), /no longer on the page/);
  });

  test("a table in a shadow root is not taken for one outside it", async () => {
    await show(`<div>${tableOf("o2")}</div>`);
    await browser.execute((html) => {
      const host = document.querySelector("div") as Element;
      host.attachShadow({ mode: "open" }).innerHTML = `${html}<slot></slot>`;
    }, tableOf("o1"));
    rows.assertMatches(await htmlRows(browser.$("div").shadow$("table")), idsOf("o1"));
  });

  test("a virtual grid is gathered, and scrolled back", async () => {
    await browser.execute(drawList, { length: 90 });
    rows.assertMatches(await htmlRows(browser.$("[role=grid]")), upTo(90));
    assert.equal(await scrolledTo(), 0);
  });
}

function checking(): void {
  test("it waits for a table that comes late, and while one loads", async () => {
    await show(`${tableOf("o1")}<div role="progressbar" style="height: 9px"></div>`);
    await refuses(htmlRows(browser.$("table")), /still loading/);
    await show("");
    await browser.execute(
      (html) => void setTimeout(() => (document.body.innerHTML = html), 300),
      tableOf("o1"),
    );
    await rows.assertEventually(async () => htmlRows(await browser.$("table")), upTo(1), PATIENT);
  });

  test("headers that are drawn just before their rows are not an empty table", async () => {
    await show(tableOf());
    rows.assertMatches(await htmlRows(browser.$("table")), idsOf());
    await browser.execute(() => {
      const { getComputedStyle } = window;
      // The row comes just after the first look at the table.
      window.getComputedStyle = (...given) => {
        window.getComputedStyle = getComputedStyle;
        queueMicrotask(() =>
          document.querySelector("tbody")?.insertAdjacentHTML("beforeend", "<tr><td>o0<td>n"),
        );
        return getComputedStyle(...given);
      };
    });
    await refuses(htmlRows(browser.$("table")), /should not be there/);
  });

  test("a chain that WebdriverIO waits for beyond the timeout is named as the cause", async () => {
    await show(tableOf("o1"));
    const { waitforTimeout } = browser.options;
    browser.options.waitforTimeout = 3000;
    const chain = browser.$("#orders").$("table");
    await assert.rejects(
      rows.assertEventually(() => htmlRows(chain), idsOf("o0"), { mode: "excludes", timeout: 1500 }),
      /still looking for the element.*Write one selector/,
    );
    await refuses(htmlRows(chain), /#orders/);
    browser.options.waitforTimeout = waitforTimeout;
  });

  test("a selector in place of an element is told about $", () => {
    assert.throws(() => htmlRows("table" as never), /what WebdriverIO's \$ gives/);
  });

  test("it takes the options loading, whenEmpty and extent", async () => {
    await show(`<header><b class="wait">Un moment</b></header>${tableOf("o1")}`);
    await refuses(htmlRows(browser.$("table"), { loading: ".wait" }), /the option loading finds b\.wait/);
    await assert.rejects(htmlRows(browser.$("table"), { loading: "[" }), {
      stack: /no CSS selector.*\n +at .*tables\.ts/,
    });
    await show('<table><tr><th>Id<th>Note<tr><td colspan="2">Nothing yet</table>');
    rows.assertMatches(await htmlRows(browser.$("table"), { whenEmpty: "Nothing yet" }), idsOf());
    await browser.execute(drawList, { length: 90 });
    rows.assertExcludes(await htmlRows(browser.$("[role=grid]"), { extent: "drawn" }), idsOf("o90"));
  });

  test("a forgotten await, or a forgotten htmlRows, is no pass", async () => {
    await show(tableOf("o1"));
    const table = browser.$("table");
    for (const mapper of [rows, new RowMapper(AnyRow)] as RowMapper<object>[]) {
      const excludes = (actual: object) => (): void => mapper.assertExcludes(actual, idsOf("o1"));
      assert.throws(excludes(htmlRows(table)), /forget await/);
      assert.throws(excludes([htmlRows(table)]), /forget await/);
      assert.throws(excludes(table), /forget await/);
      for (const found of [await table, await browser.$$("tr"), await browser.$$("li")])
        assert.throws(excludes(found), /Pass htmlRows/);
    }
  });

  test("a row that is not drawn is found, and cannot be excluded", async () => {
    await browser.execute(drawList, { length: 90 });
    const read = (): Promise<TextRows> => htmlRows(browser.$("[role=grid]"));
    await rows.assertEventually(read, idsOf("o90"), { ...PATIENT, mode: "contains" });
    await assert.rejects(
      rows.assertEventually(read, idsOf("o90"), { mode: "excludes" }),
      /should not be there/,
    );
    assert.equal(await scrolledTo(), 0);
  });

  test("an endless grid has its first row at once, and is refused at the timeout", async () => {
    await browser.execute(drawList, { length: 1e9, batch: 30 });
    const read = async (): Promise<TextRows> => htmlRows(await browser.$("[role=grid]"));
    await rows.assertEventually(read, idsOf("o1"), { ...PATIENT, mode: "contains" });
    assert.equal(await browser.execute(() => document.getElementById("rows")?.style.height), "600px");
    await assert.rejects(
      rows.assertEventually(read, idsOf("o0"), { mode: "excludes", timeout: 3000 }),
      /time was up after scrolling through \d+ rows/,
    );
    assert.equal(await scrolledTo(), 0);
  });

  test("rows that were read for a check of some rows cannot pass an exclusion", async () => {
    await browser.execute(drawList, { length: 40, batch: 22 });
    const read = async (): Promise<object[]> => {
      await refuses(htmlRows(browser.$("[role=grid]")), /not been scrolled through/);
      return [{ id: "o1" }];
    };
    await rows.assertEventually(read, idsOf("o1"), { mode: "contains" });
  });
}

function realGrids(): void {
  const mapper = new RowMapper(
    defineRow({ id: String, customer: String, total: Number, paid: Boolean, extras: { rest: String } }),
    { layout: "horizontal" },
  );
  const GRIDS: [name: string, length: number, setup: Omit<Setup, "columns">][] = [
    ["ag-grid", 60, { virtual: true }],
    ["mui-data-grid", 5, { wide: true }],
    ["element-plus", 5, { pinned: true }],
    ["vaadin", 60, { virtual: true }],
  ];
  for (const [name, length, setup] of GRIDS) {
    test(`${name}: ${Object.keys(setup).join()}`, async () => {
      const [columns, all] = [columnsOf(setup.wide), orders(length, setup.wide)];
      const table = [
        columns.map(({ title }) => title),
        ...all.map((row) => columns.map(({ field }) => textOf(row[field]))),
      ];
      const read = (): Promise<TextRows> => htmlRows(browser.$("#root"));
      await browser.url(`${process.env.GRIDS_ORIGIN}/${name}`);
      await browser.execute(
        "return Promise.resolve(mount(document.getElementById('root'), arguments[0])).then((show) => show(arguments[1], false))",
        { ...setup, columns },
        all,
      );
      await mapper.assertEventually(read, table, PATIENT);
      const actual = await read();
      mapper.assertMatches(actual, table);
      assert.throws(() => mapper.assertExcludes(actual, [table[0], table[length]]), /should not be there/);
      if (!setup.wide) return;
      const drawn = await htmlRows(browser.$("#root"), { extent: "drawn" });
      assert.throws(
        () => mapper.assertMatches(drawn, table),
        /^(?![^]*toMatchTable)[^]*only the columns in view/,
      );
    });
  }
}

describe("htmlRows", () => {
  before(startDriver);
  after(stopDriver);
  inBrowser("over WebDriver BiDi", {}, () => {
    reachingTables();
    checking();
    realGrids();
  });
  inBrowser("over classic WebDriver", { "wdio:enforceWebDriverClassic": true }, reachingTables);

  test("with multiremote, it takes the element of one browser", async () => {
    const all = await multiremote({ one: { ...DRIVER, logLevel: "silent", capabilities: CHROMIUM } });
    try {
      await all.url(`data:text/html,${tableOf("o1")}`);
      await assert.rejects(
        htmlRows(all.$("table") as unknown as WebdriverIO.Element),
        /browser\.getInstance\(name\)/,
      );
      rows.assertMatches(await htmlRows(all.getInstance("one").$("table")), idsOf("o1"));
    } finally {
      await all.deleteSession();
    }
  });
});
