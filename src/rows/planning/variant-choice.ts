import { meant } from "../../cells/reading/codec";
import type { Case, Column } from "../classes/shape";
import { asFault, Fault } from "../../base/report/fault";
import { listOf, printable, quote } from "../../base/report/text";
import { plainText } from "../../base/support/values";
import type { Given } from "../../tables/direction";
import { HEADERS } from "../../tables/layout";
import { casesAround, type Choice, fieldsIn, type Level } from "./levels";
import { cellProblem, type Entry, type Plan } from "./plan";

/** What a picking column's value goes by among those that are given. */
export function givenName({ parents, property }: Column): string {
  return [...parents, property].join(".");
}

/** Finds the cases that rows are of. What is wrong is added to the sheet's problems. */
export class VariantChooser {
  private readonly missing: Set<Choice> = new Set();

  constructor(
    private readonly plan: Plan,
    private readonly isBlank: (record: number, field: number) => boolean,
    private readonly given: Given | undefined,
  ) {}

  /** The cases of a row that starts in this record, beginning with those of its parent. */
  choose(level: Level, record: number, inherited: readonly Case[]): Pick<Entry, "cases" | "isUnknown"> {
    let [cases, isUnknown] = [inherited, false];
    for (const choice of level.choices) {
      if (!casesAround(choice.key, choice.variants).every((one) => cases.includes(one))) continue;
      // A nested row without cells gets its default, or is left out.
      if (choice.nested && this.areLeftOut(choice, record)) continue;
      const chosen = this.caseOf(choice, record);
      if (chosen) cases = [...cases, chosen];
      else isUnknown = true;
    }
    return { cases, isUnknown };
  }

  /** Refuses the filled cells that the entry's classes have no column for. */
  refuseStrays(level: Level, { records, cases }: Entry): void {
    const { sheet } = this.plan;
    const reported = new Set<number>();
    for (const { variants, bindings } of level.choices.toReversed()) {
      const chosen = cases.find((one) => one.variants === variants);
      if (!chosen) continue;
      const own = this.plan.bindings.filter(({ column }) =>
        column.cases.every((one) => !cases.some((other) => other !== one && other.variants === one.variants)),
      );
      for (const field of fieldsIn(bindings)) {
        if (reported.has(field) || own.some((binding) => binding.field === field)) continue;
        reported.add(field);
        const owners = bindings.flatMap((one) =>
          one.field === field ? one.column.cases.filter((other) => other.variants === variants) : [],
        );
        const fault = new Fault(
          `A row of ${quote(chosen.name)} has no such column: it is for ${listOf(owners.map(({ name }) => quote(name)))}. Empty the cell, or change the row's ${printable(variants.key)}.`,
          { code: "bad-variant" },
        );
        for (const record of records) {
          if (!this.isBlank(record, field)) sheet.problems.add(cellProblem(sheet, record, field, fault));
        }
      }
    }
  }

  private areLeftOut({ bindings }: Choice, record: number): boolean {
    const { records } = this.plan.sheet;
    return bindings.every(
      ({ field, scope }) =>
        this.isBlank(record, field) || /^\[absent\]$/i.test(meant(records[record][field], scope)),
    );
  }

  private caseOf(choice: Choice, record: number): Case | undefined {
    const { sheet, definition } = this.plan;
    const { variants, key } = choice;
    const binding = choice.bindings.find(({ column }) => column.picks?.variants === variants);
    const given = key.childList ? undefined : this.given?.get(givenName(key))?.value;
    const text =
      (binding && meant(sheet.records[record][binding.field], binding.scope)) ||
      (plainText(given ?? "") ?? "");
    const header = definition.headers.titleOf(key);
    try {
      if (text === "")
        throw new Fault(
          `${binding ? "The cell is empty. " : ""}It says which kind of row this is, so it must be ${variants.codec.name}.`,
          { code: "empty-cell" },
        );
      const name = variants.codec.parse(text, binding?.scope ?? this.plan.call.scopeFor(key, () => []));
      return variants.cases.find((one) => one.name === name);
    } catch (error) {
      if (binding) sheet.problems.add(cellProblem(sheet, record, binding.field, error, binding.scope));
      else if (!this.missing.has(choice) && !this.plan.suspects.includes(key)) {
        this.missing.add(choice);
        const { message } = asFault(error, "It could not be read");
        const start = text === "" ? `The column ${quote(header)} is missing.` : `${printable(header)}:`;
        sheet.problems.add({
          ...sheet.place(HEADERS),
          header,
          code: text === "" ? "missing-column" : "bad-variant",
          message: `${start} ${message}`,
        });
      }
      return undefined;
    }
  }
}
