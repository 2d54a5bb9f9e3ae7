// The page's steps for plain cucumber-js, with Playwright as a library.
import {
  After,
  AfterAll,
  Before,
  BeforeAll,
  type DataTable,
  Given,
  setDefaultTimeout,
  Then,
  When,
} from "@cucumber/cucumber";
import { type RowMapper, textRows, type TextRows } from "cucumber-rows";
import { scenarioMapper } from "cucumber-rows/cucumber";
import { type Browser, chromium, type Page } from "playwright-core";
import { LAUNCH_OPTIONS } from "./launch-options";
import { OrderRow, ProductRow } from "../steps/rows";
import { shop } from "../steps/shop";

const products: RowMapper<ProductRow> = scenarioMapper(ProductRow);
const orders: RowMapper<OrderRow> = scenarioMapper(OrderRow);
let browser: Browser;
let page: Page;

setDefaultTimeout(30_000);
BeforeAll(async () => void (browser = await chromium.launch(LAUNCH_OPTIONS)));
Before(async () => void (page = await browser.newPage()));
After(() => page.close());
AfterAll(() => browser.close());

interface TableRow {
  cells: ArrayLike<{ innerText: string; querySelector(name: "input"): { checked: boolean } | null }>;
}

/** Finding rows by their role leaves out the hidden ones. */
async function listed(): Promise<TextRows> {
  const cells = await page
    .getByRole("row")
    .evaluateAll((rows: TableRow[]) =>
      rows.map((row) =>
        Array.from(row.cells, (cell) => String(cell.querySelector("input")?.checked ?? cell.innerText)),
      ),
    );
  return textRows(cells, { locale: "en-IE", whenEmpty: "No orders yet" });
}

Given("these products", (table: DataTable) => shop.stock(products.toModels(table)));

Given("these orders", async (table: DataTable) => {
  for (const order of orders.toModels(table)) await shop.orders.place(order);
});

When("the clerk opens the page", () => page.goto(shop.url));

When("the clerk hides the order of {word}", (sku: string) =>
  page.getByRole("row", { name: sku }).getByRole("button").click(),
);

Then("the page lists", (table: DataTable) => orders.assertEventually(listed, table, { timeout: 5000 }));

Then("the page does not list", (table: DataTable) =>
  orders.assertEventually(listed, table, { mode: "excludes", timeout: 5000 }),
);
