// The parts of the DOM that are read here. They are spelled out, so that the package needs no DOM types.

export interface PageNode {
  readonly nodeType: number;
  readonly nodeValue: string | null;
  readonly childNodes: ArrayLike<PageNode>;
}

export type PageStyle = Readonly<
  Record<
    | "clip"
    | "clipPath"
    | "contentVisibility"
    | "direction"
    | "display"
    | "fontFamily"
    | "fontSize"
    | "left"
    | "opacity"
    | "overflowX"
    | "overflowY"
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

export interface PageDocument {
  readonly defaultView: {
    readonly innerWidth: number;
    getComputedStyle(element: PageElement): PageStyle;
  } | null;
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
  assignedNodes?(): PageNode[];
  getAnimations?(): readonly { readonly playState: string }[];
  getAttribute(name: string): string | null;
  getClientRects(): ArrayLike<PageBox>;
  getRootNode(): { getElementById?(id: string): PageElement | null };
  matches(selector: string): boolean;
}
