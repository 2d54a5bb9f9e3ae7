import { isMarker } from "../cells/markers";
import type { Meaning } from "../cells/meaning";
import { writeCell } from "../cells/write-cell";
import { Failure, Lack, Unreadable } from "../classes/model-value";
import type { Comparison } from "../comparing/comparison";
import type { Binding } from "../planning/plan";
import { printable, sketch, spelledOut } from "../report/text";
import { shownText } from "../shown/shown-value";
import { LIMITS } from "../support/limits";
import { types } from "../support/platform";
import { isObject } from "../support/values";

/** A cell as its author wrote it. A backslash is doubled only where it would look like one of our escapes. */
export function showCell(text: string): string {
  return printable(!text.includes("\\") || isMarker(text) ? text : text.replace(/\\(?=[nrtu|\\])/g, "\\\\"));
}

/** A cell, and beside it the value of its expressions. */
export function showExpected(text: string, { note }: Meaning): string {
  return note === undefined ? showCell(text) : `${showCell(text)} (${printable(note)})`;
}

/** An actual value as the cell that would match it, or with its type where no cell could. */
export function showActual(value: unknown, { column, scope }: Binding, like?: string): string {
  if (value instanceof Lack) return "(no such property)";
  if (value instanceof Failure) return value instanceof Unreadable ? showCell(value.text ?? "") : "(error)";
  // The column of one variant knows no other's name.
  if (column.picks?.variants.codec.holds(value)) return showCell(value as string);
  try {
    const isMarked = value === null || value === undefined || (value === "" && column.codec.kind === "text");
    if (isMarked || column.codec.holds(value)) return showCell(writeCell(value, column.codec, scope, like));
  } catch {
    // A user's format need not cope with a value of another type.
  }
  return withType(value);
}

export function withType(value: unknown): string {
  if (types.isDate(value) && !Number.isNaN(value.getTime())) return `${sketch(value)} (Date)`;
  const type = typeof value === "string" ? "text" : typeof value;
  return printable(isObject(value) ? sketch(value) : `${sketch(value)} (${type})`);
}

/** Cyrillic and Greek letters that pass for Latin ones. */
const TWINS = /[аеорсухіјѕАВЕКМНОРСТХοΑΒΕΖΗΙΚΜΝΟΡΤΥΧ]/;

function looksAlike(a: string, b: string): boolean {
  if (!/[^ -~]/.test(a) && !/[^ -~]/.test(b)) return a === b;
  if (a.normalize("NFKC") === b.normalize("NFKC")) return true;
  if (a.length !== b.length || !TWINS.test(a + b)) return false;
  return a
    .split("")
    .every((one, i) => one === b[i] || (TWINS.test(one) && b[i] <= "z") || (TWINS.test(b[i]) && one <= "z"));
}

/** A cell and the value that does not match it, such that the two never print alike. `found` is the text that it was read from. */
export function contrast(
  text: string,
  meaning: Meaning,
  value: unknown,
  binding: Binding,
  found?: string,
): [string, string] {
  const shown: [string, string] = [showExpected(text, meaning), showActual(value, binding, text)];
  // Text that looks like the cell was read in another way, which only its value can show.
  if (found !== undefined && (value instanceof Failure || !looksAlike(found.trim(), showCell(text))))
    return [shown[0], found];
  const hasValue = typeof meaning.value !== "symbol";
  // Writing a long cell's value again would take longer than all the rest, and seldom gives other text.
  const respelt =
    hasValue && text.length <= LIMITS.expressionLength ? [showActual(meaning.value, binding, text)] : [];
  const twins = [meaning.note === undefined ? shown[0] : showCell(text), ...respelt];
  if (!twins.some((twin) => looksAlike(twin, shown[1]))) return shown;

  const exact = (one: unknown): string => spelledOut(typeof one === "string" ? sketch(one) : withType(one));
  const [expected, actual] = [hasValue ? exact(meaning.value) : shown[0], exact(value)];
  return [
    expected,
    expected === actual ? `another ${actual}, which differs in a way that does not print` : actual,
  ];
}

/** An actual row's text for a column, as it was found, where the row came from text. */
export function showText({ expected, actual }: Comparison, column: number, at: number): string | undefined {
  const text = shownText(expected.plan, expected.columns[column].column, actual[at]);
  return text === undefined ? undefined : showCell(text);
}
