// The parts of the DOM that are read here. They are spelled out, so that the package needs no DOM types.

export interface PageNode {
  readonly nodeType: number;
  readonly nodeValue: string | null;
  readonly childNodes: ArrayLike<PageNode>;
}

export interface PageStyle {
  readonly display: string;
  readonly visibility: string;
  readonly position: string;
  readonly overflow: string;
}

export interface PageElement extends PageNode {
  readonly localName: string;
  readonly isConnected: boolean;
  readonly parentElement: PageElement | null;
  readonly ownerDocument: {
    readonly defaultView: { getComputedStyle(element: PageElement): PageStyle } | null;
  };
  readonly style?: PageStyle;
  readonly shadowRoot: PageNode | null;
  readonly type?: string;
  readonly value?: string;
  readonly checked?: boolean;
  readonly indeterminate?: boolean;
  readonly labels?: ArrayLike<unknown>;
  readonly selectedOptions?: ArrayLike<{ readonly label: string }>;
  assignedNodes?(options: { flatten: boolean }): PageNode[];
  getAttribute(name: string): string | null;
  getClientRects(): ArrayLike<{ readonly width: number; readonly height: number }>;
  matches(selector: string): boolean;
  closest(selector: string): PageElement | null;
  querySelectorAll(selector: string): ArrayLike<PageElement>;
}
