// AnyRow has no columns to list, so one made-up column stands for all its paths.
import { withPaths } from "../../rows/classes/path-columns";
import { definitionOf } from "../../rows/classes/row-definition";
import type { Column } from "../../rows/classes/shape";
import type { Declaration } from "../../runners/common/declarations";
import { transpose } from "../../tables/input";
import type { Cells } from "../../tables/origin";
import { titleFor } from "../../tables/title-row";
import { settingsOf } from "../lint/dry-context";

/** The column of any path, if the declared class takes paths. */
export function anyPathOf({ rowClass }: Declaration): Column | undefined {
  return definitionOf(rowClass).takesPaths ? withPaths(rowClass, ["path"]).headers.columns[0] : undefined;
}

const SAMPLE: readonly Cells[] = [
  ["name", "text"],
  ["lines[0].quantity", "12"],
];

/** It has a title, without which a table of two columns could run either way. */
export function samplePaths(declaration: Declaration): readonly Cells[] {
  const { layout, titleRow } = settingsOf(declaration);
  if (layout === "horizontal") return transpose(SAMPLE);
  if (titleRow === false) return layout === "vertical" ? SAMPLE : SAMPLE.slice(0, 1);
  return [(titleRow !== true && titleFor(titleRow, 2)) || ["path", "value"], ...SAMPLE];
}
