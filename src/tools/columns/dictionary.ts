import type { Declaration } from "../../runners/common/declarations";
import { memo } from "../../base/support/memo";
import { printTableText } from "../../tables/gherkin-text";
import { settingsOf } from "../lint/dry-context";
import type { StepDefinition } from "../project/step-definitions";
import { type ColumnGuide, guidesOf } from "./column-guide";
import { code, grid, plain } from "./markdown";
import { sampleTable } from "./sample-table";

const INTRODUCTION = `# The tables of our steps

<!-- Written by "cucumber-rows columns". Change the row classes, not this file. -->

Headers may be written in any case and order. Any cell may be \`[null]\` for no value, or \`[absent]\` for no property.
In a check, \`[any]\` accepts every value.`;

/** The Markdown of all declared steps, by their patterns. Steps that take the same tables share a section. */
export function dictionaryOf(definitions: readonly StepDefinition[]): string {
  const sections = new Map<string, string[]>();
  const declared = definitions.filter(({ declarations }) => declarations.length > 0);
  for (const { pattern, declarations } of declared.toSorted((a, b) => (a.pattern < b.pattern ? -1 : 1)))
    memo(sections, describeStep(declarations), () => []).push(pattern);
  const texts = Array.from(sections, ([body, [first, ...others]]) =>
    [`## ${plain(first)}`, ...(others.length > 0 ? [`Also: ${others.map(code).join(", ")}`] : []), body].join(
      "\n\n",
    ),
  );
  return `${[INTRODUCTION, ...texts].join("\n\n")}\n`;
}

export function describeStep(declarations: readonly Declaration[]): string {
  const sample = sampleTable(declarations);
  const blocks = declarations.flatMap((declaration) => {
    const guides = guidesOf(declaration);
    const rows = guides.map(({ header, type, need = "", aliases, notes }) => [
      header,
      type,
      need,
      aliases.join(", "),
      notes.join(" "),
    ]);
    return [
      purposeOf(declaration),
      grid([["Column", "Type", "Without a cell", "Also called", "Notes"], ...rows]),
      ...expressionLines(guides),
    ];
  });
  return [...blocks, ...(sample ? [`\`\`\`gherkin\n${printTableText(sample)}\n\`\`\``] : [])].join("\n\n");
}

export function describeColumn({ header, type, need, aliases, notes, expressions }: ColumnGuide): string {
  return [
    `**${plain(header)}**: ${plain(need === undefined ? type : `${type}; ${need}`)}`,
    ...notes.map(plain),
    ...(aliases.length > 0 ? [`Also called: ${plain(aliases.join(", "))}`] : []),
    ...(expressions.length > 0 ? [`Expressions: ${usagesOf(expressions)}`] : []),
  ].join("\n\n");
}

const CHECKS = {
  matches: "Checks that there are exactly these rows.",
  contains: "Checks that there are at least these rows.",
  excludes: "Checks that there is none of these rows.",
  every: "Checks that each row is like one of these.",
} as const;

function purposeOf(declaration: Declaration): string {
  const { job, mode, method } = declaration;
  const { layout, locale, timeZone, synonyms = {} } = settingsOf(declaration);
  const words = Object.entries(synonyms).map(
    ([word, cell]) => `${word ? code(word) : "an empty cell"} for ${cell ? code(cell) : "an empty cell"}`,
  );
  return [
    job === "builds" && (method === "toModel" ? "Takes exactly one row." : "Builds from each row."),
    job === "checks" &&
      `${mode ? CHECKS[mode] : "Checks rows."} Only the columns that the table has are compared.`,
    job === "patches" && "Changes only the columns that the table has.",
    layout === "vertical" && "The headers run down the side.",
    layout === "headerless" && "The table has no headers, so its columns come in this order.",
    locale && `Numbers and dates are written as in ${plain(locale)}.`,
    timeZone && `Times are in the zone ${plain(timeZone)}.`,
    words.length > 0 && `You may write ${words.join(", ")}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function expressionLines(guides: readonly ColumnGuide[]): string[] {
  const headers = new Map<string, Set<string>>();
  for (const { header, expressions } of guides) {
    if (expressions.length > 0) memo(headers, usagesOf(expressions), () => new Set()).add(header);
  }
  const lines = Array.from(headers, ([usages, some]) => `- ${plain([...some].join(", "))}: ${usages}`);
  return lines.length > 0 ? ["Expressions:", lines.join("\n")] : [];
}

function usagesOf(expressions: readonly string[]): string {
  return expressions.map((usage) => code(`[${usage}]`)).join(" ");
}
