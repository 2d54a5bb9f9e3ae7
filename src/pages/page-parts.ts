import type { PageElement } from "./dom";
import type { WholeTable } from "./page-tables";
import type { Visibility } from "./visibility";

/** An element that is a row, or a piece of one. */
export interface RowPart {
  readonly element: PageElement;
  readonly cells: PageElement[];
  /** Its `thead`, `tbody`, `tfoot` or row group, or else its table. */
  readonly group: PageElement;
  /** The table that it is in, of those that a grid may be made of. */
  readonly table: PageElement;
  /** Text of its own that is in no cell. */
  readonly loose: string[];
}

/** What a table is made of, as far as it is displayed. */
interface Parts {
  readonly rows: RowPart[];
  /** The table, and what it owns elsewhere on the page. */
  readonly roots: PageElement[];
  /** Text that is in no row, but not in the caption. */
  readonly loose: string[];
  /** Text in the caption. */
  readonly captions: string[];
  /** Why some of it was not found, if so. */
  unreadyReason?: string;
}

interface Place {
  readonly table: PageElement;
  readonly group: PageElement;
  readonly row?: RowPart;
  /** Where text goes. */
  readonly texts: string[];
}

/** Finds the rows and cells. It is sent to the page as text, so it can use nothing from outside itself. */
export function pageParts(
  { table: root, body, roots, isBareRow }: WholeTable,
  visibility: Visibility,
): Parts {
  const CELL = "td, th, [role=cell], [role=gridcell], [role=columnheader], [role=rowheader]";
  const GROUP = "thead, tbody, tfoot, [role=rowgroup]";
  const parts: Parts = { rows: [], roots: [...roots], loose: [], captions: [] };
  const [visited, orphans] = [new Set<PageElement>(), new Set<PageElement>()];

  function placeIn(one: PageElement, place: Place): Place {
    if (one.matches("tr, [role=row]")) {
      const row: RowPart = { element: one, cells: [], group: place.group, table: place.table, loose: [] };
      parts.rows.push(row);
      return { ...place, row, texts: row.loose };
    }
    if (one.matches("caption, [role=caption]")) return { ...place, texts: parts.captions };
    if (one.matches("table:not([role=presentation], [role=none])"))
      return { ...place, table: one, group: one };
    return one.matches(GROUP) ? { ...place, group: one } : place;
  }

  function visitOwned(owner: PageElement, place: Place): void {
    for (const id of owner.getAttribute("aria-owns")?.match(/\S+/g) ?? []) {
      const owned = owner.getRootNode().getElementById?.(id);
      if (!owned) parts.unreadyReason ??= `The table has aria-owns="${id}", and no element has that id.`;
      else if (!visited.has(owned)) {
        parts.roots.push(owned);
        visit(owned, place);
      }
    }
  }

  function visit(one: PageElement, outer: Place): void {
    if (visited.has(one) || !visibility.isDisplayed(one)) return;
    if (one.matches(CELL)) {
      // A row that comes later may yet own it.
      (outer.row ? visited : orphans).add(one);
      outer.row?.cells.push(one);
      return;
    }
    visited.add(one);
    if (!outer.row && !root.contains(one) && isBareRow?.(one)) {
      const cells = visibility.childElementsOf(one);
      parts.rows.push({ element: one, cells, group: roots[1], table: roots[1], loose: [] });
      return;
    }
    if (one !== root && one !== body && one.matches("[role=table], [role=grid], [role=treegrid]")) {
      if (!outer.row && visibility.isSeen(one))
        parts.unreadyReason ??=
          "The table has another table or grid inside it, in no row. Point at the one that has the rows.";
      return;
    }
    const place = placeIn(one, outer);
    for (const node of visibility.childrenOf(one)) {
      if (node.nodeType === 1) visit(node as PageElement, place);
      else if (node.nodeType === 3 && /[^\s\p{DI}]/u.test(node.nodeValue ?? "") && visibility.isSeen(one))
        place.texts.push((node.nodeValue ?? "").replace(/\s+/g, " ").trim());
    }
    if (one === root || one.matches(`${GROUP}, tr, [role=row]`)) visitOwned(one, place);
  }

  for (const one of roots) visit(one, { table: root, group: root, texts: parts.loose });
  if ([...orphans].some((cell) => !visited.has(cell) && visibility.isSeen(cell)))
    parts.unreadyReason ??= 'The table has cells that are in no row. Give each row role="row".';
  return parts;
}
