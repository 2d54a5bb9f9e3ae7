import type { CellType, ColumnType, ValueOf } from "../../../../decorators/column-type";
import { among, checkOptions, FLAG } from "../../../base/arguments/rules";
import { type Codec, publish, type Scope } from "../../reading/codec";
import { identically } from "../../reading/literals";
import { ABSENT, isMarker } from "../../reading/markers";
import type { Meaning } from "../../reading/meaning";
import { withBracketsHint } from "../../reading/missing-brackets";
import { readLiteral, readPart, valueOf } from "../../reading/read-cell";
import { unquoted } from "../../reading/scanning";
import { Fault } from "../../../base/report/fault";
import { quote } from "../../../base/report/text";
import { memo } from "../../../base/support/memo";
import { itemsOf } from "../../../base/support/values";
import { resolveType } from "../catalogue";
import { inLatin } from "../numbers/conventions";
import {
  checkCommas,
  checkJoinedBySpaces,
  checkScriptCommas,
  takesNumerals,
} from "../numbers/joined-numbers";
import { checkBrackets } from "./list-brackets";
import { type Pieces, splitItems, type Syntax } from "./list-items";
import { listMeaning } from "./list-meaning";
import { writeList } from "./list-text";
import { SEPARATOR, separatorOf } from "./separator";

/** The options of `list()`. */
export interface ListOptions {
  /** What stands between the items. By default a comma. */
  separator?: string | RegExp;
  /** With `"keep"`, the gap in `a,,b` is an item: `""` for text, `[]` for a list, and else null. By default it is an error. */
  emptyItems?: "error" | "keep";
  /** Whether a check also compares the order of an array. By default it does. */
  ordered?: boolean;
}

/** An array, from `a, b` or `a, "b, c"`. Its items may be markers and expressions. */
export function list<Type extends ColumnType>(type: Type, options?: ListOptions): CellType<ValueOf<Type>[]> {
  checkOptions(
    options,
    { separator: SEPARATOR, emptyItems: among("error", "keep"), ordered: FLAG },
    "list()",
  );
  const { separator = ",", emptyItems = "error", ordered = true } = options ?? {};
  return publish("list", () => {
    const item = resolveType(type, (example) => `list(${example})`);
    return listCodec(item, { separator, emptyItems, ordered }) as Codec<ValueOf<Type>[]>;
  });
}

function listCodec(item: Codec, { separator, emptyItems, ordered }: Required<ListOptions>): Codec {
  const syntax: Syntax = { separator: separatorOf(separator), keepsEmpty: emptyItems === "keep" };
  const itemScopes = new WeakMap<Scope, Scope>();
  /** An item's siblings are the items of all the column's lists. */
  const forItems = (scope: Scope): Scope =>
    memo(itemScopes, scope, () => ({
      ...scope,
      siblings: () => scope.siblings().flatMap((text) => syntax.separator.split(text)),
    }));

  function read(text: string, scope: Scope): Meaning {
    // With expressions, such brackets are an expression, or are refused as an unknown one.
    if (!scope.expressions && !scope.readDatum) checkBrackets(text.trim(), syntax.separator, item);
    const pieces = splitItems(text.trim(), syntax, scope.expressions !== undefined);
    const parts = pieces.items;
    if (parts.length === 2 && parts[1] === "" && isMarker(parts[0].trim())) parts.pop();
    if (takesNumerals(item)) checkNumerals(pieces, text, scope);
    const meaningOf = (part: string): Meaning =>
      part === "" && syntax.keepsEmpty ? emptyItem(item, scope) : readItem(part, text, item, forItems(scope));
    return listMeaning(
      parts.map((part) => meaningOf(part.trim())),
      ordered,
    );
  }

  function checkNumerals({ items: written, joints }: Pieces, cell: string, scope: Scope): void {
    const [text, ...items] = [cell, ...written].map((one) => inLatin(one, scope.locale));
    if (syntax.separator.joint?.trim() === ",")
      for (const one of written) checkScriptCommas(one.trim(), scope);
    if (items.length === 1) checkJoinedBySpaces(items[0], syntax.separator.joint ?? ",");
    if (!joints.includes(",")) return;
    // Any other joint parts two numbers as plainly as a comma and a space do.
    const parts = items.map((part, i) => (i === 0 || joints[i - 1] === "," ? part : ` ${part}`));
    checkCommas(parts, text, scope, item);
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
    format: (value, scope, like) => writeList(itemsOf(value) ?? [], item, syntax, scope, like),
  };
}

function emptyItem(item: Codec, scope: Scope): Meaning {
  if (item.kind === "text") return item.expect("", scope);
  return item.item ? item.expect([], scope) : identically(null);
}

function readItem(text: string, whole: string, item: Codec, scope: Scope): Meaning {
  if (text === "") {
    throw new Fault(
      `${quote(whole)} has an empty item. Remove the spare separator, or write [blank] or [null]. To keep such gaps as items, give list() the option emptyItems: "keep".`,
    );
  }
  if (scope.readDatum) {
    return identically(scope.readDatum((text.startsWith('"') ? unquoted(text) : text) ?? text, item, scope));
  }
  if (text.startsWith('"')) {
    const inner = unquoted(text);
    if (inner !== undefined) return readLiteral(inner, item, scope);
    throw new Fault(`The item ${quote(text)} goes on after its closing quote. Put quotes around all of it.`);
  }
  let meaning: Meaning;
  try {
    meaning = readPart(text, item, scope);
  } catch (error) {
    // Words such as "empty" or "one of 1, 2" may be about the whole list.
    const isAboutAll = text === whole.trim() || /^\s*(?:not\s+)?(?:one\s+of|contains)\s/i.test(whole);
    throw isAboutAll ? error : withBracketsHint(error, text, item, scope, "item");
  }
  if (meaning === ABSENT)
    throw new Fault("An item of a list cannot be [absent]. Leave it out, or write [null].");
  return meaning;
}
