// What every component shows, in each of its states.
export type Order = Record<string, string | number | boolean>;

export interface Column {
  readonly field: string;
  readonly title: string;
}

/** What a component is set up with. */
export interface Setup {
  readonly columns: readonly Column[];
  readonly selectable?: boolean;
  readonly pinned?: boolean;
  readonly virtual?: boolean;
  readonly paged?: boolean;
  readonly wide?: boolean;
}

export type Show = (rows: Order[], loading: boolean) => void;
export type Mount = (host: HTMLElement, setup: Setup) => Show | Promise<Show>;

export const PAGE_SIZE: number = 10;
const CUSTOMERS: readonly string[] = ["Ada", "Grace", "Linus", "Edsger", "Barbara", "Alan", "Donald"];

export function columnsOf(wide: boolean = false): Column[] {
  const extras = Array.from({ length: wide ? 42 : 0 }, (_, at) => `Extra${at + 1}`);
  return ["Id", "Customer", "Total", "Paid", ...extras].map((title) => ({
    field: title.toLowerCase(),
    title,
  }));
}

export function orders(length: number, wide: boolean = false): Order[] {
  const extras = columnsOf(wide).slice(4);
  return Array.from({ length }, (_, at) => ({
    id: `o${at + 1}`,
    customer: CUSTOMERS[at % CUSTOMERS.length],
    total: 10 + at * 3,
    paid: at % 2 === 0,
    ...Object.fromEntries(extras.map(({ field }, column) => [field, `v${at + 1}x${column + 1}`])),
  }));
}

/** For a component that has no way of its own to draw a boolean. */
export function textOf(value: Order[string]): string {
  return typeof value === "boolean" ? (value ? "yes" : "no") : String(value);
}
