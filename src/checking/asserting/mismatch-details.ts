import type { Comparison } from "../pairing/comparison";
import type { Finding } from "../diff/findings";
import type { TableDiff } from "../../base/report/diff";
import type { Demand } from "./check-options";

/** What lies behind a mismatch, from which the table that would be true can be worked out. */
export interface Evidence {
  readonly comparison: Comparison;
  readonly findings: readonly Finding[];
  readonly demand: Demand;
}

let kept: WeakMap<TableDiff, Evidence> | undefined;

/** None is kept until this is called, since it would hold on to every table that failed. */
export function keepEvidence(): WeakMap<TableDiff, Evidence> {
  return (kept ??= new WeakMap());
}

export function noteEvidence(diff: TableDiff, evidence: Evidence): void {
  kept?.set(diff, evidence);
}
