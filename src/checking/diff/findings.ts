import type { CheckMode, RowDiff } from "../../base/report/diff";
import { UNPAIRED } from "../../base/support/bipartite";
import type { Comparison } from "../pairing/comparison";
import {
  isComplete,
  leftOver,
  type Match,
  pairRows,
  type Pairs,
  pairUnordered,
  unmatchedBy,
  upTo,
} from "../pairing/pairing";
import { nearestRows, nearestTableRow } from "./nearest-rows";
import { commonSubsequence } from "./ordered-diff";

/** One line of a diff, by position alone. */
export interface Finding {
  readonly status: RowDiff["status"];
  readonly row?: number;
  readonly actual?: number;
}

export function pairedFindings(pairs: Pairs): Finding[] {
  return Array.from(pairs, (actual, row) => ({ status: "ok", row, actual }));
}

/** Explains a pairing that failed. */
export function mismatchFindings(
  comparison: Comparison,
  failed: Pairs,
  mode: CheckMode,
  ordered: boolean,
): Finding[] {
  const inPlace = ordered ? commonSubsequence(comparison) : failed;
  const moved = ordered ? pairUnordered(comparison, ...leftOver(comparison, inPlace)) : inPlace;
  const pairs = inPlace.map((actual, row) => (actual === UNPAIRED ? moved[row] : actual));
  const [rows, actual] = leftOver(comparison, pairs);
  const nearest = nearestRows(comparison, rows, actual);
  const explained = new Set(nearest.values());
  const unexpected = mode === "matches" ? actual.filter((other) => !explained.has(other)) : [];

  const findings: Finding[] = [];
  let next = 0;
  const addUnexpected = (before: number): void => {
    for (; unexpected[next] < before; next++)
      findings.push({ status: "unexpected", actual: unexpected[next] });
  };
  pairs.forEach((other, row) => {
    if (ordered) addUnexpected(inPlace[row]);
    if (other !== UNPAIRED)
      findings.push({ status: inPlace[row] === other ? "ok" : "misplaced", row, actual: other });
    else findings.push({ status: nearest.has(row) ? "different" : "missing", row, actual: nearest.get(row) });
  });
  addUnexpected(Infinity);
  return findings;
}

/** How the children of a pair of rows line up, where the one has such and the other has a list. */
export function childFindings(
  comparison: Comparison,
  { row, actual }: Match,
  kind: number,
): { children: Comparison; findings: Finding[] } | undefined {
  const children = comparison.childrenOf(row, kind, actual);
  if (!children) return undefined;
  const { ordered } = comparison.expected.children[kind].childList;
  const pairs = pairRows(children, ordered);
  const findings = isComplete(children, pairs)
    ? pairedFindings(pairs)
    : mismatchFindings(children, pairs, children.isExact ? "matches" : "contains", ordered);
  return { children, findings };
}

export function exclusionFindings(comparison: Comparison, matches: readonly Match[]): Finding[] {
  const violated = new Set(matches.map(({ row }) => row));
  const findings: (Finding & { row: number })[] = [
    ...matches.map((match) => ({ status: "forbidden" as const, ...match })),
    ...upTo(comparison.rowCount).flatMap((row) =>
      violated.has(row) ? [] : [{ status: "ok" as const, row }],
    ),
  ];
  return findings.sort((a, b) => a.row - b.row);
}

/** Each table row, and beside it the actual rows that match none and are nearest to it. */
export function everyFindings(comparison: Comparison, matches: readonly Match[]): Finding[] {
  const rows = upTo(comparison.rowCount);
  if (comparison.actual.length === 0) return rows.map((row) => ({ status: "missing", row }));
  const findings = unmatchedBy(comparison, matches).map((actual): Finding => {
    const row = nearestTableRow(comparison, actual);
    return row === undefined ? { status: "unexpected", actual } : { status: "different", row, actual };
  });
  const shown = new Set(findings.map(({ row }) => row));
  const partners = new Map(matches.toReversed().map(({ row, actual }) => [row, actual]));
  const others = rows.flatMap((row): Finding[] =>
    shown.has(row) ? [] : [{ status: "ok", row, actual: partners.get(row) }],
  );
  return [...others, ...findings].sort((a, b) => (a.row ?? rows.length) - (b.row ?? rows.length));
}
