// What step files find in place of Cypress and the browser, while the command loads them. No step or hook is run.
import { cypressLodash, type Settings } from "./install";

/** Whatever is read from it, called or constructed is itself again. */
export const INERT: object = new Proxy(function inert(): void {}.bind(undefined), {
  get(_, key): unknown {
    if (key === Symbol.toPrimitive) return (): string => "";
    return key === Symbol.iterator ? Array.prototype[Symbol.iterator].bind([]) : INERT;
  },
  set: () => true,
  apply: () => INERT,
  construct: () => INERT,
});

const INERT_GLOBALS: readonly string[] = [
  ...["cy", "expect", "assert", "chai", "mocha", "Mocha"],
  ...["before", "beforeEach", "after", "afterEach", "describe", "context", "it", "specify"],
  ...["document", "location", "navigator", "localStorage", "sessionStorage"],
];

/** The globals of a spec, by name. `Cypress.env()` and `Cypress.config()` answer from the configuration. */
export function standInsFor(settings: Settings): Record<string, unknown> {
  const cypress = {
    env: accessTo(settings.env),
    config: accessTo(settings),
    testingType: settings.testingType,
    get _(): unknown {
      return cypressLodash();
    },
  };
  const globals: Record<string, unknown> = {
    ...Object.fromEntries(INERT_GLOBALS.map((name) => [name, INERT])),
    Cypress: new Proxy(cypress, { get: (own, key): unknown => Reflect.get(own, key) ?? INERT }),
  };
  // What a file puts on the window is a global from then on.
  const window = new Proxy(globalThis, {
    get: (own, key): unknown => Reflect.get(globals, key) ?? Reflect.get(own, key) ?? INERT,
  });
  return Object.assign(globals, { window, self: window, top: window });
}

function accessTo(initial: object): (name?: string | object, ...value: unknown[]) => unknown {
  const values: Record<string, unknown> = { ...initial };
  return (name, ...value): unknown => {
    if (typeof name !== "string") return Object.assign(values, name);
    return value.length > 0 ? (values[name] = value[0]) : values[name];
  };
}
