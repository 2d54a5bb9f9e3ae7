// A column in words, for the people who write features.
import type { Codec } from "../../cells/reading/codec";
import { definitionOf } from "../../rows/classes/row-definition";
import { shownDefault } from "../../rows/classes/schema-defaults";
import { allMembers, type Column, type Property } from "../../rows/classes/shape";
import { holdsNoValue } from "../../base/report/secret-text";
import { quote } from "../../base/report/text";
import type { Declaration } from "../../runners/common/declarations";
import { humanize } from "../../base/support/names";
import { type Bag, isArray, isNothing, isObject, plainText } from "../../base/support/values";
import { linkOf } from "../../cells/types/reference";
import { DryContext } from "../lint/dry-context";
import { anyPathOf } from "./any-path";
import { codecFor, expressionsOf, isSecret } from "./cell-examples";

export interface ColumnGuide {
  readonly header: string;
  readonly type: string;
  /** What becomes of it without a cell. Only a step that builds has this. */
  readonly need: string | undefined;
  readonly aliases: readonly string[];
  /** Its description, and the rows that it is for. */
  readonly notes: readonly string[];
  readonly expressions: readonly string[];
}

/** The declared columns, and then one for each `@Rest`. */
export function guidesOf(declaration: Declaration): ColumnGuide[] {
  const anyPath = anyPathOf(declaration);
  if (anyPath) return [guideOf(anyPath, declaration)];
  const { headers } = definitionOf(declaration.rowClass);
  // Each variant has a column of its own for the cell that picks it.
  const columns = headers.columns.filter(({ picks }) => !picks || picks === picks.variants.cases[0]);
  return [
    ...columns.map((column) => guideOf(column, declaration)),
    ...headers.open.members.map(({ model, pattern }) => ({
      ...guideOf(model, declaration),
      header: `(any other${model.prefix ? ` after ${model.prefix}` : ""}${pattern ? ` that fits ${String(pattern)}` : ""})`,
      aliases: [],
    })),
  ];
}

export function guideOf(column: Column, declaration: Declaration): ColumnGuide {
  if (anyPathOf(declaration)) return pathGuide(column, declaration);
  const { picks, childList, description, cases } = column;
  const kinds = cases.filter((one) => one !== picks).map(({ name }) => name);
  return {
    header: definitionOf(declaration.rowClass).headers.titleOf(column),
    type: typeInWords(picks?.variants.codec ?? codecFor(column, declaration)),
    need: declaration.job === "builds" ? needOf(column, declaration) : undefined,
    aliases: [...column.names.slice(1), ...column.patterns.map(String)],
    notes: [
      ...(description ? [description] : []),
      ...(isSecret(column, declaration) ? ["Its values are secret."] : []),
      ...(kinds.length > 0 ? [`Only for ${kinds.join(", ")}.`] : []),
      ...(childList ? [`One row for each of the ${humanize(childList.property).toLowerCase()}.`] : []),
    ],
    expressions: expressionsOf(column, declaration),
  };
}

function pathGuide(column: Column, declaration: Declaration): ColumnGuide {
  return {
    header: "(any path)",
    type:
      declaration.job === "checks" ? "that of the actual value" : "text, a number, true, false, null or JSON",
    need: undefined,
    aliases: [],
    notes: ["Each header is a path, such as name, customer.name or lines[0].sku."],
    expressions: expressionsOf(column, declaration),
  };
}

function typeInWords(codec: Codec): string {
  const { item, separator, choices, formats = [], name } = codec;
  if (formats.length > 0) return `${name}, as ${formats.join(" or ")}`;
  if (item) {
    const joint = typeof separator === "string" ? quote(separator) : String(separator);
    return `a list with ${joint} between its items, each ${typeInWords(item)}`;
  }
  const link = linkOf(codec);
  if (link) return `the ${humanize(link.name)} of another row`;
  return choices && name.startsWith("one of") ? `one of ${choices.join(", ")}` : name;
}

export const REQUIRED = "required";
const HAS_DEFAULT = "has a default";

export function needOf(column: Column, declaration: Declaration): string {
  const isTop = column.parents.length === 0 && !column.childList;
  const fallback = (isTop ? declaration.fallbacks.get(column.property) : undefined) ?? column.fallback;
  if (fallback && !column.picks) {
    const value = shownDefault(fallback.value);
    return isSecret(column, declaration) && !isValueless(value) ? HAS_DEFAULT : defaultInWords(value);
  }
  if (!column.picks && hasInitializer(column)) return HAS_DEFAULT;
  if (new DryContext().callFor(declaration).isOptional(column)) return "optional";
  const holder = allMembers(definitionOf(declaration.rowClass).shape).findLast(
    (member) =>
      "shape" in member &&
      allMembers(member.shape).includes(column) &&
      (member.kind === "children" || member.optional || member.fallback),
  );
  return holder ? `${REQUIRED} within ${humanize(holder.property).toLowerCase()}` : REQUIRED;
}

function isValueless(value: unknown): boolean {
  return typeof value === "string" ? holdsNoValue(value) : isNothing(value);
}

/** Anything but plain data may be another value on the next day, and the dictionary must not change with it. */
function defaultInWords(value: unknown): string {
  if (value === undefined || typeof value === "function") return HAS_DEFAULT;
  if (value === null) return "default: [null]";
  if (value === "" || (isArray(value) && value.length === 0)) return "default: empty";
  const texts = [value]
    .flat()
    .map((one) =>
      typeof one === "boolean" ? (one ? "yes" : "no") : isObject(one) ? undefined : plainText(one),
    );
  return texts.includes(undefined) ? HAS_DEFAULT : `default: ${texts.join(", ")}`;
}

function hasInitializer({ rowClass, property }: Property): boolean {
  try {
    return (new rowClass() as Bag)[property] !== undefined;
  } catch {
    return false;
  }
}
