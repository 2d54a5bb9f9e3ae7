import { asFault, Fault } from "../../base/report/fault";
import { mention, printable, quote, sketch } from "../../base/report/text";
import { memo } from "../../base/support/memo";
import { isNothing, isObject, itemsOf } from "../../base/support/values";
import { meant } from "../../cells/reading/codec";
import { NotResolved } from "../../cells/reading/lookups";
import { isMarker } from "../../cells/reading/markers";
import { condition, type Meaning, NO_VALUE } from "../../cells/reading/meaning";
import { readCell } from "../../cells/reading/read-cell";
import { writeCell } from "../../cells/reading/write-cell";
import { Failure, MissingProperty } from "../../rows/classes/no-value";
import type { Case, ChildList } from "../../rows/classes/shape";
import { casesAround, type Choice, type Level, levelOf } from "../../rows/planning/levels";
import { appliesTo, type Binding, type Plan } from "../../rows/planning/plan";
import { missingInWords } from "../diff/cell-remarks";
import { namingRemedy } from "../diff/remedies";
import { withType } from "../diff/show-value";
import { readersOf } from "../doubt";
import { childrenIn } from "../pairing/actual-values";
import { Readers, type ValueReader } from "../pairing/readers";
import { textOfRow } from "../text/laid-out-text";

class SecretFault extends Fault {}

/** Writes models as records under a plan's headers. What cannot be written is added to the sheet's problems. */
export class RecordWriter {
  readonly records: string[][] = [];
  /** How many models and children it has written. */
  written: number = 0;
  private readonly top: Level;

  private readonly readers: Readers;
  private readonly reads: Map<Binding, ValueReader> = new Map();

  private readonly waiting: Set<Binding> = new Set();

  /** The fields that have been refused as secret. Each of their rows would say the same. */
  private readonly refused: Set<number> = new Set();

  constructor(
    protected readonly plan: Plan,
    private readonly isHeaderless: boolean = false,
  ) {
    this.readers = readersOf(plan);
    this.top = levelOf(plan.definition.shape, plan.bindings);
  }

  /** Writes one of the table's rows, or else a child of this list, whose parents are of these cases. */
  write(model: unknown, childList?: ChildList, cases: readonly Case[] = []): void {
    const level = childList ? levelOf(childList.shape, this.plan.bindings, childList) : this.top;
    this.writeInto(this.addRecord(), model, level, cases);
  }

  private addRecord(): string[] {
    this.records.push(this.plan.sheet.headers.map(() => ""));
    return this.records[this.records.length - 1];
  }

  private writeInto(cells: string[], model: unknown, level: Level, inherited: readonly Case[]): void {
    this.written++;
    const entry = { cases: [...inherited] };
    for (const choice of level.choices) {
      this.attempt(choice.bindings.at(0)?.field ?? 0, () =>
        entry.cases.push(...this.caseOf(model, choice, entry)),
      );
    }
    for (const binding of level.bindings) {
      if (appliesTo(entry, binding.column))
        this.attempt(binding.field, () => (cells[binding.field] = this.cellFor(model, binding)));
    }
    const childLevel = level.childLevels.find(({ childList }) => appliesTo(entry, childList));
    if (!childLevel) return;
    this.attempt(childLevel.level.fields[0], () => {
      const holder = this.readers.children(childLevel.childList)(model);
      if (holder instanceof Failure) throw holder.fault;
      const children = childrenIn(holder);
      if (!children)
        throw new Fault(
          `The model has no list under ${quote(childLevel.childList.property)}. Correct the model.`,
        );
      children.forEach((child, i) => {
        this.writeInto(i === 0 ? cells : this.addRecord(), child, childLevel.level, entry.cases);
      });
    });
  }

  private caseOf(
    model: unknown,
    { variants, nested, key, bindings }: Choice,
    entry: { cases: readonly Case[] },
  ): Case[] {
    if (!casesAround(key, variants).every((one) => entry.cases.includes(one))) return [];
    const holder = nested && !textOfRow(model) ? this.readers.member(nested)(model) : model;
    if (
      nested &&
      (bindings.length === 0 || holder === undefined || holder === null || holder instanceof MissingProperty)
    )
      return [];
    const pickers = bindings.filter(({ column }) => column.picks?.variants === variants);
    if (pickers.length === 0)
      throw new Fault(`The headers lack ${quote(key.title)}, which says what kind a row is. Add it.`);
    const picker = pickers.find(
      (binding) =>
        readCell(binding.column.picks?.name ?? "", binding.column.codec, binding.scope).test(
          this.valueOf(model, binding),
        ) === true,
    );
    if (picker) return [picker.column.picks as Case];
    throw new Fault(
      `The model's ${printable(variants.key)} is not ${variants.codec.name}. Correct the model.`,
    );
  }

  protected valueOf(model: unknown, binding: Binding): unknown {
    return memo(this.reads, binding, () => this.readers.column(binding, model))(model);
  }

  /** In the style of the cell `like`, where one is given. */
  protected cellFor(model: unknown, binding: Binding, like?: string): string {
    const { column, scope } = binding;
    const found = this.valueOf(model, binding);
    this.refuseSecret(found, binding);
    if (found instanceof Failure) throw found.fault;
    if (column.picks) return column.picks.name;
    if (found instanceof MissingProperty && found.misplaced)
      throw new Fault(
        `${missingInWords(found, "model")} Correct the column's path, or ${namingRemedy(this.plan.call, column)}.`,
      );
    const value = found instanceof MissingProperty ? undefined : found;
    if (value === undefined && (column.takenBy ?? column.isLoose) && meant("", scope) === "") return "";
    if (binding.secrecy && isObject(value) && !column.codec.holds(value))
      throw new Fault(
        `${withType(value, binding)} is not ${column.codec.name}. Correct the model, or the column's type.`,
      );
    const text = writeCell(value, column.codec, scope, like);
    // Gherkin trims cells, and has no way to write a carriage return.
    const isWritable = text !== "" && text === text.trim() && !text.includes("\r");
    const meaning = isWritable && meant(text, scope) !== "" ? this.readBack(text, value, binding) : undefined;
    if (meaning?.test(value) === true && (meant(text, scope) === text || meaning.value !== NO_VALUE))
      return text;
    const remedy =
      meant(text, scope) === text
        ? "Give the column's type a format that does."
        : "Remove it from the synonyms.";
    throw new Fault(
      `${binding.secrecy && isObject(value) ? "The value" : mention(value)} is written as ${quote(text)}, which does not read back as the same. ${remedy}`,
    );
  }

  /** What to do about a secret that would have to be written. */
  protected secretRemedy(): string {
    const { sheet, bindings } = this.plan;
    const others = sheet.headers.filter(
      (_, at) => !bindings.some(({ field, isSecret }) => isSecret && field === at),
    );
    if (others.length === 0) return "Pass the headers of other columns to toTable.";
    // Without headers, a column cannot be left out from among the others.
    const layout = this.isHeaderless ? ', with the option layout set to "horizontal"' : "";
    return `Pass the other headers to toTable${layout}: [${others.map(quote).join(", ")}].`;
  }

  protected refuseSecret(value: unknown, binding: Binding): void {
    if (binding.isSecret && !(value instanceof MissingProperty || isNothing(value)))
      throw new SecretFault(`It is secret, so it is not written. ${this.secretRemedy()}`);
  }

  /** A parser that waits cannot be asked, so there the type's format is taken on trust. */
  private readBack(text: string, value: unknown, binding: Binding): Meaning {
    const { column, scope } = binding;
    try {
      if (!this.waiting.has(binding) || isMarker(text))
        return readCell(meant(text, scope), column.codec, scope);
    } catch (error) {
      if (!(error instanceof NotResolved)) throw error;
      this.waiting.add(binding);
    }
    const isSketch = (itemsOf(value) ?? [value]).some(
      (one) => isObject(one) && (column.codec.item ?? column.codec).format(one, scope) === sketch(one),
    );
    return condition(() => !isSketch);
  }

  private attempt(field: number, work: () => unknown): void {
    const { headers, problems } = this.plan.sheet;
    const row = this.records.length;
    try {
      work();
    } catch (error) {
      if (error instanceof SecretFault && this.refused.size === this.refused.add(field).size) return;
      const { message, cause } = asFault(error, "It could not be written");
      problems.add({
        row,
        column: field,
        header: headers[field],
        code: "unwritable",
        message: `${printable(headers[field])}: ${message}`,
        cause,
      });
    }
  }
}
