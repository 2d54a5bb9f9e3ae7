import type { Column } from "../../rows/classes/shape";
import { cellProblem, type Plan } from "../../rows/planning/plan";
import { asFault, Fault } from "../../base/report/fault";
import { printable, quote } from "../../base/report/text";
import { HEADERS } from "../../tables/layout";
import type { Slot } from "./slots";
import { inTermsOf } from "../../base/arguments/row-terms";

/** Gives the faults of building their places, and adds them to the sheet's problems. */
export class BuildFaults {
  /** Also counts those that are not reported again. */
  total: number = 0;
  /** What has been said of whole columns, which would be the same for each row. */
  private reportedMissing?: Set<string>;

  constructor(private readonly plan: Plan) {}

  at({ member, binding }: Slot, record: number, thrown: unknown): void {
    const { sheet, definition } = this.plan;
    if (binding) {
      this.total++;
      sheet.problems.add(cellProblem(sheet, record, binding.field, thrown, binding.scope));
      return;
    }
    const { message, cause } = asFault(thrown, "It could not be set");
    const header = member.kind === "column" ? definition.headers.titleOf(member) : member.property;
    this.inRow(record, new Fault(`${printable(header)}: ${message}`, { cause }), header);
  }

  inRow(record: number, { message, cause }: Fault, header?: string): void {
    const { sheet } = this.plan;
    this.total++;
    sheet.problems.add({ ...sheet.place(record), header, code: "bad-row", message, cause });
  }

  /** What user code has said, as it may be passed on. */
  withoutSecrets(message: string): string {
    return this.plan.secrecy?.known.maskedInMessage(message) ?? message;
  }

  missing(column: Column): void {
    const { sheet, suspects, bindings, definition } = this.plan;
    const header = definition.headers.titleOf(column);
    this.total++;
    if (suspects.includes(column) || (this.reportedMissing ??= new Set()).has(header)) return;
    this.reportedMissing.add(header);
    const message =
      bindings.length > 0
        ? `The column ${quote(header)} is missing. Add it to the table, or give it a @Default or make it optional.`
        : `${quote(header)} has no value. Pass one to build(), or give the column a @Default or make it optional.`;
    sheet.problems.add({
      ...sheet.place(HEADERS),
      header,
      code: "missing-column",
      message: inTermsOf(column.rowClass, message),
    });
  }
}
