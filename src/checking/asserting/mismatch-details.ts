import type { Comparison } from "../pairing/comparison";
import type { Finding } from "../diff/findings";
import type { TableDiff } from "../../base/report/diff";
import type { TableMismatchError } from "../../base/report/errors";
import type { Cells } from "../../tables/origin";
import type { CheckRequest } from "./check-options";

/** What lies behind a mismatch, from which the table that would be true can be worked out. */
export interface MismatchDetails {
  readonly comparison: Comparison;
  readonly findings: readonly Finding[];
  readonly request: CheckRequest;
}

let kept: WeakMap<TableDiff, MismatchDetails> | undefined;

/** None is kept until this is called, since it would hold on to every table that failed. */
export function keepMismatchDetails(): WeakMap<TableDiff, MismatchDetails> {
  return (kept ??= new WeakMap());
}

export function noteMismatchDetails(diff: TableDiff, evidence: MismatchDetails): void {
  kept?.set(diff, evidence);
}

/** Is told of a table that has passed a check, or of the error for one that has not. */
type CheckListener = (rows: readonly Cells[] | undefined, error?: TableMismatchError) => void;

let listener: CheckListener | undefined;

/** For a runner whose own assertions catch our errors. There is one listener at a time. */
export function listenToChecks(next: CheckListener | undefined): void {
  listener = next;
}

export function noteCheck(...check: Parameters<CheckListener>): void {
  listener?.(...check);
}
