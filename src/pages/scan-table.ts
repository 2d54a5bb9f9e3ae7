import type { PageElement } from "./dom";
import { pageCells } from "./page-cells";
import { type Geometry, pageGeometry } from "./page-geometry";
import { type GridRow, pageGrid } from "./page-grid";
import { type LoadingSign, pageLoading } from "./page-loading";
import { pageNeighbours, type Surroundings } from "./page-neighbours";
import { pagePager } from "./page-pager";
import { pageParts, type RowPart } from "./page-parts";
import { pageScrolling, type Scrolling } from "./page-scrolling";
import { pageTables } from "./page-tables";
import { pageText } from "./page-text";
import { pageVisibility } from "./visibility";

/** Why the rows that were read may not be all of them. */
export type Partiality =
  | { readonly cause: "count"; readonly present: number; readonly total: number }
  | { readonly cause: "undrawn" | "time" | "changing" | "stuck" };

/** What a person sees of a table. */
export interface PageTable {
  readonly cells: string[][];
  /** Where its markup says that the headers are. */
  readonly headers?: "top" | "side";
  /** Why it cannot be checked as it is. */
  readonly unreadyReason?: string;
  /** Set where the elements are not one table, but this many. */
  readonly tables?: number;
  /** Set where the option `loading` is no selector. */
  readonly hasBadSelector?: boolean;
  /** What shows that it is loading. */
  readonly loading?: string;
  /** Why a row that it does not show may be about to come. */
  readonly gap?: string;
  readonly partial?: Partiality;
  readonly hasUndrawnColumns?: boolean;
  readonly hasOtherPages?: boolean;
  /** The `lang` that it is under. */
  readonly language?: string;
  /** The text in its caption, in its footer, and between its rows. */
  readonly notes?: readonly string[];
  /** What each `role="status"` in it says. */
  readonly statuses?: readonly string[];
  /** The text that it has in no row, where that may stand for rows. */
  readonly instead?: readonly string[];
}

/** A table, with the elements that are needed to scroll through it. */
export interface Scan {
  readonly table: PageTable;
  readonly drawn?: {
    readonly body: readonly GridRow[];
    /** What tells each column from the others, however the table is scrolled. */
    readonly keys: readonly string[];
    readonly signs: readonly LoadingSign[];
    readonly scrolling: Scrolling;
    readonly geometry: Geometry;
  };
}

const STAGES = {
  pageVisibility,
  pageGeometry,
  pageTables,
  pageText,
  pageParts,
  pageGrid,
  pageCells,
  pageNeighbours,
  pageLoading,
  pagePager,
  pageScrolling,
} as const;

/** Reads the one table that these elements are or hold. `loading` is a selector for a further sign of loading. */
export function scanTable(elements: readonly unknown[], loading: string | undefined): Scan {
  return scanInStages(elements as PageElement[], loading, STAGES);
}

/** The text of a function that does what `scanTable` does, to send to a page. */
export function scanSource(): string {
  const stages = Object.entries(STAGES).map(([name, stage]) => `${name}: ${String(stage)}`);
  return `(elements, loading) => (${String(scanInStages)})(elements, loading, { ${stages.join(", ")} })`;
}

/** It is sent to the page as text, so it can use nothing from outside itself. */
function scanInStages(
  elements: readonly PageElement[],
  selector: string | undefined,
  stages: typeof STAGES,
): Scan {
  const TABLE = "table, [role=table], [role=grid], [role=treegrid]";
  const SPINNER = "[role=progressbar]:not([aria-valuenow]), progress:not([value])";
  const refused = (unreadyReason: string): Scan => ({ table: { cells: [], unreadyReason } });
  const [given] = elements;
  try {
    if (selector !== undefined) given.matches(selector);
  } catch {
    return { table: { cells: [], hasBadSelector: true } };
  }
  if (given.ownerDocument.defaultView && !given.isConnected)
    return refused("The table is no longer on the page.");
  const visibility = stages.pageVisibility(given.ownerDocument);
  const geometry = stages.pageGeometry(visibility);
  const wholes = stages.pageTables(elements, visibility, geometry);
  if (elements.length > 1 && (wholes.length !== 1 || !elements.every((one) => one.matches(TABLE))))
    return { table: { cells: [], tables: elements.length } };
  if (wholes.length === 0)
    return refused(
      `The element is a <${given.localName}>, which is no table or grid and has none in it. Point at the table, or at an element around it.`,
    );
  if (wholes.length > 1)
    return refused(
      `The element has ${wholes.length} tables in it, and a check needs one. Point at one of them.`,
    );
  const [whole] = wholes;
  const { table } = whole;
  if (!visibility.isSeen(table)) return refused("The table is on the page, but hidden.");

  const textOf = stages.pageText(visibility, geometry, SPINNER);
  const parts = stages.pageParts(whole, visibility);
  const footer = parts.rows.filter(({ group }) => group.localName === "tfoot");
  const cols = Array.from(table.querySelectorAll("col, colgroup:not(:has(col))")).filter(
    (one) => visibility.selfAndAncestors(one).find((above) => above.matches(TABLE)) === table,
  );
  // The table of rows may repeat the headers at no height, to size its columns.
  const isRepeat = ({ group, cells }: RowPart): boolean =>
    group.localName === "thead" &&
    group !== parts.rows[0].group &&
    cells.every((cell) => geometry.boxOf(cell).height <= 2);
  const grid = stages.pageGrid(
    table,
    parts.rows.filter((row) => row.group.localName !== "tfoot" && !isRepeat(row)),
    cols,
  );
  const read = stages.pageCells(grid, visibility, geometry, textOf);
  const { headers, header, body } = read;

  const dataRows = new Set(body.flatMap(({ pieces }) => pieces.map(({ element }) => element)));
  const dataCells = new Set(body.flatMap((row) => row.cells));
  const all = parts.roots.flatMap((root) => [root, ...visibility.elementsIn(root)]);
  const inside = parts.roots
    .flatMap((root) => [root, ...visibility.elementsIn(root, dataCells)])
    .filter((one) => !dataRows.has(one));
  const neighbours = stages.pageNeighbours(whole, given, visibility, geometry);
  const surroundings: Surroundings = { whole, inside, neighbours, visibility, geometry };
  const marked = all.filter((one) =>
    one.matches("[aria-busy], [loading], [role=status], [role=alert], [aria-live]"),
  );
  const signs = stages.pageLoading(surroundings, selector === undefined ? marked : all, SPINNER, selector);
  const scrolling = stages.pageScrolling(surroundings, header, body);
  const hasOtherPages = stages.pagePager(surroundings, textOf);
  const { hasUndrawnColumns } = scrolling;
  const drawnOf = <T>(row: T[]): T[] =>
    hasUndrawnColumns ? row.filter((_, at) => read.columns[at].isDrawn) : row;

  function partialityOf(): Partiality | undefined {
    // ARIA counts headers and footers too, and gives -1 where the total is not known. It may count every page.
    const total = Number(table.getAttribute("aria-rowcount") ?? whole.body?.getAttribute("aria-rowcount"));
    const present = grid.rows.length + footer.length - read.fillers;
    if ((total === -1 || total > present) && (!hasOtherPages || body.length === 0))
      return { cause: "count", present, total };
    return scrolling.hasUndrawnRows ? { cause: "undrawn" } : undefined;
  }

  const isAnimated = parts.rows.some(
    ({ element }) =>
      !visibility.isSeen(element) &&
      visibility
        .selfAndAncestors(element)
        .some(
          (one) => !visibility.isSeen(one) && one.getAnimations?.().some((it) => it.playState === "running"),
        ),
  );
  const astray =
    hasUndrawnColumns && read.hasStrayCells
      ? "The table draws only some of its columns, and its cells do not stand under its headers. Give each header and cell an aria-colindex."
      : undefined;
  const inFooter = footer.flatMap((row) => row.cells).filter(visibility.isSeen);
  return {
    table: {
      cells: read.cells.map(drawnOf),
      headers,
      loading: signs.at(0)?.reason,
      unreadyReason: parts.unreadyReason ?? read.unreadyReason ?? astray,
      gap: isAnimated ? "A row is hidden, but in an animation that may be about to show it." : undefined,
      partial: partialityOf(),
      hasUndrawnColumns,
      hasOtherPages,
      language: visibility
        .selfAndAncestors(table)
        .map((one) => one.getAttribute("lang"))
        .find((language) => language !== null),
      notes: [
        ...parts.captions,
        ...parts.loose,
        ...[
          ...inFooter,
          ...inside.filter((one) => one.localName === "caption" && visibility.isSeen(one)),
        ].map((one) => textOf(one, "cell")),
      ],
      statuses: marked
        .filter((one) => one.matches("[role=status], [role=alert], [aria-live]") && visibility.isPainted(one))
        .filter((one) => !one.matches(`${TABLE}, tbody, tr, [role=rowgroup], [role=row]`))
        .map((one) => textOf(one, "cell")),
      instead: body.length === 0 || whole.isBareRow ? parts.loose : [],
    },
    drawn: { body, keys: drawnOf(read.columns).map(({ key }) => key), signs, scrolling, geometry },
  };
}
