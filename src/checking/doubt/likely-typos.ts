// Cells that are legal as they stand, but look like a typo. They match nothing, which an exclusion takes for a pass.
import { quote } from "../../base/report/text";
import { LIMITS } from "../../base/support/limits";
import { closest } from "../../base/support/names";
import { itemsOf } from "../../base/support/values";
import { isMarker, MARKER_WORDS, textMarker } from "../../cells/reading/markers";
import { condition, type Meaning } from "../../cells/reading/meaning";
import { readCell } from "../../cells/reading/read-cell";
import { quoted } from "../../cells/reading/scanning";
import { type SecondReading, withSecondReading } from "../../cells/reading/second-reading";
import { TwoReadings } from "../../cells/reading/verdict";
import { separatorOf } from "../../cells/types/list/separator";
import { asWhiteSpace } from "../../cells/types/text/text";
import type { Call } from "../../rows/planning/call";
import type { Binding } from "../../rows/planning/plan";
import { inTermsOf } from "../../base/arguments/row-terms";

const ADD_EXPRESSION = " and add @Expression() to the column";

/** The same cell, in doubt where the one that its author may have meant would match. */
export function withLikelyTypo(meaning: Meaning, text: string, binding: Binding, call: Call): Meaning {
  // An empty cell has the second readings of [blank].
  return withSecondReading(meaning, likelyTypoIn(text || "[blank]", binding, call));
}

/** What the author of a cell may have meant instead. */
export function likelyTypoIn(text: string, binding: Binding, call: Call): SecondReading | undefined {
  if (text.length > LIMITS.expressionLength) return undefined;
  if (isMarker(text)) return blankTypo(text, binding);
  return bracketTypo(text, binding, call) ?? separatorTypo(text, binding);
}

function blankTypo(text: string, { column, scope }: Binding): SecondReading | undefined {
  const reading = asWhiteSpace(text, '[one of ""]', column.codec);
  if (!reading || scope.expressions) return reading;
  const { first, second } = reading.doubt;
  return {
    ...reading,
    doubt: new TwoReadings(text, first, { ...second, remedy: inTermsOf(column.rowClass, ADD_EXPRESSION) }),
  };
}

/** A misspelt marker, or an expression in a column that has no `@Expression`. */
export function bracketTypo(text: string, { column, scope }: Binding, call: Call): SecondReading | undefined {
  if (scope.expressions || !/(?<!\\)\[/.test(text)) return undefined;
  const spelling = text.replace(/(?<!\\)\[\s*(\w+)\s*\]/g, (whole, word: string) => {
    const marker = closest(word, MARKER_WORDS);
    return marker === undefined ? whole : `[${marker}]`;
  });
  const meant =
    spelling === text
      ? { sense: "the expression", spelling, remedy: inTermsOf(column.rowClass, ADD_EXPRESSION) }
      : { sense: "the marker", spelling };
  const plain = { sense: "the plain text", spelling: column.codec.item ? quoted(text) : textMarker(text) };
  const read = (): Meaning =>
    matchOnly(readCell(spelling, column.codec, call.scopeFor({ ...column, layers: [] }, scope.siblings)));
  return { doubt: new TwoReadings(text, plain, meant), read };
}

const SEPARATORS = /\s*[,;，、；،؛|\n]\s*|\s+(?:and|&)\s+/g;

/** A list whose items are parted by something other than its separator. */
function separatorTypo(text: string, { column, scope }: Binding): SecondReading | undefined {
  const given = column.codec.separator;
  if (given === undefined || /["[]/.test(text)) return undefined;
  const separator = separatorOf(given);
  const { joint } = separator;
  if (joint === undefined) return undefined;
  const isOwn = (found: string): boolean =>
    typeof given === "string"
      ? given.includes(found.trim() || found)
      : separator.split(`0${found}1`).length > 1;
  const others = (pattern: RegExp): string[] =>
    (text.match(pattern) ?? []).filter((one) => !isOwn(one)).map((one) => one.trim() || one);
  const pattern = [SEPARATORS, /\s*\/\s*/g, /(?<=\w)\s+(?=\w)/g].find((one) => others(one).length > 0);
  if (!pattern) return undefined;
  const spelling = text.replace(pattern, () => joint);
  const remedy = `, or give list() the option separator: ${quote(others(pattern)[0])}`;
  const items = separator
    .split(text)
    .map((item) => quoted(item.trim()))
    .join(typeof given === "string" ? given : joint);
  return {
    doubt: new TwoReadings(
      text,
      { sense: "the items as they stand", spelling: items },
      { sense: "more items", spelling, remedy },
    ),
    read: () => matchOnly(readCell(spelling, column.codec, scope)),
    mayMatch: (actual) => itemsOf(actual)?.length === separator.split(spelling).length,
  };
}

/** A typo is only suspected where the cell that was meant would match. */
function matchOnly(meaning: Meaning): Meaning {
  return condition((actual) => meaning.test(actual) ?? false);
}
