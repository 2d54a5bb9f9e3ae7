import type { RowDefinition } from "../classes/row-definition";
import type { Column } from "../classes/shape";
import { quote } from "../report/text";
import { type Direction, directionOf, isTitle, tieOf, type Use } from "../table/direction";
import { readTable, type Table } from "../table/input";
import { HEADERS, layOut, type Sheet } from "../table/layout";
import type { Call } from "./call";
import { headerProblem, knownColumns } from "./header-problems";
import { type Binding, isBound, type Plan, type Tie } from "./plan";

/** Lays a table out, and matches its headers against a row class. */
export function planFor(call: Call, definition: RowDefinition, input: unknown, use: Use = {}): Plan {
  const { layout = "auto", unknownColumns } = call.settings(definition.options);
  const { headers, subject } = definition;
  const table = readTable(input, subject);
  const direction = layout === "auto" ? directionOf(table.rows, headers, use) : layout;
  const setting = { call, definition, use, ignoresUnknown: unknownColumns === "ignore" };
  const kind = layout === "auto" ? tieOf(table.rows, headers, direction as Direction) : undefined;
  const turned = direction === "vertical" ? "horizontal" : "vertical";
  const tie = kind && {
    isEven: kind === "even",
    other: (): Plan => bind(setting, layOut({ ...table, problems: table.problems.fork() }, turned, headers)),
  };
  const plan = bind(setting, layOut(table, direction, headers), tie);
  if (direction === "vertical") doubtTitle(table, plan);
  return plan;
}

/** A first row such as `Name`, `Value`, where `name` is a column too. */
function doubtTitle({ rows }: Table, { sheet, bindings }: Plan): void {
  const [header, value] = rows[0];
  if (rows.length < 2 || sheet.headers.length < rows.length || bindings[0].field !== 0 || !isTitle(rows[0]))
    return;
  const message = `The first row may be a title, or give ${quote(header)} the text ${quote(value)}. For a title, remove the row or start it with Field. For the text, write [text ${quote(value)}].`;
  sheet.problems.add({ ...sheet.cell(0, 0), message });
}

interface Setting extends Pick<Plan, "call" | "definition"> {
  readonly use: Use;
  readonly ignoresUnknown: boolean;
}

function bind({ call, definition, use, ignoresUnknown }: Setting, sheet: Sheet, tie?: Tie): Plan {
  const bindings: Binding[] = [];
  const unbound: number[] = [];
  for (let field = 0; field < sheet.headers.length; field++) {
    const found = definition.headers.find(sheet.headers[field]);
    const column = found[0];
    if (found.length !== 1 || isBound(column, bindings)) unbound.push(field);
    else
      bindings.push({
        column,
        field,
        scope: call.scopeFor(column, () => sheet.records.map((cells) => cells[field])),
      });
  }
  const suspects: Column[] = [];
  const plan = { call, definition, sheet, bindings, suspects, tie };
  for (const field of unbound) {
    if (use.isKeyed && field === 0 && sheet.headers[0] === "") continue;
    const message = headerProblem(plan, field, ignoresUnknown && bindings.length > 0, suspects);
    if (message !== undefined) sheet.problems.add({ ...sheet.cell(HEADERS, field), message });
  }
  if (bindings.length === 0) {
    sheet.problems.throwIfAny();
    const message = `The table has no known column. ${knownColumns(definition.headers)}`;
    throw sheet.problems.fatal({ ...sheet.place(HEADERS), message });
  }
  return plan;
}
