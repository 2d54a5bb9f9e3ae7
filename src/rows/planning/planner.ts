import type { TableOptions } from "../../../decorators/row";
import { RowDefinitionError } from "../../base/report/errors";
import { type Direction, directionOf, layoutTieOf, type Use } from "../../tables/direction";
import { readTable, type Table } from "../../tables/input";
import { HEADERS, isComment, layOut, type Sheet } from "../../tables/layout";
import { Problems } from "../../tables/problems";
import { skipsRow, type TitleOption } from "../../tables/title-row";
import type { RowDefinition } from "../classes/definition";
import { areAmbiguous } from "../classes/headers";
import { withPaths } from "../classes/path-columns";
import { secretColumns } from "../classes/secret-columns";
import type { Column } from "../classes/shape";
import type { Call } from "./call";
import { groupRecords } from "./grouping";
import { headerProblem, knownColumns } from "./header-problems";
import { collisionsIn } from "./path-collisions";
import { isPathTitle, type PathLayout, pathLayout } from "./path-layout";
import { type Binding, columnsFor, isAnyBound, type Plan, type Tie } from "./plan";
import { ResolvedTable } from "./resolved-table";
import { Secrecy } from "./secrets/secrecy";
import { withoutText } from "./secrets/secret-problems";
import { titleProblem } from "./title-problems";

/** Lays a table out, and matches its headers against a row class. */
export function planFor(call: Call, definition: RowDefinition, input: unknown, use: Use = {}): Plan {
  const isResolved = input instanceof ResolvedTable;
  if (isResolved) call.takeOver(input);
  const { layout = "auto", titleRow: titleOption } = call.layoutSettings(definition.options);
  const { headers, subject } = definition;
  const mask = secretColumns(definition).size > 0 ? withoutText : undefined;
  const table = readTable(isResolved ? input.input : input, subject, mask);
  table.problems.dryRun = call.dryRun;
  const titleRow = skipsRow(titleOption, table.rows[0]);
  if (definition.takesPaths)
    return pathPlan({ call, definition, use, ignoresUnknown: false }, table, layout, titleOption);
  const usual = layout === "auto" && !titleRow ? usualPlan(call, definition, table, use) : undefined;
  if (usual) return usual;
  const isNamedTitle =
    titleRow && titleOption !== true && !table.rows[0].every((text) => headers.knows(text));
  const direction =
    layout !== "auto" ? layout : isNamedTitle ? "vertical" : directionOf(table.rows, headers, use, titleRow);
  const setting = {
    call,
    definition,
    use,
    ignoresUnknown: call.setting("unknownColumns", definition.options) === "ignore",
  };
  const kind =
    layout === "auto" && !(titleRow && direction === "vertical")
      ? layoutTieOf(table.rows, headers, direction as Direction, use)
      : undefined;
  const turned = direction === "vertical" ? "horizontal" : "vertical";
  const tie = kind && {
    isEven: kind === "even",
    other: (): Plan =>
      bind(setting, layOut({ ...table, problems: table.problems.fork() }, turned, headers, titleRow)),
  };
  const plan = bind(setting, layOut(table, direction, headers, titleRow), tie);
  const problem = direction === "horizontal" ? undefined : titleProblem(table.rows[0], plan, titleOption);
  if (problem) plan.sheet.problems.add(problem);
  return plan;
}

/** A table whose headers are paths is bound to a class that is made up of them. */
function pathPlan(
  setting: Setting,
  table: Table,
  layout: Required<TableOptions>["layout"],
  titleOption: TitleOption,
): Plan {
  const { call, definition, use } = setting;
  const [first] = table.rows;
  const titleRow = skipsRow(titleOption, first);
  const comment = first.findIndex(isComment);
  if (
    comment > 1 &&
    layout !== "horizontal" &&
    titleRow === undefined &&
    isPathTitle(first.slice(0, comment))
  ) {
    const message =
      "Under a title, each further column is another row, so it cannot be a comment. Remove it, and write the comment in a row that starts with #.";
    throw table.problems.fatal({ row: 0, column: comment, code: "malformed-table", message });
  }
  if (layout === "headerless") {
    throw new RowDefinitionError(
      "AnyRow has no columns of its own, so its tables need headers.",
      "Use readGrid, or a row class.",
    );
  }
  const { direction, hasTitle, isTied }: PathLayout =
    layout === "auto"
      ? pathLayout(table, call, use, titleRow)
      : { direction: layout, hasTitle: table.rows.length > 1 && (titleRow ?? isPathTitle(first)) };
  const planOf = (way: Direction, problems: Problems, tie?: Tie): Plan => {
    const sheet = layOut({ ...table, problems }, way, definition.headers, hasTitle);
    const plan = bind(
      { ...setting, definition: withPaths(definition.shape.rowClass, sheet.headers) },
      sheet,
      tie,
    );
    for (const problem of collisionsIn(plan)) problems.add(problem);
    return plan;
  };
  const other = (): Plan =>
    planOf(direction === "vertical" ? "horizontal" : "vertical", table.problems.fork());
  const plan = planOf(direction, table.problems, isTied ? { isEven: true, other } : undefined);
  const problem =
    titleOption === true && plan.sheet.skipped > 0 ? titleProblem(first, plan, true) : undefined;
  if (problem) plan.sheet.problems.add(problem);
  return plan;
}

/** The way of nearly every table: a column for each header along the top, and no header below the first. */
function usualPlan(call: Call, definition: RowDefinition, table: Table, use: Use): Plan | undefined {
  const { headers } = definition;
  const columns = headers.oneEach(table.rows[0]);
  if (!columns || (table.rows.length > 1 && headers.knows(table.rows[1][0]))) return undefined;
  const sheet = layOut(table, "horizontal", headers, false);
  const secrecy = secrecyOf(call, definition, sheet);
  const bindings = columns.map((column, field) => bindingOf(call, sheet, column, field, secrecy));
  return grouped({ call, definition, sheet, bindings, suspects: [], tie: undefined, secrecy }, use);
}

export function secrecyOf(call: Call, definition: RowDefinition, sheet: Sheet): Secrecy | undefined {
  return secretColumns(definition).size > 0 ? new Secrecy(call, definition, sheet) : undefined;
}

function bindingOf(call: Call, sheet: Sheet, column: Column, field: number, secrecy?: Secrecy): Binding {
  const scope = call.scopeFor(column, () => sheet.records.map((cells) => cells[field]));
  return secrecy
    ? { column, field, scope, isSecret: secrecy.hides(column), secrecy }
    : { column, field, scope };
}

function grouped(plan: Plan, { given }: Use): Plan {
  return plan.definition.isFlat ? plan : { ...plan, entries: groupRecords(plan, given) };
}

interface Setting extends Pick<Plan, "call" | "definition"> {
  readonly use: Use;
  readonly ignoresUnknown: boolean;
}

function bind({ call, definition, use, ignoresUnknown }: Setting, sheet: Sheet, tie?: Tie): Plan {
  const secrecy = secrecyOf(call, definition, sheet);
  const bindings: Binding[] = [];
  const unbound: number[] = [];
  for (let field = 0; field < sheet.headers.length; field++) {
    const found = columnsFor(sheet, field, definition.headers);
    if (found.length === 0 || areAmbiguous(found) || isAnyBound(found, bindings)) unbound.push(field);
    else for (const column of found) bindings.push(bindingOf(call, sheet, column, field, secrecy));
  }
  const suspects: Column[] = [];
  const plan = { call, definition, sheet, bindings, suspects, tie, secrecy };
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
