import {
  Column,
  Expression,
  type ExpressionDefinition,
  type MapperOptions,
  RowContext,
  RowMapper,
  TableError,
  TableMismatchError,
} from "cucumber-rows";

type Options = MapperOptions & { expressions?: ExpressionDefinition[] };

/** One column of the given type, with ways to build from a cell and to check against it. */
export function column(type: any, { expressions, ...options }: Options = {}) {
  class ValueRow {
    @Column(type) value: any;
  }
  if (expressions) Expression(...expressions)(ValueRow);
  const mapper = new RowMapper(ValueRow, options);
  const table = (...texts: string[]) => [["Value"], ...texts.map((text) => [text])];
  return {
    mapper,
    table,
    build: (text: string) => mapper.toModel(table(text)).value,
    matches: (text: string, value: unknown) => mapper.compare([{ value }], table(text)).ok,
    difference: (text: string, value: unknown) =>
      mapper.compare([{ value }], table(text)).rows[0].differences[0].message,
    /** The message for a cell that is refused, which must be the same when building and when checking. */
    refusal(text: string) {
      const [building] = problemsOf(() => mapper.toModels(table(text)));
      const [checking] = problemsOf(() => mapper.assertMatches([], table(text)));
      expect(checking).toEqual(building);
      expect(building).toMatchObject({ row: 1, column: 0, header: "Value", text });
      return building.message;
    },
  };
}

export function frozenAt(time: string) {
  const context = new RowContext();
  context.setNow(new Date(time));
  return context;
}

export function thrownBy(work: () => unknown): any {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown");
}

export function problemsOf(work: () => unknown) {
  const error = thrownBy(work);
  if (!(error instanceof TableError)) throw error;
  expect(error.problems.filter(({ code }) => !code)).toEqual([]);
  return error.problems;
}

export function messagesOf(work: () => unknown) {
  return problemsOf(work).map(({ message }) => message);
}

export function mismatchOf(work: () => unknown) {
  const error = thrownBy(work);
  if (!(error instanceof TableMismatchError)) throw error;
  return error;
}

/** How a check came out, where a `TableError` is a doubt. */
export function outcomeOf(check: () => unknown) {
  try {
    check();
    return "pass";
  } catch (error) {
    if (error instanceof TableMismatchError) return "mismatch";
    if (error instanceof TableError) return "doubt";
    throw error;
  }
}

export const SEEDED = { seed: 20_260_301, numRuns: 300 };
