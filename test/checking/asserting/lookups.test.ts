import {
  cellType,
  Children,
  Column,
  Default,
  Expression,
  list,
  reference,
  RowContext,
  RowMapper,
} from "cucumber-rows";
import * as v from "valibot";
import { z } from "zod";
import { column, outcomeOf } from "../../support/helpers";

const rows = (...texts: string[]) => texts.map((text) => text.split(";"));
let log: string[];
beforeEach(() => (log = []));
const gone = new Error("No such user.");
async function lookUp(name: string) {
  log.push(name);
  await new Promise((resolve) => setTimeout(resolve, 1));
  log.push("done");
  if (name === "Zed") throw gone;
  return { name };
}
const asked = () => log.filter((entry) => entry !== "done");
const user = cellType({ name: "user", parse: lookUp, format: ({ name }) => name });

@Expression()
class TicketRow {
  @Column() @Default("T-[sequence]") id!: string;
  @Column(user) @Default("Bot") owner!: { name: string };
  @Column(list(user)) @Default([]) watchers!: { name: string }[];
  @Column({ optional: true }) size?: number;
  @Column({ type: reference("id"), optional: true }) after?: unknown;
}
const tickets = () => new RowMapper(TicketRow);
const TABLE = rows("Owner;Watchers", "Bo;Ada, Bo", "Cy;Ada");

test("each distinct text is looked up once, one after another, in the table's order", async () => {
  const mapper = tickets();
  const table = await mapper.resolve(TABLE);
  expect(log).toEqual(["Bo", "done", "Ada", "done", "Cy", "done"]);
  const models = mapper.toModels(table);
  expect(models).toMatchObject([
    { id: "T-1", owner: { name: "Bo" }, watchers: [{ name: "Ada" }, { name: "Bo" }] },
    { id: "T-2" },
  ]);
  mapper.assertMatches(models, table);
  expect(mapper.toPatches(await mapper.resolve(table))[1]).toEqual({
    owner: { name: "Cy" },
    watchers: [{ name: "Ada" }],
  });
  expect([asked().length, (table as any).raw()]).toEqual([3, TABLE]);
});

test("operands, recalled text, synonyms, children and the defaults that are needed are looked up too", async () => {
  class BoardRow {
    @Column() title!: string;
    @Children(TicketRow, { prefix: "" }) tickets!: TicketRow[];
  }
  const context = new RowContext();
  context.remember("boss", "Di");
  const boards = new RowMapper(BoardRow, { context, synonyms: { me: "Eve" } });
  const board = boards.toModel(
    await boards.resolve(rows("Title;Owner;Size", "a;[recall boss];", ";me;", ";;1")),
  );
  expect(board.tickets.map(({ owner }) => owner.name)).toEqual(["Di", "Eve", "Bot"]);
  boards.assertContains(board, await boards.resolve(rows("Title;Owner", "a;[one of Fay, Eve]")));
  expect(asked()).toEqual(["Di", "Eve", "Bot", "Fay", "Eve"]);
});

test("a rejection is a problem at each of its cells, along with what else is wrong for any use", async () => {
  const table = rows("Owner;Size;After", "Zed;x;", "Ada;[> 1];nobody", "Zed;1;");
  await expect(tickets().resolve(table)).rejects.toMatchObject({
    name: "TableError",
    problems: [
      { row: 1, column: 0, cause: gone, message: 'Owner: "Zed" is not a valid user: No such user.' },
      { row: 1, column: 1 },
      { row: 2, column: 2, message: expect.stringContaining("No row of this table") },
      { row: 3, column: 0, cause: gone },
    ],
  });
  expect(asked()).toEqual(["Zed", "Ada"]);
});

test("without resolve, or for text that it could not know, the error says so", async () => {
  expect(() => tickets().toModels(TABLE)).toThrow("await mapper.resolve(table)");
  const table = await tickets().resolve(rows("Owner", "U-[uuid]"));
  expect(() => tickets().toModels(table)).toThrow("was not known when the table was resolved");
});

class User {
  static from = lookUp;
}

test.each<[string, unknown]>([
  ["zod", z.string().transform(lookUp)],
  ["valibot", v.pipeAsync(v.string(), v.transformAsync(lookUp))],
  ["a class", User],
])("%s may wait too", async (_, type) => {
  const { mapper, table } = column(type);
  expect(mapper.toModels(await mapper.resolve(table("Ada", "Ada")))).toEqual(
    Array(2).fill({ value: { name: "Ada" } }),
  );
  await expect(mapper.resolve(table("Zed"))).rejects.toMatchObject({ problems: [{ row: 1, cause: gone }] });
  expect(asked()).toEqual(["Ada", "Zed"]);
});

test("a schema's refusal has its own words, and one that does not wait gives each row its own value", async () => {
  const known = column(
    z
      .string()
      .min(2)
      .refine(async (name) => (await lookUp(name)).name === "Ada", "Unknown user"),
  );
  await expect(known.mapper.resolve(known.table("Bo"))).rejects.toThrow(
    `"Bo" is not accepted by the column's schema. Unknown user`,
  );
  expect(asked()).toEqual(["Bo"]);
  await expect(known.mapper.resolve(known.table("B"))).rejects.toThrow("Too small");
  const { mapper, table } = column(z.string().transform((name) => ({ name })));
  const [first, second] = mapper.toModels(await mapper.resolve(table("a", "a")));
  expect(first.value).not.toBe(second.value);
});

describe("assertEventually", () => {
  test("resolves its table, once", async () => {
    const answers = [[], [], [{ owner: { name: "Ada" } }]];
    await tickets().assertEventually(() => answers.shift(), rows("Owner", "Ada"), { interval: 1 });
    expect([answers, asked()]).toEqual([[], ["Ada"]]);
  });

  test("reports a rejection without asking for rows, and keeps to its timeout if a lookup hangs", async () => {
    const supplier = jest.fn();
    await expect(tickets().assertEventually(supplier, rows("Owner", "Zed"))).rejects.toMatchObject({
      problems: [{ cause: gone }],
    });
    const { mapper, table } = column(cellType({ name: "slow", parse: () => new Promise(() => {}) }));
    await expect(mapper.assertEventually(supplier, table("a"), { timeout: 5 })).rejects.toThrow(
      "lookups did not answer within 5 ms",
    );
    expect(supplier).not.toHaveBeenCalled();
  });
});

test("options go with a resolved table, between those of the call and of the mapper", async () => {
  class LoanRow {
    @Column(user) owner!: object;
    @Column() sum!: number;
  }
  const loans = new RowMapper(LoanRow, { locale: "en-US" });
  const table = await loans.resolve(rows("Owner;Sum", "me;1.500"), { locale: "de", synonyms: { me: "Ada" } });
  expect(loans.toModel(table)).toEqual({ owner: { name: "Ada" }, sum: 1500 });
  expect(loans.toModel(table, { locale: "en-GB" }).sum).toBe(1.5);
});

describe("a second reading", () => {
  const anyone = cellType({
    name: "user",
    parse: async (name) => (log.push(name), { name }),
    format: ({ name }) => name,
  });
  const outcomes = async (type: unknown, cell: string, mode: any, values: unknown[]) => {
    const { mapper, table } = column(type, { expressions: [] });
    const resolved = await mapper.resolve(table(cell));
    return values.map((value) =>
      outcomeOf(() => mapper[mode === "matches" ? "assertMatches" : "assertExcludes"]([{ value }], resolved)),
    );
  };
  const [ada, bo, cy] = ["ada", "bo", "cy"].map((name) => ({ name }));

  test("is looked up too, and gives the same doubt as without waiting", async () => {
    expect(await outcomes(anyone, "[not ada, bo]", "matches", [ada, cy])).toEqual(["doubt", "pass"]);
  });

  test("of a cell that may be for building is not looked up, and is a doubt where it could match", async () => {
    expect(await outcomes(list(anyone), "ada; bo", "excludes", [[ada, bo], [cy]])).toEqual(["doubt", "pass"]);
    expect(log).toEqual(["ada; bo"]);
  });
});

test("toTable writes what a parser that waits would read, by the type's format", async () => {
  const models = [{ owner: { name: "Ada" }, watchers: [{ name: "Bo" }, { name: "Cy" }] }];
  const text = tickets().toTable(models, ["Owner", "Watchers"]);
  expect(text).toBe("| Owner | Watchers |\n| Ada   | Bo, Cy   |");
  tickets().assertMatches(models, await tickets().resolve(text));
  const { mapper } = column(cellType({ name: "user", parse: lookUp }));
  expect(() => mapper.toTable([{ value: { name: "Ada" } }])).toThrow("Give the column's type a format");
});
