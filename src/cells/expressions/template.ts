import type { Codec, Leniency, Scope } from "../reading/codec";
import { condition, type Meaning } from "../reading/meaning";
import { readLiteral } from "../reading/read-cell";
import { incomparable } from "../reading/verdict";
import { Fault } from "../../base/report/fault";
import { printable } from "../../base/report/text";
import { writeNumeral } from "../types/numbers/numeral";
import { folded, foldedPart } from "../types/text/folding";
import { textOf } from "./computed-values";
import type { Part } from "./parser";
import type { Found } from "./registry";

/** How the expressions inside a template are worked out. */
interface Evaluator {
  /** Whether a condition may stand in it. */
  readonly mayCheck: boolean;
  lookUp(body: string): Found;
  valueOf(found: Found): unknown;
  checkOf(found: Found): Meaning;
}

/** A condition that takes up a fixed length of the text. */
interface Piece {
  readonly width: number;
  readonly meaning: Meaning;
}

/** Text with values in it. When checking text, it may also have conditions of a fixed width, such as `[uuid]`. */
export function readTemplate(
  parts: readonly Part[],
  codec: Codec,
  scope: Scope,
  evaluator: Evaluator,
): Meaning {
  const pieces = parts.map((part): string | Piece => {
    if (!part.isExpression) return part.text;
    const found = evaluator.lookUp(part.text);
    const { width } = found.definition;
    if (evaluator.mayCheck && codec.kind === "text" && width)
      return { width, meaning: evaluator.checkOf(found) };
    if (!found.definition.value) {
      throw new Fault(
        `[${printable(part.text)}] is a condition, so it must fill its cell. Remove the text around it.`,
      );
    }
    const value = evaluator.valueOf(found);
    const text = textOf(value, scope);
    return typeof value === "number" && codec.kind === "number" ? writeNumeral(text, scope) : text;
  });
  if (pieces.every((piece) => typeof piece === "string")) return readLiteral(pieces.join(""), codec, scope);
  const { leniency = {} } = codec;
  const wanted = foldedPieces(pieces, leniency);
  return condition((actual) =>
    typeof actual === "string" ? fitsPieces(folded(actual, leniency), wanted) : incomparable(actual),
  );
}

function foldedPieces(pieces: readonly (string | Piece)[], leniency: Leniency): (string | Piece)[] {
  // A run of white space may span two texts, so each is first joined to its neighbours.
  const texts = [""];
  const checks: Piece[] = [];
  for (const piece of pieces) {
    if (typeof piece === "string") texts[checks.length] += piece;
    else texts[checks.push(piece)] = "";
  }
  if (leniency.collapseSpace) {
    texts[0] = texts[0].trimStart();
    texts[checks.length] = texts[checks.length].trimEnd();
  }
  return texts.flatMap((text, i) => [foldedPart(text, leniency), ...checks.slice(i, i + 1)]);
}

function fitsPieces(actual: string, pieces: readonly (string | Piece)[]): boolean {
  let at = 0;
  const fits = (piece: string | Piece): boolean => {
    const text = actual.slice(at, (at += typeof piece === "string" ? piece.length : piece.width));
    return typeof piece === "string" ? text === piece : piece.meaning.test(text) === true;
  };
  return pieces.every(fits) && at === actual.length;
}
