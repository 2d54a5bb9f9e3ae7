import type { Locator, Page } from "@playwright/test";
import { Column } from "cucumber-rows";
import { expect, type Rows, withRows } from "cucumber-rows/playwright";
import { createBdd, type DataTable, test as base } from "playwright-bdd";
import { Fixture, Then as then } from "playwright-bdd/decorators";

class OrderRow {
  @Column(String) id!: string;
  @Column(Number) total!: number;
}

export
@Fixture("orders")
class OrdersPage {
  constructor(
    private readonly table: Locator,
    private readonly rows: Rows,
  ) {}

  @then("the orders include")
  async include(table: DataTable): Promise<void> {
    await expect(this.table).toContainTable(this.rows(OrderRow), table);
  }
}

export const test = withRows(base).extend<{ orders: OrdersPage }>({
  orders: ({ page, rows }, use) => use(new OrdersPage(page.getByRole("table"), rows)),
});
const { Before, Given, Then } = createBdd(test);

const tableOf = (body: string): string => `<table><thead><tr><th>Id<th>Total<th><tbody>${body}</table>`;
const rowOf = (id: string, total: string): string => `<tr><td>${id}<td>${total}<td><button>Cancel</button>`;
const ORDERS: string = tableOf(rowOf("o1", "$1,200.50") + rowOf("o2", "$8.00"));
const SPINNER: string = tableOf("<tr><td colspan=3>Loading…");
const MANY: string[][] = Array.from({ length: 1000 }, (_, i) => [`o${i}`, `${i}.50`]);
const PAGES: Record<string, string> = {
  orders: ORDERS,
  "late orders": `${SPINNER}<script>setTimeout(() => (document.body.innerHTML = ${JSON.stringify(ORDERS)}), 400)</script>`,
  "German orders": tableOf(rowOf("o1", "1.200,50 €")),
  "many orders": tableOf(MANY.map(([id, total]) => rowOf(id, `$${total}`)).join("")),
  "a spinner": SPINNER,
  "an error": "<h1>Orders</h1><p>Please sign in.",
  "hidden orders": `<div hidden>${ORDERS}</div>`,
  "two tables": ORDERS + SPINNER,
};

Given(/^a page with (.*)$/, ({ page }, name: string) => page.setContent(PAGES[name]));

Given("a context that no earlier attempt has used", ({ rowContext }) => {
  expect(() => rowContext.recall("used")).toThrow();
  rowContext.remember("used", true);
});

let start: number;
Before(() => void (start = performance.now()));
Given("a second is left", ({ $testInfo }) => {
  $testInfo.setTimeout(performance.now() - start + 1000);
});

Then("the page lists", async ({ page, rows }, table: DataTable) => {
  await expect(page.getByRole("table")).toMatchTable(rows(OrderRow), table);
});

Then("the page lists, in German", async ({ page, rows }, table: DataTable) => {
  await expect(page.getByRole("table")).toMatchTable(rows(OrderRow), table, { shown: { locale: "de" } });
});

Then("the page does not list", async ({ page, rows }, table: DataTable) => {
  await expect(page.getByRole("table")).not.toContainTable(rows(OrderRow), table);
});

Then("nobody awaits", ({ page, rows }, table: DataTable) => {
  void expect(page.getByRole("table")).toMatchTable(rows(OrderRow), table, { timeout: 0 });
});

Then("the page lists them all, after one look", async ({ page, rows }) => {
  const table = page.getByRole("table");
  const look = table.evaluateAll.bind(table);
  let looks = 0;
  // Any other way to the page is missing here.
  const counted = {
    page: () => page,
    evaluateAll: (code: () => unknown) => (looks++, look(code)),
  } as unknown as Locator;
  const before = performance.now();
  await expect(counted).toMatchTable(rows(OrderRow), [["Id", "Total"], ...MANY], { timeout: 20_000 });
  console.log(`${Math.round(performance.now() - before)} ms`);
  expect(looks).toBe(1);
});

type Misuse = (page: Page, rows: ReturnType<typeof orderRows>, table: DataTable) => Promise<void>;
const orderRows = (rows: Rows): ReturnType<typeof rows<OrderRow>> => rows(OrderRow);
const SOON = { timeout: 1500 };
const CHECKS: Record<string, Misuse> = {
  matching: (page, rows, table) => expect(page.getByRole("table")).toMatchTable(rows, table, SOON),
  excluding: (page, rows, table) => expect(page.getByRole("table")).not.toContainTable(rows, table, SOON),
  "excluding by tag": (page, rows, table) =>
    expect(page.locator("table")).not.toContainTable(rows, table, SOON),
  "excluding in a frame": (page, rows, table) =>
    expect(page.frameLocator("iframe").locator("table")).not.toContainTable(rows, table, SOON),
  "excluding after closing": (page, rows, table) =>
    page.close().then(() => expect(page.locator("table")).not.toContainTable(rows, table, SOON)),
  "a configured timeout": (page, rows, table) =>
    expect.configure({ timeout: 1600 })(page.locator("table")).toMatchTable(rows, table),
  "not matching": (page, rows, table) => expect(page.getByRole("table")).not.toMatchTable(rows, table),
  "a wrong option": (page, rows, table) =>
    // @ts-expect-error -- the compiler refuses it too
    expect(page.getByRole("table")).toMatchTable(rows, table, { shown: { local: "de" } }),
  // @ts-expect-error -- the compiler refuses it too
  "no mapper": (page, _, table) => expect(page.getByRole("table")).toMatchTable(OrderRow, table),
  // @ts-expect-error -- the compiler refuses it too
  "no locator": (_, rows, table) => expect([]).toMatchTable(rows, table),
};

// A failure costs a new worker and browser, so these print their error and pass.
Then(/^(.*) fails$/, async ({ page, rows }, name: string, table: DataTable) => {
  await CHECKS[name](page, orderRows(rows), table).then(
    () => console.log("It passed"),
    (error: unknown) => console.log((error as Error).message),
  );
});
