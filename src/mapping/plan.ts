import type { Scope } from "../cells/codec";
import { asFault } from "../report/fault";
import type { Problem } from "../report/problem";
import { count, cut, listOf, printable, quote } from "../report/text";
import { type Direction, directionOf, isTitle, tieOf, type Use } from "../table/direction";
import { garbled, isGarbled } from "../table/encoding";
import { readTable, type Table } from "../table/input";
import { HEADERS, isComment, layOut, type Sheet } from "../table/layout";
import type { Call } from "./call";
import type { RowDefinition } from "./definition";
import type { Headers } from "./headers";
import type { Column } from "./shape";

/** A column of the class, and the field of the table that fills it. */
export interface Binding {
  readonly column: Column;
  readonly field: number;
  readonly scope: Scope;
}

/** A table laid out and matched against a row class. What is wrong with its headers is in `sheet.problems`. */
export interface Plan {
  readonly call: Call;
  readonly definition: RowDefinition;
  readonly sheet: Sheet;
  /** In the table's order. */
  readonly bindings: readonly Binding[];
  /** The columns that a bad header seems to mean, which need not be reported as missing too. */
  readonly suspects: readonly Column[];
  /** Set where the table's headers could as well run the other way. */
  readonly tie?: Tie;
}

export interface Tie {
  /** Whether every cell along both edges is a header. */
  readonly isEven: boolean;
  other(): Plan;
}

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

function isBound(column: Column, bindings: readonly Binding[]): boolean {
  for (const binding of bindings) if (binding.column === column) return true;
  return false;
}

function headerProblem(
  plan: Plan,
  field: number,
  ignoresUnknown: boolean,
  suspects: Column[],
): string | undefined {
  const { sheet, bindings } = plan;
  const { headers } = plan.definition;
  const header = sheet.headers[field];
  const found = headers.find(header);
  if (found.length > 1) {
    suspects.push(...found);
    return `${quote(header)} could be any of ${listOf(found.map(({ names }) => quote(names[0])))}. Write one of them exactly.`;
  }
  const twin = bindings.find(({ column }) => column === found[0]);
  if (twin)
    return `${quote(sheet.headers[twin.field])} and ${quote(header)} are the same column. Remove one of them.`;
  if (header.trim() === "") {
    if (sheet.records.every((cells) => cells[field] === "")) return undefined;
    return sheet.layout === "headerless"
      ? `The table is wider than the class, which has ${count(headers.columns.length, "column")}. ${knownColumns(headers)}`
      : "The header is empty, but its cells are not. Name the column, or write # to make it a comment.";
  }
  if (isGarbled(header) && !isComment(header)) return garbled(header).message;
  const counted = isComment(header) ? headers.find(header.replace(/^#\s*(?:of\s+)?/i, "")) : [];
  if (!ignoresUnknown && counted.length > 0 && !counted.some((column) => isBound(column, bindings))) {
    suspects.push(...counted);
    const title = quote(headers.titleOf(counted[0]));
    return `${quote(header)} may be a comment, or the column ${title}. For the column, write ${title}. For a comment, give it another name, or # alone.`;
  }
  const suggestion = headers.suggest(header);
  // Where the class has a header like `# of items`, a slip in it must not pass for a comment.
  if (
    ignoresUnknown ||
    (isComment(header) && !(suggestion && suggestion.length > 2 && isComment(suggestion)))
  ) {
    return undefined;
  }
  if (suggestion !== undefined) suspects.push(...headers.find(suggestion));
  const guess = suggestion === undefined ? "" : ` Did you mean ${quote(suggestion)}?`;
  return `Unknown column ${quote(header)}.${guess} ${knownColumns(headers)}${layoutHint(plan, field)}`;
}

function knownColumns({ columns, headers }: Headers): string {
  const described = columns.map(({ description }, i) =>
    description ? `${headers[i]} (${description})` : headers[i],
  );
  return `Columns: ${listOf(described)}.`;
}

function layoutHint({ sheet, definition: { headers }, tie }: Plan, field: number): string {
  const isFirstUnknown = sheet.headers.findIndex((header) => !headers.knows(header)) === field;
  const others =
    tie && isFirstUnknown && sheet.layout === "horizontal" ? sheet.records.map(([text]) => text) : [];
  const unknown = others.filter((text) => !headers.knows(text)).slice(0, 3);
  if (unknown.length > 0) {
    return ` If the headers run down the side instead, what is unknown is ${listOf(unknown.map(quote))}; the option layout says which way they run.`;
  }
  if (sheet.layout === "vertical")
    return " The table was read with its headers down the side; the option layout can change that.";
  const mayBeVertical = sheet.records.length === 0 && headers.knows(sheet.headers[0]);
  return mayBeVertical ? ' If this is a value and not a header, set the option layout to "vertical".' : "";
}

/** What was thrown while reading a cell, as a problem at that cell. */
export function cellProblem(sheet: Sheet, record: number, field: number, thrown: unknown): Problem {
  const { message, cause } = asFault(thrown, "The cell could not be read");
  const header = sheet.headers[field];
  const problem = {
    ...sheet.cell(record, field),
    message: header === "" ? message : `${printable(cut(header, 60))}: ${message}`,
  };
  return cause === undefined ? problem : { ...problem, cause };
}

/** Refuses a table that does not describe exactly one model. */
export function requireOneRecord({ sheet }: Plan, remedy: string): void {
  if (sheet.records.length === 1) return;
  const unit = sheet.layout === "vertical" ? "column of values" : "row";
  const message = `The table must have exactly one ${unit}, but has ${sheet.records.length}. ${remedy}`;
  sheet.problems.add({ ...sheet.place(sheet.records.length > 1 ? 1 : HEADERS), message });
}
