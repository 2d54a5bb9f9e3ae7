/** The part of Node that the core uses, and that a browser must therefore be given too. */
export interface Platform {
  /** These hold for values of any realm, and not for what merely inherits from the class. */
  readonly types: {
    isAnyArrayBuffer(value: unknown): value is ArrayBufferLike;
    isDate(value: unknown): value is Date;
    isMap(value: unknown): value is Map<unknown, unknown>;
    isNativeError(value: unknown): value is Error;
    isPromise(value: unknown): value is Promise<unknown>;
    isRegExp(value: unknown): value is RegExp;
    isSet(value: unknown): value is Set<unknown>;
  };
  readonly inspect: (value: unknown, options: InspectOptions) => string;
  /** For binary data only. */
  readonly isDeepStrictEqual: (a: ArrayBufferLike | ArrayBufferView, b: object) => boolean;
  readonly AssertionError: new (options: { message: string; operator: string }) => Error;
}

interface InspectOptions {
  readonly depth: number;
  readonly breakLength: number;
  readonly compact: boolean;
  readonly maxStringLength: number | null;
}
