import { entriesIn } from "../../base/support/entries";
import { LIMITS } from "../../base/support/limits";
import { memo } from "../../base/support/memo";
import { pathText, type Step } from "../../base/support/paths";
import { isArray, isNothing, isObject, ownText } from "../../base/support/values";
import { typeOfValue } from "../../cells/types/untyped/value-types";

const DEEPEST = 20;

/** A path for each plain value that the models have, in the order in which they first appear. */
export function leafPaths(models: readonly unknown[]): string[] {
  const paths: string[] = [];
  const visit = (values: readonly unknown[], steps: readonly Step[]): void => {
    if (paths.length > LIMITS.columns) return;
    const filled = values.filter((value) => value !== null && value !== undefined);
    const parts = filled.map(partsOfValue);
    // Where the models disagree on what kind of thing is there, each is written whole.
    const isBranch =
      steps.length < DEEPEST &&
      parts.some(({ length }) => length > 0) &&
      filled.every((value) => isObject(value) && isArray(value) === isArray(filled[0])) &&
      filled.every((value, at) => parts[at].length > 0 || isNothing(value));
    if (!isBranch && steps.length > 0) {
      if (values.some((value) => value !== undefined)) paths.push(pathText(steps));
      return;
    }
    const below = new Map<Step, unknown[]>();
    for (const [step, part] of parts.flat()) memo(below, step, () => []).push(part);
    for (const [step, some] of below) visit(some, [...steps, step]);
  };
  visit(models, []);
  return paths;
}

/** A list of plain values is one cell. */
function partsOfValue(value: unknown): (readonly [Step, unknown])[] {
  if (isArray(value)) return value.some((item) => partsOfValue(item).length > 0) ? [...value.entries()] : [];
  if (!isObject(value) || typeOfValue(value) !== "data" || ownText(value) !== undefined) return [];
  return [...(entriesIn(value) ?? Object.entries(value))].filter(([, part]) => typeof part !== "function");
}
