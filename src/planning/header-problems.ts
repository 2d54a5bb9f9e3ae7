import type { Headers } from "../classes/headers";
import type { Column } from "../classes/shape";
import { count, listOf, quote } from "../report/text";
import { garbled, isGarbled } from "../table/encoding";
import { isComment } from "../table/layout";
import { isBound, type Plan } from "./plan";

/** What is wrong with a header that fills no column, if anything. The columns that it seems to mean join `suspects`. */
export function headerProblem(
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

export function knownColumns({ columns, headers }: Headers): string {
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
