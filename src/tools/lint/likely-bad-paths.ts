// A table of AnyRow with a bad path may still be legal the other way up, where its values would be the headers.
import type { OwnProblem } from "../../base/report/problem";
import { isPathTitle } from "../../rows/planning/path-layout";
import type { Cells } from "../../tables/origin";
import { looksLikeValue } from "../../tables/title-row";
import type { Warning } from "./warnings";

/** A name with a dot or a bracket behind it, and no words around it. */
const LIKE_A_PATH = /^\p{L}[\p{L}\p{N}_-]*(?:\.+[\p{L}\p{N}_[]|\[)\S*$/u;

/** The problems of one direction's headers, where that direction is probably the one that was meant. */
export function likelyBadPaths(
  rows: readonly Cells[],
  across: readonly OwnProblem[],
  down: readonly OwnProblem[],
): Warning[] {
  const [top, side] = [rows[0].slice(1), rows.slice(1).map(([text]) => text)];
  const isLikely = ({ text = "" }: OwnProblem, own: Cells, others: Cells): boolean =>
    LIKE_A_PATH.test(text) && !own.some(looksLikeValue) && others.some(looksLikeValue);
  const likely = [
    ...across.filter((one) => one.row === 0 && isLikely(one, top, side)),
    ...down.filter(
      (one) =>
        one.column === 0 &&
        ((isPathTitle(rows[0]) && /^(?:path|field)$/i.test(rows[0][0])) || isLikely(one, side, top)),
    ),
  ];
  return likely.map(({ row, column, message }) => ({ row, column, code: "likely-slip", message }));
}
