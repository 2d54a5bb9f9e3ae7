import type { PageBox, PageElement } from "./dom";
import type { Visibility } from "./visibility";

/** Where things are drawn, and whether they show anything. */
export interface Geometry {
  /** An element with no box of its own has that of its children. */
  readonly boxOf: (one: PageElement) => PageBox;
  /** The room between two boxes, which is negative where they overlap. */
  readonly gapDown: (a: PageBox, b: PageBox) => number;
  readonly gapAcross: (a: PageBox, b: PageBox) => number;
  /** Whether it draws something itself that is no text: an image, an icon, a bar or a patch of colour. */
  readonly isPicture: (one: PageElement) => boolean;
}

/** It is sent to the page as text, so it can use nothing from outside itself. */
export function pageGeometry(visibility: Visibility): Geometry {
  const SMALLEST = 3;

  function boxOf(one: PageElement): PageBox {
    const own = one.getBoundingClientRect();
    if (own.width > 0 || own.height > 0 || visibility.styleOf(one).display !== "contents") return own;
    const boxes = visibility
      .childElementsOf(one)
      .map(boxOf)
      .filter(({ height }) => height > 0);
    if (boxes.length === 0) return own;
    const [left, top] = [Math.min(...boxes.map((box) => box.left)), Math.min(...boxes.map((box) => box.top))];
    const [right, bottom] = [
      Math.max(...boxes.map((box) => box.right)),
      Math.max(...boxes.map((box) => box.bottom)),
    ];
    return { left, top, right, bottom, width: right - left, height: bottom - top };
  }

  function isPicture(one: PageElement): boolean {
    const view = one.ownerDocument.defaultView;
    const { width, height } = one.getBoundingClientRect();
    if (!view || width < SMALLEST || !visibility.isSeen(one)) return false;
    const isFilled = ({
      backgroundImage = "none",
      backgroundColor = "",
    }: ReturnType<Visibility["styleOf"]>): boolean =>
      backgroundImage !== "none" || !/^$|^transparent$|^rgba\(.*, 0\)$|\/ 0\)$/.test(backgroundColor);
    const hasContent = ["::before", "::after"].some((part) => {
      const style = view.getComputedStyle(one, part);
      if (/^(?:none|normal|)$/.test(style.content) || style.display === "none" || style.opacity === "0")
        return false;
      return !/^"[\s\p{DI}]*"$/u.test(style.content) || isFilled(style);
    });
    if (hasContent) return true;
    if (height < SMALLEST) return false;
    // A custom element that takes up room with nothing in it has a closed shadow root.
    const isClosed =
      one.localName.includes("-") && !one.shadowRoot && one.childNodes.length === 0 && !one.assignedSlot;
    return (
      isClosed ||
      one.matches("svg, img, canvas, video, iframe, object, meter, progress") ||
      isFilled(visibility.styleOf(one))
    );
  }

  return {
    boxOf,
    gapDown: (a, b) => Math.max(a.top - b.bottom, b.top - a.bottom),
    gapAcross: (a, b) => Math.max(a.left - b.right, b.left - a.right),
    isPicture,
  };
}
