// Each component in each of its states, reached by its role and by its root.
import type { Locator, Page } from "@playwright/test";
import { Column, Rest, RowMapper } from "cucumber-rows";
import { expect } from "cucumber-rows/playwright";
import { COMPONENTS, type State, STATES } from "./catalogue";
import { check, type Mode, outcomeOf, until } from "./checks";
import { columnsOf, type Order, orders, PAGE_SIZE, textOf } from "./orders";
import { test } from "./shared-page";

class OrderRow {
  @Column(String) id!: string;
  @Column(String) customer!: string;
  @Column(Number) total!: number;
  @Column(Boolean) paid!: boolean;
  @Rest(String) extras!: Record<string, string>;
}
const mapper: RowMapper<OrderRow> = new RowMapper(OrderRow, { layout: "horizontal" });

/** A check, and what its failure must say. Without that, it must pass. */
type Case = readonly [name: string, mode: Mode, rows: readonly Order[], reason?: RegExp];

const LOADING: RegExp = /still loading/;
const PRESENT: RegExp = /should not be there/;
const EXTRA: RegExp = /unexpected|not in the table/;

function whileLoading(all: Order[], old: Order[]): Case[] {
  return [
    ["a wrong exclusion", "excludes", all.slice(-1), LOADING],
    ["a wrong empty table", "matches", [], LOADING],
    ["the old rows", "matches", old, LOADING],
  ];
}

function onceLoaded(all: Order[], { paged, isAltered, isLong }: State): Case[] {
  const stranger = { ...orders(1, "extra1" in (all[0] ?? {}))[0], id: "o0" };
  if (all.length === 0)
    return [
      ["a right table", "matches", []],
      ["a right exclusion", "excludes", [stranger]],
      ["a wrong row", "matches", [stranger], /missing/],
    ];
  if (isLong)
    return [
      ["a right table", "matches", all],
      ["a wrong exclusion", "excludes", all.slice(-1), PRESENT],
    ];
  const shown = paged ? all.slice(0, PAGE_SIZE) : all;
  const last = shown[shown.length - 1];
  const change = isAltered
    ? { total: Number(last.total) - 1 }
    : "extra42" in last
      ? { extra42: "x" }
      : { paid: !last.paid };
  return [
    ["a right table", "matches", shown],
    ["a right row", "contains", [last]],
    ["a right exclusion", "excludes", [stranger], paged ? /other pages/ : undefined],
    ["a wrong cell", "matches", [...shown.slice(0, -1), { ...last, ...change }], /1 row differs/],
    ["a wrong exclusion", "excludes", all.slice(-1), paged ? /other pages/ : PRESENT],
    ["a wrong empty table", "matches", [], EXTRA],
    ...(paged
      ? [["a row of another page", "contains", all.slice(-1), /other pages[^]*turn to that page/] as const]
      : []),
  ];
}

/** Whether the check passes on `htmlRows`, in the page. */
function passesAtOnce(locator: Locator, mode: Mode, table: string[][], whenEmpty?: string): Promise<boolean> {
  return locator.evaluateAll((found, given) => window.passes(found, ...given), [
    mode,
    table,
    whenEmpty,
  ] as const);
}

async function show(page: Page, rows: Order[], loading: boolean): Promise<void> {
  await page.evaluate((given) => window.show(...given), [rows, loading] as const);
}

for (const [name, { role, whenEmpty, lacks, most = Infinity }] of Object.entries(COMPONENTS)) {
  for (const [title, state] of Object.entries(STATES).filter(
    ([title, { isLong }]) => !lacks?.includes(isLong ? "virtual" : title),
  )) {
    test(`${name}: ${title}`, async ({ page }) => {
      await page.goto(`${process.env.GRIDS_ORIGIN}/${name}`);
      await page.addScriptTag({ url: "/html-rows.js", type: "module" });
      const columns = columnsOf(state.wide);
      await page.evaluate(
        async (setup) => {
          window.show = await window.mount(document.getElementById("root"), setup);
        },
        { ...state, columns },
      );
      const locators = { role: page.getByRole(role), root: page.locator("#root") };
      const tableOf = (rows: readonly Order[]): string[][] => [
        columns.map((column) => column.title),
        ...rows.map((row) => columns.map(({ field }) => textOf(row[field]))),
      ];
      const options = { shown: { whenEmpty } };

      async function run(cases: readonly Case[]): Promise<void> {
        for (const [way, locator] of Object.entries(locators).slice(state.isLong ? 1 : 0)) {
          for (const [what, mode, rows, reason] of cases) {
            const table = tableOf(rows);
            const outcome = await outcomeOf(
              check(locator, reason ? until(reason, mapper) : mapper, mode, table, options),
            );
            expect.soft(outcome, `${what}, by its ${way}`).toMatch(reason ?? /^passed$/);
            // It cannot scroll, so it may refuse a right table that is not all drawn.
            if (!reason && (state.virtual || state.wide)) continue;
            const passes = await passesAtOnce(locator, mode, table, whenEmpty);
            expect.soft(passes, `${what}, by its ${way}, with htmlRows`).toBe(!reason);
          }
        }
      }

      const all = orders(state.virtual ? Math.min(state.length, most) : state.length, state.wide);
      if (state.isAltered) all[all.length - 1].total = 99;
      if (state.loadsOver !== undefined) {
        const old = all.slice(0, state.loadsOver);
        if (old.length > 0) {
          await show(page, old, false);
          await check(locators.root, mapper, "matches", tableOf(old), options);
        }
        await show(page, old, true);
        await page.waitForFunction(
          ({ selector }) =>
            [...document.querySelectorAll(selector)].some((sign) =>
              sign.checkVisibility({ opacityProperty: true }),
            ),
          { selector: COMPONENTS[name].loads },
        );
        await run(whileLoading(all, old));
      }
      await show(page, all, false);
      if (all.length > 0) await page.getByText("o1", { exact: true }).waitFor();
      else if (whenEmpty) await page.getByText(whenEmpty).last().waitFor();
      await run(onceLoaded(all, state));
    });
  }
}
