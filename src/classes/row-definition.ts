import type { TableOptions } from "../../decorators/row";
import type { RowClass } from "../../decorators/row-class";
import { checkArgument, FUNCTION } from "../arguments/rules";
import { classTypesVersion } from "../types/own/class-types";
import { Headers } from "./headers";
import { readShape } from "./read-shape";
import { columnsOf, type Shape } from "./shape";

/** All that is known of a row class before any table. */
export interface RowDefinition {
  readonly shape: Shape;
  readonly options: TableOptions;
  readonly headers: Headers;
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
    definition = { shape, options, headers: new Headers(columnsOf(shape)), subject, version };
    definitions.set(rowClass, definition);
  }
  return definition;
}

export function checkRowClass(rowClass: unknown): void {
  checkArgument(
    rowClass,
    { ...FUNCTION, wanted: "a class (an import cycle can leave one undefined)" },
    "The row class",
  );
}
