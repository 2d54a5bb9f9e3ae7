import { widthOf } from "../../base/report/grid";
import { isRule, markdownCells } from "../../runners/gherkin/markdown-rows";
import { isMarkdown } from "../../runners/gherkin/source";
import { splitAtPipes } from "../../tables/gherkin-text";
import type { Feature } from "../project/feature";

/** The dashes under the first row of a table in Markdown, which is on this line. To Gherkin they are a comment. */
export function ruleUnder({ uri, lines }: Feature, line: number): string | undefined {
  return isMarkdown({ uri }) && isRule(lines[line] ?? "") ? lines[line] : undefined;
}

/** As wide as the row above it, with each column's colons. */
export function ruleFor(row: string, rule: string): string {
  const cells = markdownCells(rule);
  const [indent, ...parts] = splitAtPipes(row);
  const dashes = parts.slice(0, -1).map((cell, at) => {
    const [left, right] = [/^:/, /:$/].map((colon) => (colon.test(cells.at(at) ?? "") ? ":" : ""));
    return ` ${left}${"-".repeat(Math.max(1, widthOf(cell) - 2 - left.length - right.length))}${right} |`;
  });
  return `${indent}|${dashes.join("")}`;
}
