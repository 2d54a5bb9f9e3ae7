import { isObject, isThenable } from "../../base/support/values";
import { type Invocation, invocations } from "./running";

type Callback = (error?: unknown, result?: unknown) => void;

/** A step or hook as Cucumber holds it. */
interface Definition {
  code: CallableFunction;
}

/** What some code returned, or threw. */
export type Ending = { readonly result: unknown } | { readonly error: unknown };

interface Observer {
  start(world: object, args: readonly unknown[]): Invocation;
  /** Called if the code ends in time. What this throws is the code's failure. */
  finish?(invocation: Invocation, ending: Ending): void;
}

/**
 * Cucumber's `world` tells which scenario started some code, but not which step or hook, nor whether that one timed
 * out. So each is wrapped, in a way that keeps what Cucumber goes by: its length, and its callback or promise.
 */
export function observe(definition: Definition, observer: Observer): void {
  const { code } = definition;
  function observed(this: object, ...args: unknown[]): unknown {
    const invocation = observer.start(this, args);
    const finish = (ending: Ending): void => {
      if (invocation.state !== "running") return;
      invocation.state = "finished";
      try {
        observer.finish?.(invocation, ending);
      } catch (error) {
        throw withoutOurFrames(error);
      }
    };
    const pass = (result: unknown): unknown => {
      finish({ result });
      return result;
    };
    const fail = (error: unknown): never => {
      finish({ error });
      throw withoutOurFrames(error);
    };
    const takesCallback = code.length === args.length;
    const given = takesCallback ? args.with(-1, finishing(args.at(-1) as Callback, finish)) : args;
    let result: unknown;
    try {
      result = invocations.run(invocation, Reflect.apply, code, this, given);
    } catch (error) {
      fail(error);
    }
    if (takesCallback) return result;
    if (!isThenable(result)) return pass(result);
    // A query builder, say, only starts its work in `then`.
    return invocations.run(invocation, () => Promise.resolve(result).then(pass, fail));
  }
  definition.code = Object.defineProperty(observed, "length", { value: code.length });
}

function finishing(callback: Callback, finish: (ending: Ending) => void): Callback {
  return (error, result): void => {
    let failure = withoutOurFrames(error);
    try {
      finish(error === undefined || error === null ? { result } : { error });
    } catch (thrown) {
      failure = thrown;
    }
    callback(failure, result);
  };
}

/** Cucumber cuts its own frames off a stack, and ours would be left at the foot of each. */
function withoutOurFrames(error: unknown): unknown {
  if (isObject(error) && typeof error.stack === "string") {
    Reflect.set(
      error,
      "stack",
      error.stack.replace(/\n +at AsyncLocalStorage\.run .*\n +at \S*\bobserved .*/, ""),
    );
  }
  return error;
}
