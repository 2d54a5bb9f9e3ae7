/** One value for all copies of this package in a process. They may differ in version, so its shape must not change. */
export function shared<T>(name: string, make: () => T): T {
  const key = Symbol.for(`cucumber-rows ${name}`);
  if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: make() });
  return Reflect.get(globalThis, key) as T;
}

const THIS_COPY: object = {};
const owners: WeakMap<object, Set<object>> = shared("owners", () => new WeakMap());

/** Notes that this copy keeps something about the value, which no other copy can see. */
export function claim(value: object): void {
  owners.set(value, (owners.get(value) ?? new Set<object>()).add(THIS_COPY));
}

export function isOfAnotherCopy(value: unknown): boolean {
  const copies = owners.get(value as object);
  return copies !== undefined && (copies.size > 1 || !copies.has(THIS_COPY));
}

export const KEEP_ONE_COPY: string =
  'Two copies are loaded, and they share no settings, types or contexts. Keep one: "npm ls cucumber-rows" shows where each comes from.';
