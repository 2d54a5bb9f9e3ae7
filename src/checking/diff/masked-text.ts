// Actual text that does not fit its table may have a secret anywhere, so only what is surely none is shown.
import type { Plan } from "../../rows/planning/plan";
import { misreadSecrets } from "../../rows/planning/secrets/secret-cells";
import { MASK } from "../../base/report/secret-text";
import { isBlank } from "../text/invisible-characters";
import type { LaidOutText } from "../text/laid-out-text";
import { HEADERS, type Sheet } from "../../tables/layout";
import type { Cells } from "../../tables/origin";

/** Whether a header of actual text is that of a column which is no secret. */
export function isPublicHeader(header: string, { definition: { headers }, secrecy }: Plan): boolean {
  const columns = headers.open.widen(header, headers.find(header));
  return columns.length > 0 && !columns.some((column) => secrecy?.hides(column));
}

/** Where the class knows none of the text's headers, they may be a row of data. */
export function maskedHeaders(plan: Plan, theirs: Sheet, cells: readonly Cells[]): Cells {
  const { secrecy, definition } = plan;
  if (!secrecy) return theirs.headers;
  const isKnown = (text: string): boolean => definition.headers.knows(text);
  const misread = new Set(misreadSecrets(cells, definition.headers, (column) => secrecy.hides(column)));
  const areHeaders = theirs.headers.some(isKnown);
  return theirs.headers.map((text) => (isBlank(text) || (areHeaders && !misread.has(text)) ? text : MASK));
}

export function maskedCells(plan: Plan, { text, sheet }: LaidOutText): readonly Cells[] {
  if (!plan.secrecy) return text.cells;
  const cells = text.cells.map((own, row) =>
    own.map((cell) =>
      isBlank(cell) || (!sheet && row === 0 && plan.definition.headers.knows(cell)) ? cell : MASK,
    ),
  );
  if (!sheet) return cells;
  const show = (record: number, field: number, cell: string): void => {
    const { row = 0, column = 0 } = sheet.place(record, field);
    cells[row][column] = cell;
  };
  maskedHeaders(plan, sheet, text.cells).forEach((header, field) => {
    if (sheet.layout !== "headerless") show(HEADERS, field, header);
    if (!isPublicHeader(sheet.headers[field], plan)) return;
    sheet.records.forEach((own, record) => {
      show(record, field, own[field]);
    });
  });
  return cells;
}

/** A page's text that is in no row, or in a table that was not found, may be the rows all the same. */
export function maskedGap({ secrecy }: Plan, gap: string): string {
  return secrecy ? gap.replace(/(?<=: |\d\. )"(?:[^"\\]|\\.)*"|(?<=this text: ).*/g, MASK) : gap;
}
