// The page's steps for playwright-bdd.
import { expect, withRows } from "cucumber-rows/playwright";
import { createBdd, type DataTable, test as base } from "playwright-bdd";
import { Shop } from "../service/shop";
import { OrderRow, ProductRow } from "../steps/rows";

export const test = withRows(
  base.extend<{ shop: Shop }, { runningShop: Shop }>({
    runningShop: [
      // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
      async ({}, use): Promise<void> => {
        const shop = await Shop.open();
        await use(shop);
        await shop.close();
      },
      { scope: "worker", timeout: 60_000 },
    ],
    shop: async ({ runningShop }, use): Promise<void> => {
      await use(runningShop);
      await runningShop.empty();
    },
  }),
);
const { Given, When, Then } = createBdd(test);
const shown: { locale: string; whenEmpty: string } = { locale: "en-IE", whenEmpty: "No orders yet" };

Given("these products", ({ shop, rows }, table: DataTable) => shop.stock(rows(ProductRow).toModels(table)));

Given("these orders", async ({ shop, rows }, table: DataTable) => {
  for (const order of rows(OrderRow).toModels(table)) await shop.orders.place(order);
});

When("the clerk opens the page", ({ page, shop }) => page.goto(shop.url));

When("the clerk hides the order of {word}", ({ page }, sku: string) =>
  page.getByRole("row", { name: sku }).getByRole("button").click(),
);

Then("the page lists", ({ page, rows }, table: DataTable) =>
  expect(page.getByRole("table")).toMatchTable(rows(OrderRow), table, { shown }),
);

Then("the page does not list", ({ page, rows }, table: DataTable) =>
  expect(page.getByRole("table")).not.toContainTable(rows(OrderRow), table, { shown }),
);
