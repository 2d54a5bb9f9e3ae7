export { Column, type ColumnOptions } from "../decorators/column";
export type { CellType, ColumnType, ValueOf } from "../decorators/column-type";
export { Default } from "../decorators/default";
export { Expression, type ExpressionDefinition } from "../decorators/expression";
export { Nested, type NestedOptions } from "../decorators/nested";
export { Row, type RowOptions, type TableOptions } from "../decorators/row";
export type { ModelOf, RowClass } from "../decorators/row-class";

export { defineCellType } from "./cells/classes";
export { cellType, type CellTypeDefinition } from "./cells/custom";
export { json } from "./cells/json";
export { list, type ListOptions } from "./cells/list";
export { decimal } from "./cells/numbers/decimal";
export { duration } from "./cells/numbers/duration";
export { integer } from "./cells/numbers/integer";
export { percent } from "./cells/numbers/percent";
export { oneOf } from "./cells/one-of";
export { primitive } from "./cells/primitive";
export { date, type DateOptions } from "./cells/time/date";
export { isoDate } from "./cells/time/iso-date";

export { RowContext } from "./context/row-context";
export { expression } from "./expressions/custom";

export { type Configuration, configure } from "./mapping/configure";
export type { MapperOptions } from "./mapping/options";
export { readGrid, readList, readMap, readMatrix, type ReadOptions } from "./mapping/plain-tables";
export { RowOf } from "./mapping/row-of";
export type { RowMatcher } from "./matching/matcher";
export type { CheckOptions, CompareOptions, EventuallyOptions } from "./matching/options";
export { RowMapper } from "./row-mapper";
export type { TableInput } from "./table/input";

export type { CellDifference, RowDiff, TableDiff } from "./report/diff";
export { RowDefinitionError, TableError, TableMismatchError } from "./report/errors";
export type { Problem, SourceLocation } from "./report/problem";
