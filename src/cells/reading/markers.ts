import { Fault } from "../../base/report/fault";
import { printable, quote } from "../../base/report/text";
import { isNothing, isPlainObject, itemsOf } from "../../base/support/values";
import type { Codec } from "./codec";
import { identically, strictly } from "./literals";
import { type Meaning, NO_VALUE } from "./meaning";
import { incomparable } from "./verdict";

export const MARKER_WORDS: readonly string[] = ["null", "blank", "empty", "absent", "any"];

const MARKER = new RegExp(`^\\[(?:(${MARKER_WORDS.join("|")})|text +(".*))\\]$`, "is");

export const ANY: Meaning = { value: NO_VALUE, allowsMissing: true, test: () => true };

export const ABSENT: Meaning = { ...identically(undefined), allowsMissing: true };

/** An empty cell, when checking. */
export const NOTHING: Meaning = {
  value: NO_VALUE,
  allowsMissing: true,
  keyer: { keyOf: isNothing, isSure: () => true },
  key: true,
  test: isNothing,
};

// Whoever writes [not null] or [not blank] wants a value, so the lack of one is "neither" to these.
const NULL: Meaning = {
  ...identically(null),
  test: (actual) => (actual === undefined ? undefined : actual === null),
};

const BLANK: Meaning = {
  ...identically(""),
  test: (actual) => actual === "" || (isNothing(actual) ? undefined : false),
};

/** Without a type, it is whichever empty thing the value is. */
const EMPTY: Meaning = {
  value: "",
  test(actual: unknown): boolean | undefined {
    if (actual === null || actual === undefined) return undefined;
    return isNothing(actual) || (isPlainObject(actual) && Object.keys(actual).length === 0);
  },
};

function emptyList(): Meaning {
  return {
    value: [],
    test(actual: unknown): boolean | undefined {
      const items = itemsOf(actual);
      return items && items.length === 0;
    },
  };
}

/** Exactly this text, however else its letters could be composed. */
function exactText(text: unknown, codec: Codec): Meaning {
  if (codec.kind !== "text") return identically(text);
  return {
    ...strictly(text),
    test: (actual) => (typeof actual === "string" ? actual === text : incomparable(actual)),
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
      return codec.kind === "list" ? undefined : exactText(jsonString(match[2], text), codec);
    default:
      return codec.kind === "list" ? emptyList() : codec.byType ? EMPTY : BLANK;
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
