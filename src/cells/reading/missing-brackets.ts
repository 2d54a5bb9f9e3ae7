// A cell that its type refuses is often a marker or an expression without its brackets.
import { FatalFault, Fault } from "../../base/report/fault";
import { printable } from "../../base/report/text";
import { LIMITS } from "../../base/support/limits";
import type { Codec, Scope } from "./codec";
import { mayRead } from "./may-read";
import { typographyRemedy } from "./typography";
import { inTermsOf } from "../../base/arguments/row-terms";

/** A fault that names the brackets already. That of an item gets no second remedy from its list. */
class HintedFault extends Fault {}

/** What reading the text threw, with the remedy added if it lacks only brackets. */
export function withBracketsHint(
  error: unknown,
  text: string,
  codec: Codec,
  scope: Scope,
  place: "cell" | "item" = "cell",
): unknown {
  if (!(error instanceof Fault) || error instanceof FatalFault || error instanceof HintedFault) return error;
  // A list names the decorator itself, since it does not know its column.
  const reworded = inColumnTerms(scope, error.message);
  if (reworded !== error.message) return new HintedFault(reworded, error);
  if (scope.readDatum || text.length > LIMITS.expressionLength) return error;
  const bare = text.trim();
  const remedy =
    markerRemedy(bare, codec, place) ??
    expressionRemedy(bare, codec, scope) ??
    typographyRemedy(
      bare,
      (plain) => (codec.item ?? codec).kind !== "custom" && mayRead(plain, codec, scope),
    );
  if (remedy === undefined) return error;
  // What a user's parser throws may have no full stop.
  return new HintedFault(`${error.message}${/[.?!]$/.test(error.message) ? "" : "."} ${remedy}`, error);
}

/** How a column comes to take expressions. */
function howToAllowExpressions(scope: Scope): string {
  return scope.rules.own
    ? inColumnTerms(scope, "add @Expression() to the column")
    : "set the option expressions";
}

function inColumnTerms({ rules }: Scope, remedy: string): string {
  return inTermsOf((rules as { rowClass?: object }).rowClass, remedy);
}

const FOR_NULL = "For no value, write [null].";

function markerRemedy(text: string, codec: Codec, place: "cell" | "item"): string | undefined {
  const word = text.toLowerCase().replace(/^[<(](.*)[>)]$/, "$1");
  if (/^(?:null|nil|none|nothing|n\/a)$/.test(word)) return FOR_NULL;
  if (/^(?:undefined|absent|missing)$/.test(word))
    return place === "item" ? FOR_NULL : "For a value that is left out, write [absent].";
  if (/^(?:empty|blank)$/.test(word))
    return codec.item
      ? `For an empty list, write [${word}].`
      : `${FOR_NULL} For empty text, write [${word}].`;
  return /^(?:any|anything|\*)$/.test(word) ? "To let a check pass any value, write [any]." : undefined;
}

export function expressionRemedy(text: string, codec: Codec, scope: Scope): string | undefined {
  const found = text.startsWith("[") ? undefined : scope.findExpression(text, codec, scope);
  if (!found) return undefined;
  const allowing = scope.expressions ? "" : `, and ${howToAllowExpressions(scope)}`;
  const lead = found === "value" ? "For the expression" : "For the condition";
  return `${lead}, write it in brackets, as [${printable(text)}]${allowing}.${found === "condition" ? ONLY_CHECKS : ""}`;
}

/** A cell is read in one way for checking and for building, so its remedy must hold for both. */
const ONLY_CHECKS = " A condition only checks: in a table that builds, write the value.";

/** For text in brackets, in a column that takes no expressions. */
export function bracketedRemedy(text: string, codec: Codec, scope: Scope): string {
  const isCondition =
    text.length <= LIMITS.expressionLength &&
    scope.findExpression(text.slice(1, -1).trim(), codec, scope) === "condition";
  return `If it is an expression, ${howToAllowExpressions(scope)}.${isCondition ? ONLY_CHECKS : ""}`;
}
