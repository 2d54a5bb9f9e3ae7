// Starts the service on loopback, once, and empties its database between scenarios.
import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { After, AfterAll, BeforeAll } from "@cucumber/cucumber";
import { PGlite } from "@electric-sql/pglite";
import { Orders } from "../service/orders";
import { shopServer } from "../service/server";

export const database: PGlite = new PGlite();
let orders: Orders;
let server: Server;

BeforeAll({ timeout: 60_000 }, async (): Promise<void> => {
  orders = await Orders.createIn(database);
  server = shopServer(orders).listen(0, "127.0.0.1");
  await once(server, "listening");
});

After(async (): Promise<void> => {
  await orders.settle();
  await database.exec("truncate orders, products");
});

AfterAll(async (): Promise<void> => {
  await once(server.close(), "close");
  await database.close();
});

export async function request(path: string, init?: RequestInit): Promise<unknown> {
  const { port } = server.address() as AddressInfo;
  const response = await fetch(`http://127.0.0.1:${port}${path}`, init);
  if (!response.ok) throw new Error(`${path} answered ${response.status}: ${await response.text()}`);
  return response.json();
}
