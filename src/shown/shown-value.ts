// The value of a cell of text, which is data: it has no defaults, markers, synonyms or expressions.
import type { Codec, Scope } from "../cells/codec";
import { textMarker } from "../cells/markers";
import type { TimeSpan } from "../cells/meaning";
import { Failure, Unreadable } from "../classes/model-value";
import type { Column } from "../classes/shape";
import type { Binding, Plan } from "../planning/plan";
import { asFault, FatalFault, Fault } from "../report/fault";
import { cut, quote } from "../report/text";
import { memo } from "../support/memo";
import { isObject } from "../support/values";
import type { Sheet } from "../table/layout";
import { KeyOnly, linkOf } from "../types/reference";
import { bareAmount } from "./currency";
import { isMessage, isPlaceholder, isWaitingRecord } from "./placeholders";
import { fieldsOf, isBlank, shownOf, type ShownRow } from "./shown-rows";

/** Reads one column of rows that came from text. */
export function shownReader(plan: Plan, binding: Binding): (row: unknown) => unknown {
  const readers = new Map<Sheet, (shown: ShownRow) => unknown>();
  return (row) => {
    const shown = shownOf(row);
    if (shown) return memo(readers, shown.sheet, () => cellReader(plan, binding, shown))(shown);
    return new Failure(
      new FatalFault("Only some of the actual rows came from text. Check the two kinds apart."),
    );
  };
}

/** The text that a row has for a column, if it came from text and has the column. */
export function shownText({ definition }: Plan, column: Column, row: unknown): string | undefined {
  const shown = shownOf(row);
  return shown?.cells[fieldsOf(shown.sheet, column, definition.headers)[0]];
}

function cellReader(
  plan: Plan,
  { column, scope }: Binding,
  { sheet, text }: ShownRow,
): (shown: ShownRow) => unknown {
  const fields = fieldsOf(sheet, column, plan.definition.headers);
  if (fields.length !== 1) {
    const lacking = new Unreadable(new Fault("the actual text has no single column for it"), undefined, true);
    return () => lacking;
  }
  const [field] = fields;
  const theirs: Scope = {
    ...scope,
    locale: text.options.locale ?? scope.locale,
    timeZone: text.options.timeZone ?? scope.timeZone,
    synonyms: undefined,
    expressions: undefined,
    readDatum: readShown,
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
    const mayBeWaiting = isAllMessage || (isBlank(cell) ? isWaitingRecord(cells) : isPlaceholder(cell));
    const waiting = (): Unreadable =>
      new Unreadable(
        new Fault(
          `the actual text ${isBlank(cell) ? "has a row with no data" : `shows ${quote(cell)}`}, as if it were still loading`,
        ),
        cell,
        true,
      );
    const takesAnyText =
      isBlank(cell) ||
      !["number", "instant", "day", "time", "choice", "uuid"].includes(column.codec.kind) ||
      !!linkOf(column.codec);
    if (mayBeWaiting && takesAnyText && !isMentioned(cell)) return waiting();
    try {
      return readShown(caseName(cell, column, theirs), column.codec, theirs);
    } catch (error) {
      if (mayBeWaiting && !isMentioned(cell)) return waiting();
      const { message, cause } = asFault(error, "reading it failed");
      return new Unreadable(
        new Fault(
          `the actual text cannot be read: ${message} To expect that very text, write ${cut(textMarker(cell), 100)}.`,
          { cause },
        ),
        cell,
        false,
      );
    }
  };
}

/** Text may spell a variant as loosely as a table may. */
function caseName(cell: string, { picks }: Column, scope: Scope): string {
  try {
    return picks ? (picks.variants.codec.parse(cell, scope) as string) : cell;
  } catch {
    return cell;
  }
}

function readShown(text: string, codec: Codec, scope: Scope): unknown {
  if (isBlank(text)) return nothingOf(codec);
  if (codec.kind === "text") return codec.parse(text, scope);
  const key = codec.item ? undefined : linkOf(codec)?.key;
  if (key) return new KeyOnly(readShown(text, key.codec, scope));
  const value = codec.parse(codec.kind === "number" ? amountIn(text.trim(), scope) : text.trim(), scope);
  const span = codec.kind === "instant" && isObject(value) && codec.read?.(text.trim(), scope).moment;
  if (span) spans.set(value, span);
  return value;
}

function amountIn(text: string, { locale }: Scope): string {
  const amount = bareAmount(text, locale);
  // Few currencies have three decimals.
  if (locale === undefined && amount !== text && /^[-−]?[1-9]\d{0,2}\.\d{3}$/.test(amount))
    throw new Fault(`In ${quote(text)}, the dot may group digits. Give the actual text a locale.`);
  return amount;
}

const spans: WeakMap<object, TimeSpan> = new WeakMap();

/** The day, minute or second that a date was shown as. */
export function spanOf(value: unknown): TimeSpan | undefined {
  return spans.get(value as object);
}

/** What a blank cell is. */
export function nothingOf({ kind }: Codec): unknown {
  return kind === "text" ? "" : kind === "list" ? [] : null;
}
