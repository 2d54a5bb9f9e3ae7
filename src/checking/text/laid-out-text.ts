// Text laid out against a row class.
import { areAmbiguous, type Headers } from "../../rows/classes/headers";
import type { Column, ChildList } from "../../rows/classes/shape";
import { type Level, levelOf } from "../../rows/planning/levels";
import { type Binding, columnsFor, type Plan } from "../../rows/planning/plan";
import { directionOf } from "../../tables/direction";
import { layOut, type Sheet } from "../../tables/layout";
import type { Cells } from "../../tables/origin";
import { Problems } from "../../tables/problems";
import { isBlank } from "./invisible-characters";
import type { Text, TextRow } from "./text-rows";

/** Text, and the sheet that it makes unless it has an obstacle. */
export interface LaidOutText {
  readonly text: Text;
  readonly sheet?: Sheet;
}

/** What is behind a `TextRow`. */
export interface LaidOutRow extends Required<LaidOutText> {
  readonly cells: Cells;
  readonly children: ReadonlyMap<ChildList, readonly TextRow[]>;
}

const rows: WeakMap<object, LaidOutRow> = new WeakMap();
const lists: WeakMap<object, LaidOutText> = new WeakMap();

export function textOfRow(row: unknown): LaidOutRow | undefined {
  return rows.get(row as object);
}

/** The text that these rows came from, if they did. */
export function textOfRows(actual: readonly unknown[]): LaidOutText | undefined {
  return lists.get(actual) ?? textOfRow(actual[0]);
}

/** The rows of the text, with their children where the class has any. */
export function rowsOfText(text: Text, { call, definition }: Pick<Plan, "call" | "definition">): TextRow[] {
  const listed = (list: TextRow[], sheet?: Sheet): TextRow[] => {
    lists.set(list, { text, sheet });
    return list;
  };
  if (text.unreadyReason !== undefined) return listed([]);
  const { headers, shape } = definition;
  const { layout = "auto" } = text.options;
  const table = { rows: text.cells, problems: new Problems("the actual text") };
  const direction = layout === "auto" ? directionOf(text.cells, headers, {}, undefined) : layout;
  const sheet = layOut(table, direction, headers, undefined);
  const bindings = sheet.headers.flatMap((_, field) =>
    columnsOf(sheet, field, headers).map((column): Binding => ({
      column,
      field,
      scope: call.scopeFor(column, () => []),
    })),
  );
  return listed(rowsOf({ text, sheet }, levelOf(shape, bindings), sheet.records), sheet);
}

function columnsOf(sheet: Sheet, field: number, headers: Headers): readonly Column[] {
  // Pages have further columns without a header, for their buttons, so only the corner is one of the class's.
  const columns = !isBlank(sheet.headers[field])
    ? columnsFor(sheet, field, headers)
    : field === 0
      ? headers.find("")
      : [];
  return areAmbiguous(columns) ? [] : columns;
}

/** The fields whose headers mean the column. */
export function fieldsOf(sheet: Sheet, column: Column, headers: Headers): number[] {
  return sheet.headers.flatMap((_, field) =>
    columnsOf(sheet, field, headers).includes(column) ? field : [],
  );
}

function rowsOf(shown: Required<LaidOutText>, level: Level, records: readonly Cells[]): TextRow[] {
  const { headers } = shown.sheet;
  return grouped(level, records).map((group) => {
    const [cells] = group;
    const children = new Map(
      level.childLevels.map(({ childList, level: below }) => {
        const filled = group.filter((record) => below.fields.some((field) => !isBlank(record[field])));
        return [childList, rowsOf(shown, below, filled)];
      }),
    );
    const row = Object.freeze(
      Object.fromEntries(
        headers.flatMap((header, field) => (isBlank(header) ? [] : [[header, cells[field]]])),
      ),
    );
    rows.set(row, { ...shown, cells, children });
    return row;
  });
}

/** As in a table, a record continues its parent where it leaves the parent's cells blank, or repeats its key. */
function grouped({ childLevels, fields }: Level, records: readonly Cells[]): Cells[][] {
  if (childLevels.length === 0) return records.map((cells) => [cells]);
  const own = fields.filter((field) => childLevels.every(({ level }) => !level.fields.includes(field)));
  const by = childLevels.find((childLevel) => childLevel.by)?.by?.field;
  const [groups, keyed] = [[] as Cells[][], new Map<string, Cells[]>()];
  let current: Cells[] | undefined;
  const agrees = (cells: Cells, [first]: readonly Cells[]): boolean =>
    own.every((field) => isBlank(cells[field]) || cells[field] === first[field]);
  for (const cells of records) {
    const key = by === undefined || isBlank(cells[by]) ? undefined : cells[by];
    const isBare = own.every((field) => isBlank(cells[field]));
    const parent: Cells[] | undefined = isBare ? current : key === undefined ? undefined : keyed.get(key);
    current = parent && agrees(cells, parent) ? parent : [];
    if (current.push(cells) === 1) groups.push(current);
    if (key !== undefined) keyed.set(key, current);
  }
  return groups;
}
