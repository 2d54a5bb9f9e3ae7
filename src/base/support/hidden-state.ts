// What can be learnt of an object whose content is not all in its named properties.
import { isPairs } from "./entries";
import { memo } from "./memo";
import { types } from "./platform";
import { type Bag, isPlainObject, ownText, tagOf } from "./values";

/** Their content can only be had by waiting. Node writes them in JavaScript, so they are known by name. */
const UNREADABLE = /^\[object (?:Blob|File|Request|Response|CryptoKey|\w+Stream)\]$/;
const isBuiltIn: WeakMap<object, boolean> = new WeakMap();

/** An object of the platform whose getters tell only a part of it, as a Blob's tell its size. It equals only itself. */
export function isOpaque(value: Bag): boolean {
  const tag = tagOf(value);
  if (tag === "[object Object]" || isPairs(value) || isPlainObject(value)) return false;
  if (UNREADABLE.test(tag)) return true;
  const { constructor: type, toJSON } = value as { constructor: object; toJSON?: unknown };
  const isNative = memo(isBuiltIn, type, () =>
    /\{\s*\[native code\]\s*\}$/.test(Function.prototype.toString.call(type)),
  );
  return isNative && ownText(value) === undefined && typeof toJSON !== "function";
}

export function symbolsOf(value: object): symbol[] {
  return Object.getOwnPropertySymbols(value).filter((key) =>
    Object.prototype.propertyIsEnumerable.call(value, key),
  );
}

function prototypesOf(value: object): object[] {
  const chain: object[] = [];
  for (let at = Reflect.getPrototypeOf(value); at; at = Reflect.getPrototypeOf(at)) chain.push(at);
  return chain.slice(0, -1);
}

/** Private fields, as written or as TypeScript, esbuild, Babel and SWC compile them for older targets. */
const PRIVATE_FIELD = /\.#[\w$]|_class_?private_?field|__private(?:Add|Get|Set)/i;
const declaresPrivateFields: WeakMap<object, boolean> = new WeakMap();

export function hidesState(value: object): boolean {
  if (isPlainObject(value)) return false;
  if (isPairs(value)) return true;
  return Object.keys(value).length === 0 || types.isNativeError(value) || hasPrivateFields(value);
}

export function hasPrivateFields(value: object): boolean {
  return prototypesOf(value).some((prototype) =>
    memo(declaresPrivateFields, prototype, () => PRIVATE_FIELD.test(String(prototype.constructor))),
  );
}

/** All that a class tells of its hidden state: its getters, its text and its JSON, or its entries. */
export function visibleState(value: Bag): unknown[] {
  if (isPairs(value)) return [[...value]];
  const visible: unknown[] = prototypesOf(value).flatMap((prototype) =>
    Object.entries(Object.getOwnPropertyDescriptors(prototype))
      .filter(([, descriptor]) => descriptor.get !== undefined)
      .map(([key]) => value[key]),
  );
  const text = ownText(value);
  if (text !== undefined) visible.push(text);
  if (typeof value.toJSON === "function") visible.push((value.toJSON as () => unknown)());
  return visible;
}
