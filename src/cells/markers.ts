import { Fault } from "../report/fault";
import { printable, quote } from "../report/text";
import { itemsOf } from "../support/values";
import type { Codec } from "./codec";
import { type Meaning, NO_VALUE, strictly } from "./meaning";

export const MARKER_WORDS: readonly string[] = ["null", "blank", "empty", "absent", "any"];

const MARKER = new RegExp(`^\\[(?:(${MARKER_WORDS.join("|")})|text +(".*))\\]$`, "is");

function isNothing(actual: unknown): boolean {
  return actual === null || actual === undefined || actual === "" || itemsOf(actual)?.length === 0;
}

export const ANY: Meaning = { value: NO_VALUE, allowsLack: true, test: () => true };

export const ABSENT: Meaning = { ...strictly(undefined), allowsLack: true };

/** An empty cell, when checking. */
export const NOTHING: Meaning = {
  value: NO_VALUE,
  allowsLack: true,
  keyOf: isNothing,
  key: true,
  test: isNothing,
};

// Whoever writes [not null] or [not blank] wants a value, so the lack of one is "neither" to these.
const NULL: Meaning = {
  ...strictly(null),
  test: (actual) => (actual === undefined ? undefined : actual === null),
};

function blank(codec: Codec): Meaning {
  const isBlank = (actual: unknown): boolean =>
    codec.kind === "list" ? itemsOf(actual)?.length === 0 : actual === "";
  return {
    ...(codec.kind === "list" ? { value: [] } : strictly("")),
    test: (actual) => isBlank(actual) || (isNothing(actual) ? undefined : false),
  };
}

export function isMarker(text: string): boolean {
  return MARKER.test(text);
}

export function readMarker(text: string, codec: Codec): Meaning | undefined {
  const match = MARKER.exec(text);
  if (!match) return undefined;
  switch ((match[1] as string | undefined)?.toLowerCase()) {
    case "null":
      return NULL;
    case "absent":
      return ABSENT;
    case "any":
      return ANY;
    case undefined:
      // A list is never text, so there the marker is an item.
      return codec.kind === "list" ? undefined : strictly(jsonString(match[2], text));
    default:
      return blank(codec);
  }
}

function jsonString(json: string, cell: string): unknown {
  try {
    // Gherkin has already turned \n into a line break, which JSON forbids.
    return JSON.parse(json.replace(/[\n\r\t]/g, printable));
  } catch {
    throw new Fault(
      `${quote(cell)} does not hold one JSON string. Write [text "..."], with \\" for a quote inside it.`,
    );
  }
}

/** The marker for exactly this text. */
export function textMarker(text: string): string {
  return `[text ${printable(JSON.stringify(text))}]`;
}
