export { Children, type ChildrenOptions } from "../decorators/children";
export { Column, type ColumnOptions } from "../decorators/column";
export type { CellType, ColumnType, ValueOf } from "../decorators/column-type";
export { Default } from "../decorators/default";
export { Expression, type ExpressionDefinition } from "../decorators/expression";
export { Nested, type NestedOptions } from "../decorators/nested";
export { Rest, type RestOptions } from "../decorators/rest";
export { Row, type RowOptions, type TableOptions } from "../decorators/row";
export type { ModelOf, RowClass } from "../decorators/row-class";

export { defineCellType } from "./cells/types/own/class-types";
export { cellType, type CellTypeDefinition } from "./cells/types/own/cell-type";
export { json } from "./cells/types/json";
export { list, type ListOptions } from "./cells/types/list/list";
export { decimal } from "./cells/types/numbers/decimal";
export { duration } from "./cells/types/numbers/duration";
export { integer } from "./cells/types/numbers/integer";
export { percent } from "./cells/types/numbers/percent";
export { oneOf } from "./cells/types/one-of";
export { primitive } from "./cells/types/primitive";
export { text, type TextOptions } from "./cells/types/text/text";
export { date, type DateOptions } from "./cells/types/time/date";
export { epoch } from "./cells/types/time/epoch";
export { isoDate } from "./cells/types/time/iso-date";
export { time } from "./cells/types/time/time";
export { uuid } from "./cells/types/uuid";

export { RowContext } from "./base/context/row-context";
export { expression } from "./cells/expressions/own-expression";

export { type Configuration, configure } from "./rows/planning/configure";
export type { MapperOptions } from "./rows/classes/table-options";
export { readGrid, readList, readMap, readMatrix } from "./building/no-class/plain-readers";
export type { ReadOptions } from "./building/no-class/plain-setting";
export type { Patch } from "./building/patches/patches";
export { variants } from "./rows/classes/variants";
export { reference } from "./cells/types/reference";
export { RowOf } from "./building/models/row-of";
export type { RowMatcher } from "./checking/asserting/matcher";
export type { CheckOptions, CompareOptions, EventuallyOptions } from "./checking/asserting/check-options";
export { RowMapper } from "./row-mapper";
export { assertList, type ListCheckOptions } from "./checking/asserting/assert-list";
export { htmlRows, type HtmlRowsOptions } from "./pages/html-rows";
export { type TextRow, textRows, type TextRows, type TextRowsOptions } from "./checking/text/text-rows";
export type { TableInput } from "./tables/input";

export type { CellDifference, RowDiff, TableDiff } from "./base/report/diff";
export { RowDefinitionError, TableError, TableMismatchError } from "./base/report/errors";
export type { Problem, ProblemCode, SourceLocation } from "./base/report/problem";
