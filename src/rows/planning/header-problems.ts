import type { OwnProblem } from "../../base/report/problem";
import { count, listOf, quote } from "../../base/report/text";
import { encodingFault, isGarbled } from "../../tables/encoding";
import { isComment } from "../../tables/layout";
import { looksLikeValue, namedTitle } from "../../tables/title-row";
import { areAmbiguous, type Headers } from "../classes/headers";
import { pathProblem } from "../classes/path-columns";
import type { Column } from "../classes/shape";
import { columnsFor, isAnyBound, type Plan } from "./plan";
import { inTermsOf } from "../../base/arguments/row-terms";

const NO_SUCH_COLUMN = " Write one of these, or add the column to the row class.";

/** What is wrong with a header that fills no column, if anything. The columns that it seems to mean join `suspects`. */
export function headerProblem(
  plan: Plan,
  field: number,
  ignoresUnknown: boolean,
  suspects: Column[],
): OwnProblem | undefined {
  const { sheet, bindings } = plan;
  const { headers } = plan.definition;
  const header = sheet.headers[field];
  const found = columnsFor(sheet, field, headers);
  if (areAmbiguous(found) && found.every(({ takenBy }) => takenBy)) {
    return {
      code: "ambiguous-column",
      message: `${quote(header)} fits the patterns of ${listOf(found.map(({ takenBy }) => takenBy?.property ?? ""))}. Narrow one of them.`,
    };
  }
  if (areAmbiguous(found)) {
    suspects.push(...found);
    return {
      code: "ambiguous-column",
      message: `${quote(header)} could be any of ${listOf(found.map(({ names }) => quote(names[0])))}. Write one of them exactly.`,
    };
  }
  const misplaced = bindings.find(({ column }) => found.includes(column));
  if (misplaced)
    return {
      code: "duplicate-column",
      message: `${quote(sheet.headers[misplaced.field])} and ${quote(header)} are the same column. Remove one of them.`,
    };
  if (header.trim() === "") {
    if (sheet.records.every((cells) => cells[field] === "")) return undefined;
    return {
      code: "unknown-column",
      message:
        sheet.layout === "headerless"
          ? `The table is wider than the class, which has ${count(headers.headers.length, "column")}. ${knownColumns(headers)}`
          : `The header is empty, but its cells are not. Name the column, or write # to make it a comment.${field === 0 ? ' For the corner of a matrix, give a column the alias "".' : ""}`,
    };
  }
  if (isGarbled(header) && !isComment(header))
    return { code: "encoding", message: encodingFault(header).message };
  if (plan.definition.takesPaths)
    return isComment(header)
      ? undefined
      : { code: "unknown-column", message: `${quote(header)} is not a path. ${pathProblem(header) ?? ""}` };
  const counted = isComment(header) ? headers.find(header.replace(/^#\s*(?:of\s+)?/i, "")) : [];
  if (!ignoresUnknown && counted.length > 0 && !isAnyBound(counted, bindings)) {
    suspects.push(...counted);
    const title = quote(headers.titleOf(counted[0]));
    return {
      code: "ambiguous-column",
      message: `${quote(header)} may be a comment, or the column ${title}. For the column, write ${title}. For a comment, give it another name, or # alone.`,
    };
  }
  const suggestion = headers.suggest(header);
  // Where the class has a header like `# of items`, a typo in it must not pass for a comment.
  if (
    (ignoresUnknown && !(headers.isOpen && suggestion && !isComment(header))) ||
    (isComment(header) && !(suggestion && suggestion.length > 2 && isComment(suggestion)))
  ) {
    return undefined;
  }
  if (suggestion !== undefined) suspects.push(...headers.find(suggestion));
  const guess = suggestion === undefined ? "" : ` Did you mean ${quote(suggestion)}?`;
  return {
    code: "unknown-column",
    message: `Unknown column ${quote(header)}.${guess}${headers.isOpen && suggestion ? inTermsOf(headers.open.members.at(0)?.rowClass, " If it is a column of its own, give @Rest a pattern.") : ""} ${knownColumns(headers)}${suggestion === undefined ? NO_SUCH_COLUMN : ""}${layoutHint(plan, field, suggestion !== undefined)}`,
    ...(suggestion !== undefined && { suggestion }),
  };
}

export function knownColumns(headers: Headers): string {
  const described = headers.headers.map((header) => {
    const description = headers.find(header).find((column) => column.description)?.description;
    return description ? `${header} (${description})` : header;
  });
  const patterns = headers.open.members.flatMap(({ pattern }) =>
    pattern ? `any that fits ${String(pattern)}` : [],
  );
  return `Columns: ${listOf([...described, ...patterns])}.`;
}

function layoutHint({ sheet, definition: { headers }, tie }: Plan, field: number, isSlip: boolean): string {
  const firstRow =
    sheet.layout === "vertical" && field === 0
      ? [sheet.headers[0], ...sheet.records.map(([text]) => text)]
      : [];
  const isAboveHeaders =
    sheet.skipped === 0 &&
    sheet.headers.length > 1 &&
    sheet.headers.slice(1).some((header) => headers.knows(header));
  if (firstRow.length > 0 && isAboveHeaders && !firstRow.some(looksLikeValue))
    return ` If the first row is a title, skip it with the option ${namedTitle(firstRow)}.`;
  const isFirstUnknown = sheet.headers.findIndex((header) => !headers.knows(header)) === field;
  const others =
    tie && isFirstUnknown && sheet.layout === "horizontal" ? sheet.records.map(([text]) => text) : [];
  const unknown = others.filter((text) => !headers.knows(text)).slice(0, 3);
  // A header that is plainly misspelt says enough of which way they run.
  if (unknown.length > 0 && !(isSlip && unknown.every((text) => headers.suggest(text) === undefined))) {
    // Where the other way is the worse fit, its unknown headers are most likely just values.
    if (unknown.length > sheet.headers.filter((header) => !headers.knows(header)).length)
      return ' If the headers run down the side, set the option layout to "vertical".';
    return ` If the headers run down the side instead, what is unknown is ${listOf(unknown.map(quote))}; the option layout says which way they run.`;
  }
  if (sheet.layout === "vertical")
    return " The table was read with its headers down the side; the option layout can change that.";
  const mayBeVertical = sheet.records.length === 0 && headers.knows(sheet.headers[0]);
  return mayBeVertical ? ' If this is a value and not a header, set the option layout to "vertical".' : "";
}
