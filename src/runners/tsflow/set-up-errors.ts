// Two mistakes in setting up tsflow end in a bare TypeError from other people's code.
import { RowDefinitionError } from "../../base/report/errors";
import { RowMapper } from "../../row-mapper";
import { isObject } from "../../base/support/values";

/** `key` is a decorator's second argument, which for a standard decorator is its context. */
export function refuseStandardDecorators(key: unknown, atCaller: (error: unknown) => unknown): void {
  if (!isObject(key) || key.kind !== "method") return;
  throw atCaller(
    new RowDefinitionError(
      "cucumber-tsflow needs TypeScript's experimental decorators, and this file was compiled with the standard ones.",
      'Set "experimentalDecorators": true in a tsconfig.json that includes it.',
    ),
  );
}

/** Adds the likely cause to a step's error, where what should have been a mapper is something else. */
export function explainMissingMapper(error: unknown): void {
  if (!(error instanceof TypeError)) return;
  const method = /^this\.[\w#]+\.(\w+) is not a function$/.exec(error.message)?.[1];
  // Its other names, such as find, are those of many other objects too.
  if (
    method === undefined ||
    !/^(?:to|assert)[A-Z]/.test(method) ||
    !Object.hasOwn(RowMapper.prototype, method)
  )
    return;
  const { message, stack = "" } = error;
  error.message = `${message}. Are the tokens in @binding([...]) in the order of the constructor's parameters, with mapperFor(Row) for each mapper?`;
  error.stack = stack.replace(message, () => error.message);
}
