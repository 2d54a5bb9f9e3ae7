import { AnyRow } from "cucumber-rows";
import type { Place } from "./places";

/** The types that a value tells of itself. */
const PLAIN_TYPES = ["String", "Number", "integer", "BigInt", "Boolean", "Date", "list of text", "primitive"];

export const WITHOUT_A_CLASS: Place = {
  name: "without a class",
  rowClass: () => AnyRow,
  header: "myValue",
  hold: (value, named) => ({ [named("myValue")]: value }),
  refuses: ({ name }) => !PLAIN_TYPES.includes(name) && "Only a class can say that a value is of this type.",
  differs: (cell, value) =>
    (Array.isArray(value) || (typeof value === "string" && /^\d|^true$/.test(value) && cell.includes("["))) &&
    "A value that is a list may wrap the cell's, and an expression reads text that spells a number as that.",
};
