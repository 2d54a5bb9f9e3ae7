import type { PGlite } from "@electric-sql/pglite";

export interface NewOrder {
  sku: string;
  quantity: number;
  note: string | null;
}

const PACKING_MILLISECONDS = 100;

const SCHEMA = `
  create table products (sku text primary key, name text not null, price numeric(10, 2) not null, tags text[] not null);
  create table orders (
    id uuid primary key default gen_random_uuid(),
    sku text not null references products,
    quantity integer not null check (quantity > 0),
    total numeric(12, 2) not null,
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
  async place({ sku, quantity, note }: NewOrder): Promise<object | undefined> {
    const { rows } = await this.database.query<{ id: string }>(
      `insert into orders (sku, quantity, total, note, placed)
       select sku, $2::integer, price * $2::integer, $3, $4 from products where sku = $1 returning *`,
      [sku, quantity, note, new Date()],
    );
    this.packing.push(...rows.map(({ id }) => this.shipLater(id)));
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
