// WebdriverIO's elements, by their public members. They are spelled out, so that the package needs none of its types.
import { RowDefinitionError } from "../base/report/errors";
import { messageOf } from "../base/report/text";
import { isArray, isObject } from "../base/support/values";
import type { RemoteTable } from "./remote-page";

interface Browser {
  $$(selector: string): PromiseLike<ArrayLike<Element>>;
  execute(script: string, ...elements: Element[]): Promise<string>;
}

interface Element extends Pick<Browser, "$$"> {
  readonly parent: Element | Browser;
  /** There is none where nothing was found. */
  readonly elementId?: string;
  readonly selector?: unknown;
  /** Its place in what `$$` found. */
  readonly index?: number;
  readonly isShadowElement?: boolean;
  readonly isReactElement?: boolean;
}

const STALE =
  "the element is no longer on the page. Look for it again on each try, inside the function that assertEventually repeats.";

/** `found` is what `$` or `$$` gave, awaited. A list that has been filtered down to nothing does not know its page. */
export function tableOf(found: unknown): RemoteTable | undefined {
  const elements = isArray(found) ? Array.from(found) : [found];
  if (!elements.every(isElement)) {
    throw new RowDefinitionError(
      "htmlRows() was given something other than the elements of one WebdriverIO browser.",
      'Give it what $("table") gives. With multiremote, take that from one browser: browser.getInstance(name).$("table").',
    );
  }
  const start = elements.at(0) ?? (found as Partial<Element>).parent;
  if (!start) return undefined;
  const browser = browserOf(start);
  return {
    finder: "selector",
    page: browser,
    async evaluate(source: string): Promise<string> {
      const present = await Promise.all(elements.map(findAll));
      return browser
        .execute(`return (${source})(Array.from(arguments))`, ...present.flat())
        .catch((error: unknown) => {
          throw messageOf(error).includes("stale element") ? new Error(STALE) : error;
        });
    },
  };
}

function isElement(value: unknown): value is Element {
  return isObject(value) && typeof value.$$ === "function" && isObject(value.parent);
}

function browserOf(scope: Element | Browser): Browser {
  return isElement(scope) ? browserOf(scope.parent) : scope;
}

/**
 * All that an element's selectors find now. `$` keeps the first without a word of a second, and keeps it after the page has
 * replaced it. An element that was picked from a list, or found in some other way, stands for itself.
 */
async function findAll(element: Element): Promise<Element[]> {
  const { parent, selector, index, elementId, isShadowElement, isReactElement } = element;
  if (typeof selector !== "string" || index !== undefined || isShadowElement || isReactElement)
    return elementId === undefined ? [] : [element];
  const found = new Map<string | undefined, Element>();
  for (const scope of isElement(parent) ? await findAll(parent) : [parent]) {
    // Where one scope lies in another, both find the same element.
    for (const one of Array.from(await scope.$$(selector))) found.set(one.elementId, one);
  }
  return [...found.values()];
}
