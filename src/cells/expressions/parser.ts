import { endOfAtom, endOfExpression } from "../reading/scanning";

/** A run of plain text, or the text between an expression's brackets. */
export interface Part {
  readonly text: string;
  readonly isExpression: boolean;
}

/** Splits a cell at its outermost brackets, and turns `\[` into a plain bracket. */
export function parseCell(cell: string): Part[] {
  const parts: Part[] = [];
  let plain = "";
  let start = 0;
  for (let open = cell.indexOf("["); open >= 0; open = cell.indexOf("[", start)) {
    if (open > start && cell[open - 1] === "\\") {
      plain += `${cell.slice(start, open - 1)}[`;
      start = open + 1;
      continue;
    }
    plain += cell.slice(start, open);
    if (plain !== "") parts.push({ text: plain, isExpression: false });
    plain = "";
    start = endOfExpression(cell, open);
    parts.push({ text: cell.slice(open + 1, start - 1).trim(), isExpression: true });
  }
  plain += cell.slice(start);
  return plain === "" ? parts : [...parts, { text: plain, isExpression: false }];
}

/** The text between the brackets, where the whole text is one expression. */
export function soleExpression(text: string): string | undefined {
  const isOne = text.startsWith("[") && text.endsWith("]") && endOfExpression(text, 0) === text.length;
  return isOne ? text.slice(1, -1).trim() : undefined;
}

/** Splits an expression's text at each match of a sticky pattern that is outside quotes and brackets. */
export function splitOperands(body: string, separator: RegExp): string[] {
  const operands: string[] = [];
  let start = 0;
  let depth = 0;
  for (let at = 0; at < body.length;) {
    separator.lastIndex = at;
    if (depth === 0 && separator.test(body)) {
      operands.push(body.slice(start, at));
      start = at = separator.lastIndex;
      continue;
    }
    depth += body[at] === "[" ? 1 : body[at] === "]" ? -1 : 0;
    at = endOfAtom(body, at);
  }
  return [...operands, body.slice(start)];
}

/** As `parseCell`, but brackets that are not closed, or whose text is not known, are plain text. */
export function knownParts(cell: string, isKnown: (body: string) => boolean): Part[] {
  let [escaped, start] = ["", 0];
  for (let open = cell.indexOf("["); open >= 0; open = cell.indexOf("[", start)) {
    const isEscaped = open > start && cell[open - 1] === "\\";
    const end = isEscaped ? undefined : endOfKnown(cell, open, isKnown);
    escaped += end ? cell.slice(start, end) : `${cell.slice(start, open)}${isEscaped ? "" : "\\"}[`;
    start = end ?? open + 1;
  }
  return parseCell(escaped + cell.slice(start));
}

function endOfKnown(cell: string, open: number, isKnown: (body: string) => boolean): number | undefined {
  let end: number;
  try {
    end = endOfExpression(cell, open);
  } catch {
    return undefined;
  }
  return isKnown(cell.slice(open + 1, end - 1).trim()) ? end : undefined;
}
