import { type Bag, isObject } from "../../base/support/values";

/** A chain of causes may be a circle. */
const MOST_CAUSES = 10;

/** What was thrown, and then its causes, since a step may wrap an error in one of its own. */
export function withCauses(thrown: unknown): Bag[] {
  const errors: Bag[] = [];
  for (let error = thrown; isObject(error) && errors.length < MOST_CAUSES; error = error.cause)
    errors.push(error);
  return errors;
}
