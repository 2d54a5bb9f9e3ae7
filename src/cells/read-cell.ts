import { Fault } from "../report/fault";
import { quote } from "../report/text";
import { garbled, isGarbled } from "../table/encoding";
import type { Codec, Scope } from "./codec";
import { isMarker, readMarker } from "./markers";
import { type Meaning, NO_VALUE } from "./meaning";

/** What a filled cell, or an item of a list, says. Building and checking both start here. */
export function readCell(text: string, codec: Codec, scope: Scope): Meaning {
  if (isGarbled(text)) throw garbled(text);
  if (!text.includes("[")) return readLiteral(text, codec, scope);
  const marker = readMarker(text, codec);
  if (marker) {
    const { value } = marker;
    return codec.takesText && typeof value === "string" && value !== ""
      ? readLiteral(value, codec, scope)
      : marker;
  }
  if (scope.expressions) return scope.expressions(text, codec, scope);
  const isEscaped = text.startsWith("\\") && codec.kind !== "list" && isMarker(text.slice(1));
  try {
    return readLiteral(isEscaped ? text.slice(1) : text, codec, scope);
  } catch (error) {
    if (!(error instanceof Fault) || !/^\[[^"]*\]$/.test(text) || codec.kind === "list") throw error;
    const hint = `If it is an expression, ${scope.rules.own ? "add @Expression() to the column" : "set the option expressions"}.`;
    throw new Fault(`${error.message} ${hint}`, error);
  }
}

/** What text says as a plain value of its type, whatever brackets it has. */
export function readLiteral(text: string, codec: Codec, scope: Scope): Meaning {
  return codec.read ? codec.read(text, scope) : codec.expect(codec.parse(text, scope), scope);
}

/** The value of a filled cell: `undefined` for `[absent]`. Without brackets, no meaning need be made for it. */
export function cellValue(text: string, codec: Codec, scope: Scope): unknown {
  const usual = codec.quick?.(text, scope);
  if (usual !== undefined) return usual;
  return text.includes("[") || isGarbled(text)
    ? valueOf(readCell(text, codec, scope), text)
    : codec.parse(text, scope);
}

export function valueOf(meaning: Meaning, text: string): unknown {
  if (meaning.value === NO_VALUE) throw onlyChecks(text);
  return meaning.value;
}

export function onlyChecks(text: string): Fault {
  return new Fault(`${quote(text)} can check a value, but cannot give one. Write the value to use here.`);
}

/** The value of an empty cell that has no default. */
export function emptyValue(codec: Codec, remedy: string): unknown {
  if (codec.kind === "text") return "";
  if (codec.kind === "list") return [];
  throw new Fault(`The cell is empty, but needs ${codec.name}. ${remedy}`, { code: "empty-cell" });
}
