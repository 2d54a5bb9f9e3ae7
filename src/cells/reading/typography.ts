// What a word processor or a spreadsheet puts in place of the characters of a keyboard.
import { printable, spelledOut } from "../../base/report/text";

const STAND_INS: readonly { pattern: RegExp; name: string; plain: string }[] = [
  { pattern: /[\u00a0\u2007\u202f]/g, name: "a no-break space", plain: " " },
  { pattern: /[\u2018\u2019\u201a]/g, name: "a curly quote", plain: "'" },
  { pattern: /[\u201c-\u201e]/g, name: "a curly quote", plain: '"' },
  { pattern: /[\u2010-\u2015\u2212]/g, name: "a typographic dash", plain: "-" },
  { pattern: /\u2026/g, name: "an ellipsis", plain: "..." },
];

/** How to mend a cell that has such characters, if it `works` without them. */
export function typographyRemedy(text: string, works: (plain: string) => boolean): string | undefined {
  // A failure may have thousands of cells, and nearly all are plain.
  if (/^[ -~]*$/.test(text)) return undefined;
  const found = STAND_INS.flatMap(({ pattern, name }) => {
    const first = text.match(pattern)?.[0];
    return first === undefined ? [] : `${name} (${spelledOut(first)})`;
  });
  if (found.length === 0) return undefined;
  const typed = STAND_INS.reduce((one, { pattern, plain }) => one.replace(pattern, plain), text);
  return works(typed)
    ? `The cell has ${found.join(" and ")}, as pasted text often does. Type it again, as ${printable(typed)}.`
    : undefined;
}
