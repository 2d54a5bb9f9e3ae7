import type { PageBox, PageElement, PageNode, PageStyle } from "./dom";
import type { Geometry } from "./page-geometry";
import type { Visibility } from "./visibility";

/** A header has no fields or sort arrows, and a bare one has no buttons either. */
type TextKind = "cell" | "header" | "bare header";

export type TextOf = (cell: PageElement, kind: TextKind) => string;

/** Text in the making. */
interface TextBuffer {
  text: string;
  /** What only stands for a picture, and then the names of icons. */
  readonly labels: string[];
  readonly icons: string[];
  last?: Piece;
  /** Whether it has an input, whose box is no picture. */
  hasField?: boolean;
  /** Whether an item of a flex box or a grid has begun or ended since the last piece. */
  isAtEdge?: boolean;
}

interface Piece {
  readonly node: PageNode;
  readonly parent: PageElement;
  /** What raises, lowers or strikes it. */
  readonly shift: PageElement | undefined;
}

/** What a person reads in a cell. It is sent to the page as text, so it can use nothing from outside itself. */
export function pageText(visibility: Visibility, geometry: Geometry, spinner: string): TextOf {
  const { styleOf } = visibility;

  /** What a checkbox says. Pages often hide the input itself, and draw their own. */
  function checkboxText(one: PageElement): string | undefined {
    if (one.localName === "input" && (one.type === "checkbox" || one.type === "radio")) {
      const around = visibility.selfAndAncestors(one).at(1);
      const isGone =
        (!!around && !visibility.isVisible(styleOf(around)) && !visibility.isVisible(styleOf(one))) ||
        one.matches("[hidden], [aria-hidden=true]") ||
        (!visibility.isDisplayed(one) && !one.labels?.length);
      return isGone ? "" : one.indeterminate ? "mixed" : one.checked ? "yes" : "no";
    }
    if (!/^(?:checkbox|switch|radio)$/.test(one.getAttribute("role") ?? "") || !visibility.isSeen(one))
      return undefined;
    const state = one.getAttribute("aria-checked");
    return state === "mixed" ? state : state === "true" ? "yes" : "no";
  }

  function fieldText(one: PageElement): string | undefined {
    if (one.localName === "select")
      return Array.from(one.selectedOptions ?? [], ({ label }) => label).join(", ");
    if (one.localName !== "input" && one.localName !== "textarea") return undefined;
    return one.type === "password" ? "*".repeat(one.value?.length ?? 0) : one.value;
  }

  /** Whether an icon font draws the text as a picture. */
  function isIcon(one: PageElement, text: string): boolean {
    if (!/^\s*(?:[a-z\d_]+|[\ue000-\uf8ff])\s*$/.test(text)) return false;
    if (/^[^,]*(?:icons?\b|material symbols|awesome)/i.test(styleOf(one).fontFamily ?? "")) return true;
    const names = `${one.localName} ${one.getAttribute("class") ?? ""}`;
    return one.matches("[aria-hidden=true]") && /^i |icon|symbol/i.test(names) && /[^\d\s]/.test(text);
  }

  function boxesOf({ node, parent }: Piece): PageBox[] {
    const range = parent.ownerDocument.createRange();
    range.selectNodeContents(node);
    return Array.from(range.getClientRects?.() ?? []);
  }

  /** How far apart two pieces are drawn, if they are on one line. */
  function spaceBetween(before: Piece, after: Piece): number | undefined {
    const [a, b] = [boxesOf(before).at(-1), boxesOf(after).at(0)];
    if (!a || !b || Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) < Math.min(a.height, b.height) / 2)
      return undefined;
    return Math.max(b.left - a.right, a.left - b.right);
  }

  /** What goes between two pieces that have no white space between them. */
  function jointOf(before: Piece, after: Piece, areDigits: boolean, isAtEdge: boolean): string {
    if (!areDigits && !isAtEdge) return "";
    if (!isAtEdge && before.parent === after.parent) return "";
    if ((spaceBetween(before, after) ?? (isAtEdge ? Infinity : 0)) >= 1) return " ";
    // A space would not do, since it may group digits.
    const areAlike =
      before.shift === after.shift && styleOf(before.parent).fontSize === styleOf(after.parent).fontSize;
    return areDigits && !areAlike ? "^" : "";
  }

  function write(buffer: TextBuffer, piece: Piece): void {
    const text = piece.node.nodeValue ?? "";
    if (text === "") return;
    const { last, isAtEdge = false } = buffer;
    const end = buffer.text.slice(-1);
    if (last && /\S/.test(end) && /^\S/.test(text))
      buffer.text += jointOf(last, piece, /^\p{Nd}{2}$/u.test(end + text[0]), isAtEdge);
    buffer.text += text;
    buffer.last = piece;
    buffer.isAtEdge = false;
  }

  function isShifted(
    one: PageElement,
    { display, verticalAlign, position, top }: Partial<PageStyle>,
  ): boolean {
    if (one.matches("sup, sub, del, s")) return true;
    if (!display?.startsWith("inline")) return false;
    return (
      /^(?:super|sub|text-top|-?[\d.]*[1-9])/.test(verticalAlign ?? "") ||
      (position === "relative" && Math.abs(parseFloat(top ?? "")) > 1)
    );
  }

  function writeChildren(buffer: TextBuffer, one: PageElement, kind: TextKind, above?: PageElement): void {
    const style = styleOf(one);
    const shift = isShifted(one, style) ? one : above;
    const isLegible = visibility.isVisible(style) && parseFloat(style.fontSize ?? "") !== 0;
    const hasItems = /flex|grid/.test(style.display ?? "");
    for (const node of visibility.childrenOf(one)) {
      if (node.nodeType === 1) writeElement(buffer, node as PageElement, kind, hasItems, shift);
      else if (node.nodeType === 3 && isLegible) write(buffer, { node, parent: one, shift });
    }
  }

  function writeElement(
    buffer: TextBuffer,
    one: PageElement,
    kind: TextKind,
    isItem: boolean,
    shift?: PageElement,
  ): void {
    const checkbox = checkboxText(one);
    const style = styleOf(one);
    if (checkbox === undefined && (style.display === "none" || style.opacity === "0")) return;
    if (kind === "bare header" && one.matches("button, a, [role=button], [role=combobox]")) return;
    const isOn = visibility.isVisible(style);
    const field = checkbox ?? (one.matches(spinner) ? "…" : fieldText(one));
    if (field !== undefined) {
      buffer.hasField ||= checkbox === undefined;
      if (kind === "cell" && (isOn || checkbox !== undefined)) buffer.text += ` ${field} `;
      return;
    }
    const label = one.getAttribute("alt") ?? one.getAttribute("aria-label");
    if (label && isOn) buffer.labels.push(label);
    if (one.localName === "svg") {
      if (isOn) buffer.labels.push(one.querySelector("title")?.textContent ?? "");
      return;
    }

    const isInline = style.display
      ? /^(?:inline|contents|ruby)/.test(style.display)
      : !one.matches("div, p, li, td, th");
    const markEdge = (): void => {
      if (one.localName === "br" || (!isInline && !isItem)) buffer.text += " ";
      else if (isItem) buffer.isAtEdge = true;
    };
    const { text: before, last } = buffer;
    markEdge();
    writeChildren(buffer, one, kind, shift);
    const own = buffer.text.slice(before.length);
    const isForReaders =
      visibility.isScreenReaderOnly(one, style) || parseFloat(style.textIndent ?? "") <= -999;
    const isPicture = isIcon(one, own) || (kind !== "cell" && one.matches("[aria-hidden=true]"));
    if (isForReaders || isPicture) {
      (isForReaders ? buffer.labels : buffer.icons).push(own);
      // An icon takes up room between the words on either side.
      Object.assign(buffer, { text: isForReaders ? before : `${before} `, last });
    } else markEdge();
  }

  /** What stands for a cell that has no text. U+FFFC marks one that shows something all the same. */
  function withoutText(cell: PageElement): string {
    const contents = visibility.elementsIn(cell);
    const state = [cell, ...contents]
      .find((one) => one.matches("[aria-checked]") && visibility.isSeen(one))
      ?.getAttribute("aria-checked");
    if (state) return state === "mixed" ? state : state === "true" ? "yes" : "no";
    const pictures = contents.filter(geometry.isPicture);
    if (pictures.length === 0) return "";
    return pictures.some((one) => one.matches("[class*=skeleton i]")) ? "…" : "\ufffc";
  }

  return (cell, kind) => {
    const buffer: TextBuffer = { text: "", labels: [], icons: [] };
    writeElement(buffer, cell, kind, false);
    const texts = [buffer.text, ...buffer.labels, ...buffer.icons].map((text) =>
      (kind === "cell" ? text : text.replace(/[←-⇿▲-▿⏶⏷⬆⬇]\ufe0f?|[\ue000-\uf8ff]/g, " "))
        // Joiners and variation selectors stay, since they shape the letters and emoji beside them.
        .replace(/(?![\p{Join_Control}\p{VS}])\p{DI}/gu, "")
        .replace(/\s+/g, " ")
        .trim(),
    );
    const found = texts.find((text) => /[^\s\p{DI}]/u.test(text));
    return found ?? (kind === "cell" && !buffer.hasField ? withoutText(cell) : "");
  };
}
