// Looking for something inside a text, with its column's leniency.
import type { Leniency } from "../../reading/codec";
import { Fault } from "../../../base/report/fault";
import { composed } from "../../../base/support/names";
import { compareTexts, folded, withoutCase } from "./folding";

export type Place = "includes" | "startsWith" | "endsWith";

export type Search = (actual: string) => boolean | undefined;

export function partSearch(part: unknown, place: Place, leniency: Leniency): Search {
  const isSpace = leniency.collapseSpace && typeof part === "string" && part.trim() === "";
  if (typeof part !== "string" || part === "" || (isSpace && place !== "includes")) {
    throw new Fault("The expression has no text to look for, so it would check nothing. Give it some.");
  }
  const relation = (whole: string, wanted: string): boolean => {
    if (!leniency.collapseSpace) return whole[place](wanted);
    if (isSpace) return whole.trim().includes(" ");
    // With a space at its ends or without, it is the same text. So " cat " is in "cat", and not in "cats".
    const padded = ` ${whole.trim()} `;
    if (place === "includes") return padded.includes(wanted);
    return padded[place](place === "startsWith" ? ` ${wanted.trimStart()}` : `${wanted.trimEnd()} `);
  };
  return (actual) => compareTexts(actual, part, leniency, relation);
}

/** An escape, a class, or else a letter that may fold to several. */
const ATOM = /\\.|\[(?:\\.|[^\]\\])*\]|([\u0080-\uffff])/gs;

/** Throws for a pattern that is not one. */
export function patternSearch(source: string, flags: string, leniency: Leniency): Search {
  const { ignoreCase, collapseSpace } = leniency;
  const pattern = new RegExp(source, ignoreCase && !flags.includes("i") ? `${flags}i` : flags);
  // The flag i goes letter by letter. A pattern may count letters, so finding ss for ß is not quite a match.
  const spelt = source.replace(ATOM, (atom, letter?: string) => (letter ? withoutCase(letter) : atom));
  const loose = ignoreCase ? new RegExp(spelt, pattern.flags) : undefined;
  return (actual) => {
    const forms = collapseSpace ? [actual, folded(actual, { collapseSpace })] : [actual];
    // Unlike test(), search() keeps no state between rows for the flags g and y.
    if (forms.some((form) => form.search(pattern) >= 0)) return true;
    const isAlike = (form: string): boolean =>
      composed(form).search(pattern) >= 0 || (!!loose && composed(withoutCase(form)).search(loose) >= 0);
    return forms.some(isAlike) ? undefined : false;
  };
}
