import { closest } from "../support/names";
import { inspect } from "../support/platform";
import { isObject } from "../support/values";

/** What would not show in a terminal, would show as an ordinary space, would act on it, or marks a lost letter. */
const UNSEEN = /[\ufffd\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}]|(?! )\p{Zs}/gu;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };
const LONGEST_QUOTE = 80;
const LONGEST_LIST = 30;

function codeOf(character: string): string {
  return character
    .split("")
    .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .join("");
}

/** Puts text on one line, with every character visible. JSON reads the escapes back. */
export function printable(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text.replace(UNSEEN, (character) => SHORT_ESCAPES[character] ?? codeOf(character));
}

/** Spells out all that is not ASCII, to tell apart letters that look the same. */
export function spelledOut(text: string): string {
  return text.replace(/[^ -~]/gu, codeOf);
}

/** Whether text shows all that it holds when it is printed without quotes. */
export function needsNoQuotes(text: string): boolean {
  return text !== "" && text === text.trim() && text.search(UNSEEN) < 0;
}

/** The start of a long text, and a count of the rest. */
export function cut(text: string, length: number): string {
  if (text.length <= length + 20) return text;
  const start = text.slice(0, length).replace(/[\ud800-\udbff]$/, "");
  return `${start}… (${formatNumber(text.length - start.length)} more)`;
}

export function commonPrefixLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Cuts two texts around the place where they first differ, so that they still do. */
export function cutPair([a, b]: readonly [string, string], length: number): [string, string] {
  const shared = commonPrefixLength(a, b);
  const isLong = Math.max(a.length, b.length) > length + 20;
  let start = isLong && shared > length - 10 ? shared - Math.floor(length / 2) : 0;
  if (start > 0 && /[\udc00-\udfff]/.test(a[start])) start--;
  const before = start > 0 ? `(${formatNumber(start)} more) …` : "";
  return [before + cut(a.slice(start), length), before + cut(b.slice(start), length)];
}

/** A user's text, made safe to stand in a message. */
export function quote(text: string): string {
  return printable(JSON.stringify(cut(text, LONGEST_QUOTE)));
}

/** Any value at all, as a programmer would write it. */
export function sketch(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  try {
    return inspect(value, { depth: 6, breakLength: Infinity, compact: true, maxStringLength: null });
  } catch {
    return "(a value that cannot be printed)";
  }
}

/** Any value at all, made safe to stand in a message. */
export function mention(value: unknown): string {
  return typeof value === "string" ? quote(value) : printable(cut(sketch(value), LONGEST_QUOTE));
}

/** What user code threw, on one line. */
export function messageOf(thrown: unknown): string {
  const message = isObject(thrown) ? thrown.message : thrown;
  return typeof message === "string" && message !== "" ? printable(cut(message, 300)) : mention(thrown);
}

export function formatNumber(number: number): string {
  return String(number).replace(/\B(?=(?:\d{3})+$)/g, ",");
}

/** `1 row`, `2 rows`. */
export function count(number: number, one: string, many: string = `${one}s`): string {
  return `${formatNumber(number)} ${number === 1 ? one : many}`;
}

export function listOf(items: readonly string[]): string {
  const listed = items.slice(0, LONGEST_LIST).map((item) => printable(cut(item, 100)));
  const rest = items.length - listed.length;
  return listed.join(", ") + (rest > 0 ? ` and ${formatNumber(rest)} more` : "");
}

/** A sentence to append, with its leading space, or `""` where no candidate is close. */
export function didYouMean(text: string, candidates: Iterable<string>): string {
  return suggestionText(closest(text, candidates));
}

export function suggestionText(suggestion: string | undefined): string {
  return suggestion === undefined ? "" : ` Did you mean ${quote(suggestion)}?`;
}
