import type { PageElement } from "./dom";
import type { TextOf } from "./page-text";
import type { Surroundings } from "./page-neighbours";

/** Whether the table's own pager has another page. It is sent to the page as text, so it can use nothing from outside itself. */
export function pagePager({ whole, inside, neighbours, visibility }: Surroundings, textOf: TextOf): boolean {
  const CONTROL = "button, a, li[tabindex], [role=button], [role=link]";
  const NUMBER = "(\\d+(?:[,.]\\d{3})*)";
  const ids = [whole.table, whole.body, whole.frame].flatMap((one) => one?.getAttribute("id") ?? []);
  const attributesOf = (one: PageElement, ...names: string[]): string =>
    names.map((name) => one.getAttribute(name) ?? "").join(" ");
  const controlledBy = (one: PageElement): string[] => one.getAttribute("aria-controls")?.match(/\S+/g) ?? [];
  const above = visibility.selfAndAncestors(whole.table);
  const ownAncestors = (one: PageElement): PageElement[] =>
    visibility.selfAndAncestors(one).filter((it) => !above.includes(it));

  const isInPager = (one: PageElement): boolean =>
    ownAncestors(one).some((it) =>
      /pagina|pager|paging/i.test(`${it.localName} ${attributesOf(it, "class", "aria-label")}`),
    );
  const isEnabled = (one: PageElement): boolean =>
    !ownAncestors(one).some(
      (it) =>
        it.matches("[disabled], [aria-disabled=true], [data-disabled]:not([data-disabled=false])") ||
        /(?:^|[\s_-])disabled(?:$|\s)/.test(attributesOf(it, "class")),
    );
  const isForAnother = (one: PageElement): boolean =>
    ownAncestors(one)
      .flatMap(controlledBy)
      .some((id) => {
        const target = one.getRootNode().getElementById?.(id);
        return (
          !!target &&
          !ids.includes(id) &&
          !above.includes(target) &&
          !whole.frame.contains(target) &&
          visibility.isSeen(target)
        );
      });

  /** As in "1–10 of 500", "Showing 10 of 500" or "Page 1 of 50". In a pager, any word will do for "of". */
  function countsMore(one: PageElement): boolean {
    const of = [one, ...visibility.elementsIn(one)].some(isInPager) ? "(?:\\p{L}{1,5}|/)" : "of";
    const text = textOf(one, "cell");
    const numbers = (pattern: string): number[] =>
      new RegExp(pattern, "iu")
        .exec(text)
        ?.slice(1)
        .map((digits) => Number(digits.replace(/\D/g, ""))) ?? [];
    const [first, last, total] = numbers(`${NUMBER} ?(?:[-–—]|to) ?${NUMBER} ${of} ${NUMBER}`);
    // "2 of 5 rows selected" and "Step 2 of 5" count something else.
    const [shown, all] = [
      ...numbers(`(?:showing|displaying) ${NUMBER} of ${NUMBER}`),
      ...numbers(`${NUMBER} of ${NUMBER} (?:results|rows|entries|records|items)(?!.* selected)`),
    ];
    return first > 1 || last < total || shown < all || numbers(`\\bpage:? \\d+ ?(?:of|/) ?${NUMBER}`)[0] > 1;
  }

  const linked = Array.from(
    ids.length > 0 ? whole.table.ownerDocument.querySelectorAll("[aria-controls]") : [],
  ).filter((one) => controlledBy(one).some((id) => ids.includes(id)));
  const all = [
    ...inside,
    ...[...neighbours, ...linked].flatMap((one) => [one, ...visibility.elementsIn(one)]),
  ];
  const pageIn = (url: string): string | undefined =>
    /[?&]page=(\d+)|\/page\/(\d+)/i.exec(url)?.slice(1).join("");
  const linksToOtherPage = (one: PageElement): boolean =>
    ![undefined, pageIn(whole.table.ownerDocument.URL) ?? "1"].includes(pageIn(attributesOf(one, "href")));
  // The links after an article lead to other articles.
  const article = above.find((one) => one.matches("article"));
  const leavesArticle = (one: PageElement): boolean =>
    !!article && one.matches("a[href]") && !article.contains(one) && !linksToOtherPage(one);
  const controls = all.filter(
    (one) => one.matches(CONTROL) && visibility.isSeen(one) && !isForAnother(one) && !leavesArticle(one),
  );
  const says = (one: PageElement, words: RegExp): boolean => words.test(textOf(one, "cell"));
  const [NEXT, PREVIOUS] = [/^\W*next\W*$/i, /^\W*prev(?:ious)?\W*$/i];
  // A lone "Next" is more often a form's.
  const isPair = [NEXT, PREVIOUS].every((words) => controls.some((one) => says(one, words)));

  function turnsPage(one: PageElement): boolean {
    const name = `${attributesOf(one, "aria-label", "title")} ${textOf(one, "cell")}`;
    if (
      /\b(?:next|prev|previous) page\b|\b(?:load|show) more\b/i.test(name) ||
      one.matches("[rel~=next], [rel~=prev]") ||
      linksToOtherPage(one)
    )
      return true;
    if (isPair && (says(one, NEXT) || says(one, PREVIOUS))) return true;
    return (
      isInPager(one) &&
      (/next|prev/i.test(`${name} ${attributesOf(one, "class")}`) || says(one, /^(?:2|[<>‹›«»←→]{1,2})$/))
    );
  }

  return (
    controls.some((one) => turnsPage(one) && isEnabled(one)) ||
    [...neighbours, ...inside.filter((one) => one.matches("tfoot, caption"))].some(
      (one) =>
        visibility.isSeen(one) &&
        ![one, ...visibility.elementsIn(one)].some(
          (it) => it.matches("[aria-controls]") && isInPager(it) && isForAnother(it),
        ) &&
        countsMore(one),
    )
  );
}
