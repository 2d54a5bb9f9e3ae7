// A small virtual grid, which can be made awkward in each of the ways that real ones are.

export interface List {
  readonly length: number;
  /** Every row says the same. */
  readonly repeats?: boolean;
  readonly hasUnevenRows?: boolean;
  /** A row's element goes on to show another row. */
  readonly recycles?: boolean;
  /** It adds this many rows, a moment after its end is reached, until it has `length`. */
  readonly batch?: number;
  /** It puts a row first, the first time that it is scrolled half way. */
  readonly changes?: boolean;
  /** It draws nothing further once it is scrolled. */
  readonly isBroken?: boolean;
  /** The page scrolls, and the grid does not. */
  readonly usesWindow?: boolean;
}

/** Runs in the page. */
export function drawList({
  length,
  repeats,
  hasUnevenRows,
  recycles,
  batch,
  changes,
  isBroken,
  usesWindow,
}: List): void {
  document.body.innerHTML = `<div role="grid" style="width: 400px">
    <div role="row" style="display: flex"><b role="columnheader" style="flex: 1">Id</b><b role="columnheader" style="flex: 1">Note</b></div>
    <div id="view" style="${usesWindow ? "" : "height: 400px; overflow: auto"}"><div id="rows" style="position: relative"></div></div></div>`;
  const [view, holder] = ["view", "rows"].map((id) => document.getElementById(id) as HTMLElement);
  const scroller = usesWindow ? document.documentElement : view;
  const ids: string[] = [];
  const tops = [0];
  const pool: HTMLElement[] = [];
  let [isWaiting, hasChanged] = [false, false];

  function add(count: number): void {
    for (let n = 0; n < count; n++) {
      tops.push(tops[ids.length] + (hasUnevenRows ? 20 + ((ids.length * 7) % 5) * 15 : 20));
      ids.push(repeats ? "same" : `o${ids.length + 1}`);
    }
    holder.style.height = `${tops[ids.length]}px`;
  }

  function draw(): void {
    const { scrollTop, clientHeight, scrollHeight } = scroller;
    if (changes && !hasChanged && scrollTop > scrollHeight / 2) {
      hasChanged = true;
      add(1);
      ids.pop();
      ids.unshift("new");
    }
    const first = Math.max(tops.findIndex((top) => top > scrollTop) - 4, 0);
    holder.replaceChildren();
    for (let at = first; at < ids.length && tops[at] < scrollTop + clientHeight + 40; at++) {
      const row = (recycles && pool[at - first]) || (pool[at - first] = document.createElement("div"));
      row.setAttribute("role", "row");
      row.style.cssText = `position: absolute; display: flex; width: 100%; top: ${tops[at]}px; height: ${tops[at + 1] - tops[at]}px`;
      row.innerHTML = `<span role="gridcell" style="flex: 1">${ids[at]}</span><span role="gridcell" style="flex: 1">n</span>`;
      holder.append(row);
    }
    if (batch && !isWaiting && ids.length < length && scrollTop + clientHeight >= scrollHeight - 5) {
      isWaiting = true;
      setTimeout(() => {
        isWaiting = false;
        add(batch);
        draw();
      }, 30);
    }
  }

  add(batch ?? length);
  draw();
  if (!isBroken) (usesWindow ? window : view).addEventListener("scroll", draw);
}
