import { Fault } from "../../base/report/fault";
import { mention, needsNoQuotes } from "../../base/report/text";
import { type Codec, meant, type Scope } from "./codec";
import { isMarker, textMarker } from "./markers";
import { NO_VALUE } from "./meaning";
import { readCell } from "./read-cell";

/** The text that `readCell` reads as this value, in the style of the cell `like` where one is given. */
export function writeCell(value: unknown, codec: Codec, scope: Scope, like?: string): string {
  if (value === null) return codec.byType ? "null" : "[null]";
  if (value === undefined) return "[absent]";
  if (value === "" && codec.kind !== "list") return "[blank]";
  if (!codec.holds(value)) {
    if (typeof value === "string") return textMarker(value);
    throw new Fault(`${mention(value)} is not ${codec.name}. Correct the model, or the column's type.`);
  }
  const text = codec.format(value, scope, like);
  if (codec.kind === "list") return text || "[empty]";
  if (codec.byType)
    return typeof value !== "string" || isPlainText(text, codec, scope) ? text : textMarker(text);
  const cell = scope.expressions ? text.replaceAll("[", "\\[") : isMarker(text) ? `\\${text}` : text;
  return typeof value === "string" && !readsBack(cell, value, codec, scope) ? textMarker(value) : cell;
}

/** Without a type, `null` and `[any]` would match the text too, but not only that. */
function isPlainText(text: string, codec: Codec, scope: Scope): boolean {
  return (
    readsBack(text, text, codec, scope) &&
    !isMarker(text) &&
    ![null, NO_VALUE].includes(readCell(text, codec, scope).value as null)
  );
}

function readsBack(cell: string, value: unknown, codec: Codec, scope: Scope): boolean {
  try {
    return (
      needsNoQuotes(cell) && meant(cell, scope) === cell && readCell(cell, codec, scope).test(value) === true
    );
  } catch {
    return false;
  }
}
