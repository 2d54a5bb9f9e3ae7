// Under Cypress the support file and the steps are two bundles. They share this package's core, but each has a
// class-transformer of its own, and a class is known only to the one that decorated it.
import { shared } from "../../../decorators/copies";
import { type TransformerStore, transformerStore } from "./transformer-store";

type Lookup = (...args: unknown[]) => unknown;

const finders: (() => TransformerStore)[] =
  "Cypress" in globalThis ? shared("transformer stores", () => []) : [];
finders.push(() => transformerStore());

/** A store that answers each lookup from whichever bundle has found something. */
export function joinedStores(): TransformerStore {
  const stores = finders.map((find) => find());
  if (stores.length === 1) return stores[0];
  const isFound = (answer: unknown): boolean =>
    Array.isArray(answer) ? answer.length > 0 : answer !== undefined && answer !== "none";
  return new Proxy(stores[0], {
    get:
      (_, name): Lookup =>
      (...args) => {
        const answers = stores.map((store) => (Reflect.get(store, name) as Lookup).apply(store, args));
        return answers.find(isFound) ?? answers[0];
      },
  });
}
