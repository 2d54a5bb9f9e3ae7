// class-transformer copies every object that it meets by calling its constructor without arguments and
// assigning its keys. That breaks a Decimal, empties a Map and loses #private fields, and no option turns it
// off. So each such value goes in as a stand-in, which comes out as the value itself.
import { types } from "node:util";
import { classTransformer } from "../support/libraries";
import { type Bag, isArray, isObject, isPlainObject } from "../support/values";

/** Thrown where a `@Type` on the model is about to build a new object in a stand-in's place. */
class TypedProperty extends Error {}

/** Makes a model from plain data, with the model's own decorators applied and all other objects intact. */
export function transform<Model extends object>(model: new () => Model, plain: Bag): Model {
  const run = (standIn: (value: object) => object): Model =>
    classTransformer().plainToInstance(model, shield(plain, standIn, new Set()) as Bag, {
      exposeUnsetFields: false,
    });
  try {
    return run(reviving);
  } catch (error) {
    if (!(error instanceof TypedProperty)) throw error;
    const originals = new Map<unknown, object>();
    return restore(
      run((value) => opaque(value, originals)),
      originals,
    );
  }
}

function shield(value: unknown, standIn: (value: object) => object, path: Set<object>): unknown {
  if (!isObject(value) || (types.isDate(value) && value.constructor.name === "Date")) return value;
  // It drops keys such as "constructor", and would follow a cycle for ever.
  const isData =
    isArray(value) || (isPlainObject(value) && Object.keys(value).every((key) => !(key in Object.prototype)));
  if (!isData || path.has(value) || path.size > 100) return standIn(value);
  path.add(value);
  const copy = isArray(value)
    ? value.map((item) => shield(item, standIn, path))
    : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, shield(item, standIn, path)]));
  path.delete(value);
  return copy;
}

/** Lets a `@Transform` use a stand-in as it would the value. */
function forward(value: object, key: string | symbol): unknown {
  const member: unknown = Reflect.get(value, key);
  return typeof member === "function" && key !== "constructor" ? member.bind(value) : member;
}

/** An object without keys, whose "constructor" returns the value. Transforms and setters get the real one. */
function reviving(value: object): object {
  let isReviving = false;
  function revive(): object {
    return value;
  }
  return new Proxy(
    {},
    {
      get(_: object, key: string | symbol): unknown {
        if (key !== "constructor") return forward(value, key);
        isReviving = true;
        return revive;
      },
      ownKeys(): ArrayLike<string | symbol> {
        if (!isReviving) throw new TypedProperty();
        return [];
      },
    },
  );
}

/** A function, which class-transformer passes on untouched whatever the `@Type`. It is swapped back afterwards. */
function opaque(value: object, originals: Map<unknown, object>): object {
  const standIn = new Proxy(() => undefined, {
    get: (_, key) => forward(value, key),
    getPrototypeOf: () => (isRebuiltByClass(value) ? null : Reflect.getPrototypeOf(value)),
  });
  originals.set(standIn, value);
  return standIn;
}

/** These it recognises by `instanceof`, even in a function. */
function isRebuiltByClass(value: object): boolean {
  return types.isSet(value) || types.isDate(value) || Buffer.isBuffer(value);
}

function restore<Model extends object>(model: Model, originals: ReadonlyMap<unknown, object>): Model {
  const holders = new Set<object>([model]);
  for (const holder of holders as Set<Bag>) {
    // A setter may have hidden a stand-in, which its getter still shows.
    const accessors = Object.entries(Object.getOwnPropertyDescriptors(Reflect.getPrototypeOf(holder) ?? {}))
      .filter(([key, descriptor]) => descriptor.set !== undefined && key !== "__proto__")
      .map(([key]) => key);
    for (const key of [...Object.keys(holder), ...accessors]) {
      const value = holder[key];
      if (originals.has(value)) holder[key] = originals.get(value);
      else if (isObject(value)) holders.add(value);
    }
  }
  return model;
}
