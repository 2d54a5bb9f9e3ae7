import type { TwoReadings, Reading } from "../../cells/reading/verdict";
import { cut, printable } from "../../base/report/text";

const LONGEST = 200;

/** The cell as it would stand for each of the two readings. */
export function howToWrite({ part, first, second }: TwoReadings, cell: string): string {
  const at = placeOf(part, cell);
  const advice = ({ sense, spelling, remedy }: Reading): string => {
    const text = at < 0 ? spelling : cell.slice(0, at) + spelling + cell.slice(at + part.length);
    return `For ${sense}, write ${printable(cut(text, LONGEST))}${remedy ?? ""}.`;
  };
  return `${advice(first)} ${advice(second)}`;
}

/** An operand has a space or a separator on each side, which tells `ANY` from the end of `COMPANY`. */
function placeOf(part: string, cell: string): number {
  for (let at = cell.lastIndexOf(part); at > 0; at = cell.lastIndexOf(part, at - 1)) {
    if (/[\s,[]/.test(cell[at - 1]) && /^\s*[,\]]/.test(cell.slice(at + part.length))) return at;
  }
  return cell.indexOf(part);
}
