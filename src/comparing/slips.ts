// Cells that are legal as they stand, but look like a slip of the pen. They match nothing, which an exclusion takes for a pass.
import { isMarker, MARKER_WORDS, textMarker } from "../cells/markers";
import { check, type Meaning } from "../cells/meaning";
import { readCell } from "../cells/read-cell";
import { quoted } from "../cells/scanning";
import type { SecondReading } from "../cells/second-reading";
import { Doubt } from "../cells/verdict";
import type { Call } from "../planning/call";
import type { Binding } from "../planning/plan";
import { quote } from "../report/text";
import { LIMITS } from "../support/limits";
import { closest } from "../support/names";

/** What the author of a cell may have meant instead. */
export function slipIn(text: string, binding: Binding, call: Call): SecondReading | undefined {
  if (text.length > LIMITS.expressionLength || isMarker(text)) return undefined;
  return bracketSlip(text, binding, call) ?? separatorSlip(text, binding);
}

/** A misspelt marker, or an expression in a column that has no `@Expression`. */
function bracketSlip(text: string, { column, scope }: Binding, call: Call): SecondReading | undefined {
  if (scope.expressions || !/(?<!\\)\[/.test(text)) return undefined;
  const spelling = text.replace(/(?<!\\)\[\s*(\w+)\s*\]/g, (whole, word: string) => {
    const marker = closest(word, MARKER_WORDS);
    return marker === undefined ? whole : `[${marker}]`;
  });
  const meant =
    spelling === text
      ? { sense: "the expression", spelling, remedy: " and add @Expression() to the column" }
      : { sense: "the marker", spelling };
  const plain = { sense: "the plain text", spelling: column.codec.item ? quoted(text) : textMarker(text) };
  const read = (): Meaning =>
    matchOnly(readCell(spelling, column.codec, call.scopeFor({ ...column, layers: [] }, scope.siblings)));
  return { doubt: new Doubt(text, plain, meant), read };
}

const SEPARATORS = /\s*[,;|\n]\s*|\s+(?:and|&)\s+/g;

/** A list whose items are parted by something other than its separator. */
function separatorSlip(text: string, { column, scope }: Binding): SecondReading | undefined {
  const { separator } = column.codec;
  if (separator === undefined || /["[]/.test(text)) return undefined;
  const others = (pattern: RegExp): string[] =>
    (text.match(pattern) ?? []).map((one) => one.trim() || one).filter((one) => !separator.includes(one));
  const pattern = [SEPARATORS, /\s*\/\s*/g, /(?<=\w)\s+(?=\w)/g].find((one) => others(one).length > 0);
  if (!pattern) return undefined;
  const spelling = text.replace(pattern, () => (/^[,;]$/.test(separator) ? `${separator} ` : separator));
  const remedy = `, or give list() the option separator: ${quote(others(pattern)[0])}`;
  const items = text
    .split(separator)
    .map((item) => quoted(item.trim()))
    .join(separator);
  return {
    doubt: new Doubt(
      text,
      { sense: "the items as they stand", spelling: items },
      { sense: "more items", spelling, remedy },
    ),
    read: () => matchOnly(readCell(spelling, column.codec, scope)),
  };
}

/** A slip is only suspected where the cell that was meant would match. */
function matchOnly(meaning: Meaning): Meaning {
  return check((actual) => meaning.test(actual) ?? false);
}
