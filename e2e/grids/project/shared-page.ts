// One page for all the tests, since opening one takes longer than most of them.
import { type Page, test as base } from "@playwright/test";

export const test = base.extend<object, { tab: Page }>({
  tab: [
    async ({ browser }, use) => {
      const tab = await browser.newPage({ viewport: { width: 1280, height: 900 } });
      await tab.route(
        (url) => url.origin !== process.env.GRIDS_ORIGIN,
        (route) => route.abort(),
      );
      await use(tab);
    },
    { scope: "worker" },
  ],
  page: async ({ tab }, use) => {
    await tab.goto(`${process.env.GRIDS_ORIGIN}/blank`);
    await use(tab);
  },
});
