import { relative, resolve, sep } from "node:path";
import { count, formatNumber, printable } from "../../base/report/text";
import type { LintReport } from "./linter";
import type { Notice } from "./notice";

/** What `lint` prints, by the name that `--format` takes. */
export const FORMATS = {
  text: (report: LintReport): string => [...report.notices.map(textLine), summaryOf(report)].join("\n"),
  json: ({ notices, tables }: LintReport): string =>
    JSON.stringify(
      {
        problems: notices.map(({ uri, line, column, severity, code, message }) => ({
          uri,
          line,
          column,
          severity,
          code,
          message,
        })),
        tables: { checked: tables.checked, unchecked: tables["needs a scenario"] + tables.undeclared },
      },
      undefined,
      2,
    ),
  github: (report: LintReport): string => [...report.notices.map(annotation), summaryOf(report)].join("\n"),
} as const;

export function textLine({ uri, line, column, severity, message }: Notice): string {
  return `${printable(uri)}:${line}:${column} ${severity === "warning" ? "warning: " : ""}${printable(message)}`;
}

function summaryOf({ notices, tables }: LintReport): string {
  const errors = notices.filter(({ severity }) => severity === "error").length;
  const warnings = notices.length - errors;
  const { checked, undeclared, "needs a scenario": partly } = tables;
  const reasons = [
    ...(undeclared > 0 ? [`${formatNumber(undeclared)} without a declaration`] : []),
    ...(partly > 0 ? [`${formatNumber(partly)} that only a run can check`] : []),
  ];
  const found = `${errors > 0 ? count(errors, "problem") : "No problems"}${warnings > 0 ? `, ${count(warnings, "warning")}` : ""}`;
  const why = reasons.length > 0 ? ` (${reasons.join(", ")})` : "";
  return `${found}. ${count(checked, "table")} checked, ${formatNumber(undeclared + partly)} not checked${why}.`;
}

/** A workflow command of GitHub Actions, whose paths start at the repository's root. */
function annotation({ uri, line, column, severity, code, message }: Notice): string {
  const file = relative(process.env.GITHUB_WORKSPACE ?? "", resolve(uri)).replaceAll(sep, "/");
  const place = `file=${file.replace(/[%\r\n:,]/g, encodeURIComponent)},line=${line},col=${column}`;
  return `::${severity} ${place},title=${code}::${printable(message).replaceAll("%", "%25")}`;
}
