import type { PageElement, PageNode, PageStyle } from "./dom";

/** What a person sees of a table. */
export interface PageTable {
  readonly cells: string[][];
  /** Where its markup says that the headers are. */
  readonly headers?: "top" | "side";
  /** Why it cannot be checked as it is. */
  readonly obstacle?: string;
  /** Why it says nothing of the rows that it does not show. */
  readonly gap?: string;
}

/** Reads a DOM table or an ARIA grid. It is sent to the page as text, so it can use nothing from outside itself. */
export function scanTable(element: unknown): PageTable {
  const table = element as PageElement;
  const TABLE = "table:not([role=presentation], [role=none]), [role=table], [role=grid], [role=treegrid]";
  const ROW = "tr, [role=row]";
  const CELL = "td, th, [role=cell], [role=gridcell], [role=columnheader], [role=rowheader]";
  const SPINNER = "[role=progressbar]:not([aria-valuenow]), progress:not([value])";
  const MOST_SPANNED = 1000;
  const view = table.ownerDocument.defaultView;

  /** A document that was only parsed has no styles but its inline ones. */
  function styleOf(one: PageElement): Partial<PageStyle> {
    if (view) return view.getComputedStyle(one);
    return one.matches("[hidden], script, style, template, [type=hidden]")
      ? { display: "none" }
      : (one.style ?? {});
  }

  const displayed = new Map<PageElement, boolean>();
  /** Whether it has a place in the layout. */
  function isDisplayed(one: PageElement | null): boolean {
    if (!one) return true;
    if (!displayed.has(one)) {
      const isFolded = one.matches("details:not([open]) > :not(summary)");
      displayed.set(one, styleOf(one).display !== "none" && !isFolded && isDisplayed(one.parentElement));
    }
    return displayed.get(one) === true;
  }

  function isVisible({ visibility }: Partial<PageStyle>): boolean {
    return visibility !== "hidden" && visibility !== "collapse";
  }

  /** As text for screen readers is, or a row that has slid shut. */
  function isClipped(one: PageElement, { overflow }: Partial<PageStyle>): boolean {
    if (overflow !== "hidden" && overflow !== "clip") return false;
    const boxes = Array.from(one.getClientRects());
    return boxes.length > 0 && boxes.every(({ width, height }) => width <= 1 || height <= 1);
  }

  function isSeen(one: PageElement): boolean {
    const style = styleOf(one);
    return isDisplayed(one) && isVisible(style) && !isClipped(one, style);
  }

  /** What a checkbox says. Pages often hide the input itself, and draw their own. */
  function tickOf(one: PageElement): string | undefined {
    if (one.localName === "input" && (one.type === "checkbox" || one.type === "radio")) {
      const isGone =
        one.matches("[hidden], [aria-hidden=true]") || (!isDisplayed(one) && !one.labels?.length);
      return isGone ? "" : one.indeterminate ? "mixed" : one.checked ? "yes" : "no";
    }
    if (!/^(?:checkbox|switch|radio)$/.test(one.getAttribute("role") ?? "") || !isSeen(one)) return undefined;
    const state = one.getAttribute("aria-checked");
    return state === "mixed" ? state : state === "true" ? "yes" : "no";
  }

  function fieldText(one: PageElement): string | undefined {
    if (one.localName === "select")
      return Array.from(one.selectedOptions ?? [], ({ label }) => label).join(", ");
    if (one.localName !== "input" && one.localName !== "textarea") return undefined;
    return one.type === "password" ? "*".repeat(one.value?.length ?? 0) : one.value;
  }

  /** The text in an element. What only stands for a picture goes to `labels`. */
  function wordsIn(one: PageElement, isHeader: boolean, labels: string[]): string {
    const tick = tickOf(one);
    if (tick !== undefined) return isHeader ? "" : ` ${tick} `;
    const style = styleOf(one);
    if (style.display === "none") return "";
    const isOn = isVisible(style);
    const field = one.matches(SPINNER) ? "…" : fieldText(one);
    if (field !== undefined) return isOn && !isHeader ? ` ${field} ` : "";
    const label = one.getAttribute("alt") ?? one.getAttribute("aria-label");
    if (label && isOn) labels.push(label);
    if (one.localName === "svg") return "";

    const nodes: PageNode[] =
      one.assignedNodes?.({ flatten: true }) ?? Array.from((one.shadowRoot ?? one).childNodes);
    const text = nodes
      .map((node) => {
        if (node.nodeType === 1) return wordsIn(node as PageElement, isHeader, labels);
        return node.nodeType === 3 && isOn ? node.nodeValue : "";
      })
      .join("");
    // In a header, an icon font's ligature would become part of the name.
    if (isClipped(one, style) || (isHeader && one.matches("[aria-hidden=true]"))) {
      labels.push(text);
      return "";
    }
    const isInline = style.display
      ? /^(?:inline|contents|ruby)/.test(style.display)
      : !one.matches("div, p, li, td, th");
    return isInline && one.localName !== "br" ? text : ` ${text} `;
  }

  function textOf(cell: PageElement, isHeader: boolean): string {
    const labels: string[] = [];
    const words = wordsIn(cell, isHeader, labels);
    const texts = [words, ...labels].map((text) =>
      (isHeader ? text.replace(/[←-⇿▲-▿⏶⏷⬆⬇]\ufe0f?|[\ue000-\uf8ff]/g, " ") : text)
        .replace(/[\u00ad\u200b]/g, "")
        .replace(/\s+/g, " ")
        .trim(),
    );
    return texts.find((text) => text !== "") ?? "";
  }

  function numberIn(one: PageElement, ...names: string[]): number | undefined {
    const text = names.map((name) => one.getAttribute(name)).find((found) => /^\s*\d+\s*$/.test(found ?? ""));
    return text ? Number(text) : undefined;
  }

  /** Whether it is the table's own, and not that of a table inside it. */
  function isOwn(one: PageElement): boolean {
    const above = one.parentElement?.closest(`${TABLE}, ${CELL}`);
    return !above || above === table || !within.has(above);
  }

  function cellsOf(row: PageElement): PageElement[] {
    return Array.from(row.querySelectorAll(CELL)).filter((cell) => isOwn(cell) && isDisplayed(cell));
  }

  if (!table.matches(`table, ${TABLE}`)) {
    const advice = table.querySelectorAll(TABLE).length > 0 ? " Point at the table inside it." : "";
    return { cells: [], obstacle: `The element is a <${table.localName}>, and no table or grid.${advice}` };
  }
  if (view && !table.isConnected) return { cells: [], obstacle: "The table is no longer on the page." };
  if (!isSeen(table)) return { cells: [], obstacle: "The table is on the page, but hidden." };
  const within = new Set(Array.from(table.querySelectorAll(`${TABLE}, ${CELL}`)));
  const isInside = (one: PageElement, selector: string): boolean => {
    const part = one.closest(selector);
    return !!part && part.closest("table") === one.closest("table");
  };

  // A grid may draw its rows in any order, and one row in several pieces.
  const withFooter = Array.from(table.querySelectorAll(ROW)).filter((row) => isOwn(row) && isDisplayed(row));
  const drawn = withFooter.filter((row) => !isInside(row, "tfoot"));
  const isIndexed = table.localName !== "table" && drawn.every((row) => numberIn(row, "aria-rowindex"));
  const pieces = new Map<number, PageElement[]>();
  drawn.forEach((row, at) => {
    const index = isIndexed
      ? (numberIn(row, "aria-rowindex") as number)
      : isInside(row, "thead")
        ? at - drawn.length
        : at;
    pieces.set(index, [...(pieces.get(index) ?? []), row]);
  });
  const rows = [...pieces]
    .sort(([a], [b]) => a - b)
    .map(([, parts]) => ({
      row: parts[0],
      cells: parts.flatMap(cellsOf),
      slots: [] as (PageElement | undefined)[],
    }));

  rows.forEach(({ row, cells, slots }, at) => {
    let column = 0;
    for (const cell of cells) {
      const index = isIndexed ? numberIn(cell, "aria-colindex") : undefined;
      if (index && index <= MOST_SPANNED) column = index - 1;
      else while (slots[column]) column++;
      const across = Math.min(numberIn(cell, "colspan", "aria-colspan") || 1, MOST_SPANNED);
      // A span of 0 reaches to the end of the row's group, and none goes further.
      const down = (numberIn(cell, "rowspan", "aria-rowspan") ?? 1) || Infinity;
      for (
        let below = at;
        below < at + down && rows[below]?.row.parentElement === row.parentElement;
        below++
      ) {
        for (let i = 0; i < across; i++) rows[below].slots[column + i] = cell;
      }
      column += across;
    }
  });

  const isHeading = (cell: PageElement): boolean =>
    cell.matches("th:not([scope=row], [role=rowheader]), [role=columnheader]");
  const isHeaderRow = ({ cells }: (typeof rows)[number]): boolean =>
    // One heading before blank cells is a row of a vertical table.
    cells.every(isHeading) ||
    (cells.slice(1).some(isHeading) && cells.every((cell) => isHeading(cell) || textOf(cell, true) === ""));
  const seen = rows.filter(({ row, cells }) => cells.length > 0 && isSeen(row));
  const hasHead = seen.some(({ row }) => isInside(row, "thead"));
  const firstBody = seen.findIndex((one) => (hasHead ? !isInside(one.row, "thead") : !isHeaderRow(one)));
  const [top, body] = firstBody < 0 ? [seen, []] : [seen.slice(0, firstBody), seen.slice(firstBody)];
  const isSideways = top.length === 0 && body.every(({ cells }) => cells[0].matches("th, [role=rowheader]"));

  const collapsed = Array.from(table.querySelectorAll("col, colgroup:not(:has(col))"))
    .filter(isOwn)
    .flatMap((col) =>
      Array<boolean>(Math.min(numberIn(col, "span") || 1, MOST_SPANNED)).fill(
        styleOf(col).visibility === "collapse",
      ),
    );
  const texts = new Map<PageElement, string>();
  const textsOf = (
    slots: readonly (PageElement | undefined)[],
    length: number,
    isHeader: boolean,
  ): string[] =>
    Array.from({ length }, (_, at) => {
      const cell = slots[at];
      if (cell && !texts.has(cell)) texts.set(cell, textOf(cell, isHeader || (isSideways && at === 0)));
      return (cell && texts.get(cell)) ?? "";
    }).filter((_, at) => !collapsed[at]);

  const width = (top.length > 0 ? top : body).reduce((most, { slots }) => Math.max(most, slots.length), 0);
  // A row of filters may stand below the headers.
  const titles = top.map(({ slots }) => textsOf(slots, width, true));
  const header = titles.findLast((cells) => cells.some((text) => text !== "")) ?? titles.at(-1);
  const records = body.map(({ slots }) =>
    // A lone cell is a message, whether or not it says how far it spans.
    textsOf(
      slots.length === 1 && !isSideways ? Array<PageElement | undefined>(width).fill(slots[0]) : slots,
      width,
      false,
    ),
  );
  const cells = header ? [header, ...records] : records;

  const isBusy =
    table.closest("[aria-busy=true]") !== null ||
    Array.from(table.querySelectorAll(`[aria-busy=true], ${SPINNER}`)).some(
      (one) => isSeen(one) && !(one.matches(SPINNER) && body.some(({ row }) => one.closest(ROW) === row)),
    );
  if (isBusy)
    return { cells, obstacle: "The table is still loading: it is aria-busy, or has a progress bar." };

  // ARIA counts headers and footers too, and gives -1 where the total is not known.
  const total = Number(table.getAttribute("aria-rowcount"));
  const present = rows.length + withFooter.length - drawn.length;
  const part =
    total === -1 ? "may have more rows than it shows" : `shows only ${present} of its ${total} rows`;
  const gap =
    total === -1 || total > present
      ? `The table ${part}, by its aria-rowcount. Filter it, have it draw them all, or check only that it contains some.`
      : undefined;
  return { cells, gap, headers: header ? "top" : isSideways ? "side" : undefined };
}
