import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type Server } from "node:http";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import type { Basket, NewOrder, Orders } from "./orders";

const PAGE: string = readFileSync(join(__dirname, "orders.html"), "utf8");

type Reply = [status: number, body: unknown];

async function route(request: IncomingMessage, orders: Orders): Promise<Reply> {
  const [, resource, sku] = (request.url ?? "").split("/");
  const found = (status: number, body: unknown): Reply =>
    body ? [status, body] : [422, { error: "No such product" }];
  switch (`${request.method} ${resource}`) {
    case "GET orders":
      return [200, await orders.all()];
    case "POST orders":
      return found(201, await orders.place((await json(request)) as NewOrder));
    case "GET baskets":
      return [200, await orders.baskets()];
    case "POST baskets":
      return [201, await orders.checkOut((await json(request)) as Basket)];
    case "PATCH products":
      return found(200, await orders.change(sku, (await json(request)) as object));
    default:
      return [404, { error: "Not found" }];
  }
}

export function shopServer(orders: Orders): Server {
  return createServer((request, response) => {
    if (request.url === "/") {
      response.writeHead(200, { "content-type": "text/html" }).end(PAGE);
      return;
    }
    void route(request, orders)
      .catch((error: unknown): Reply => [400, { error: String(error) }])
      .then(([status, body]) =>
        response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body)),
      );
  });
}
