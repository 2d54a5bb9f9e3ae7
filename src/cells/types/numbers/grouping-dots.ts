// With no locale, the dot in 1.500 is a decimal point, unless something suggests that it groups digits.
import type { Scope } from "../../reading/codec";
import { quote } from "../../../base/report/text";
import { memo } from "../../../base/support/memo";
import {
  DECIMAL_COMMA,
  DECIMAL_POINT,
  digitsUnder,
  languageConvention,
  plainCharacters,
} from "./conventions";

/** What suggests that a dot groups digits here, as a clause, or `""`. */
export function whyDotsMayGroup(scope: Scope): string {
  return languageConvention(scope)?.groupers.includes(".")
    ? "the feature's language groups digits with dots"
    : memo(evidence, scope, () => evidenceIn(scope.siblings()));
}

const evidence: WeakMap<Scope, string> = new WeakMap();

function evidenceIn(cells: readonly string[]): string {
  for (const cell of cells) {
    const numerals = plainCharacters(cell, undefined).match(/\d(?:[.,_]?\d){0,50}/g) ?? [];
    const found = numerals.find(
      (digits) =>
        digitsUnder(digits, DECIMAL_POINT) === undefined && digitsUnder(digits, DECIMAL_COMMA) !== undefined,
    );
    if (found === undefined) continue;
    const habit = found.includes(",") ? "has a decimal comma" : "groups digits with dots";
    return `this column also ${habit}, in ${quote(found)}`;
  }
  return "";
}
