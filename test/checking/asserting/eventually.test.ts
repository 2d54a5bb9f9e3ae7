import { execFileSync } from "node:child_process";
import { TableError, TableMismatchError } from "cucumber-rows";
import { ROOT } from "../../support/samples";
import { column } from "../../support/helpers";

const { mapper, table } = column(Number);
const rows = (...values: number[]) => values.map((value) => ({ value }));

afterEach(() => jest.useRealTimers());

test("it waits for the order only if that is asked for", async () => {
  const answers = [rows(2, 1), rows(2, 1), rows(1, 2)];
  await mapper.assertEventually(() => answers.shift(), table("1", "2"));
  expect(answers).toHaveLength(2);
  await mapper.assertEventually(() => answers.shift(), table("1", "2"), { ordered: true, timeout: 30_000 });
  expect(answers).toHaveLength(0);
});

test("a wrong table inside the supplier is thrown as it is", async () => {
  await expect(mapper.assertEventually(() => mapper.toModels(table("x")), table("1"))).rejects.toThrow(
    TableError,
  );
});

/** Passes on the third try, then fails on a mismatch, then on a supplier that hangs. */
async function outcomes(mapper: any) {
  let tries = 0;
  const check = (supplier: () => unknown, timeout: number) =>
    mapper.assertEventually(supplier, "| Value |\n| 3 |", { timeout, interval: 1 }).then(
      () => "passed",
      (error: Error) => error.name,
    );
  return [
    await check(() => ({ value: ++tries }), 30_000),
    await check(() => ({ value: 0 }), 10),
    await check(() => new Promise(() => {}), 10),
  ];
}
const OUTCOMES = ["passed", TableMismatchError.name, TableMismatchError.name];

describe("it keeps real time", () => {
  test("under Jest's fake timers, and leaves none behind", async () => {
    jest.useFakeTimers();
    expect([await outcomes(mapper), jest.getTimerCount()]).toEqual([OUTCOMES, 0]);
  });

  test("under Jest's legacy fake timers", async () => {
    jest.useFakeTimers({ legacyFakeTimers: true });
    expect(await outcomes(mapper)).toEqual(OUTCOMES);
  });

  test("if Jest's were there before the library", async () => {
    jest.useFakeTimers().resetModules();
    expect(await outcomes(jest.requireActual("../../support/helpers").column(Number).mapper)).toEqual(
      OUTCOMES,
    );
  });

  test("if sinon's were there before the library, in node:timers too", () => {
    const script = `
      require("@sinonjs/fake-timers").install({ toNotFake: ["nextTick"] });
      require("node:assert").ok(require("node:timers").setTimeout.clock);
      const { Column, RowMapper } = require("cucumber-rows");
      class ValueRow {}
      Column(Number)(ValueRow.prototype, "value");
      (${outcomes.toString()})(new RowMapper(ValueRow)).then((all) => console.log(all.join()));`;
    const output = execFileSync(process.execPath, ["--eval", script], { cwd: ROOT, encoding: "utf8" });
    expect(output.trim()).toBe(OUTCOMES.join());
  });
});
