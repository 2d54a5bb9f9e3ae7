import type { RowClass } from "../../../decorators/row-class";
import { checkRowClass } from "../../base/arguments/rules";
import { classTypesVersion } from "../../cells/types/own/class-types";
import type { RowDefinition } from "./definition";
import { Headers } from "./headers";
import { takesPaths } from "./path-classes";
import { withPaths } from "./path-columns";
import { readShape } from "./read-shape";
import { linkReferences } from "./references";
import { allMembers } from "./shape";

const definitions: WeakMap<RowClass, RowDefinition> = new WeakMap();

/** Reads a class once, and again only after `defineCellType` or `fallbackType` may have changed its types. */
export function definitionOf(rowClass: RowClass): RowDefinition {
  const version = classTypesVersion();
  let definition = definitions.get(rowClass);
  if (definition?.version !== version) {
    checkRowClass(rowClass);
    if (takesPaths(rowClass)) {
      definitions.set(rowClass, (definition = { ...withPaths(rowClass, []), version }));
      return definition;
    }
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
