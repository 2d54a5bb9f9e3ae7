// All that the core takes from Node.
import * as assert from "node:assert";
import * as util from "node:util";

export const types: typeof util.types = util.types;
export const inspect: typeof util.inspect = util.inspect;
export const isDeepStrictEqual: typeof util.isDeepStrictEqual = util.isDeepStrictEqual;
export const AssertionError: typeof assert.AssertionError = assert.AssertionError;
