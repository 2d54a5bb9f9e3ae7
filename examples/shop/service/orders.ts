import type { PGlite } from "@electric-sql/pglite";

export interface NewOrder {
  sku: string;
  quantity: number;
  note: string | null;
  giftWrap?: boolean;
}

export interface Basket {
  customer: string;
  lines: { sku: string; quantity: number }[];
}

const PACKING_MILLISECONDS = 100;

const SCHEMA = `
  create table products (sku text primary key, name text not null, price numeric(10, 2) not null, tags text[] not null);
  create table orders (
    id uuid primary key default gen_random_uuid(),
    sku text not null references products,
    customer text,
    quantity integer not null check (quantity > 0),
    unit_price numeric(10, 2) not null,
    total numeric(12, 2) not null,
    gift_wrap boolean not null,
    note text,
    status text not null default 'placed',
    placed timestamptz not null
  );
`;

/** Takes orders, and ships each a moment later. */
export class Orders {
  private readonly packing: Promise<unknown>[] = [];

  private constructor(private readonly database: PGlite) {}

  static async createIn(database: PGlite): Promise<Orders> {
    await database.exec(SCHEMA);
    return new Orders(database);
  }

  /** The order as stored, or nothing if there is no such product. */
  async place(
    { sku, quantity, note, giftWrap = false }: NewOrder,
    customer?: string,
  ): Promise<object | undefined> {
    const { rows } = await this.database.query<{ id: string }>(
      `insert into orders (sku, quantity, unit_price, total, note, placed, customer, gift_wrap)
       select sku, $2::integer, price, price * $2::integer, $3, $4, $5, $6 from products where sku = $1 returning *`,
      [sku, quantity, note, new Date(), customer, giftWrap],
    );
    this.packing.push(...rows.map(({ id }) => this.shipLater(id)));
    return rows[0];
  }

  /** Places an order for each line. */
  async checkOut({ customer, lines }: Basket): Promise<object> {
    const placed: unknown[] = [];
    for (const line of lines) placed.push(await this.place({ ...line, note: null }, customer));
    return { customer, lines: placed };
  }

  /** Each customer's orders. */
  async baskets(): Promise<object[]> {
    const query =
      "select customer, json_agg(orders) as lines from orders where customer is not null group by customer";
    return (await this.database.query<object>(query)).rows;
  }

  /** Changes the given fields of a product, and keeps the others. */
  async change(
    sku: string,
    patch: { name?: string; price?: string; tags?: string[] },
  ): Promise<object | undefined> {
    const { rows } = await this.database.query<object>(
      `update products set name = coalesce($2, name), price = coalesce($3, price), tags = coalesce($4, tags)
       where sku = $1 returning *`,
      [sku, patch.name, patch.price, patch.tags],
    );
    return rows[0];
  }

  async all(): Promise<object[]> {
    return (await this.database.query<object>("select * from orders")).rows;
  }

  /** Waits for the orders that are being packed. */
  async settle(): Promise<void> {
    await Promise.all(this.packing.splice(0));
  }

  private async shipLater(id: string): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, PACKING_MILLISECONDS));
    await this.database.query("update orders set status = 'shipped' where id = $1", [id]);
  }
}
