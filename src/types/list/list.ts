import type { CellType, ColumnType, ValueOf } from "../../../decorators/column-type";
import { checkOptions, FILLED_TEXT, FLAG } from "../../arguments/rules";
import { type Codec, publish, type Scope } from "../../cells/codec";
import { identically } from "../../cells/literals";
import { ABSENT, isMarker } from "../../cells/markers";
import type { Meaning } from "../../cells/meaning";
import { readCell, readLiteral, valueOf } from "../../cells/read-cell";
import { quoted, unquoted } from "../../cells/scanning";
import { writeCell } from "../../cells/write-cell";
import { Fault } from "../../report/fault";
import { quote } from "../../report/text";
import { memo } from "../../support/memo";
import { itemsOf } from "../../support/values";
import { resolveType } from "../catalogue";
import { checkCommas, checkJoinedBySpaces } from "../numbers/joined-numbers";
import { checkBrackets, looksBracketed } from "./list-brackets";
import { splitItems } from "./list-items";
import { listMeaning } from "./list-meaning";

/** The options of `list()`. */
export interface ListOptions {
  /** What stands between the items. By default a comma. */
  separator?: string;
  /** Whether a check also compares the order of an array. By default it does. */
  ordered?: boolean;
}

/** An array, from `a, b` or `a, "b, c"`. Its items may be markers and expressions. */
export function list<Type extends ColumnType>(type: Type, options?: ListOptions): CellType<ValueOf<Type>[]> {
  checkOptions(options, { separator: FILLED_TEXT, ordered: FLAG }, "list()");
  const { separator = ",", ordered = true } = options ?? {};
  return publish("list", () => {
    const item = resolveType(type, (example) => `list(${example})`);
    return listCodec(item, separator, ordered) as Codec<ValueOf<Type>[]>;
  });
}

function listCodec(item: Codec, separator: string, ordered: boolean): Codec {
  const itemScopes = new WeakMap<Scope, Scope>();
  /** An item's siblings are the items of all the column's lists. */
  const forItems = (scope: Scope): Scope =>
    memo(itemScopes, scope, () => ({
      ...scope,
      siblings: () => scope.siblings().flatMap((text) => text.split(separator)),
    }));

  function read(text: string, scope: Scope): Meaning {
    // With expressions, such brackets are an expression, or are refused as an unknown one.
    if (!scope.expressions) checkBrackets(text.trim(), separator, item);
    const parts = splitItems(text.trim(), separator, scope.expressions !== undefined);
    if (parts.length === 2 && parts[1] === "" && isMarker(parts[0].trim())) parts.pop();
    if (item.kind === "number") {
      if (separator === ",") checkCommas(parts, text, scope, item);
      else if (parts.length === 1) checkJoinedBySpaces(parts[0], separator);
    }
    return listMeaning(
      parts.map((part) => readItem(part.trim(), text, item, forItems(scope))),
      ordered,
    );
  }

  function writeItem(value: unknown, scope: Scope): string {
    const text = writeCell(value, item, scope);
    if (isMarker(text) || !(text.includes(separator.trim() || separator) || /^(?:"|\\?\[text)/i.test(text))) {
      return text;
    }
    return quoted(item.format(value, scope));
  }

  return {
    name: "a list",
    kind: "list",
    item,
    separator,
    read,
    parse: (text, scope) => valueOf(read(text, scope), text),
    holds: (value) => itemsOf(value) !== undefined,
    expect(value: unknown, scope: Scope): Meaning {
      const items = Array.from(itemsOf(value) ?? [], (one) => {
        if (item.holds(one)) return item.expect(one, scope);
        if (one === null) return identically(null);
        throw new Fault(`The list has an item that is not ${item.name}.`);
      });
      return listMeaning(items, ordered);
    },
    format(value: unknown, scope: Scope): string {
      const values = itemsOf(value) ?? [];
      const items = Array.from(values, (one) => writeItem(one, scope));
      // On its own, a marker would speak for the whole list. A closing separator says that it is an item.
      if (items.length === 1 && /^\[\w+\]$/.test(items[0]) && isMarker(items[0])) return items[0] + separator;
      const joint = /^[,;]$/.test(separator) ? `${separator} ` : separator;
      if (looksBracketed(items.join(joint), separator, item))
        items[0] = quoted(item.format(values[0], scope));
      return items.join(joint);
    },
  };
}

function readItem(text: string, whole: string, item: Codec, scope: Scope): Meaning {
  if (text === "") {
    throw new Fault(
      `${quote(whole)} has an empty item. Remove the spare separator, or write [blank] or [null].`,
    );
  }
  if (text.startsWith('"')) {
    const inner = unquoted(text);
    if (inner !== undefined) return readLiteral(inner, item, scope);
    throw new Fault(`The item ${quote(text)} goes on after its closing quote. Put quotes around all of it.`);
  }
  const meaning = readCell(text, item, scope);
  if (meaning === ABSENT)
    throw new Fault("An item of a list cannot be [absent]. Leave it out, or write [null].");
  return meaning;
}
