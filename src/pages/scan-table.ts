import type { PageElement } from "./dom";
import { pageCells } from "./page-cells";
import { pageGrid } from "./page-grid";
import { pageParts } from "./page-parts";
import { pageVisibility } from "./visibility";
import { pageText } from "./page-text";

/** What a person sees of a table. */
export interface PageTable {
  readonly cells: string[][];
  /** Where its markup says that the headers are. */
  readonly headers?: "top" | "side";
  /** Why it cannot be checked as it is. */
  readonly unreadyReason?: string;
  /** Why it says nothing of the rows that it does not show. */
  readonly gap?: string;
  /** The `lang` that it is under. */
  readonly language?: string;
  /** The text in its caption, in its footer, and between its rows. */
  readonly notes?: readonly string[];
  /** What each `role="status"` in it says. */
  readonly statuses?: readonly string[];
  /** The text that it has in no row, where it has no rows of data. */
  readonly instead?: readonly string[];
}

const STAGES = { pageVisibility, pageText, pageParts, pageGrid, pageCells } as const;

/** Reads a DOM table or an ARIA grid. */
export function scanTable(element: unknown): PageTable {
  return scanInStages(element as PageElement, STAGES);
}

/** The text of a function that does what `scanTable` does, to send to a page. */
export function scanSource(): string {
  const stages = Object.entries(STAGES).map(([name, stage]) => `${name}: ${String(stage)}`);
  return `(element) => (${String(scanInStages)})(element, { ${stages.join(", ")} })`;
}

/** It is sent to the page as text, so it can use nothing from outside itself. */
function scanInStages(table: PageElement, stages: typeof STAGES): PageTable {
  const TABLE = "table, [role=table], [role=grid], [role=treegrid]";
  const SPINNER = "[role=progressbar]:not([aria-valuenow]), progress:not([value])";
  const visibility = stages.pageVisibility(table.ownerDocument);
  if (!table.matches(TABLE)) {
    const hasTable = visibility.elementsIn(table).some((one) => one.matches(TABLE));
    const advice = hasTable ? " Point at the table inside it." : "";
    return {
      cells: [],
      unreadyReason: `The element is a <${table.localName}>, and no table or grid.${advice}`,
    };
  }
  if (table.ownerDocument.defaultView && !table.isConnected)
    return { cells: [], unreadyReason: "The table is no longer on the page." };
  if (!visibility.isSeen(table)) return { cells: [], unreadyReason: "The table is on the page, but hidden." };

  const textOf = stages.pageText(visibility, SPINNER);
  const parts = stages.pageParts(table, visibility);
  const all = parts.roots.flatMap((root) => [root, ...visibility.elementsIn(root)]);
  const footer = parts.rows.filter(({ group }) => group.localName === "tfoot");
  const cols = all.filter(
    (one) =>
      one.matches("col, colgroup:not(:has(col))") &&
      visibility.selfAndAncestors(one).find((above) => above.matches(TABLE)) === table,
  );
  const grid = stages.pageGrid(
    table,
    parts.rows.filter(({ group }) => group.localName !== "tfoot"),
    cols,
  );
  const {
    cells,
    headers,
    body,
    fillers,
    unreadyReason: inCells,
  } = stages.pageCells(grid, visibility, textOf);

  const dataCells = new Set(body.flatMap((row) => row.cells));
  const isBusy =
    [...visibility.selfAndAncestors(table), ...all].some(
      (one) =>
        one.matches("[aria-busy=true]") &&
        visibility.isDisplayed(one) &&
        visibility.isVisible(visibility.styleOf(one)),
    ) ||
    all.some(
      (one) =>
        one.matches(SPINNER) &&
        visibility.isSeen(one) &&
        !visibility.selfAndAncestors(one).some((above) => dataCells.has(above)),
    );
  if (isBusy)
    return { cells, unreadyReason: "The table is still loading: it is aria-busy, or has a progress bar." };
  const unreadyReason = parts.unreadyReason ?? inCells;
  if (unreadyReason) return { cells, unreadyReason };

  function gapOf(): string | undefined {
    // ARIA counts headers and footers too, and gives -1 where the total is not known.
    const total = Number(table.getAttribute("aria-rowcount"));
    const present = grid.rows.length + footer.length - fillers;
    const part =
      total === -1 ? "may have more rows than it shows" : `shows only ${present} of its ${total} rows`;
    if (total === -1 || total > present)
      return `The table ${part}, by its aria-rowcount. Filter it, have it draw them all, or check only that it contains some.`;
    const isChanging = parts.rows.some(
      ({ element }) =>
        !visibility.isSeen(element) &&
        visibility
          .selfAndAncestors(element)
          .some(
            (one) =>
              !visibility.isSeen(one) && one.getAnimations?.().some((it) => it.playState === "running"),
          ),
    );
    return isChanging ? "A row is hidden, but in an animation that may be about to show it." : undefined;
  }

  const inFooter = footer.flatMap((row) => row.cells).filter(visibility.isSeen);
  return {
    cells,
    headers,
    gap: gapOf(),
    language: visibility
      .selfAndAncestors(table)
      .map((one) => one.getAttribute("lang"))
      .find((language) => language !== null),
    notes: [
      ...parts.captions,
      ...parts.loose,
      ...[...inFooter, ...all.filter((one) => one.localName === "caption" && visibility.isSeen(one))].map(
        (one) => textOf(one, "cell"),
      ),
    ],
    statuses: all
      .filter((one) => one.matches("[role=status], [role=alert], [aria-live]") && visibility.isPainted(one))
      .filter((one) => !one.matches(`${TABLE}, tbody, tr, [role=rowgroup], [role=row]`))
      .map((one) => textOf(one, "cell")),
    instead: body.length === 0 ? parts.loose : [],
  };
}
