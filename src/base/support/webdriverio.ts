import { isArray, isObject, isThenable } from "./values";

/** Whether it is what WebdriverIO's `$` or `$$` gives, or a list of its elements. */
export function isOfWebdriverIO(value: unknown): boolean {
  return isFound(value) || (isArray(value) && isFound(value[0]));
}

function isFound(value: unknown): boolean {
  if (!isObject(value)) return false;
  // Until it is awaited, it is a promise that has a function for every name.
  const mayBe = "parent" in value || "instances" in value || isThenable(value);
  return mayBe && typeof (value.getElement ?? value.getElements) === "function";
}
