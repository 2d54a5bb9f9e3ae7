// The one reach into the preprocessor's run. It makes all of a scenario's tables before any of its hooks runs, and the
// undocumented `window.testState` is set just before that. Only then can it be seen which table is which step's.
import { RowDefinitionError } from "../../base/report/errors";
import { isObject } from "../../base/support/values";
import type { Document, PickleStep } from "../gherkin/document";
import { PREPROCESSOR } from "./requirement";

export interface TestState {
  readonly gherkinDocument: Document;
  readonly pickle: {
    readonly uri: string;
    readonly language: string;
    readonly astNodeIds: readonly string[];
    readonly steps: readonly PickleStep[];
  };
}

/** Has `listener` called as each attempt at a scenario starts, after the `beforeEach` hooks. */
export function onTestState(listener: (state: TestState) => void): void {
  let value: unknown;
  Object.defineProperty(globalThis, "testState", {
    configurable: true,
    enumerable: true,
    get: () => value,
    set(state: unknown): void {
      value = state;
      if (isObject(state) && isObject(state.pickle) && isObject(state.gherkinDocument))
        listener(state as unknown as TestState);
    },
  });
}

/** For a step that starts in a scenario of which `onTestState` has not told. */
export function missedTestState(): RowDefinitionError {
  return new RowDefinitionError(
    `The preprocessor did not set window.testState in the way that cucumber-rows knows, so tables would have no places.`,
    `Use ${PREPROCESSOR} 22 to 26, and do not redefine window.testState.`,
  );
}
