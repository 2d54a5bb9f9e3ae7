import type { SeenRow } from "./scroll-view";

/** Tells which rows of two views are the same ones. */
export interface RowJoiner {
  /** Whether the lists have the same text, in the columns that both have. */
  readonly agree: (a: readonly SeenRow[], b: readonly SeenRow[]) => boolean;
  /** Where the last of the rows so far is in a view, if it is there and the rows before it agree. */
  readonly seamOf: (soFar: readonly SeenRow[], view: readonly SeenRow[]) => number | undefined;
}

/** It is sent to the page as text, so it can use nothing from outside itself. */
export function scrollRows(): RowJoiner {
  const areAlike = ({ cells: a }: SeenRow, { cells: b }: SeenRow): boolean =>
    Object.keys(a).every((key) => !(key in b) || a[key] === b[key]);
  const agree: RowJoiner["agree"] = (a, b) =>
    a.length === b.length && a.every((row, at) => areAlike(row, b[at]));

  function seamOf(soFar: readonly SeenRow[], view: readonly SeenRow[]): number | undefined {
    const last = soFar[soFar.length - 1];
    const fitting = [...view.keys()].filter((at) => {
      const length = Math.min(at + 1, soFar.length);
      return areAlike(last, view[at]) && agree(soFar.slice(-length), view.slice(at + 1 - length, at + 1));
    });
    // Some grids number only the rows that they have drawn, and then an index stays behind as its row moves on.
    const isInPlace = (at: number): boolean => Math.abs(view[at].top - last.top) < last.height / 2;
    const indexed = fitting.find((at) => last.index > view.length + 1 && view[at].index === last.index);
    // Text alone cannot tell rows that repeat apart, nor an element alone those that are recycled.
    return (
      indexed ??
      fitting.find(isInPlace) ??
      fitting.find((at) => view[at].element === last.element) ??
      (fitting.length === 1 ? fitting[0] : undefined)
    );
  }

  return { agree, seamOf };
}
