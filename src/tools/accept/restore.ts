// A cell that differs again on the next run has a value that no table can hold.
import { listOf, quote } from "../../base/report/text";
import type { Edit } from "./edits";
import {
  asWritten,
  cellsOf,
  isNew,
  isUnchanged,
  type NewRow,
  type NewText,
  type Proposal,
} from "../../checking/correcting/proposal";

/** The edit without the cells that the proposals would change again. Where it is not plain which those are, it is all of them. */
export function restore(edit: Edit, proposals: readonly Proposal[]): { edit: Edit; reason: string } {
  const now = cellsOf(edit.rows, edit.block.cells);
  const tables = proposals.map((proposal) => ("rows" in proposal ? proposal.rows : []));
  const again = tables.flatMap((rows) => rows.flatMap(({ cells }) => cells.filter(isNew)));
  const ours = again.map(({ replaces }) => replaces && edit.rows[replaces.row].cells[replaces.column]);
  const isInPlace =
    again.length > 0 &&
    tables.every((rows) => isUnchanged(without(rows, again), now)) &&
    ours.every((cell) => cell && isNew(cell) && cell.replaces);
  const rows = isInPlace ? without(edit.rows, ours) : asWritten(edit.block.cells);

  const changed = again.filter(({ replaces }) => replaces);
  const wildcards = [
    ...new Set((changed.length > 0 ? changed : again).map(({ wildcard }) => wildcard ?? "[any]")),
  ];
  const pairs = changed.map(
    ({ text, replaces }) =>
      `${quote(replaces ? now[replaces.row][replaces.column] : "")} became ${quote(text)}`,
  );
  const remedy = listOf(wildcards.length > 0 ? wildcards : ["[any]"]).replace(/, (?=[^,]*$)/, " or ");
  return {
    edit: { ...edit, rows },
    reason: `It differed again on the next run${pairs.length > 0 ? ` (${listOf([...new Set(pairs)].slice(0, 3))})` : ""}, so ${isInPlace ? "what changes" : "it"} was put back. For a value that changes from run to run, write ${remedy}.`,
  };
}

function without(rows: readonly NewRow[], cells: readonly unknown[]): NewRow[] {
  const undone = new Set(cells);
  return rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell) => (undone.has(cell) ? ((cell as NewText).replaces ?? cell) : cell)),
  }));
}
