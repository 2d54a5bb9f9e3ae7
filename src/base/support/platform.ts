// All that the core takes from Node. Bundlers for browsers put browser-platform.ts in its place.
import { AssertionError as NodeAssertionError } from "node:assert";
import { inspect as nodeInspect, isDeepStrictEqual as nodeIsEqual, types as nodeTypes } from "node:util";
import type { Platform } from "./platform-contract";

export const types: Platform["types"] = nodeTypes;
export const inspect: Platform["inspect"] = nodeInspect;
export const isDeepStrictEqual: Platform["isDeepStrictEqual"] = nodeIsEqual;
export const AssertionError: Platform["AssertionError"] = NodeAssertionError;
