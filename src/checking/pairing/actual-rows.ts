import { TableError } from "../../base/report/errors";
import { formatNumber, mention } from "../../base/report/text";
import { isMapLike, isPairs } from "../../base/support/entries";
import { LIMITS } from "../../base/support/limits";
import { abandonIfPromise, type Bag, isArray, isObject } from "../../base/support/values";
import { isOfWebdriverIO } from "../../base/support/webdriverio";
import type { RowDefinition } from "../../rows/classes/definition";
import { secretColumns } from "../../rows/classes/secret-columns";
import type { Plan } from "../../rows/planning/plan";
import { rowsOfText } from "../text/laid-out-text";
import { textBehind, type TextRows } from "../text/text-rows";

/** What a table is checked against: any iterable of rows, the values of a Map, one object, or text. */
export type ActualRows<Actual> =
  TextRows<Actual> | ReadonlyMap<unknown, Actual> | Iterable<Actual> | (Actual & object);

/** Takes the rows out once, so that a generator can be checked too. */
export function actualRows(actual: unknown, use: Pick<Plan, "call" | "definition">): readonly unknown[] {
  const text = textBehind(actual);
  if (text) return rowsOfText(text, use);
  const { subject } = use.definition;
  const refuse = (message: string): TableError => refusal(message, subject);
  refusePromise(actual, subject);
  if (!isObject(actual)) throw refuse(notRows(actual, use.definition));
  if (isOfPage(actual)) throw refuse(OF_PAGE);
  if (isPairs(actual) || isMapOfCells(actual, use.definition)) return [actual];
  if (!(Symbol.iterator in actual)) {
    if (!(Symbol.asyncIterator in actual)) return loneRow(actual);
    throw refuse("The actual rows are an async iterable. Collect them first, with for await.");
  }

  const rows = takeRows(actual as Iterable<unknown>);
  if (!rows) {
    throw refuse(
      `There are more actual rows than the limit of ${formatNumber(LIMITS.rows)}. Is the iterable endless? Check fewer at a time.`,
    );
  }
  if (!isArray(actual) && rows.length > 0 && rows.every((row) => isOwnEntry(row, actual))) return [actual];
  if (rows.filter(abandonIfPromise).length > 0)
    throw refuse("An actual row is a promise. Did you forget await Promise.all?");
  if (rows.some(isNode)) throw refuse(OF_PAGE);
  return rows;
}

const lone: WeakSet<readonly unknown[]> = new WeakSet();

function loneRow(actual: object): readonly unknown[] {
  const rows = [actual];
  lone.add(rows);
  return rows;
}

/** Whether the rows were given as one object, and not as a list. */
export function isLoneRow(rows: readonly unknown[]): boolean {
  return lone.has(rows);
}

/** A Map with a plain value under one of the class's headers is one row, and no Map of rows. */
function isMapOfCells(actual: object, { headers, takesPaths }: RowDefinition): boolean {
  if (!isMapLike(actual) || headers.columns.some(({ path }) => path.length === 0)) return false;
  return [...actual.entries()].some(
    ([key, value]) =>
      !isObject(value) && typeof key === "string" && (takesPaths ?? headers.find(key).length > 0),
  );
}

/** Some objects iterate over their own properties, as axios's headers do. */
function isOwnEntry(item: unknown, holder: Bag): boolean {
  return (
    isArray(item) &&
    item.length === 2 &&
    typeof item[0] === "string" &&
    item[0] in holder &&
    holder[item[0]] === item[1]
  );
}

const OF_PAGE =
  "The actual rows are DOM elements, whose properties are not what they show. Pass htmlRows(table), or map them to plain objects.";

function isNode(value: unknown): boolean {
  return isObject(value) && "cloneNode" in value && typeof value.nodeType === "number";
}

/** A node, or a list that is made for nodes, and which may be empty. */
function isOfPage(value: object): boolean {
  const isList = /^\[object (?:NodeList|HTMLCollection)\]$/.test(Object.prototype.toString.call(value));
  return isList || isNode(value) || isOfWebdriverIO(value) || ("jquery" in value && Symbol.iterator in value);
}

/** What each iterator gave. It gives that only once, and finding nothing the next time would pass an exclusion. */
const spent: WeakMap<object, readonly unknown[]> = new WeakMap();

/** The items of an iterable, or the values of a Map, unless they go past the limit. */
export function takeRows(iterable: Iterable<unknown>): readonly unknown[] | undefined {
  if (isArray(iterable)) return iterable.length > LIMITS.rows ? undefined : [...iterable];
  const iterator = isMapLike(iterable) ? iterable.values() : iterable[Symbol.iterator]();
  const rows: unknown[] = [];
  for (const row of { [Symbol.iterator]: () => iterator }) {
    if (rows.push(row) > LIMITS.rows) return undefined;
  }
  if (rows.length === 0) return spent.get(iterator) ?? rows;
  spent.set(iterator, rows);
  return rows;
}

function refusePromise(actual: unknown, subject: string): void {
  if (abandonIfPromise(actual))
    throw refusal("The actual value is a promise. Did you forget await?", subject);
}

/** Refuses what is no single row, of which a matcher would only ever say no. */
export function refuseAsRow(actual: unknown, subject: string): void {
  refusePromise(actual, subject);
  if (isNode(actual)) throw refusal(OF_PAGE, subject);
  if (textBehind(actual))
    throw refusal(
      "A matcher takes one row, not all the rows of a text. Use assertContains or find.",
      subject,
    );
}

/** Refuses a table in the place of the actual rows, where what stands in the table's place is none. */
export function refuseSwapped(actual: unknown, table: unknown, subject: string): void {
  const isGrid = (value: unknown): boolean => isArray(value) && isArray(value[0]) && areTexts(value[0]);
  const isRecords = (value: unknown): boolean =>
    isArray(value) && isObject(value[0]) && areTexts(Object.values(value[0]));
  const isSurelyTable = (value: unknown): boolean =>
    typeof value === "string"
      ? /^\s*\|/.test(value)
      : isObject(value) && typeof value.raw === "function" && typeof value.hashes === "function";
  const mayBeTable = (value: unknown): boolean =>
    !isObject(value) || typeof value.raw === "function" || isGrid(value);
  const isSwapped = isSurelyTable(actual)
    ? !mayBeTable(table)
    : !mayBeTable(table) && !isRecords(table) && isGrid(actual);
  if (isSwapped) {
    throw refusal(
      "The arguments seem to be swapped. Pass the actual rows first, and the table second.",
      subject,
    );
  }
}

function areTexts(values: readonly unknown[]): boolean {
  return values.length > 0 && values.every((value) => typeof value === "string");
}

function refusal(message: string, subject: string): TableError {
  return new TableError([{ code: "bad-actual", message }], `checking ${subject}`);
}

function notRows(actual: unknown, definition: RowDefinition): string {
  if (typeof actual === "function")
    return "The actual rows are a function. Call it, or use assertEventually.";
  const remedy =
    actual === null || actual === undefined
      ? "Was nothing found or returned, or is an await missing?"
      : "Pass an array or another iterable of rows, or one object.";
  // A body that has not been parsed has all its secrets in it.
  const isUnsafe = typeof actual === "string" && secretColumns(definition).size > 0;
  return `The actual rows are ${isUnsafe ? "text" : mention(actual)}. ${remedy}`;
}
