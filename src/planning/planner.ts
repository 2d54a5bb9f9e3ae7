import { areAmbiguous } from "../classes/headers";
import type { RowDefinition } from "../classes/row-definition";
import type { Column } from "../classes/shape";
import { quote } from "../report/text";
import { type Direction, directionOf, isTitle, mayBeTitle, tieOf, type Use } from "../table/direction";
import { readTable, type Table } from "../table/input";
import { HEADERS, layOut, type Sheet } from "../table/layout";
import type { Call } from "./call";
import { groupRecords } from "./grouping";
import { headerProblem, knownColumns } from "./header-problems";
import { type Binding, columnsFor, isAnyBound, type Plan, type Tie } from "./plan";
import { ResolvedTable } from "./resolved-table";

/** Lays a table out, and matches its headers against a row class. */
export function planFor(call: Call, definition: RowDefinition, input: unknown, use: Use = {}): Plan {
  const isResolved = input instanceof ResolvedTable;
  if (isResolved) call.adopt(input);
  const { layout = "auto", titleRow } = call.layoutSettings(definition.options);
  const { headers, subject } = definition;
  const table = readTable(isResolved ? input.input : input, subject);
  table.problems.dryRun = call.dryRun;
  const usual = layout === "auto" && !titleRow ? usualPlan(call, definition, table, use) : undefined;
  if (usual) return usual;
  const direction = layout === "auto" ? directionOf(table.rows, headers, use, titleRow) : layout;
  const setting = {
    call,
    definition,
    use,
    ignoresUnknown: call.setting("unknownColumns", definition.options) === "ignore",
  };
  const kind =
    layout === "auto" && !(titleRow && direction === "vertical")
      ? tieOf(table.rows, headers, direction as Direction, use)
      : undefined;
  const turned = direction === "vertical" ? "horizontal" : "vertical";
  const tie = kind && {
    isEven: kind === "even",
    other: (): Plan =>
      bind(setting, layOut({ ...table, problems: table.problems.fork() }, turned, headers, titleRow)),
  };
  const plan = bind(setting, layOut(table, direction, headers, titleRow), tie);
  if (direction === "vertical") doubtTitle(table, plan, titleRow);
  return plan;
}

/** The way of nearly every table: a column for each header along the top, and no header below the first. */
function usualPlan(call: Call, definition: RowDefinition, table: Table, use: Use): Plan | undefined {
  const { headers } = definition;
  const columns = headers.oneEach(table.rows[0]);
  if (!columns || (table.rows.length > 1 && headers.knows(table.rows[1][0]))) return undefined;
  const sheet = layOut(table, "horizontal", headers, false);
  const bindings = columns.map((column, field) => bindingOf(call, sheet, column, field));
  return grouped({ call, definition, sheet, bindings, suspects: [], tie: undefined }, use);
}

function bindingOf(call: Call, sheet: Sheet, column: Column, field: number): Binding {
  return { column, field, scope: call.scopeFor(column, () => sheet.records.map((cells) => cells[field])) };
}

function grouped(plan: Plan, { given }: Use): Plan {
  return plan.definition.isFlat ? plan : { ...plan, entries: groupRecords(plan, given) };
}

/** Refuses a first row that starts with a header, where it may as well be a title as say something. */
function doubtTitle({ rows }: Table, { sheet, definition }: Plan, titleRow: boolean | undefined): void {
  const [header, value] = rows[0];
  if (titleRow === false || rows.length < 2 || !definition.headers.knows(header)) return;
  if (titleRow === undefined && isTitle(rows[0])) {
    const message = `The first row may be a title, or give ${quote(header)} the text ${quote(value)}. For a title, start it with Field or set the option titleRow. For the text, write [text ${quote(value)}].`;
    sheet.problems.add({ ...sheet.cell(0, 0), code: "ambiguous-layout", message });
  } else if (titleRow && !mayBeTitle(rows[0]) && !sheet.headers.includes(header)) {
    const message = `The option titleRow would skip the first row, but ${quote(header)} is a column. Put a title above it, or set titleRow to false.`;
    sheet.problems.add({ row: 0, column: 0, header, text: header, code: "ambiguous-layout", message });
  }
}

interface Setting extends Pick<Plan, "call" | "definition"> {
  readonly use: Use;
  readonly ignoresUnknown: boolean;
}

function bind({ call, definition, use, ignoresUnknown }: Setting, sheet: Sheet, tie?: Tie): Plan {
  const bindings: Binding[] = [];
  const unbound: number[] = [];
  for (let field = 0; field < sheet.headers.length; field++) {
    const found = columnsFor(sheet, field, definition.headers);
    if (found.length === 0 || areAmbiguous(found) || isAnyBound(found, bindings)) unbound.push(field);
    else for (const column of found) bindings.push(bindingOf(call, sheet, column, field));
  }
  const suspects: Column[] = [];
  const plan = { call, definition, sheet, bindings, suspects, tie };
  for (const field of unbound) {
    if (use.isKeyed && field === 0 && sheet.headers[0] === "") continue;
    const problem = headerProblem(plan, field, ignoresUnknown && bindings.length > 0, suspects);
    if (problem) sheet.problems.add({ ...sheet.cell(HEADERS, field), ...problem });
  }
  if (bindings.length === 0) {
    sheet.problems.throwIfAny();
    const message = `The table has no known column. ${knownColumns(definition.headers)}`;
    throw sheet.problems.fatal({ ...sheet.place(HEADERS), code: "unknown-column", message });
  }
  return grouped(plan, use);
}
