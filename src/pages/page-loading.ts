import type { PageElement } from "./dom";
import type { Surroundings } from "./page-neighbours";

/** What shows that a table is loading. */
export interface LoadingSign {
  readonly element: PageElement;
  readonly reason: string;
}

/**
 * `candidates` are the elements of the table that may be marked as busy, and `selector` is the user's own sign.
 * It is sent to the page as text, so it can use nothing from outside itself.
 */
export function pageLoading(
  { whole, inside, neighbours, visibility, geometry }: Surroundings,
  candidates: readonly PageElement[],
  spinner: string,
  selector: string | undefined,
): LoadingSign[] {
  const NAMED = ["loading", "loader", "spinn", "skeleton", "processing"]
    .map((word) => `[class*=${word} i]`)
    .join();
  const WORDS = /^(?:loading|fetching|please wait)\b(?:[.!]?|.{0,40}(?:…|\.{3}))$/i;
  const MOST_TEXT = 60;
  const { boxOf, gapDown, gapAcross, isPicture } = geometry;
  const { ownerDocument: page } = whole.table;
  const above = visibility.selfAndAncestors(whole.table);
  const wordsIn = (one: PageElement): string =>
    (one.innerText ?? one.textContent ?? "").replace(/\s+/g, " ").trim();
  const withContents = (one: PageElement): PageElement[] => [one, ...visibility.elementsIn(one)];

  // A dot that pulses to say "live" neither turns nor is as wide as a bar.
  const moving = new Set(
    (page.getAnimations?.() ?? []).flatMap(({ playState, effect }) => {
      if (playState !== "running" || !effect?.target || effect.getTiming().iterations !== Infinity) return [];
      const turns = JSON.stringify(effect.getKeyframes()).includes("rotate");
      return turns || boxOf(effect.target).width >= 24 ? effect.target : [];
    }),
  );

  /** An uploader is no loader, and a utility class such as `data-[loading]:hidden` says nothing of the present. */
  const isNamed = (one: PageElement): boolean =>
    (one.getAttribute("class") ?? "")
      .split(/\s+/)
      .some(
        (name) =>
          !/[:[]|(?:up|down)load|(?:not?|non)-load/i.test(name) &&
          /load(?:ing|er)|spinn|skeleton|processing/i.test(name),
      );

  function isSign(one: PageElement): boolean {
    if (one.matches(spinner)) return visibility.isSeen(one);
    if ((!moving.has(one) && !isNamed(one)) || !visibility.isSeen(one) || above.includes(one)) return false;
    const words = wordsIn(one);
    if (words !== "")
      return WORDS.test(words) || (isNamed(one) && /^\p{L}[\p{L} ]{0,40}(?:…|\.{3})$/u.test(words));
    return moving.has(one) || withContents(one).some((it) => moving.has(it) || isPicture(it));
  }

  function saysLoading(one: PageElement): boolean {
    return (
      one.childElementCount === 0 &&
      !one.matches("button, option, label, a") &&
      WORDS.test(wordsIn(one)) &&
      visibility.isSeen(one)
    );
  }

  /** Either it is drawn on the table, or it is all that there is in an overlay which covers the table. */
  function isOver(one: PageElement): boolean {
    const chain = visibility.selfAndAncestors(one);
    if (whole.roots.some((root) => chain.includes(root))) return false;
    const isFixed = (it: PageElement): boolean => visibility.styleOf(it).position === "fixed";
    // A table in a dialog is itself over the rest of the page.
    if (above.some((it) => (isFixed(it) || it.localName === "dialog") && !chain.includes(it))) return false;
    const table = boxOf(whole.frame);
    const own = chain.filter((it) => !above.includes(it));
    return own.some((it) => {
      const box = boxOf(it);
      const isLifted = isFixed(it) || visibility.styleOf(it).position === "absolute";
      if (!isLifted || wordsIn(it).length > MOST_TEXT) return false;
      const isOnIt = gapDown(box, table) < 0 && gapAcross(box, table) < 0;
      if (!own.some(isFixed)) return isOnIt;
      const { innerWidth = 0, innerHeight = 0 } = page.defaultView ?? {};
      return box.width > innerWidth * 0.9 && box.height > innerHeight * 0.9;
    });
  }

  const isShown = (one: PageElement): boolean =>
    visibility.isDisplayed(one) && visibility.isVisible(visibility.styleOf(one));
  const found = (selected: string): PageElement[] =>
    [...above, ...candidates].filter((one) => one.matches(selected));
  const beside = neighbours.flatMap(withContents);
  const signs = (elements: readonly PageElement[], reason: (name: string) => string): LoadingSign[] =>
    elements.map((element) => {
      const name = [element.localName, ...(element.getAttribute("class")?.match(/\S+/) ?? [])].join(".");
      return { element, reason: reason(name.slice(0, 60)) };
    });

  const busy = found(
    "[aria-busy=true], [loading]:not([loading=false], [loading=lazy], [loading=eager], img, iframe, button)",
  );
  const ownSigns =
    selector === undefined
      ? []
      : [
          ...Array.from(page.querySelectorAll(selector)),
          ...found(selector),
          ...beside.filter((one) => one.matches(selector)),
        ];
  return [
    ...signs(ownSigns.filter(visibility.isSeen), (name) => `the option loading finds ${name}`),
    ...signs(busy.filter(isShown), (name) => `${name} is aria-busy, or has the attribute loading`),
    ...signs(inside.filter(isSign), (name) => `it has a progress bar or a skeleton, ${name}`),
    ...signs(
      [...Array.from(page.querySelectorAll(`${spinner}, ${NAMED}`)), ...moving].filter(
        (one) => isOver(one) && isSign(one),
      ),
      (name) => `there is a sign of that over it, ${name}`,
    ),
    ...signs(
      beside.filter((one) => isSign(one) || saysLoading(one)),
      (name) => `there is a sign of that next to it, ${name}`,
    ),
  ];
}
