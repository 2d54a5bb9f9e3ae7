import { Fault } from "../../base/report/fault";
import { holdsNoValue } from "../../base/report/secret-text";
import { memo } from "../../base/support/memo";
import { itemsOf } from "../../base/support/values";
import { meant } from "../../cells/reading/codec";
import { isMarker, NOTHING, textMarker } from "../../cells/reading/markers";
import { type Meaning, NO_VALUE } from "../../cells/reading/meaning";
import { readCell } from "../../cells/reading/read-cell";
import { separatorOf } from "../../cells/types/list/separator";
import { RecordWriter } from "../writing/record-writer";
import { MissingProperty, NoValue } from "../../rows/classes/no-value";
import type { Binding, Plan } from "../../rows/planning/plan";
import { isDashes } from "../../tables/gherkin-text";
import { refuseOtherType } from "./refused-values";
import { ownStyleOf, restyled, withLineBreaks } from "./styles";

/** Enough to find how a column spells things, without trying each new value on every cell. */
const MOST_NEIGHBOURS = 50;

export interface WriteOptions {
  /** Whether Gherkin would fill in text such as `<name>`. */
  readonly isOutline: boolean;
  /** Whether Gherkin would drop a row that has a cell of dashes. */
  readonly isMarkdown: boolean;
  /** Whether to write all text as `[text "..."]`, so that none can be taken for a header or a title. */
  readonly quotesText: boolean;
}

/** Whether a cell is a condition or has an expression, so that it says more than one value does. */
export function isExpression(text: string, { column, scope }: Binding): boolean {
  const cell = meant(text, scope);
  if (!cell.includes("[")) return false;
  if (column.codec.byType) return hasKnownExpression(cell, { column, scope });
  const unmarked = cell.replace(/\[(?:text +"(?:[^"\\]|\\.)*"|\w+)\]/gis, (part) =>
    isMarker(part) ? "" : part,
  );
  if (scope.expressions && /(?<!\\)\[/.test(unmarked)) return true;
  return meaningOf(text, { column, scope })?.value === NO_VALUE;
}

/** Without a type, most brackets are data. Words that fill a pair of them may yet be a misspelt expression. */
function hasKnownExpression(cell: string, binding: Pick<Binding, "column" | "scope">): boolean {
  const meaning = meaningOf(cell, binding);
  if (!meaning || meaning.value === NO_VALUE) return true;
  return (
    !isMarker(cell) && (meaning.note !== undefined || (meaning.value === cell && /^\[[^\]]*\]$/.test(cell)))
  );
}

function meaningOf(text: string, { column, scope }: Pick<Binding, "column" | "scope">): Meaning | undefined {
  const cell = meant(text, scope);
  try {
    if (cell === "") return NOTHING;
    // A cell may spell a variant's name loosely.
    return readCell(
      column.picks ? String(column.picks.variants.codec.parse(cell, scope)) : cell,
      column.codec,
      scope,
    );
  } catch {
    return undefined;
  }
}

function holds(text: string, value: unknown, binding: Binding): boolean {
  const meaning = meaningOf(text, binding);
  try {
    if (value instanceof MissingProperty)
      return meaning?.allowsMissing === true && meaning.test(undefined) === true;
    return !(value instanceof NoValue) && meaning?.test(value) === true;
  } catch {
    return false;
  }
}

/** Writes actual values as the cells around them are written. */
export class StyledWriter extends RecordWriter {
  private readonly neighbours: Map<Binding["column"], readonly string[]> = new Map();

  constructor(
    plan: Plan,
    private readonly writeOptions: WriteOptions,
    /** A column's cells in the rows that it is for. */
    private readonly cellsOf: (binding: Binding) => readonly string[],
  ) {
    super(plan);
  }

  /** The cell to take the place of one that differs. */
  replacement(model: unknown, binding: Binding, old: string): string {
    return this.styled(model, binding, old);
  }

  /** A cell of a new row. It takes what its whole column has, if that is an expression that holds. */
  protected override cellFor(model: unknown, binding: Binding): string {
    const neighbours = this.neighboursOf(binding);
    if (neighbours.length === 1) {
      const [first] = neighbours;
      const isSkipped = this.isSkipped(first, binding);
      const isShared = isExpression(first, binding) && !meaningOf(first, binding)?.captures?.length;
      const mayCopy = !binding.isSecret || holdsNoValue(first);
      if (isSkipped || (isShared && mayCopy && holds(first, this.valueOf(model, binding), binding)))
        return first;
    }
    return this.styled(model, binding, undefined);
  }

  protected override secretRemedy(): string {
    return "Add the row by hand.";
  }

  private styled(model: unknown, binding: Binding, old: string | undefined): string {
    const value = this.valueOf(model, binding);
    this.refuseSecret(value, binding);
    const plain = this.neighboursOf(binding).filter(
      (text) =>
        (!binding.isSecret || holdsNoValue(text)) &&
        !isExpression(text, binding) &&
        !this.isSkipped(text, binding),
    );
    refuseOtherType(value, binding);
    const isLiteral = (text: string): boolean => /^[^[]/.test(text) && meant(text, binding.scope) === text;
    const neighbourCells = [...(old === undefined ? [] : [old]), ...plain].filter(isLiteral);
    const isWord = (text: string): boolean => binding.column.codec.choices !== undefined || !isLiteral(text);
    // A neighbour that says the same says it in the table's own words, as N/A or an empty cell does.
    const sameValueCell = this.writeOptions.quotesText
      ? undefined
      : plain.filter(isWord).find((text) => holds(text, value, binding));
    const written =
      sameValueCell ??
      super.cellFor(model, binding, neighbourCells.at(0) ?? ownStyleOf(value, binding.column.codec));
    const codec = binding.column.picks?.variants.codec ?? binding.column.codec;
    const isValue = neighbourCells.length > 0 && !isMarker(written);
    const spellings = [
      ...(this.writeOptions.quotesText && typeof value === "string" && value !== ""
        ? [textMarker(value)]
        : []),
      ...(sameValueCell === undefined && isValue
        ? restyled({ value, text: written, neighbourCells, codec, scope: binding.scope })
        : []),
      ...[withLineBreaks(written, value, binding.scope)].filter((text) => !isExpression(text, binding)),
      written,
    ];
    const spelling = spellings.find((text) => text === written || holds(text, value, binding)) as string;
    if (this.writeOptions.isMarkdown && isDashes(spelling) && holds(textMarker(spelling), value, binding))
      return textMarker(spelling);
    if (!this.writeOptions.isOutline || !/<.*>/s.test(spelling)) return spelling;
    const unbracketed = withoutPlaceholders(spelling, value, binding).find((text) =>
      holds(text, value, binding),
    );
    if (unbracketed !== undefined) return unbracketed;
    throw new Fault("Its text has angle brackets, which the outline would take for a placeholder.");
  }

  private isSkipped(text: string, { column, scope }: Binding): boolean {
    return meant(text, scope) === "" && this.plan.call.skipsEmptyCells(column);
  }

  private neighboursOf(binding: Binding): readonly string[] {
    return memo(this.neighbours, binding.column, () =>
      [...new Set(this.cellsOf(binding))].slice(0, MOST_NEIGHBOURS),
    );
  }
}

/** Ways to spell the value without a `<`. JSON and `[text]` both read its escape. */
function withoutPlaceholders(text: string, value: unknown, { column }: Binding): string[] {
  const { separator = "," } = column.codec;
  const items = itemsOf(value) ?? [value];
  const marked = items.map((item) =>
    typeof item === "string" ? textMarker(item) : item === null ? "[null]" : "",
  );
  return [text, marked.join(separatorOf(separator).joint), textMarker(text)].map((one) =>
    one.replaceAll("<", "\\u003c"),
  );
}
