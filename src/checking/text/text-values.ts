// The value of a cell of text, which is data: it has no defaults, markers, synonyms or expressions.
import { asFault, FatalFault, Fault } from "../../base/report/fault";
import { cut, quote } from "../../base/report/text";
import { deepEqual } from "../../base/support/deep-equal";
import { memo } from "../../base/support/memo";
import type { Codec, Kind, Scope } from "../../cells/reading/codec";
import { textMarker } from "../../cells/reading/markers";
import { isSupportedLocale } from "../../cells/types/languages";
import { KeyOnly, linkOf } from "../../cells/types/reference";
import { Failure, Unreadable } from "../../rows/classes/no-value";
import type { Column } from "../../rows/classes/shape";
import type { Binding, Plan } from "../../rows/planning/plan";
import type { Sheet } from "../../tables/layout";
import type { Cells } from "../../tables/origin";
import { bareAmount } from "./currency";
import { isBlank, withoutMarks } from "./invisible-characters";
import { fieldsOf, type LaidOutRow, textOfRow } from "./laid-out-text";
import { filledIn, isLoadingSign, isMessage, isWaitingRecord, PICTURE } from "./loading-signs";
import { isTemporal, readTime } from "./text-times";

/** Reads one column of rows that came from text. */
export function textReader(plan: Pick<Plan, "definition">, binding: Binding): (row: unknown) => unknown {
  const readers = new Map<Sheet, (shown: LaidOutRow) => unknown>();
  return (row) => {
    const shown = textOfRow(row);
    if (shown) return memo(readers, shown.sheet, () => cellReader(plan, binding, shown))(shown);
    return new Failure(
      new FatalFault("Only some of the actual rows came from text. Check the two kinds apart."),
    );
  };
}

/** The text that a row has for a column, if it came from text and has the column. */
export function textInColumn({ definition }: Plan, column: Column, row: unknown): string | undefined {
  const shown = textOfRow(row);
  return shown?.cells[fieldsOf(shown.sheet, column, definition.headers)[0]];
}

function cellReader(
  plan: Pick<Plan, "definition">,
  { column, scope }: Binding,
  { sheet, text }: LaidOutRow,
): (shown: LaidOutRow) => unknown {
  const fields = fieldsOf(sheet, column, plan.definition.headers);
  if (fields.length !== 1) {
    const lacking = new Unreadable(new Fault("the actual text has no single column for it"), undefined, true);
    return () => lacking;
  }
  const [field] = fields;
  const { language } = text;
  const isDeclared = text.options.locale === undefined && !!language && isSupportedLocale(language);
  const read = valueReader(scope, isDeclared ? language : undefined);
  const theirs: Scope = {
    ...scope,
    locale: text.options.locale ?? scope.locale,
    timeZone: text.options.timeZone ?? scope.timeZone,
    synonyms: undefined,
    expressions: undefined,
    readDatum: read,
    siblings: () => sheet.records.map((cells) => cells[field]),
  };
  const isAllMessage = isMessage(sheet.records);
  const mentions = new Map<string, boolean>();
  // A ship may well be Loading. If the table says so, the word is a value.
  const isMentioned = (cell: string): boolean =>
    memo(mentions, cell, () =>
      scope
        .siblings()
        .some((own) => (isBlank(cell) ? /^$|\b(?:blank|empty|null)\]/i.test(own) : own.includes(cell))),
    );

  return ({ cells }) => {
    const cell = cells[field];
    if (cell === PICTURE) return new Unreadable(new Fault(NO_TEXT), cell, isWaitingRecord(cells));
    const mayBeWaiting = isAllMessage || (isBlank(cell) ? isWaitingRecord(cells) : isLoadingSign(cell));
    const waiting = (): Unreadable => new Unreadable(new Fault(whyNoData(cell, cells)), cell, true);
    const takesAnyText =
      isBlank(cell) ||
      !["number", "instant", "day", "time", "choice", "uuid"].includes(column.codec.kind) ||
      !!linkOf(column.codec);
    if (mayBeWaiting && takesAnyText && !isMentioned(cell)) return waiting();
    try {
      return read(caseName(cell, column, theirs), column.codec, theirs);
    } catch (error) {
      if (mayBeWaiting && !isMentioned(cell)) return waiting();
      const { message, cause } = asFault(error, "reading it failed");
      const { kind } = column.codec.item ?? column.codec;
      const why = kind === "custom" ? message : withoutAdvice(message);
      const locale =
        text.options.locale === undefined && LOCAL.includes(kind) && /\p{Nd}/u.test(cell)
          ? " If it is written for a locale, give the actual text that locale."
          : "";
      const words = `the actual text cannot be read: ${why}${locale} To expect that very text, write ${cut(textMarker(cell), 100)}.`;
      return new Unreadable(new Fault(words, { cause }), cell, false);
    }
  };
}

const NO_TEXT =
  "the cell shows a picture with no text, so it cannot be read. Give the picture an aria-label, or leave this column out of the table.";

/** The kinds whose reading depends on a locale. */
const LOCAL: readonly Kind[] = ["number", "instant", "day"];

function whyNoData(cell: string, cells: Cells): string {
  const [shown = ""] = filledIn([cell, ...cells]);
  if (shown !== "" && !isLoadingSign(shown))
    return `the actual text has only a message, ${quote(shown)}, in place of rows`;
  return `the actual text ${isBlank(cell) ? "has a row with no data" : `shows ${quote(cell)}`}, as if it were still loading`;
}

/** A type tells the author of a cell how to write it, and a system's text has no author to tell. */
function withoutAdvice(message: string): string {
  const sentences = message.match(/(?:"(?:[^"\\]|\\.)*"|[^.?]|[.?](?! \p{Lu}))+[.?]?/gu) ?? [];
  const isAdvice = (sentence: string): boolean =>
    /^ (?:Write|Leave|Correct|Remove|Add|Put|Use|Set|Give|For|To|If|Did you mean)\b/.test(sentence);
  return sentences.filter((sentence) => !isAdvice(sentence)).join("");
}

/** Text may spell a variant as loosely as a table may. */
function caseName(cell: string, { picks }: Column, scope: Scope): string {
  try {
    return picks ? (picks.variants.codec.parse(cell, scope) as string) : cell;
  } catch {
    return cell;
  }
}

type ValueReader = Required<Scope>["readDatum"];

/** `ours` is the scope of the table's column. `language` is a second locale, which must not give another value. */
function valueReader(ours: Scope, language: string | undefined): ValueReader {
  const parse: ValueReader = (text, codec, scope) =>
    isTemporal(codec)
      ? readTime(text, codec, scope, ours)
      : codec.parse(codec.kind === "number" ? amountIn(text, scope) : text, scope);
  const read: ValueReader = (shown, codec, scope) => {
    if (isBlank(shown)) return nothingOf(codec);
    if (codec.byType) return shown;
    if (codec.kind === "text") return codec.parse(shown, scope);
    const text = withoutMarks(shown);
    const key = codec.item ? undefined : linkOf(codec)?.key;
    if (key) return new KeyOnly(read(text, key.codec, scope));
    const value = parse(text.trim(), codec, scope);
    if (language === undefined || !LOCAL.includes(codec.kind)) return value;
    let other: unknown;
    try {
      other = parse(text.trim(), codec, { ...scope, locale: language });
    } catch {
      return value;
    }
    if (deepEqual(value, other)) return value;
    throw new Fault(`${quote(shown)} is another value in the page's language, ${quote(language)}.`);
  };
  return read;
}

function amountIn(text: string, { locale }: Scope): string {
  const amount = bareAmount(text, locale);
  // Few currencies have three decimals.
  if (locale === undefined && amount !== text && /^[-−]?[1-9]\d{0,2}\.\d{3}$/.test(amount))
    throw new Fault(`In ${quote(text)}, the dot may group digits.`);
  return amount;
}

/** What a blank cell is. */
export function nothingOf({ kind }: Codec): unknown {
  return kind === "text" ? "" : kind === "list" ? [] : null;
}
