import { widthOf } from "../../base/report/grid";
import { isMarkdown } from "../../runners/gherkin/source";
import { splitAtPipes } from "../../tables/gherkin-text";
import type { Feature } from "../project/feature";
import { rowLineOf } from "../project/row-lines";

/** The dashes under the first row of a table in Markdown, which is on this line. To Gherkin they are a comment. */
export function ruleUnder({ uri, lines }: Feature, line: number): string | undefined {
  return isMarkdown({ uri }) && /^\s*\|(?:\s*:?-+:?\s*\|)+\s*$/.test(lines[line] ?? "")
    ? lines[line]
    : undefined;
}

/** As wide as the row above it, with each column's colons. */
export function ruleFor(row: string, rule: string): string {
  const { indent, cells } = rowLineOf(rule);
  const dashes = splitAtPipes(row)
    .slice(1, -1)
    .map((cell, at) => {
      const [left, right] = [/^:/, /:$/].map((colon) => (colon.test(cells.at(at) ?? "") ? ":" : ""));
      return ` ${left}${"-".repeat(Math.max(1, widthOf(cell) - 2 - left.length - right.length))}${right} |`;
    });
  return `${indent}|${dashes.join("")}`;
}
