import { execFileSync } from "node:child_process";
import { deserialize } from "node:v8";
import Database from "better-sqlite3";
import { orders } from "../../test/support/order-rows";

const HEADERS = [
  "Order Id",
  "Item Count",
  "Net Total",
  "Is Paid",
  "Placed At",
  "Due On",
  "Box Sizes",
  "Extra Data",
  "Zip Code",
];
const RIGHT = ["7", "3", "1,5", "ja", "2024-03-01 10:15", "2024-03-05", "4, 5", '{"gift":true}', "02134"];
const WRONG = ["8", "4", "1500", "nein", "2024-03-01 10:16", "2024-03-04", "4, 6", '{"gift":false}', "2134"];

function expectEachCellToCount(rows: unknown[]) {
  orders.assertMatches(rows, [HEADERS, RIGHT]);
  HEADERS.forEach((header, i) => {
    const ok = (cell: string, mode: "matches" | "excludes") =>
      orders.compare(rows, [[header], [cell]], { mode }).ok;
    expect([header, ok(WRONG[i], "matches"), ok(WRONG[i], "excludes"), ok(RIGHT[i], "excludes")]).toEqual([
      header,
      false,
      true,
      false,
    ]);
  });
}

/** The rows of each statement. PGlite cannot load under Jest, and V8's own format keeps every type on the way back. */
function inPostgres(sql: string): unknown[][] {
  const script = `
    const db = new (require("@electric-sql/pglite").PGlite)();
    db.exec(process.argv[1]).then((results) => {
      process.stdout.write(require("node:v8").serialize(results.map(({ rows }) => rows)));
      return db.close();
    });`;
  return deserialize(execFileSync(process.execPath, ["-e", script, sql]));
}

describe("rows from a real driver", () => {
  test("PGlite, as it converts them and as text", () => {
    const asText = HEADERS.map((header) => `${header.toLowerCase().replace(" ", "_")}::text`).join();
    const [, , converted, texts] = inPostgres(`
      create table orders (order_id bigint, item_count numeric, net_total numeric(8, 3), is_paid boolean,
        placed_at timestamptz, due_on date, box_sizes numeric[], extra_data jsonb, zip_code text);
      insert into orders values (7, 3, 1.5, true, '2024-03-01 10:15:30Z', '2024-03-05', '{4,5}', '{"gift": true}', '02134');
      select * from orders;
      select ${asText} from orders`);
    expectEachCellToCount(converted);
    expectEachCellToCount(texts);
  });

  test.each([false, true])("SQLite, with safe integers: %s", (isSafe) => {
    const db = new Database(":memory:").defaultSafeIntegers(isSafe);
    db.exec(`
      create table orders (order_id integer, item_count integer, net_total text, is_paid integer,
        placed_at text, due_on text, box_sizes text, extra_data text, zip_code text);
      insert into orders values (7, 3, '1.500', true, datetime('2024-03-01T10:15:30'), date('2024-03-05'),
        json_array(4, 5), json_object('gift', json('true')), '02134')`);
    expectEachCellToCount(db.prepare("select * from orders").all());
    db.close();
  });
});
