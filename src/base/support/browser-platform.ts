// What platform.ts is in a browser, by the "browser" field of package.json. An export condition would not do: Jest's
// jsdom environment follows those, and would lose Node's AssertionError.
import { inspect as portedInspect } from "node-inspect-extracted";
import type { Platform } from "./platform-contract";

function isTagged(value: unknown, tag: string): boolean {
  return typeof value === "object" && Object.prototype.toString.call(value) === `[object ${tag}]`;
}

/** A class's own method or getter runs on a real one from any frame, and throws on all else. */
function isAcceptedBy(prototype: object, key: string, value: unknown): boolean {
  try {
    const member: unknown = Reflect.get(prototype, key, value);
    if (typeof member === "function") member.call(value);
    return true;
  } catch {
    return false;
  }
}

/** Throwing is slow, so only what looks the part is asked. */
function isReal(value: unknown, type: new (...args: never[]) => object, tag: string, key: string): boolean {
  return (
    (value instanceof type || isTagged(value, tag)) && isAcceptedBy(type.prototype as object, key, value)
  );
}

export const types: Platform["types"] = {
  isAnyArrayBuffer: (value): value is ArrayBufferLike =>
    isReal(value, ArrayBuffer, "ArrayBuffer", "byteLength") || isTagged(value, "SharedArrayBuffer"),
  isDate: (value): value is Date => isReal(value, Date, "Date", "getTime"),
  isMap: (value): value is Map<unknown, unknown> => isReal(value, Map, "Map", "size"),
  isSet: (value): value is Set<unknown> => isReal(value, Set, "Set", "size"),
  isRegExp: (value): value is RegExp => isReal(value, RegExp, "RegExp", "source"),
  // These two have no member that would tell without a side effect.
  isNativeError: (value): value is Error => value instanceof Error || isTagged(value, "Error"),
  isPromise: (value): value is Promise<unknown> => isTagged(value, "Promise"),
};

export const inspect: Platform["inspect"] = portedInspect;

function bytesOf(data: ArrayBufferLike | ArrayBufferView): Uint8Array {
  return ArrayBuffer.isView(data)
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : new Uint8Array(data);
}

export const isDeepStrictEqual: Platform["isDeepStrictEqual"] = (a, b): boolean => {
  if (!ArrayBuffer.isView(b) && !types.isAnyArrayBuffer(b)) return false;
  if (a.constructor.name !== b.constructor.name || a.byteLength !== b.byteLength) return false;
  const others = bytesOf(b);
  return bytesOf(a).every((byte, i) => byte === others[i]);
};

export class AssertionError extends Error {
  override readonly name: string = "AssertionError";
  readonly code: string = "ERR_ASSERTION";
  readonly operator: string;

  constructor({ message, operator }: { message: string; operator: string }) {
    super(message);
    this.operator = operator;
  }
}
