import { definitionOf } from "../../rows/classes/row-definition";
import { areExclusive, type Case, type Column, type ChildList } from "../../rows/classes/shape";
import { appliesTo } from "../../rows/planning/plan";
import type { Declaration } from "../../runners/common/declarations";
import { transpose } from "../../tables/input";
import type { Cells } from "../../tables/origin";
import { titleFor } from "../../tables/title-row";
import { linkOf } from "../../cells/types/reference";
import { DryContext } from "../lint/dry-context";
import { lintTable } from "../lint/table-lint";
import { anyPathOf, samplePaths } from "./any-path";
import { exampleOf } from "./cell-examples";
import { needOf, REQUIRED } from "./column-guide";

/** A table that a step with these declarations takes: every column that one table can have, and a row for each variant. */
export function sampleTable(declarations: readonly Declaration[]): readonly Cells[] | undefined {
  const declaration = declarations.find(({ job }) => job === "builds") ?? declarations[0];
  const isRight = (rows: readonly Cells[]): boolean =>
    declarations.every((one) => lintTable(one, rows).problems.length === 0);
  if (anyPathOf(declaration)) return [samplePaths(declaration)].find(isRight);
  const { headers, options } = definitionOf(declaration.rowClass);
  const all = headers.columns;
  const columns = all.filter((column) =>
    declaration.job === "patches"
      ? !column.childList && !linkOf(column.codec)
      : isFirstChildList(column.childList, all),
  );
  const titles = [...new Set(columns.map((column) => headers.titleOf(column)))];
  const recordFor = (cases: readonly Case[]): Cells =>
    titles.map((title) => {
      const column = headers.find(title).find((one) => appliesTo({ cases }, one));
      return column ? cellFor(column, declaration) : "";
    });
  const records = [
    ...new Map(
      kindsOf(columns)
        .map(recordFor)
        .map((cells) => [cells.join("|"), cells]),
    ).values(),
  ];

  const { layout, titleRow } = new DryContext().callFor(declaration).layoutSettings(options);
  const laidOut = (body: readonly Cells[]): readonly Cells[] => {
    if (layout === "headerless") return titleRow === true ? [titles, ...body] : body;
    if (layout !== "vertical") return [titles, ...body];
    const title = titleFor(titleRow, body.length + 1);
    return [...(title ? [title] : []), ...transpose([titles, ...body])];
  };
  const candidates =
    titles.length === 0 ? [] : [records, records.slice(0, 1)].slice(declaration.job === "patches" ? 1 : 0);
  return candidates.map(laidOut).find(isRight);
}

/** One table fills one kind of children. */
function isFirstChildList(childList: ChildList | undefined, columns: readonly Column[]): boolean {
  if (!childList) return true;
  const first = columns.find(
    (one) =>
      one.childList &&
      one.childList.childList === childList.childList &&
      !areExclusive(one.childList, childList),
  );
  return (first?.childList ?? childList) === childList && isFirstChildList(childList.childList, columns);
}

/** For each case, it and the first case of all other variants. */
function kindsOf(columns: readonly Column[]): Case[][] {
  const pickers = columns.filter(({ picks }) => picks);
  const firsts = pickers.map(({ picks }) => (picks as Case).variants.cases[0]);
  const kinds = pickers.map(({ cases }) => [
    ...cases,
    ...firsts.filter((first) => !cases.some(({ variants }) => variants === first.variants)),
  ]);
  return kinds.length > 0 ? kinds : [[]];
}

function cellFor(column: Column, declaration: Declaration): string {
  const example = exampleOf(column, declaration);
  if (example !== undefined) return example;
  if (declaration.job === "checks") return "[any]";
  return declaration.job === "builds" && needOf(column, declaration).startsWith(REQUIRED) ? "[null]" : "";
}
