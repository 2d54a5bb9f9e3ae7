// What is legal in a table, but probably not what its author meant.
import { meant } from "../../cells/reading/codec";
import { isMarker } from "../../cells/reading/markers";
import { readExpectations } from "../../checking/pairing/read-expectations";
import { bracketTypo } from "../../checking/doubt";
import { SPELL_IT_OUT } from "../../checking/diff/show-secret";
import { howToWrite } from "../../checking/diff/two-readings";
import type { Binding, Plan } from "../../rows/planning/plan";
import { isTiedAgainst, tieProblem } from "../../rows/planning/layout-ties";
import type { OwnProblem, Place } from "../../base/report/problem";
import { holdsNoValue } from "../../base/report/secret-text";
import { cut, printable, quote } from "../../base/report/text";
import type { Declaration } from "../../runners/common/declarations";
import { LIMITS } from "../../base/support/limits";
import { HEADERS, isComment } from "../../tables/layout";

export interface Warning extends Place {
  readonly code: "likely-slip" | "ambiguous-layout";
  readonly message: string;
  readonly suggestion?: string;
}

/** A cell that has one of the `problems` gets no warning as well. */
export function warningsIn(plan: Plan, { job }: Declaration, problems: readonly OwnProblem[]): Warning[] {
  const taken = new Set(problems.map(({ row, column }) => [row, column].join()));
  const warnings = [
    ...(job === "checks" && problems.length === 0 ? layoutTie(plan) : []),
    ...ignoredHeaders(plan),
    ...plan.bindings.flatMap((binding) => plainBrackets(plan, binding)),
  ];
  return warnings.filter(({ row, column }) => !taken.has([row, column].join()));
}

/** A check fails on a tie only if the actual rows make it matter. */
function layoutTie(plan: Plan): Warning[] {
  if (!isTiedAgainst(plan, (other) => readExpectations(other).records.length > 0)) return [];
  const { message, ...tie } = tieProblem(plan);
  return [{ ...tie, code: "ambiguous-layout", message: message.replace("which give", "which may give") }];
}

/** With `unknownColumns: "ignore"`, a misspelt header is dropped in silence. */
function ignoredHeaders({ sheet, bindings, definition: { headers } }: Plan): Warning[] {
  return sheet.headers.flatMap((header, field): Warning[] => {
    if (header === "" || isComment(header) || bindings.some((one) => one.field === field)) return [];
    const suggestion = headers.suggest(header);
    if (suggestion === undefined || bindings.some(({ column }) => headers.find(suggestion).includes(column)))
      return [];
    const message = `${quote(header)} is no column, so it is ignored. Did you mean ${quote(suggestion)}?`;
    return [{ ...sheet.place(HEADERS, field), code: "likely-slip", message, suggestion }];
  });
}

/** A misspelt marker, or an expression in a column that takes none. */
function plainBrackets({ sheet, call }: Plan, binding: Binding): Warning[] {
  if (binding.scope.expressions) return [];
  return sheet.records.flatMap((cells, record): Warning[] => {
    const text = meant(cells[binding.field], binding.scope);
    if (!text.includes("[") || isMarker(text) || text.length > LIMITS.expressionLength) return [];
    const typo = bracketTypo(text, binding, call);
    // A list may have markers for its items.
    if (!typo || (binding.column.codec.item && typo.doubt.second.spelling === text && !hasExpression(text)))
      return [];
    call.dryRun?.takeNeed();
    try {
      typo.read();
    } catch {
      if (!call.dryRun?.takeNeed()) return [];
    }
    const { spelling } = typo.doubt.second;
    const header = printable(cut(sheet.headers[binding.field], 60));
    const place = sheet.place(record, binding.field);
    if (binding.isSecret && !holdsNoValue(text)) {
      const message = `${header}: The secret's brackets are read as plain text. ${SPELL_IT_OUT}`;
      return [{ ...place, code: "likely-slip", message }];
    }
    return [
      {
        ...place,
        code: "likely-slip",
        message: `${header}: ${quote(text)} is read as plain text. ${howToWrite(typo.doubt, text)}`,
        suggestion: spelling === text ? undefined : spelling,
      },
    ];
  });
}

function hasExpression(text: string): boolean {
  return Array.from(text.matchAll(/(?<!\\)\[[^\]]*\]/g)).some(([brackets]) => !isMarker(brackets));
}
