// Runs on Node and in a browser. It throws at a wrong value, and leaves its messages in `results` to be compared.
import { Transform, Type } from "class-transformer";
import {
  Column,
  decimal,
  Default,
  Expression,
  expression,
  type ExpressionDefinition,
  json,
  list,
  readList,
  RowMapper,
  RowOf,
  TableMismatchError,
} from "cucumber-rows";

const TWICE: ExpressionDefinition = expression("twice {int}", {
  value: (_context, number: number) => 2 * number,
});

class AccountRow {
  @Column(String) @Expression() @Default("[uuid]") id!: string;
  @Column(String) name!: string;
  @Column(Number) @Expression(TWICE) @Default(0) balance!: number;
  @Column(list(String)) @Default("") tags!: string[];
}

class DataRow {
  @Column(json()) @Expression() data!: unknown;
}

class Payment {
  @Transform(({ value }) => (value as string).toUpperCase()) payee!: string;
  @Type(() => Date) due!: Date;
}

class PaymentRow extends RowOf(Payment) {
  @Column(String) payee!: string;
  @Column(String) due!: string;
}

const accounts: RowMapper<AccountRow> = new RowMapper(AccountRow);

function same(actual: unknown, expected: unknown): void {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (got !== wanted) throw new Error(`Expected ${wanted}, got ${got}`);
}

async function failureOf(name: string, work: () => unknown): Promise<string> {
  try {
    await work();
  } catch (thrown) {
    const error = thrown as Error;
    same(error.name, name);
    if (error instanceof TableMismatchError) same(Reflect.get(error, "code"), "ERR_ASSERTION");
    // Above this function's frame there is only that of `work`, wherever stacks can be trimmed.
    const depth = (error.stack?.match(/^ +at .*/gm) ?? []).findIndex((frame) => frame.includes("failureOf"));
    same("captureStackTrace" in Error ? depth === 1 : depth > 1, true);
    return error.message;
  }
  throw new Error(`Expected a ${name}`);
}

function build(): void {
  const [ada, bo] = accounts.toModels("| Name | Balance | Tags |\n| Ada | 1.5 | a, b |\n| Bo | | |");
  same([ada.name, ada.balance, ada.tags, bo.balance], ["Ada", 1.5, ["a", "b"], 0]);
  same(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/.test(ada.id), true);
  same(ada.id === bo.id, false);
  accounts.assertMatches([bo, ada], "| Id | Name |\n| [uuid] | Ada |\n| [uuid] | Bo |");

  same(readList("| 2024-07-01 12:00 |", Date, { timeZone: "Pacific/Chatham" }), ["2024-06-30T23:15:00.000Z"]);
  same(readList("| 1.234,10 |", decimal(), { locale: "de" })[0].toFixed(2), "1234.10");
  same(accounts.toModel([{ name: "Ada", balance: "[twice 4]" }]).balance, 8);

  const payment = new RowMapper(PaymentRow).toModel([{ payee: "ada", due: "2024-01-02T00:00:00Z" }]);
  same(
    [payment instanceof Payment, payment.payee, payment.due.getTime()],
    [true, "ADA", Date.UTC(2024, 0, 2)],
  );
}

function mismatches(): Promise<string>[] {
  const actual = accounts.toModels("| Name | Balance |\n| Ada | 100 |\n| 李雷 | 2 |");
  const table = "| Name | Balance |\n| 李雷 | 2 |\n| Ada | 150 |";
  const cycle: Record<string, unknown> = { name: "it's" };
  cycle.self = cycle;
  const oddities = [
    cycle,
    new Map([[1n, new Set([Symbol("a"), -0])]]),
    new Date(0),
    /a/gu,
    new Payment(),
    Uint8Array.of(1, 2),
    build,
  ];
  return [
    () => accounts.assertMatches(actual, table),
    () => accounts.assertMatches(actual, table, { ordered: true }),
    ...oddities.map(
      (data) => () => new RowMapper(DataRow).assertMatches([{ data: [data] }], "| Data |\n| 1 |"),
    ),
  ].map((work) => failureOf("TableMismatchError", work));
}

async function retry(): Promise<string> {
  const bank: AccountRow[] = [];
  setTimeout(() => bank.push(accounts.toModel("| Name |\n| Ada |")), 20);
  await accounts.assertEventually(() => bank, "| Name |\n| Ada |");
  const message = await failureOf("TableMismatchError", () =>
    accounts.assertEventually(() => bank, "| Name |\n| Bo |", { timeout: 50 }),
  );
  // The rest says how many tries there was time for.
  return message.replace(/\d+ (?:ms|tr(?:y|ies)|attempts?)/g, "");
}

async function main(): Promise<string> {
  build();
  const misspelt = failureOf("TableError", () => accounts.toModels("| Name | Balanse |\n| Ada | 1 |"));
  return JSON.stringify(await Promise.all([...mismatches(), misspelt, retry()]));
}

Object.assign(globalThis, { results: main() });
