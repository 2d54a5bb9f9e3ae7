import type { TableOptions } from "../../../decorators/row";
import type { RowClass } from "../../../decorators/row-class";
import { checkRowClass } from "../../base/arguments/rules";
import { classTypesVersion } from "../../cells/types/own/class-types";
import type { Link } from "../../cells/types/reference";
import { Headers } from "./headers";
import { readShape } from "./read-shape";
import { linkReferences } from "./references";
import { allMembers, type Column, type Shape } from "./shape";

/** All that is known of a row class before any table. */
export interface RowDefinition {
  readonly shape: Shape;
  readonly options: TableOptions;
  readonly headers: Headers;
  /** Whether each record of its tables is one row of this very class. */
  readonly isFlat: boolean;
  /** What its references point at. */
  readonly links: ReadonlyMap<Link, readonly Column[]>;
  /** What errors call its tables. */
  readonly subject: string;
  readonly version: number;
}

const definitions: WeakMap<RowClass, RowDefinition> = new WeakMap();

/** Reads a class once, and again only after `defineCellType` or `fallbackType` may have changed its types. */
export function definitionOf(rowClass: RowClass): RowDefinition {
  const version = classTypesVersion();
  let definition = definitions.get(rowClass);
  if (definition?.version !== version) {
    checkRowClass(rowClass);
    const { shape, options } = readShape(rowClass);
    const subject = `a table of ${rowClass.name || "rows"}`;
    const members = allMembers(shape);
    const headers = new Headers(members);
    const isFlat =
      !shape.variants &&
      members.every((one) => one.kind !== "children" && !(one.kind === "nested" && one.shape.variants));
    definition = {
      shape,
      options,
      headers,
      isFlat,
      links: linkReferences(members, headers),
      subject,
      version,
    };
    definitions.set(rowClass, definition);
  }
  return definition;
}
