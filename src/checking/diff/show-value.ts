import { kindOf, MASK, masked } from "../../base/report/secret-text";
import { printable, sketch, spelledOut } from "../../base/report/text";
import { LIMITS } from "../../base/support/limits";
import { types } from "../../base/support/platform";
import { isNothing, isObject } from "../../base/support/values";
import { isMarker } from "../../cells/reading/markers";
import type { Meaning } from "../../cells/reading/meaning";
import { writeCell } from "../../cells/reading/write-cell";
import { Failure, MissingProperty, Unreadable } from "../../rows/classes/no-value";
import type { Binding } from "../../rows/planning/plan";
import type { Comparison } from "../pairing/comparison";
import { textInColumn } from "../text/text-values";
import { ANOTHER_SECRET, isJsonText, maskFor } from "./show-secret";

/** A cell as its author wrote it. A backslash is doubled only where it would look like one of our escapes. */
export function showCell(text: string): string {
  return printable(!text.includes("\\") || isMarker(text) ? text : text.replace(/\\(?=[nrtu|\\])/g, "\\\\"));
}

/** A cell of this column, unless it is a secret. */
export function showOwnCell(text: string, { isSecret }: Pick<Binding, "isSecret">): string {
  return showCell(isSecret ? masked(text) : text);
}

/** A cell, and beside it the value of its expressions. */
export function showExpected(text: string, { note }: Meaning, binding: Binding): string {
  return note === undefined || binding.isSecret
    ? showOwnCell(text, binding)
    : `${showCell(text)} (${printable(note)})`;
}

/** An actual value as the cell that would match it, or with its type where no cell could. */
export function showActual(value: unknown, binding: Binding, like?: string): string {
  const { column, scope } = binding;
  const mask = binding.isSecret ? maskFor(value, binding) : undefined;
  if (mask !== undefined) return mask;
  if (value instanceof MissingProperty) return "(no such property)";
  if (value instanceof Failure) return value instanceof Unreadable ? showCell(value.text ?? "") : "(error)";
  // The column of one variant knows no other's name.
  if (column.picks?.variants.codec.holds(value)) return showCell(value as string);
  try {
    const isMarked = value === null || value === undefined || (value === "" && column.codec.kind === "text");
    if (isMarked || column.codec.holds(value)) return showCell(writeCell(value, column.codec, scope, like));
  } catch {
    // A user's format need not cope with a value of another type.
  }
  return withType(value, binding);
}

/** Where the class has secrets, any object may hold one, so only its kind is told. */
export function withType(
  value: unknown,
  { isSecret, secrecy }: Pick<Binding, "isSecret" | "secrecy">,
): string {
  if (isSecret && !isNothing(value)) return `(secret, ${kindOf(value)})`;
  if (secrecy && isObject(value) && !types.isDate(value)) return `(${kindOf(value)})`;
  if (secrecy && isJsonText(value)) return "(JSON text)";
  if (secrecy && typeof value === "string" && secrecy.known.isIn(value)) return "(text with a secret)";
  if (types.isDate(value) && !Number.isNaN(value.getTime())) return `${sketch(value)} (Date)`;
  const type = typeof value === "string" ? "text" : typeof value;
  return printable(isObject(value) ? sketch(value) : `${sketch(value)} (${type})`);
}

/** Cyrillic and Greek letters that pass for Latin ones. */
const LOOKALIKES = /[аеорсухіјѕАВЕКМНОРСТХοΑΒΕΖΗΙΚΜΝΟΡΤΥΧ]/;

function looksAlike(a: string, b: string): boolean {
  if (!/[^ -~]/.test(a) && !/[^ -~]/.test(b)) return a === b;
  if (a.normalize("NFKC") === b.normalize("NFKC")) return true;
  if (a.length !== b.length || !LOOKALIKES.test(a + b)) return false;
  return a
    .split("")
    .every(
      (one, i) =>
        one === b[i] || (LOOKALIKES.test(one) && b[i] <= "z") || (LOOKALIKES.test(b[i]) && one <= "z"),
    );
}

/** A cell and the value that does not match it, such that the two never print alike. `found` is the text that it was read from. */
export function contrast(
  text: string,
  meaning: Meaning,
  value: unknown,
  binding: Binding,
  found?: string,
): [string, string] {
  const shown: [string, string] = [showExpected(text, meaning, binding), showActual(value, binding, text)];
  if (binding.isSecret) return shown[0] === shown[1] && shown[0] === MASK ? [MASK, ANOTHER_SECRET] : shown;
  // Text that looks like the cell was read in another way, which only its value can show.
  if (found !== undefined && (value instanceof Failure || !looksAlike(found.trim(), showCell(text))))
    return [shown[0], found];
  const hasValue = typeof meaning.value !== "symbol";
  // Writing a long cell's value again would take longer than all the rest, and seldom gives other text.
  const respelt =
    hasValue && text.length <= LIMITS.expressionLength ? [showActual(meaning.value, binding, text)] : [];
  const spellings = [meaning.note === undefined ? shown[0] : showCell(text), ...respelt];
  if (!spellings.some((one) => looksAlike(one, shown[1]))) return shown;

  const exact = (one: unknown): string =>
    spelledOut(typeof one === "string" ? sketch(one) : withType(one, binding));
  const [expected, actual] = [hasValue ? exact(meaning.value) : shown[0], exact(value)];
  return [
    expected,
    expected === actual ? `another ${actual}, which differs in a way that does not print` : actual,
  ];
}

/** An actual row's text for a column, as it was found, where the row came from text. */
export function showText({ expected, actual }: Comparison, column: number, at: number): string | undefined {
  const binding = expected.columns[column];
  const text = textInColumn(expected.plan, binding.column, actual[at]);
  return text === undefined ? undefined : binding.isSecret && text !== "" ? MASK : showCell(text);
}
