// The one reach into playwright-bdd's step decorators. Each keeps a note on its method, under a symbol, with the function to call.
import { isArray, isObject } from "../../base/support/values";

interface DecoratedStep {
  readonly pattern: string | RegExp;
  fn: object;
}

/** In the order in which playwright-bdd registers them. */
export function decoratedStepsOf(method: object): DecoratedStep[] {
  return Object.getOwnPropertySymbols(method)
    .flatMap((key) => {
      const notes: unknown = Reflect.get(method, key);
      return isArray(notes) ? notes : [];
    })
    .filter(
      (note): note is DecoratedStep => isObject(note) && "pattern" in note && typeof note.fn === "function",
    );
}
