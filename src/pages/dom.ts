// The parts of the DOM that are read here. They are spelled out, so that the package needs no DOM types.

export interface PageNode {
  readonly nodeType: number;
  readonly nodeValue: string | null;
  readonly childNodes: ArrayLike<PageNode>;
  readonly firstChild: PageNode | null;
  readonly nextSibling: PageNode | null;
}

export type PageStyle = Readonly<
  Record<
    | "backgroundColor"
    | "backgroundImage"
    | "clip"
    | "clipPath"
    | "content"
    | "contentVisibility"
    | "direction"
    | "display"
    | "fontFamily"
    | "fontSize"
    | "height"
    | "left"
    | "marginBottom"
    | "marginTop"
    | "minHeight"
    | "opacity"
    | "overflowX"
    | "overflowY"
    | "paddingBottom"
    | "paddingLeft"
    | "paddingTop"
    | "position"
    | "right"
    | "textIndent"
    | "top"
    | "verticalAlign"
    | "visibility",
    string
  >
>;

export type PageBox = Readonly<Record<"left" | "right" | "top" | "bottom" | "width" | "height", number>>;

export interface PageAnimation {
  readonly playState: string;
  readonly finished: Promise<unknown>;
  readonly effect: {
    readonly target: PageElement | null;
    getTiming(): { readonly iterations?: number };
    getKeyframes(): unknown;
  } | null;
}

export interface PageDocument {
  readonly URL: string;
  readonly documentElement: PageElement;
  readonly scrollingElement?: PageElement | null;
  readonly timeline: { readonly currentTime: number };
  readonly defaultView: {
    readonly innerWidth: number;
    readonly innerHeight: number;
    getComputedStyle(element: PageElement, part?: string): PageStyle;
  } | null;
  getAnimations?(): readonly PageAnimation[];
  querySelectorAll(selector: string): ArrayLike<PageElement>;
  createRange(): { selectNodeContents(node: PageNode): void; getClientRects?(): ArrayLike<PageBox> };
}

export interface PageElement extends PageNode {
  readonly localName: string;
  readonly isConnected: boolean;
  readonly parentElement: PageElement | null;
  readonly parentNode: { readonly host?: PageElement } | null;
  readonly assignedSlot?: PageElement | null;
  readonly ownerDocument: PageDocument;
  readonly style?: PageStyle;
  readonly shadowRoot: PageNode | null;
  readonly type?: string;
  readonly value?: string;
  readonly checked?: boolean;
  readonly indeterminate?: boolean;
  readonly labels?: ArrayLike<unknown>;
  readonly selectedOptions?: ArrayLike<{ readonly label: string }>;
  readonly textContent: string | null;
  readonly innerText?: string;
  readonly childElementCount: number;
  readonly clientHeight: number;
  readonly clientWidth: number;
  readonly scrollHeight: number;
  readonly scrollWidth: number;
  readonly scrollLeft: number;
  readonly scrollTop: number;
  animate(keyframes: null, duration: number): PageAnimation;
  contains(other: PageElement): boolean;
  getBoundingClientRect(): PageBox;
  querySelector(selector: string): PageElement | null;
  querySelectorAll(selector: string): ArrayLike<PageElement>;
  scrollTo(place: { top?: number; left?: number; behavior: "instant" }): void;
  assignedNodes?(): PageNode[];
  getAnimations?(): readonly PageAnimation[];
  getAttribute(name: string): string | null;
  getClientRects(): ArrayLike<PageBox>;
  getRootNode(): { getElementById?(id: string): PageElement | null };
  matches(selector: string): boolean;
}
