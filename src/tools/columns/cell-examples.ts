// What may stand in a column. Each candidate is tried with the code that reads tables, so none that is offered would be refused.
import type { Codec } from "../../cells/reading/codec";
import { readCell } from "../../cells/reading/read-cell";
import { definitionOf } from "../../rows/classes/row-definition";
import { secretColumns } from "../../rows/classes/secret-columns";
import type { Column } from "../../rows/classes/shape";
import { BUILT_IN } from "../../cells/expressions/built-in";
import { partsOf } from "../../cells/expressions/usages";
import { globalExpressions } from "../../rows/planning/configure";
import type { Declaration } from "../../runners/common/declarations";
import { linkOf } from "../../cells/types/reference";
import { DryContext, scopeOf } from "../lint/dry-context";
import { inputOf } from "../../cells/types/own/transformed";

const DAY = "2026-03-25";
const GUESSES: readonly string[] = [
  "text",
  "{}",
  "12",
  "12%",
  "12s",
  DAY,
  "17:30",
  "123e4567-e89b-42d3-a456-426614174000",
  "ada@example.com",
  "https://example.com/",
];

function tryCell(
  cell: string,
  codec: Codec,
  column: Column,
  declaration: Declaration,
): boolean | "needs a scenario" {
  const context = new DryContext();
  try {
    readCell(cell, codec, scopeOf(declaration, column, context));
    return true;
  } catch {
    return context.needs > 0 && "needs a scenario";
  }
}

export function isSecret(column: Column, { rowClass }: Declaration): boolean {
  return secretColumns(definitionOf(rowClass)).has(column.takenBy?.model ?? column);
}

/** What reads the column in this step. */
export function codecFor({ codec }: Column, { job }: Declaration): Codec {
  return job === "builds" ? inputOf(codec) : codec;
}

/** A plain cell of the column. The same code gives the same one on any day. */
export function exampleOf(
  column: Column,
  declaration: Declaration,
  codec: Codec = codecFor(column, declaration),
): string | undefined {
  if (column.picks) return column.picks.name;
  if (codec.item) return exampleOf(column, declaration, codec.item);
  if (linkOf(codec)) return undefined;
  // A number suits the most expressions.
  if (codec.byType) return "12";
  if (codec.example !== undefined) return codec.example;
  const noon = new Date(`${DAY}T12:00Z`);
  const scope = scopeOf(declaration, column);
  const isDate = (codec.kind === "instant" || codec.kind === "day") && codec.holds(noon);
  const value = isSecret(column, declaration) ? undefined : column.fallback?.value;
  const candidates = [
    ...(codec.choices ?? []),
    ...(codec.kind === "custom" && typeof value === "string" && /^[^[]+$/.test(value) ? [value] : []),
    ...(isDate ? [DAY, codec.format(noon, scope)] : GUESSES),
  ];
  return candidates.find((cell) => tryCell(cell, codec, column, declaration) === true);
}

export function markersOf(declaration: Declaration, column: Column): string[] {
  const { job } = declaration;
  const codec = codecFor(column, declaration);
  const none = codec.kind === "list" || codec.byType ? ["[empty]"] : codec.kind === "text" ? ["[blank]"] : [];
  return [...(job === "checks" ? ["[any]"] : []), "[null]", ...none, "[absent]"];
}

/** How to write each expression that the column takes in this step, without the brackets. A project's own come first. */
export function expressionsOf(column: Column, declaration: Declaration): string[] {
  const { layers } = column;
  const codec = codecFor(column, declaration);
  if (!layers || column.picks) return [];
  const isCheck = declaration.job === "checks";
  const own = [...layers.flat(), ...globalExpressions()].filter((one) => isCheck || one.value);
  const example = exampleOf(column, declaration);
  const fits = (usage: string): boolean => {
    if (usage.startsWith("remember") && (declaration.mode === "excludes" || declaration.mode === "every"))
      return false;
    // With no value to try it on, its kinds must do.
    if (example === undefined && /[XY]/.test(usage)) return true;
    return [example ?? "", "1s"].some((margin) => {
      const filled = partsOf(usage).map((part) =>
        part === "D" ? margin : /^[XY]$/.test(part) ? example : part,
      );
      return tryCell(`[${filled.join("")}]`, codec, column, declaration) !== false;
    });
  };
  const builtIn = BUILT_IN.filter(
    (one) =>
      (isCheck || one.value) &&
      [codec, codec.item].some((type) => type && (type.byType || (one.kinds?.includes(type.kind) ?? true))),
  );
  return [
    ...new Set([
      ...own.flatMap(({ usages }) => usages),
      ...builtIn.flatMap(({ usages }) => usages.filter(fits)),
    ]),
  ];
}
