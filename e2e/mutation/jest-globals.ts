// Jest's globals under Mocha, for mutation testing. Jest would load every test file anew for each mutant, which takes
// hours. Mocha keeps them loaded, and stops at the first failure.
import { ModernFakeTimers } from "@jest/fake-timers";
import { expect } from "expect";
import { bind } from "jest-each";
import { fn } from "jest-mock";

const scope = globalThis as any;
const timers = new ModernFakeTimers({ global: scope, config: { fakeTimers: {} } as any });
const withEach = (name: string) => {
  const define = (title: string, body: () => unknown) => scope[name](title, body);
  return Object.assign(define, { each: bind(define as any, false) });
};

scope.expect = expect;
scope.test = withEach("it");
// Mocha sets its own describe before each file.
let describe: any;
Object.defineProperty(scope, "describe", {
  get: () => describe,
  set: (own) => (describe = Object.assign(own, { each: bind(own, false) })),
});
scope.jest = {
  fn,
  useFakeTimers: (options?: any) => timers.useFakeTimers(options),
  useRealTimers: () => timers.useRealTimers(),
  advanceTimersByTime: (time: number) => timers.advanceTimersByTime(time),
  advanceTimersByTimeAsync: (time: number) => timers.advanceTimersByTimeAsync(time),
};
