import { createServer, type IncomingMessage, type Server } from "node:http";
import { json } from "node:stream/consumers";
import type { NewOrder, Orders } from "./orders";

type Reply = [status: number, body: unknown];

async function route(request: IncomingMessage, orders: Orders): Promise<Reply> {
  if (request.url !== "/orders") return [404, { error: "Not found" }];
  if (request.method !== "POST") return [200, await orders.all()];
  const order = await orders.place((await json(request)) as NewOrder);
  return order ? [201, order] : [422, { error: "No such product" }];
}

/** `GET /orders` and `POST /orders`. */
export function shopServer(orders: Orders): Server {
  return createServer((request, response) => {
    void route(request, orders)
      .catch((error: unknown): Reply => [400, { error: String(error) }])
      .then(([status, body]) =>
        response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body)),
      );
  });
}
