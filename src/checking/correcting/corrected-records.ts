// The records that would make a table pass, from the findings of its check. It knows nothing of layouts.
import { problemsIn } from "../../base/report/errors";
import { asFault } from "../../base/report/fault";
import { printable, quote } from "../../base/report/text";
import { types } from "../../base/support/platform";
import { meant } from "../../cells/reading/codec";
import { isUuid } from "../../cells/types/uuid";
import type { MismatchDetails } from "../asserting/mismatch-details";
import { childFindings, type Finding } from "../diff/findings";
import type { Comparison } from "../pairing/comparison";
import { type Expectations, recordsAt, textAt } from "../pairing/expectations";
import type { Match } from "../pairing/pairing";
import { MissingProperty } from "../../rows/classes/no-value";
import type { Case } from "../../rows/classes/shape";
import { fieldsIn } from "../../rows/planning/levels";
import { appliesTo, type Binding, type Plan, quoteCell } from "../../rows/planning/plan";
import { isUnfilled, refuseLikelyPath, refuseWithoutRows } from "./path-tables";
import { textOfRows } from "../text/laid-out-text";
import { Declined } from "./proposal";
import { refuseMissing } from "./refused-values";
import { byIdentity, keyOf } from "./row-identity";
import { isExpression, StyledWriter, type WriteOptions } from "./styled-writer";

/** A cell of this record and field, or new text. */
export type Field = { readonly record: number } | { readonly text: string; readonly wildcard?: string };

export interface NewRecord {
  /** The record whose line it takes. */
  readonly from: number | undefined;
  readonly fields: Field[];
}

export function correctedRecords(
  { comparison, findings, request }: MismatchDetails,
  writeOptions: WriteOptions,
): NewRecord[] {
  refuseWithoutRows(comparison);
  const rewriter = new Rewriter(comparison, writeOptions);
  const records = rewriter.level(comparison, findings, request.ordered, []);
  rewriter.refuseLostExpressions();
  return rewriter.hasMoved ? records : inWrittenOrder(records);
}

/** The children of one parent may stand apart, as after a SQL join. A new record stays behind the one before it. */
function inWrittenOrder(records: readonly NewRecord[]): NewRecord[] {
  let last = -1;
  const keyed = records.map((record) => ({ record, key: (last = record.from ?? last) }));
  return keyed.sort((a, b) => a.key - b.key).map(({ record }) => record);
}

function bindingsOf({ columns, children }: Expectations): Binding[] {
  return [...columns, ...children.flatMap(({ all }) => bindingsOf(all))];
}

class Rewriter {
  hasMoved: boolean = false;
  private readonly plan: Plan;
  private readonly isUnfilled: boolean;
  private readonly writer: StyledWriter;
  private readonly removedExpressions: { readonly binding: Binding; readonly text: string }[] = [];
  private readonly added: (readonly string[])[] = [];

  constructor({ expected }: Comparison, writeOptions: WriteOptions) {
    this.plan = expected.plan;
    this.isUnfilled = isUnfilled(this.plan);
    this.writer = new StyledWriter(this.plan, writeOptions, (binding) =>
      cellsIn(expected, binding).filter((text) => text !== "" || !this.isUnfilled),
    );
  }

  /** The rows of a table, or the children of one row, whose parents are of these `cases`. */
  level(
    comparison: Comparison,
    nearest: readonly Finding[],
    ordered: boolean,
    cases: readonly Case[],
  ): NewRecord[] {
    const findings = byIdentity(comparison, nearest);
    const isMisplaced = (one: Finding, i: number, all: readonly Finding[]): boolean =>
      i > 0 && (one.actual as number) < (all[i - 1].actual as number);
    for (const { row, actual } of findings) if (actual === undefined) this.remove(comparison, row as number);
    const staying = findings.filter(({ actual }) => actual !== undefined);
    if ((ordered || this.isUnfilled) && staying.some(isMisplaced)) {
      this.hasMoved = true;
      staying.sort((a, b) => (a.actual as number) - (b.actual as number));
    }
    return staying.flatMap(({ status, row, actual }) => {
      if (row === undefined) return this.add(comparison, actual as number, cases);
      if (status !== "different" && !this.isUnfilled)
        return recordsAt(comparison.expected, row).map((record) => this.kept(record));
      return this.change(comparison, { row, actual: actual as number }, cases);
    });
  }

  /** To remove a row and add one like it would be a way round the rule that no condition is overwritten. */
  refuseLostExpressions(): void {
    const lost = this.removedExpressions.find(({ binding, text }) =>
      this.added.some((cells) => cells[binding.field] !== text),
    );
    if (lost) {
      throw new Declined(
        `A row with ${quoteCell(lost.text, lost.binding)} would make way for one without, and a condition or other expression is never overwritten. Correct that row by hand.`,
      );
    }
  }

  private kept(record: number): NewRecord {
    return { from: record, fields: this.plan.sheet.headers.map(() => ({ record })) };
  }

  private remove(comparison: Comparison, row: number): void {
    const { expected, isExact } = comparison;
    refuseOtherPages(comparison);
    if (!isExact) {
      throw new Declined(
        "One of its rows is like no actual row. Rows are added and removed only for assertMatches.",
      );
    }
    for (const record of recordsAt(expected, row)) {
      for (const binding of bindingsOf(expected)) {
        const text = this.plan.sheet.records[record][binding.field];
        if (isExpression(text, binding) && !/^\[any\]$/i.test(meant(text, binding.scope)))
          this.removedExpressions.push({ binding, text });
      }
    }
  }

  private add(comparison: Comparison, actual: number, cases: readonly Case[]): NewRecord[] {
    const { writer } = this;
    comparison.expected.columns.forEach((_, column) => {
      refuseMissing(comparison, column, actual);
    });
    writer.write(comparison.actual[actual], comparison.expected.childList, cases);
    const problem = problemsIn(() => {
      this.plan.sheet.problems.throwIfAny();
    }).at(0);
    if (problem) throw unwritable(problem.message);
    const records = writer.records.splice(0);
    this.added.push(records[0]);
    const wildcards = new Map(
      comparison.expected.columns.map(({ field }, column) => [
        field,
        wildcardFor(comparison.values[column][actual]),
      ]),
    );
    return records.map((cells) => ({
      from: undefined,
      fields: cells.map((text, field) => ({ text, wildcard: wildcards.get(field) })),
    }));
  }

  private change(comparison: Comparison, pair: Match, inherited: readonly Case[]): NewRecord[] {
    const { expected } = comparison;
    const { row, actual } = pair;
    const differing = expected.columns.flatMap((binding, column) => {
      const isToFill = this.isUnfilled && textAt(expected, row, binding) === "";
      return isToFill || comparison.judge(row, column, actual) !== true ? column : [];
    });
    refuseOtherPages(comparison, () => [-1, ...differing].includes(keyOf(comparison)));
    // A row of another variant has other columns.
    if (differing.some((column) => expected.columns[column].column.picks)) {
      this.remove(comparison, row);
      const added = this.add(comparison, actual, inherited);
      return [
        this.onLineOf(expected.records[row], added[0], fieldsIn(bindingsOf(expected))),
        ...added.slice(1),
      ];
    }
    const record = expected.records[row];
    const changes = new Map(
      differing.map((column) => [expected.columns[column].field, this.cell(comparison, pair, column)]),
    );
    const kind = expected.children.findIndex(({ ranges }) => ranges[row]);
    const records = kind < 0 ? [this.kept(record)] : this.children(comparison, pair, kind);
    const childFields = new Set(kind < 0 ? [] : fieldsIn(bindingsOf(expected.children[kind].all)));
    const checked = new Set(fieldsIn(this.plan.bindings));
    const { records: written } = this.plan.sheet;
    const isMoved = !records.some((one) => one.from === record);

    // The parent's cells go on its first line. Any other line has them only if it had them, as a repeated key.
    records.forEach(({ from, fields }, line) => {
      fields.forEach((_, field) => {
        if (childFields.has(field)) return;
        const own = from === undefined ? "" : written[from][field];
        if (!checked.has(field)) {
          // The comment on the parent's line may be about the parent.
          const above = written[record][field];
          if (line === 0 && isMoved && above !== "")
            fields[field] = own === "" ? { record } : { text: `${above}; ${own}` };
        } else if (line === 0) fields[field] = changes.get(field) ?? { record };
        else if (from === record && own !== "") fields[field] = { text: "" };
        else if (own !== "") fields[field] = changes.get(field) ?? fields[field];
      });
    });
    return records;
  }

  private children(comparison: Comparison, pair: Match, kind: number): NewRecord[] {
    const { expected } = comparison;
    const { childList, all } = expected.children[kind];
    const lineUp = childFindings(comparison, pair, kind);
    if (!lineUp || comparison.found.children[kind].holders[pair.actual] instanceof MissingProperty) {
      if (comparison.childrenFit(pair.row, kind, pair.actual))
        return recordsAt(expected, pair.row).map((record) => this.kept(record));
      throw new Declined(`An actual row has no list of ${printable(childList.property)}.`);
    }
    const record = expected.records[pair.row];
    const cases = expected.entries?.[pair.row].cases ?? [];
    const records = this.level(lineUp.children, lineUp.findings, childList.ordered, cases);
    if (records.length === 0)
      records.push({ from: undefined, fields: this.plan.sheet.headers.map(() => ({ text: "" })) });
    const [first] = records;
    // A new first child, or none at all, stands on the parent's own line.
    const isFree = first.from === undefined && !records.some(({ from }) => from === record);
    return isFree ? records.with(0, this.onLineOf(record, first, fieldsIn(bindingsOf(all)))) : records;
  }

  /** A new record in the place of a written one, which keeps all but the `own` fields. */
  private onLineOf(record: number, { fields }: NewRecord, own: readonly number[]): NewRecord {
    return { from: record, fields: fields.map((one, field) => (own.includes(field) ? one : { record })) };
  }

  private cell(comparison: Comparison, { row, actual }: Match, column: number): Field {
    const binding = comparison.expected.columns[column];
    const old = this.plan.sheet.records[comparison.expected.records[row]][binding.field];
    const header = printable(this.plan.sheet.headers[binding.field]);
    if (binding.isSecret)
      throw new Declined(`${header}: the secret differs, and a secret is never written. Correct it by hand.`);
    if (isExpression(old, binding)) {
      throw new Declined(
        `${header}: ${quote(old)} does not hold, and a condition or other expression is never overwritten. Correct it by hand.`,
      );
    }
    refuseMissing(comparison, column, actual);
    refuseLikelyPath(comparison, old, actual);
    try {
      const text = this.writer.replacement(comparison.actual[actual], binding, old);
      return { text, wildcard: wildcardFor(comparison.values[column][actual]) };
    } catch (error) {
      const { message } = asFault(error, "It could not be written");
      throw unwritable(`${header}: ${binding.secrecy?.known.maskedInMessage(message) ?? message}`);
    }
  }
}

function cellsIn(expected: Expectations, binding: Binding): string[] {
  const { childList, records, entries, plan, children } = expected;
  if (childList !== binding.column.childList) return children.flatMap(({ all }) => cellsIn(all, binding));
  return records.flatMap((record, row) =>
    !entries || binding.column.picks || appliesTo(entries[row], binding.column)
      ? plan.sheet.records[record][binding.field]
      : [],
  );
}

/** `isUnfound` says whether a row lacks an actual row of its own name. */
function refuseOtherPages({ actual }: Comparison, isUnfound: () => boolean = () => true): void {
  if (textOfRows(actual)?.text.otherPages === undefined || !isUnfound()) return;
  throw new Declined(
    'One of its rows is not on the page that is shown, and may be on another. Turn to that page, filter the table, or give the option extent: "drawn".',
  );
}

function unwritable(reason: string): Declined {
  return new Declined(`A value cannot be written. ${reason}`);
}

function wildcardFor(value: unknown): string {
  if (typeof value === "string" && isUuid(value)) return "[uuid]";
  return types.isDate(value) || (typeof value === "string" && /^\d{4}-\d\d-\d\dT/.test(value))
    ? "[now]"
    : "[any]";
}
