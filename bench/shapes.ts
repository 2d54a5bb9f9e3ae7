import { Children, Column, reference, RowMapper } from "cucumber-rows";
import { shuffled } from "./data";

class LineRow {
  @Column(String) sku!: string;
  @Column(Number) qty!: number;
}

class OrderRow {
  @Column(String) id!: string;
  @Children(LineRow, { prefix: "", by: "id" }) lines!: LineRow[];
}

class BasketRow {
  @Column(String) id!: string;
  @Children(LineRow, { prefix: "" }) lines!: LineRow[];
}

class EmployeeRow {
  @Column(String) name!: string;
  @Column({ type: reference("name"), optional: true }) manager?: EmployeeRow;
}

type Work = () => unknown;

/** `length` rows of cells, as flat strings. */
function tableOf(headers: string[], length: number, cellsAt: (i: number) => string[]): string[][] {
  return JSON.parse(JSON.stringify([headers, ...Array.from({ length }, (_, i) => cellsAt(i))])) as string[][];
}

function orders(length: number, linesEach: number): string[][] {
  return tableOf(["Id", "Sku", "Qty"], length, (i) => [
    `o${Math.floor(i / linesEach)}`,
    `s${i}`,
    String(i % 9),
  ]);
}

/** Each row names the next, so the first needs them all. */
function chain(length: number): string[][] {
  return tableOf(["Name", "Manager"], length, (i) => [`e${i}`, i + 1 < length ? `e${i + 1}` : ""]);
}

function building(mapper: { toModels(table: string[][]): unknown }, table: string[][]): Work {
  return (): unknown => mapper.toModels(table);
}

function checkingOrders(table: string[][]): Work {
  const mapper = new RowMapper(OrderRow);
  const actual = shuffled(mapper.toModels(table)).map(({ id, lines }) => ({ id, lines: shuffled(lines) }));
  return (): void => mapper.assertMatches(actual, table);
}

/** Each child is common, and only the five together tell a parent from the rest. */
export function checkingByChildren(parents: number): Work {
  const table = tableOf(["Id", "Sku", "Qty"], parents * 5, (i) => [
    i % 5 === 0 ? "basket" : "",
    `s${i % 5}`,
    String(Math.floor(i / 5 / 6 ** (i % 5)) % 6),
  ]);
  const mapper = new RowMapper(BasketRow);
  const actual = shuffled(mapper.toModels(table)).map(({ id, lines }) => ({ id, lines: shuffled(lines) }));
  return (): void => mapper.assertMatches(actual, table);
}

/** Each prepares a table of so many rows, and gives the work to measure. */
export const SHAPES: Readonly<Record<string, (length: number) => Work>> = {
  "building parents of 4 children": (length) => building(new RowMapper(OrderRow), orders(length, 4)),
  "checking parents of 4 children": (length) => checkingOrders(orders(length, 4)),
  "building one parent's children": (length) => building(new RowMapper(OrderRow), orders(length, length)),
  "checking one parent's children": (length) => checkingOrders(orders(length, length)),
  "building a chain of references": (length) => building(new RowMapper(EmployeeRow), chain(length)),
  "checking a chain of references"(length: number): Work {
    const [mapper, table] = [new RowMapper(EmployeeRow), chain(length)];
    const actual = shuffled(mapper.toModels(table));
    return (): void => mapper.assertMatches(actual, table);
  },
};
