import type { Codec, Scope } from "../../reading/codec";
import { isMarker } from "../../reading/markers";
import { quoted } from "../../reading/scanning";
import { writeCell } from "../../reading/write-cell";
import { Fault } from "../../../base/report/fault";
import { looksBracketed } from "./list-brackets";
import { splitItems, type Syntax } from "./list-items";

/** Text that reads back as these items, each in the style of its counterpart in the cell `like`. */
export function writeList(
  values: readonly unknown[],
  item: Codec,
  syntax: Syntax,
  scope: Scope,
  like: string = "",
): string {
  const { separator } = syntax;
  const itemsIn = (text: string): string[] => {
    try {
      return splitItems(text, syntax, scope.expressions !== undefined).items.map((one) => one.trim());
    } catch {
      return [];
    }
  };
  const likes = like === "" ? [] : itemsIn(like);
  const likeAt = (i: number): string | undefined => likes.at(i) ?? likes.at(0);
  const inQuotes = (text: string, i: number): string =>
    isMarker(text) ? text : quoted(item.format(values[i], scope, likeAt(i)));
  const sign = separator.joint?.trim() ?? "";
  const items = Array.from(values, (value, i) => {
    const text = writeCell(value, item, scope, likeAt(i));
    const hasSeparator =
      separator.split(text).length > 1 || (/^[^\p{L}]+$/u.test(sign) && text.includes(sign));
    return hasSeparator || /^(?:"|\\?\[text)/i.test(text) ? inQuotes(text, i) : text;
  });
  // On its own, a marker would speak for the whole list. A closing separator says that it is an item.
  if (items.length === 1 && /^\[\w+\]$/.test(items[0]) && isMarker(items[0]))
    return items[0] + (separator.closer ?? noJoint());
  const joint = items.length > 1 ? (separator.joint ?? noJoint()) : "";
  if (looksBracketed(items.join(joint), separator, item)) items[0] = inQuotes(items[0], 0);
  // The end of an item may run together with the joint, as "rock and" does with " and ".
  const readsBack = (texts: readonly string[]): boolean => {
    const found = itemsIn(texts.join(joint));
    return texts.every((text, i) => text.trim() === found[i]);
  };
  if (readsBack(items)) return items.join(joint);
  const guarded = items.map(inQuotes);
  return readsBack(guarded) ? guarded.join(joint) : noJoint();
}

function noJoint(): never {
  throw new Fault(
    "This list cannot be written so that its separator reads it back. Give list() a pattern that also matches a comma.",
  );
}
