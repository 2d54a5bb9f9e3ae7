import { Fault } from "../../base/report/fault";
import { needsNoQuotes, mention } from "../../base/report/text";
import { type Codec, meant, type Scope } from "./codec";
import { isMarker, textMarker } from "./markers";
import { readCell } from "./read-cell";

/** The text that `readCell` reads as this value, in the style of the cell `like` where one is given. */
export function writeCell(value: unknown, codec: Codec, scope: Scope, like?: string): string {
  if (value === null) return "[null]";
  if (value === undefined) return "[absent]";
  if (value === "" && codec.kind !== "list") return "[blank]";
  if (!codec.holds(value)) {
    if (typeof value === "string") return textMarker(value);
    throw new Fault(`${mention(value)} is not ${codec.name}. Correct the model, or the column's type.`);
  }
  const text = codec.format(value, scope, like);
  if (codec.kind === "list") return text || "[empty]";
  const cell = scope.expressions ? text.replaceAll("[", "\\[") : isMarker(text) ? `\\${text}` : text;
  return typeof value === "string" && !readsBack(cell, value, codec, scope) ? textMarker(value) : cell;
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
