import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { PGlite } from "@electric-sql/pglite";
import { Orders } from "./orders";
import { shopServer } from "./server";

export interface Product {
  sku: string;
  name: string;
  price: { toString(): string };
  tags: string[];
}

/** The service and its database, on loopback. */
export class Shop {
  private constructor(
    readonly database: PGlite,
    readonly orders: Orders,
    private readonly server: Server,
  ) {}

  static async open(): Promise<Shop> {
    const database = new PGlite();
    const orders = await Orders.createIn(database);
    const server = shopServer(orders).listen(0, "127.0.0.1");
    await once(server, "listening");
    return new Shop(database, orders, server);
  }

  get url(): string {
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  async stock(products: readonly Product[]): Promise<void> {
    for (const { sku, name, price, tags } of products) {
      await this.database.query("insert into products values ($1, $2, $3, $4)", [
        sku,
        name,
        price.toString(),
        tags,
      ]);
    }
  }

  async empty(): Promise<void> {
    await this.orders.settle();
    await this.database.exec("truncate orders, products");
  }

  async close(): Promise<void> {
    const closed = once(this.server.close(), "close");
    this.server.closeAllConnections();
    await closed;
    await this.database.close();
  }
}
