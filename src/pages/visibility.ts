import type { PageDocument, PageElement, PageNode, PageStyle } from "./dom";

/** A page as it is drawn: through open shadow roots and slots, and with what is hidden told apart. */
export interface Visibility {
  readonly styleOf: (one: PageElement) => Partial<PageStyle>;
  readonly childrenOf: (one: PageElement) => readonly PageNode[];
  readonly childElementsOf: (one: PageElement) => PageElement[];
  /** All that is in it, but for the elements that are left out and what is in those. */
  readonly elementsIn: (one: PageElement, leftOut?: ReadonlySet<PageElement>) => PageElement[];
  readonly parentOf: (one: PageElement) => PageElement | undefined;
  /** The element itself, and then all that it is drawn in. */
  readonly selfAndAncestors: (one: PageElement) => PageElement[];
  /** Whether it has a place in the layout. */
  readonly isDisplayed: (one: PageElement) => boolean;
  readonly isVisible: (style: Partial<PageStyle>) => boolean;
  /** Whether it is cut down to nothing or moved off the page, as text for screen readers is. */
  readonly isScreenReaderOnly: (one: PageElement, style: Partial<PageStyle>) => boolean;
  /** Whether it is seen, or is there only for screen readers. */
  readonly isPainted: (one: PageElement) => boolean;
  readonly isSeen: (one: PageElement) => boolean;
}

/** It is sent to the page as text, so it can use nothing from outside itself. */
export function pageVisibility({ defaultView: view }: PageDocument): Visibility {
  const FAR = 500;

  function memoized<T>(work: (one: PageElement) => T): (one: PageElement) => T {
    const known = new Map<PageElement, T>();
    return (one) => {
      if (!known.has(one)) known.set(one, work(one));
      return known.get(one) as T;
    };
  }

  /** A document that was only parsed has no styles but its inline ones. */
  const styleOf = memoized((one): Partial<PageStyle> => {
    if (view) return view.getComputedStyle(one);
    return one.matches("[hidden], script, style, template, [type=hidden]")
      ? { display: "none" }
      : (one.style ?? {});
  });

  function parentOf(one: PageElement): PageElement | undefined {
    return one.assignedSlot ?? one.parentElement ?? one.parentNode?.host;
  }

  function selfAndAncestors(one: PageElement): PageElement[] {
    const above = parentOf(one);
    return above ? [one, ...selfAndAncestors(above)] : [one];
  }

  const childrenOf = memoized((one): readonly PageNode[] => {
    if (styleOf(one).contentVisibility === "hidden") return [];
    const nodes = one.assignedNodes?.() ?? [];
    // This is several times quicker than copying childNodes.
    if (nodes.length === 0)
      for (let node = (one.shadowRoot ?? one).firstChild; node; node = node.nextSibling) nodes.push(node);
    return one.localName === "details" && !one.matches("[open]")
      ? nodes.filter((node) => (node as PageElement).localName === "summary").slice(0, 1)
      : nodes;
  });

  function childElementsOf(one: PageElement): PageElement[] {
    return childrenOf(one).filter((node): node is PageElement => node.nodeType === 1);
  }

  function elementsIn(one: PageElement, leftOut?: ReadonlySet<PageElement>): PageElement[] {
    const found: PageElement[] = [];
    const visit = (parent: PageElement): void => {
      for (const child of childElementsOf(parent)) {
        if (leftOut?.has(child)) continue;
        found.push(child);
        visit(child);
      }
    };
    visit(one);
    return found;
  }

  const drawnIn = memoized((one) => new Set(childrenOf(one)));
  const isDisplayed: Visibility["isDisplayed"] = memoized((one) => {
    const above = parentOf(one);
    return styleOf(one).display !== "none" && (!above || (drawnIn(above).has(one) && isDisplayed(above)));
  });

  function isVisible({ visibility }: Partial<PageStyle>): boolean {
    return visibility !== "hidden" && visibility !== "collapse";
  }

  function isClipped(one: PageElement, { overflowX, overflowY }: Partial<PageStyle>): boolean {
    const [across, down] = [overflowX, overflowY].map((overflow) => !!overflow && overflow !== "visible");
    // The overflow of these two is the window's.
    if ((!across && !down) || one.matches("html, body")) return false;
    const boxes = Array.from(one.getClientRects());
    return (
      boxes.length > 0 && boxes.every(({ width, height }) => (across && width <= 1) || (down && height <= 1))
    );
  }

  /** Its own offset must have put it there, since what is merely scrolled away is still on the page. */
  function isMovedOrCutAway(one: PageElement, style: Partial<PageStyle>): boolean {
    if (/^inset\((?:50|100)%\)$/.test(style.clipPath ?? "")) return true;
    if (!/^(?:absolute|fixed|relative)$/.test(style.position ?? "")) return false;
    if (style.position !== "relative" && /^rect\((?:[01]px,? ?){4}\)$/.test(style.clip ?? "")) return true;
    const isFar = (offset: string | undefined): boolean => parseFloat(offset ?? "") <= -FAR;
    const isRtl = style.direction === "rtl";
    const [isAside, isAbove] = [isFar(isRtl ? style.right : style.left), isFar(style.top)];
    if (!isAside && !isAbove) return false;
    return Array.from(one.getClientRects()).every(
      ({ left, right, bottom }) =>
        (isAbove && bottom <= 0) || (isAside && (isRtl ? left >= (view?.innerWidth ?? 0) : right <= 0)),
    );
  }

  const isTransparent: (one: PageElement) => boolean = memoized((one) => {
    const above = parentOf(one);
    return styleOf(one).opacity === "0" || (!!above && isTransparent(above));
  });

  function isScreenReaderOnly(one: PageElement, style: Partial<PageStyle>): boolean {
    return isClipped(one, style) || isMovedOrCutAway(one, style);
  }

  const isOutOfSight: (one: PageElement) => boolean = memoized((one) => {
    const style = styleOf(one);
    if (isScreenReaderOnly(one, style)) return true;
    // What is positioned escapes the boxes between itself and the one that it is placed in.
    if (style.position === "fixed") return false;
    const above =
      style.position === "absolute"
        ? selfAndAncestors(one).find((other) => other !== one && styleOf(other).position !== "static")
        : parentOf(one);
    return !!above && isOutOfSight(above);
  });

  function isPainted(one: PageElement): boolean {
    return isDisplayed(one) && isVisible(styleOf(one)) && !isTransparent(one);
  }

  function isSeen(one: PageElement): boolean {
    return isPainted(one) && !isOutOfSight(one);
  }

  return {
    styleOf,
    childrenOf,
    childElementsOf,
    elementsIn,
    parentOf,
    selfAndAncestors,
    isDisplayed,
    isVisible,
    isScreenReaderOnly,
    isPainted,
    isSeen,
  };
}
