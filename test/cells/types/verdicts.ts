import type { MapperOptions } from "cucumber-rows";
import { column } from "../../support/helpers";

/** What a cell says of a value, told by whether it passes, or its negation, or neither. */
export function verdictsIn(type: unknown, options: MapperOptions = {}) {
  const { matches } = column(type, { ...options, expressions: [] });
  return (cell: string, value: unknown) => {
    const negation = `[not ${cell.includes("[") ? cell : `"${cell}"`}]`;
    const [yes, no] = [cell, negation].map((one) => matches(one, value));
    return yes && no ? "both" : yes ? "yes" : no ? "no" : "neither";
  };
}
