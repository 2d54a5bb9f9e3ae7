// Opens the shop once, and empties it between scenarios.
import { After, AfterAll, BeforeAll } from "@cucumber/cucumber";
import { Shop } from "../service/shop";

export let shop: Shop;

BeforeAll({ timeout: 60_000 }, async () => void (shop = await Shop.open()));
After(() => shop.empty());
AfterAll(() => shop.close());

export async function request(path: string, init?: RequestInit): Promise<unknown> {
  const response = await fetch(shop.url + path, init);
  if (!response.ok) throw new Error(`${path} answered ${response.status}: ${await response.text()}`);
  return response.json();
}
