// Remedies are written for decorators. A class from defineRow has none, so its reader is told what to write instead.
import { ownAnnotations } from "../../../decorators/metadata";

/** What `defineRow` was given. */
export type RowSource = "columns" | "schema";

type Term = readonly [decorated: string | RegExp, columns: string, schema?: string];

const TERMS: readonly Term[] = [
  [
    "add @Expression() to the column",
    "add expressions: true to the column",
    "add expressions: true to the options of defineRow",
  ],
  [
    "a @Default or make it optional",
    "a default or optional: true",
    "a default or make it optional in the schema",
  ],
  ["give @Rest a pattern", "add a pattern beside rest"],
  ["@Rest would take", "the rest columns would take"],
  ["a property that has @Column", "a column that has a type"],
  ["use @Nested for a row class", "write { nested: ... } or { children: ... } for a row class"],
  [/ The compiler passes on no type .*/, ""],
];

const sources: WeakMap<object, RowSource> = new WeakMap();

export function noteSource(rowClass: object, source: RowSource): void {
  sources.set(rowClass, source);
}

/** Undefined for a class with decorators. A subclass that has none of its own goes by its parent. */
export function sourceOf(rowClass: object | undefined): RowSource | undefined {
  for (let at: unknown = rowClass; typeof at === "function"; at = Object.getPrototypeOf(at)) {
    if (ownAnnotations(at).length > 0) return sources.get(at);
  }
  return undefined;
}

/** A remedy, in the terms that the class was written in. */
export function inTermsOf(rowClass: object | undefined, remedy: string): string {
  const source = sourceOf(rowClass);
  if (!source) return remedy;
  return TERMS.reduce(
    (text, [decorated, columns, schema = columns]) =>
      text.replace(decorated, source === "schema" ? schema : columns),
    remedy,
  );
}
