import { claim } from "../../../decorators/copies";

const TAKES_PATHS: unique symbol = Symbol("takes paths");

/** Makes a class, and those that extend it, take each header for a path. */
export function markAsPathClass(rowClass: object): void {
  claim(rowClass);
  Object.defineProperty(rowClass, TAKES_PATHS, { value: true });
}

export function takesPaths(rowClass: object): boolean {
  return TAKES_PATHS in rowClass;
}
