// An operand needs no brackets, so plain words may look like an expression. These rules say which is read first,
// and what else it may mean.
import { closest } from "../../base/support/names";
import type { Codec, Scope } from "../reading/codec";
import { MARKER_WORDS, textMarker } from "../reading/markers";
import { condition, type Meaning } from "../reading/meaning";
import { quoted } from "../reading/scanning";
import type { SecondReading } from "../reading/second-reading";
import { TwoReadings } from "../reading/verdict";
import { readByKey } from "../types/reference";
import { Registry } from "./registry";
import { corrected } from "./usages";

/**
 * Where text stands: as a whole cell, under `[not]`, as one of several, or where only a value will do.
 * That last is exact: `[after now]` has none of the tolerance of `[now]`.
 */
export type Role = "cell" | "condition" | "alternative" | "operand";

/** Whether a condition may go without brackets. In `[one of done, not started]` it would match nearly anything. */
export function mayCheckBare(role: Role, { kind }: Codec): boolean {
  return (
    role === "condition" ||
    (role === "alternative" && ["number", "instant", "day", "time", "uuid"].includes(kind))
  );
}

/** Whether an operand is data however much it looks like an expression, as in `[one of Present, Absent]`. */
export function isPlainWord(text: string, codec: Codec, scope: Scope): boolean {
  if (codec.kind === "text" || codec.kind === "data") return /^\p{Lu}\p{Ll}+$/u.test(text);
  return codec.kind === "choice" && parsed(text, codec, scope) !== undefined;
}

function parsed(text: string, codec: Codec, scope: Scope): unknown {
  try {
    return codec.parse(text, scope);
  } catch {
    return undefined;
  }
}

/** The second reading of a bare operand that is read as a marker or an expression: the words themselves. */
export function asWords(text: string, column: Codec, scope: Scope): SecondReading | undefined {
  const codec = column.key ?? column;
  // As text, "null" is what a fault leaves behind, and not a word that a table lists.
  if (text === "null" || !["text", "data", "custom"].includes(codec.kind)) return undefined;
  // Statuses are often in capitals, but NULL is how SQL spells the marker.
  const isLikelyWord = /^(?:any|ANY|ABSENT|EMPTY|BLANK)$/.test(text) && parsed(text, codec, scope) === text;
  return {
    doubt: new TwoReadings(
      text,
      { sense: `the marker [${text.toLowerCase()}]`, spelling: `[${text}]` },
      { sense: "the plain text", spelling: quoted(text) },
    ),
    read: () =>
      readByKey(column, scope, () => {
        const words = codec.leniency && codec.expect(text, scope);
        return condition((actual) => (words ? words.test(actual) === true : actual === text));
      }),
    outweighsMatch: isLikelyWord,
  };
}

/** The second reading of words among alternatives that have the form of a condition. `not started` would match too much. */
export function asCondition(text: string, read: () => Meaning): SecondReading | undefined {
  if (/^not\s/i.test(text)) return undefined;
  const first = { sense: "the plain text", spelling: quoted(text) };
  return { doubt: new TwoReadings(text, first, { sense: "the condition", spelling: `[${text}]` }), read };
}

/** A synonym is a whole cell, but whoever writes `[not N/A]` may well mean it. */
export function asSynonym(
  text: string,
  { synonyms }: Scope,
  read: (cell: string) => Meaning,
): SecondReading | undefined {
  const spelling = synonyms?.get(text);
  if (!spelling || synonyms?.has(spelling)) return undefined;
  return {
    doubt: new TwoReadings(
      text,
      { sense: "the plain text", spelling: quoted(text) },
      { sense: "the synonym", spelling },
    ),
    read: () => read(spelling),
  };
}

/** The marker or expression that a cell in brackets is nearly, without those brackets. */
export function misspeltIn(text: string, registry: Registry): string | undefined {
  const body = /^\[(.+)\]$/s.exec(text)?.[1].trim();
  if (body === undefined) return undefined;
  const usage = registry.misspelling(body, "text") ?? registry.misspelling(body, "instant");
  return closest(body, MARKER_WORDS) ?? (usage === undefined ? undefined : corrected(body, usage));
}

/** The second reading of brackets that are data because no expression is spelt so. */
export function asMisspelt(text: string, meant: string, read: () => Meaning): SecondReading {
  const plain = { sense: "the plain text", spelling: textMarker(text) };
  return {
    doubt: new TwoReadings(text, plain, { sense: "the expression", spelling: `[${meant}]` }),
    read(): Meaning {
      const meaning = read();
      return condition((actual) => meaning.test(actual) === true);
    },
  };
}
