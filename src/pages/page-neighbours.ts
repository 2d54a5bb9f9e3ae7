import type { PageBox, PageElement } from "./dom";
import type { Geometry } from "./page-geometry";
import type { WholeTable } from "./page-tables";
import type { Visibility } from "./visibility";

/** A table in its page. */
export interface Surroundings {
  readonly whole: WholeTable;
  /** Its elements, but for its rows of data. */
  readonly inside: readonly PageElement[];
  readonly neighbours: readonly PageElement[];
  readonly visibility: Visibility;
  readonly geometry: Geometry;
}

/**
 * The elements that go with a table, such as its toolbar, overlay and pager: those that are drawn over it or close to it,
 * with no heading, landmark or other table between. `given` is what the user pointed at.
 * It is sent to the page as text, so it can use nothing from outside itself.
 */
export function pageNeighbours(
  { frame, roots }: WholeTable,
  given: PageElement,
  visibility: Visibility,
  { boxOf, gapDown, gapAcross }: Geometry,
): PageElement[] {
  const TABLE = "table, [role=table], [role=grid], [role=treegrid]";
  const HEADING = "h1, h2, h3, h4, h5, h6, [role=heading]";
  const PAGE = "body, main, dialog, [role=main], [role=dialog]";
  const LANDMARK =
    "aside, article, section, dialog, body > header, body > footer, [role=complementary], [role=region], [role=banner], [role=contentinfo], [role=dialog]";
  const NEAR = 64;
  const MOST_TEXT = 400;
  const has = (one: PageElement, selector: string): boolean =>
    [one, ...Array.from(one.querySelectorAll(selector))].some(
      (it) => it.matches(selector) && visibility.isSeen(it),
    );

  function isNear(one: PageElement, edge: PageBox): boolean {
    const box = boxOf(one);
    // What stands to one side is another column of the page, unless it is as small as a spinner.
    const isBeside = gapAcross(box, edge) >= 0 && gapDown(box, edge) < 0;
    return isBeside ? box.width <= NEAR && gapAcross(box, edge) <= NEAR : gapDown(box, edge) <= NEAR;
  }

  /** Those of the siblings that go with the table, nearest first, and whether any further off may. */
  function along(
    siblings: readonly PageElement[],
    own: PageElement,
    isBefore: boolean,
  ): [PageElement[], boolean] {
    const parent = visibility.parentOf(own) as PageElement;
    const isGiven = !given.matches(PAGE) && visibility.selfAndAncestors(parent).includes(given);
    const found: PageElement[] = [];
    for (const one of siblings) {
      if (roots.includes(one) || !visibility.isDisplayed(one) || one.matches("script, style")) continue;
      // A pager between two tables is the upper one's.
      if (has(one, TABLE) && one.querySelector("tbody td, [role=cell], [role=gridcell], thead th"))
        return [isBefore ? [] : found, false];
      if (one.matches(LANDMARK) && visibility.isSeen(one) && gapDown(boxOf(one), boxOf(own)) >= 0)
        return [found, false];
      if (one.matches(LANDMARK) || (!isGiven && !isNear(one, boxOf(own)))) continue;
      if (has(one, HEADING)) {
        const isTitle = isBefore && (one.matches(HEADING) || !parent.matches(PAGE));
        return [isTitle ? [...found, one] : found, false];
      }
      if ((one.innerText ?? "").length > MOST_TEXT) return [found, false];
      found.push(one);
    }
    return [
      found,
      !siblings.some(
        (one) =>
          !found.includes(one) && !roots.includes(one) && !!one.innerText?.trim() && visibility.isSeen(one),
      ),
    ];
  }

  const neighbours: PageElement[] = [];
  const isOpen = { before: true, after: true };
  if (frame !== roots[0])
    neighbours.push(
      ...visibility
        .childElementsOf(frame)
        .filter(
          (one) =>
            !roots.includes(one) && !frame.matches(PAGE) && isNear(one, boxOf(roots[1])) && !has(one, TABLE),
        ),
    );
  for (const own of frame.matches(PAGE) ? [roots[roots.length - 1]] : visibility.selfAndAncestors(frame)) {
    const parent = visibility.parentOf(own);
    if (!parent || own.matches(PAGE)) break;
    const all = visibility.childElementsOf(parent);
    const at = all.indexOf(own);
    for (const side of ["before", "after"] as const) {
      if (!isOpen[side]) continue;
      const [found, mayGoOn] = along(
        side === "before" ? all.slice(0, at).reverse() : all.slice(at + 1),
        own,
        side === "before",
      );
      neighbours.push(...found);
      isOpen[side] = mayGoOn;
    }
  }
  return neighbours;
}
