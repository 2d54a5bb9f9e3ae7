export { Children, type ChildrenOptions } from "../decorators/children";
export { Column, type ColumnOptions } from "../decorators/column";
export type { CellType, ColumnType, ValueOf } from "../decorators/column-type";
export { Default } from "../decorators/default";
export { Expression, type ExpressionDefinition } from "../decorators/expression";
export { Nested, type NestedOptions } from "../decorators/nested";
export { Rest, type RestOptions } from "../decorators/rest";
export { Row, type RowOptions, type TableOptions } from "../decorators/row";
export type { ModelOf, RowClass } from "../decorators/row-class";

export { defineCellType } from "./types/own/class-types";
export { cellType, type CellTypeDefinition } from "./types/own/cell-type";
export { json } from "./types/json";
export { list, type ListOptions } from "./types/list/list";
export { decimal } from "./types/numbers/decimal";
export { duration } from "./types/numbers/duration";
export { integer } from "./types/numbers/integer";
export { percent } from "./types/numbers/percent";
export { oneOf } from "./types/one-of";
export { primitive } from "./types/primitive";
export { text, type TextOptions } from "./types/text/text";
export { date, type DateOptions } from "./types/time/date";
export { epoch } from "./types/time/epoch";
export { isoDate } from "./types/time/iso-date";
export { time } from "./types/time/time";
export { uuid } from "./types/uuid";

export { RowContext } from "./context/row-context";
export { expression } from "./expressions/own-expression";

export { type Configuration, configure } from "./planning/configure";
export type { MapperOptions } from "./classes/table-options";
export { readGrid, readList, readMap, readMatrix } from "./building/plain-readers";
export type { ReadOptions } from "./building/plain-setting";
export type { Patch } from "./building/patches";
export { variants } from "./classes/variants";
export { reference } from "./types/reference";
export { RowOf } from "./building/row-of";
export type { RowMatcher } from "./checking/matcher";
export type { CheckOptions, CompareOptions, EventuallyOptions } from "./checking/check-options";
export { RowMapper } from "./row-mapper";
export { assertList, type ListCheckOptions } from "./checking/assert-list";
export { htmlRows, type HtmlRowsOptions } from "./shown/html-rows";
export { type TextRow, textRows, type TextRows, type TextRowsOptions } from "./shown/text-rows";
export type { TableInput } from "./table/input";

export type { CellDifference, RowDiff, TableDiff } from "./report/diff";
export { RowDefinitionError, TableError, TableMismatchError } from "./report/errors";
export type { Problem, ProblemCode, SourceLocation } from "./report/problem";
