import {
  Children,
  Column,
  Default,
  Expression,
  integer,
  isoDate,
  list,
  Nested,
  readList,
  reference,
  Row,
  RowContext,
  RowMapper,
  RowOf,
  textRows,
} from "cucumber-rows";
import { frozenAt, messagesOf, mismatchOf, outcomeOf, problemsOf } from "../../support/helpers";

class Person {
  id!: string;
  name!: string;
  manager?: Person | null;
  friends!: Person[];
  team!: string;
}
@Expression()
class PersonRow extends RowOf(Person) {
  @Column() @Default("U-[sequence]") id!: string;
  @Column() name!: string;
  @Column({ type: reference<Person>("name"), optional: true }) manager?: Person | null;
  @Column(list(reference<Person>("name"))) @Default([]) friends!: Person[];
  @Column() @Default((row: PersonRow) => row.manager?.team ?? row.name) team!: string;
}
const people = () => new RowMapper(PersonRow);
const TABLE = `
  | Name | Manager | Friends |
  | Cy   | Bo      | Ada, Bo |
  | Ada  | [null]  |         |
  | Bo   | Ada     | Ada     |`;
const rows = (...texts: string[]) => texts.map((text) => text.split(","));

test("a reference is the very model of the row that it names, above or below", () => {
  const [cy, ada, bo] = people().toModels(TABLE);
  expect([cy.manager === bo, bo.manager === ada, cy.friends[0] === ada, ada.manager]).toEqual([
    true,
    true,
    true,
    null,
  ]);
  // Sequences follow the table, and a default sees the model.
  expect([cy, ada, bo].map(({ id, team }) => `${id} ${team}`)).toEqual(["U-1 Ada", "U-2 Ada", "U-3 Ada"]);
  expect(people().toRows(TABLE)[0].manager).toBeInstanceOf(Person);
  const byName = people().toMap(TABLE);
  expect(byName.get("Cy")?.manager).toBe(byName.get("Bo"));
});

test("the key may be a default, an expression or awkward text, and so may the reference", () => {
  const table = rows("Name,Manager", "N-[sequence],[null]", '[text "a "],N-1', 'c,[text "a "]', "d,");
  const models = people()
    .with({ manager: "c" })
    .toModels(table.with(1, ["N-[sequence]", "[null]"]));
  expect(models.map(({ manager }) => manager?.name)).toEqual([undefined, "N-1", "a ", "c"]);
});

test("a dangling, repeated or cyclic reference is a problem at its cell, along with all else", () => {
  const table = rows(
    "Name,Manager,Friends",
    "Ada,Bob,",
    "Bo,,Twin",
    "Twin,,",
    "Twin,,",
    "Cy,Di,",
    "Di,,Cy",
    "Eve,Eve,",
    "Fay,Cy,[any]",
  );
  expect(problemsOf(() => people().toModels(table))).toMatchObject([
    {
      row: 1,
      column: 1,
      message:
        'Manager: No row of this table has "Bob" in the column "Name". Did you mean "Bo"? Add that row, or correct the cell. For a row of an earlier step, have that step remember its model as "Bob", write [recall "Bob"], and add @Expression() to the column.',
    },
    { row: 2, column: 2, message: expect.stringContaining('2 rows have "Twin"') },
    { row: 6, column: 2, message: expect.stringMatching(/"Cy" needs this row in turn.*cycle/) },
    { row: 7, column: 1, message: expect.stringContaining("is this very row") },
    { row: 8, column: 2, message: expect.stringContaining("cannot give one") },
  ]);
  expect(messagesOf(() => people().toModels(rows("Nmae,Manager", "Ada,", "Bo,Ada")))).toEqual([
    expect.stringContaining("Unknown column"),
  ]);
});

test("a check compares the key of the object that is referred to", () => {
  const models = people().toModels(TABLE);
  people().assertMatches(JSON.parse(JSON.stringify(models)), TABLE);
  people().assertMatches(models, people().toTable(models));
  expect(mismatchOf(() => people().assertContains(models, rows("Name,Manager", "Cy,Ada"))).message).toContain(
    "Manager: expected Ada, got Bo",
  );
  const outcomes = (text: string, manager: unknown) =>
    (["assertContains", "assertExcludes"] as const)
      .map(
        (method) =>
          outcomeOf(() =>
            people()[method](
              [...Array(9).fill({ name: "x", manager: { name: "x" } }), { name: "a", manager }],
              [{ Name: "a", Manager: text }],
            ),
          )[0],
      )
      .join("");
  expect(
    [{ name: "Bo" }, { name: "Ada" }, null, "Bo", { id: "Bo" }].map((manager) => outcomes("Bo", manager)),
  ).toEqual(["pm", "mp", "mp", "md", "md"]);
  expect([{ name: "Bo" }, { name: "Ada" }, "Bo"].map((manager) => outcomes("[not Bo]", manager))).toEqual([
    "mp",
    "pm",
    "md",
  ]);
});

test("the key is compared as its own column is, at its path", () => {
  class NodeRow {
    @Column({ type: integer(), path: "key.number" }) id!: number;
    @Column({ type: reference("id"), optional: true }) next?: unknown;
  }
  const nodes = new RowMapper(NodeRow);
  nodes.assertMatches({ next: { key: { number: 7 } } }, rows("Next", "07"));
  expect(() => nodes.assertMatches([], rows("Next", "x"))).toThrow("not a whole number");
});

test("among children, siblings come first, then other children, and a parent's column may be named too", () => {
  class LinkRow {
    @Column({ type: reference("title"), optional: true }) see?: any;
  }
  class TaskRow {
    @Column() name!: string;
    @Column({ type: reference("name"), optional: true }) after?: any;
    @Nested(LinkRow, { prefix: "" }) link!: LinkRow;
  }
  class PlanRow {
    @Column() title!: string;
    @Children(TaskRow, { prefix: "" }) tasks!: TaskRow[];
  }
  const plans = new RowMapper(PlanRow);
  const table = rows("Title,Name,After,See", "p,b,a,q", ",a,c,", "q,a,,", ",b,a,", ",c,,");
  const [p, q] = plans.toModels(table);
  expect([
    p.tasks[0].after === p.tasks[1],
    q.tasks[1].after === q.tasks[0],
    p.tasks[1].after === q.tasks[2],
    p.tasks[0].link.see === q,
  ]).toEqual(Array(4).fill(true));
  plans.assertMatches([q, p], table);
  expect(problemsOf(() => plans.toModels(rows("Title,Name,See", "p,a,", ",b,p")))).toMatchObject([
    { row: 2, column: 2, message: expect.stringContaining("cycle") },
  ]);
});

test("a chain of 100,000 does not overflow the stack, nor does a cycle as long", () => {
  class ChainRow {
    @Column() name!: string;
    @Column({ type: reference("name"), optional: true }) next?: any;
  }
  const chain = (last: string) => [
    ["Name", "Next"],
    ...Array.from({ length: 100_000 }, (_, i) => [`n${i}`, i < 99_999 ? `n${i + 1}` : last]),
  ];
  const mapper = new RowMapper(ChainRow);
  const models = mapper.toModels(chain(""));
  expect(models.every((model, i) => model.next === models[i + 1])).toBe(true);
  expect(mapper.compare(models, chain("")).ok).toBe(true);
  expect(problemsOf(() => mapper.toModels(chain("n0")))).toHaveLength(1);
});

test("a reference needs a plain column of a row class", () => {
  const naming = (name: string) => {
    class BadRow {
      @Column() name!: string;
      @Column(reference(name)) boss: unknown;
    }
    return () => new RowMapper(BadRow);
  };
  expect(naming("nmae")).toThrow(
    'BadRow.boss: reference() names the column "nmae", which no row of the table has. Did you mean "name"?',
  );
  expect(naming("boss")).toThrow("so it is no key");
  expect(naming("Name")).not.toThrow();
  expect(() => readList("| a |", list(reference("name")))).toThrow(
    expect.objectContaining({ name: "RowDefinitionError" }),
  );
});

describe("a reference's cell is read as its key's column would read it", () => {
  const passes = (mapper: RowMapper<any>, cell: string, boss: unknown) =>
    outcomeOf(() => mapper.assertMatches([{ boss }], [["Boss"], [cell]])) === "pass";
  function bossesBy(key: object, options = {}) {
    @Expression()
    class StaffRow {
      @Column(key) theKey: unknown;
      @Column({ type: reference("theKey"), optional: true }) boss: unknown;
    }
    return new RowMapper(StaffRow, { context: frozenAt("2026-03-01T03:00Z"), ...options });
  }

  test.each([
    ["[not null]", [false, true, true]],
    ["[not one of Ada, Cy]", [true, false, true]],
    ['[not [text "Ada"]]', [true, false, true]],
    ["[not Ada, Cy]", [true, false, true]],
    ["[one of Ada, null]", [true, true, false]],
    ["[starts with A]", [false, true, false]],
    ["[not contains d]", [true, false, true]],
  ])("%s", (cell, expected) => {
    const staff = bossesBy({ type: String });
    expect([null, { theKey: "Ada" }, { theKey: "Bo" }].map((boss) => passes(staff, cell, boss))).toEqual(
      expected,
    );
  });

  test("in its time zone and its locale", () => {
    const days = bossesBy({ type: isoDate(), timeZone: "Asia/Tokyo" });
    const boss = { theKey: new Date("2026-02-28T16:00Z") };
    expect(["2026-03-01", "[today]", "2026-02-28"].map((cell) => passes(days, cell, boss))).toEqual([
      true,
      true,
      false,
    ]);
    expect(outcomeOf(() => days.assertExcludes([{ boss }], "| Boss |\n| 2026-03-01 |"))).toBe("mismatch");
    const [first, second] = days.toModels("| The Key | Boss |\n| [today] | |\n| 2026-04-01 | [today] |");
    expect(second.boss).toBe(first);
    expect(passes(bossesBy({ type: Number, locale: "de" }), "1.500", { theKey: 1500 })).toBe(true);
  });

  test("with its care for text that a page shows", () => {
    const outcome = (key: object, cell: string, shown: string) =>
      outcomeOf(() => bossesBy(key).assertExcludes(textRows([["Boss"], [shown]]), [["Boss"], [cell]]));
    expect(outcome({ type: String }, "Ada Okoye", "Ada  Okoye")).toBe("doubt");
    expect(outcome({ type: Date }, "2026-03-01 15:05", "2026-03-01")).toBe("doubt");
    expect(outcome({ type: String }, "Ada", "Bo")).toBe("pass");
  });

  test("by the naming of the key's class", () => {
    @Row({ naming: "snake_case" })
    class PartRow {
      @Column() partName!: string;
    }
    class UseRow {
      @Column(reference("partName")) mainPart: unknown;
      @Children(PartRow) parts!: PartRow[];
    }
    new RowMapper(UseRow).assertMatches({ mainPart: { part_name: "a" } }, "| Main Part |\n| a |");
  });

  test("but what it remembers and recalls is the model", () => {
    const staff = bossesBy({ type: String }, { context: new RowContext() });
    expect(passes(staff, "[remember boss]", { theKey: "Ada", deputy: "Bo" })).toBe(true);
    expect(
      ["[recall boss]", "[not recall boss]", "[recall boss.deputy]"].map((cell) =>
        passes(staff, cell, { theKey: "Bo" }),
      ),
    ).toEqual([false, true, true]);
  });
});
