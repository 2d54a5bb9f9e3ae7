import { memo } from "../../base/support/memo";
import { TwoReadings } from "../../cells/reading/verdict";
import { Comparison } from "../pairing/comparison";
import type { PairRule } from "../pairing/pairable";
import { type Match, pairRows } from "../pairing/pairing";
import type { ActualPlace, NoList, OpenCell } from "./doubts";

/** The cells that keep these pairs, which count by `pairRule`, from being plain matches. Each cell is given once. */
export function openCells(
  comparison: Comparison,
  pairs: readonly Match[],
  pairRule: PairRule,
): (OpenCell | NoList)[] {
  const doubts = new Map<string, OpenCell | NoList>();
  const visit = (among: Comparison, { row, actual }: Match, place: ActualPlace): void => {
    const { records, columns, children } = among.expected;
    const add = (field: number, doubt: OpenCell | NoList): unknown =>
      memo(doubts, `${records[row]} ${field}`, () => doubt);
    columns.forEach(({ field }, column) => {
      const verdict = among.judge(row, column, actual);
      const readings = verdict instanceof TwoReadings ? verdict : undefined;
      if (verdict !== true) add(field, { kind: "open cell", among, row, actual, column, place, readings });
    });
    children.forEach(({ childList, field }, list) => {
      if (among.childrenFit(row, list, actual)) return;
      const below = among.childrenOf(row, list, actual);
      if (!below) add(field, { kind: "no list", among, row, actual, list, place });
      below
        ?.by(pairRule, () => pairRows(below, childList.ordered))
        .forEach((other, child) => {
          visit(below, { row: child, actual: other }, [...place, other]);
        });
    });
  };
  for (const pair of pairs) visit(comparison, pair, [pair.actual]);
  return [...doubts.values()];
}
