import { RowDefinitionError, withCulprit } from "../../base/report/errors";
import { didYouMean, quote } from "../../base/report/text";
import { type Link, linkOf } from "../../cells/types/reference";
import type { Headers } from "./headers";
import { valueAt } from "./model-value";
import { Failure, NoValue } from "./no-value";
import type { Column, Member, Unfinished } from "./shape";
import { layered } from "./table-options";
import { inTermsOf } from "../../base/arguments/row-terms";

/** Tells each `reference()` among the members which column it names, and gives those columns. */
export function linkReferences(members: readonly Member[], headers: Headers): Map<Link, readonly Column[]> {
  const links = new Map<Link, readonly Column[]>();
  for (const member of members) {
    const column = member.kind === "rest" ? member.model : member;
    const link = column.kind === "column" ? linkOf(column.codec) : undefined;
    if (!link) continue;
    const keys = withCulprit({ rowClass: member.rowClass, property: member.property }, () =>
      keysFor(link.name, member, headers),
    );
    link.key = { codec: keys[0].codec, read: (model) => keyIn(model, keys) };
    links.set(link, keys);
    takeSettings(column as Unfinished<Column>, keys[0]);
  }
  return links;
}

/** A reference's cell is a key, so it is read as the key's own column reads it. */
function takeSettings(reference: Unfinished<Column>, key: Column): void {
  const { locale, timeZone, synonyms, coerce } = key.options;
  reference.own = layered(reference.own ?? {}, key.own ?? {});
  reference.options = { ...layered(reference.options, { synonyms, coerce }), locale, timeZone };
}

/** What a model has for the first of these columns that it has at all. */
export function keyIn(model: unknown, keys: readonly Column[]): unknown {
  const values = keys.map((key) => valueAt(model, key));
  const failure = values.find((value) => value instanceof Failure);
  const found = values.find((value) => !(value instanceof NoValue));
  if (found === undefined && failure) throw failure.fault;
  return found;
}

/** The column of that name in each variant: among the reference's own rows, else among their parents, else anywhere. */
function keysFor(name: string, { childList, rowClass }: Member, headers: Headers): Column[] {
  const own = headers.columns.filter(({ parents }) => parents.length === 0);
  const byProperty = own.filter(({ property }) => property === name);
  const named =
    byProperty.length > 0 ? byProperty : own.filter((column) => headers.find(name).includes(column));
  if (named.length === 0) {
    throw new RowDefinitionError(
      `reference() names the column ${quote(name)}, which no row of the table has.${didYouMean(
        name,
        own.map(({ property }) => property),
      )}`,
      inTermsOf(rowClass, "Name a property that has @Column and is not in a nested row."),
    );
  }
  let level = childList;
  while (level && !named.some((column) => column.childList === level)) level = level.childList;
  const nearest = named.filter((column) => column.childList === level);
  const keys = nearest.length > 0 ? nearest : named;
  if (keys.some(({ codec }) => linkOf(codec) ?? codec.item)) {
    throw new RowDefinitionError(
      `The column ${quote(name)} holds references or a list, so it is no key.`,
      "Name a column of plain values.",
    );
  }
  return keys;
}
