// Each place that a column can stand in. The laws run over all of them.
import {
  Children,
  Column,
  defineRow,
  Expression,
  list,
  type MapperOptions,
  Nested,
  reference,
  Rest,
  RowMapper,
  RowOf,
} from "cucumber-rows";
import { frozenAt } from "../support/helpers";
import type { Sample } from "./types";

export interface Place {
  name: string;
  /** A row class with a text column Id, and the sample's type in this place. */
  rowClass(sample: Sample): new () => object;
  header: string;
  /** The properties that hold a value here. `named` is what actual rows call a property. */
  hold(value: unknown, named: (property: string) => string): object;
  cell?(text: string): string;
  /** The column that a table needs besides, to build. */
  keyHeader?: string;
  waits?: boolean;
  /** Why the type cannot stand here. */
  refuses?(sample: Sample): string | false;
  /** Why this cell may say something else of this value than it does in a plain column. */
  differs?(cell: string, value: unknown): string | false;
}

function rowClassOf(members: Record<string, any>, base: any = Object) {
  class SampleRow extends base {}
  for (const [property, decorator] of Object.entries(members)) decorator(SampleRow.prototype, property);
  Expression()(SampleRow);
  return SampleRow;
}
const withId = (members: Record<string, any>, base?: any) =>
  rowClassOf({ id: Column(String), ...members }, base);
const columnOf = (type: any) => Column({ type, optional: true });
const definedWithId = (columns: object) => defineRow({ id: String, ...columns }, { expressions: true });
const optional = (type: any) => ({ type, optional: true });
const isList = ({ type }: Sample) => (type as any).name === "list";
const isNothing = (value: unknown) => value === null || value === undefined;
const speaksOfNothing = (cell: string) => cell === "" || /\b(?:null|absent|blank|empty)\b/.test(cell);

export const PLAIN: Place = {
  name: "plain",
  rowClass: ({ type }) => withId({ myValue: columnOf(type) }),
  header: "My Value",
  hold: (value, named) => ({ [named("myValue")]: value }),
};

export const PLACES: Place[] = [
  PLAIN,
  {
    ...PLAIN,
    name: "under RowOf",
    rowClass: ({ type }) => withId({ myValue: columnOf(type) }, RowOf(class Model {})),
  },
  {
    ...PLAIN,
    name: "as a list's item",
    rowClass: ({ type }) => withId({ myValue: columnOf(list(type as any, { separator: "¦" })) }),
    // Alone in its cell, [not X] would speak of the whole list.
    cell: (text) => `${text}¦[null]`,
    hold: (value, named) => PLAIN.hold([value, null], named),
    refuses: (sample) =>
      isList(sample) && "An expression among lists of lists is about the inner list's items.",
    differs: (cell, value) =>
      cell === "" || cell === "[absent]"
        ? "An item cannot be left out."
        : isNothing(value)
          ? "A null among the items makes plainly another list."
          : (Array.isArray(value) || value?.constructor === Object) &&
            "An item that wraps other data is never ruled out by it.",
  },
  {
    name: "behind a reference",
    rowClass: ({ type }) => withId({ myValue: columnOf(type), myBoss: columnOf(reference("myValue")) }),
    header: "My Boss",
    keyHeader: "My Value",
    hold: (value, named) => ({ [named("myBoss")]: isNothing(value) ? value : PLAIN.hold(value, named) }),
    refuses: (sample) => isList(sample) && "A list is no key.",
    differs: (cell, value) =>
      speaksOfNothing(cell) &&
      !isNothing(value) &&
      "A marker is about the reference itself, and not about its key.",
  },
  {
    name: "nested",
    rowClass: ({ type }) => withId({ myHome: Nested(rowClassOf({ myValue: columnOf(type) })) }),
    header: "My Home.My Value",
    hold: (value, named) => ({ [named("myHome")]: PLAIN.hold(value, named) }),
  },
  {
    name: "in a child",
    rowClass: ({ type }) =>
      withId({ myLines: Children(rowClassOf({ myValue: columnOf(type) })) }, RowOf(class Model {})),
    header: "My Lines.My Value",
    hold: (value, named) => ({ [named("myLines")]: [PLAIN.hold(value, named)] }),
    differs: (cell) => cell === "" && "An empty cell is no child.",
  },
  { ...PLAIN, name: "from defineRow", rowClass: ({ type }) => definedWithId({ myValue: optional(type) }) },
  {
    name: "nested by defineRow",
    rowClass: ({ type }) => definedWithId({ myHome: { nested: defineRow({ myValue: optional(type) }) } }),
    header: "My Home.My Value",
    hold: (value, named) => ({ [named("myHome")]: PLAIN.hold(value, named) }),
  },
  {
    name: "in a child of defineRow",
    rowClass: ({ type }) => definedWithId({ myLines: { children: defineRow({ myValue: optional(type) }) } }),
    header: "My Lines.My Value",
    hold: (value, named) => ({ [named("myLines")]: [PLAIN.hold(value, named)] }),
    differs: (cell) => cell === "" && "An empty cell is no child.",
  },
  {
    name: "under @Rest",
    rowClass: ({ type }) => withId({ myRest: Rest(type as any) }),
    header: "myValue",
    hold: (value, named) => ({ [named("myRest")]: { myValue: value } }),
  },
  {
    ...PLAIN,
    name: "after resolve",
    rowClass: (sample) => PLAIN.rowClass({ ...sample, type: sample.waiting }),
    waits: true,
    refuses: ({ waiting }) => !waiting && "Only a parser of one's own can wait.",
  },
];

export function mapperAt(place: Place, sample: Sample, options: MapperOptions = {}) {
  // Far enough from UTC that a day there is not the same day in UTC.
  const settings = {
    context: frozenAt("2026-03-09T23:00Z"),
    timeZone: "Pacific/Auckland",
    layout: "horizontal" as const,
  };
  return new RowMapper<any>(place.rowClass(sample), { ...settings, ...options });
}
