import { Fault } from "../../base/report/fault";
import { quote } from "../../base/report/text";
import { encodingFault, isGarbled } from "../../tables/encoding";
import type { Codec, Scope } from "./codec";
import { isMarker, readMarker } from "./markers";
import { type Meaning, NO_VALUE } from "./meaning";
import { bracketedRemedy, withBracketsHint } from "./missing-brackets";

/** What a filled cell says. Building and checking both start here. */
export function readCell(text: string, codec: Codec, scope: Scope): Meaning {
  try {
    return readPart(text, codec, scope);
  } catch (error) {
    throw withBracketsHint(error, text, codec, scope);
  }
}

/** The same for a cell or an item of a list. It is for the caller to name any brackets that are missing. */
export function readPart(text: string, codec: Codec, scope: Scope): Meaning {
  if (isGarbled(text)) throw encodingFault(text);
  if (!text.includes("[")) return readLiteral(text, codec, scope);
  const marker = readMarker(text, codec);
  if (marker) {
    const { value } = marker;
    return codec.readText && typeof value === "string" && value !== ""
      ? codec.readText(value, scope)
      : marker;
  }
  if (scope.expressions) return scope.expressions(text, codec, scope);
  const isEscaped = text.startsWith("\\") && codec.kind !== "list" && isMarker(text.slice(1));
  try {
    return readLiteral(isEscaped ? text.slice(1) : text, codec, scope);
  } catch (error) {
    if (!(error instanceof Fault) || !/^\[[^"]*\]$/.test(text) || codec.kind === "list") throw error;
    throw new Fault(`${error.message} ${bracketedRemedy(text, codec, scope)}`, error);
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
  if (text.includes("[") || isGarbled(text)) return valueOf(readCell(text, codec, scope), text);
  try {
    return codec.parse(text, scope);
  } catch (error) {
    throw withBracketsHint(error, text, codec, scope);
  }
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
  if (codec.kind === "text" || codec.byType) return "";
  if (codec.kind === "list") return [];
  throw new Fault(`The cell is empty, but needs ${codec.name}. ${remedy}`, { code: "empty-cell" });
}
