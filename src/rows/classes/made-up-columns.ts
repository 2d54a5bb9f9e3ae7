// A table without a row class is planned as if it had one, with these columns.
import type { TableOptions } from "../../../decorators/row";
import type { RowClass } from "../../../decorators/row-class";
import type { RowDefinition } from "./definition";
import { Headers } from "./headers";
import type { Column } from "./shape";

export function madeUpColumn(
  rowClass: RowClass,
  header: string,
  own: Pick<Column, "property" | "path" | "codec" | "layers"> & Partial<Column>,
): Column {
  return {
    kind: "column",
    rowClass,
    parents: [],
    parentOptions: [],
    read: undefined,
    hasOwnPath: true,
    optional: false,
    fallback: undefined,
    options: {},
    cases: [],
    childList: undefined,
    names: [header],
    title: header,
    patterns: [],
    prefix: "",
    description: undefined,
    ...own,
  };
}

export function madeUpDefinition(
  rowClass: RowClass,
  columns: readonly Column[],
  subject: string,
  options: TableOptions = {},
): RowDefinition {
  const shape = { rowClass, members: columns, schema: undefined };
  return {
    shape,
    options,
    headers: new Headers(columns),
    isFlat: true,
    links: new Map(),
    subject,
    version: 0,
  };
}
