// A value for each table option, and what it asks of a table and of the actual rows.
import type { TableOptions } from "cucumber-rows";

export interface Setting {
  options: TableOptions;
  table?(rows: string[][]): string[][];
  /** What actual rows call a property. */
  named?(property: string): string;
  /** Why it may settle what is in doubt without it, or raise a doubt. It still cannot turn a yes into a no. */
  rereads?: string;
  /** Why this cell may say something else with it. */
  differs?(cell: string, value: unknown): string | false;
}

const turned = (rows: string[][]) => rows[0].map((_, at) => rows.map((cells) => cells[at]));
const titled = (rows: string[][]) => [rows.map((_, at) => (at === 0 ? "Feld" : "Wert")), ...turned(rows)];

export const NO_OPTION: Setting = { options: {} };

export const SETTINGS: Setting[] = [
  { options: { layout: "vertical" }, table: turned },
  {
    options: { layout: "vertical", titleRow: ["Feld", "Wert"] },
    table: (rows) => (rows.length === 2 ? titled(rows) : turned(rows)),
  },
  {
    options: { layout: "vertical", titleRow: true },
    table: (rows) => [rows.map((_, at) => (at === 0 ? "Field" : "Value")), ...turned(rows)],
  },
  { options: { unknownColumns: "ignore" } },
  { options: { missingColumns: "omit" } },
  { options: { emptyCells: "skip" }, differs: (cell) => cell === "" && "That is what it is for." },
  { options: { locale: "en-GB" } },
  { options: { timeZone: "Antarctica/McMurdo" } },
  {
    options: { synonyms: { "N/A": "[null]" } },
    table: (rows) => rows.map((cells) => cells.map((cell) => (cell === "[null]" ? "N/A" : cell))),
  },
  {
    options: { naming: "snake_case" },
    named: (property) => property.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
  },
  {
    options: { coerce: true },
    rereads: "It reads values of another type.",
    differs: (cell, value) =>
      (value === "" || /\b(?:null|blank)\b/.test(cell)) &&
      typeof value === "string" &&
      "Text may spell an empty list, or JSON's null.",
  },
];
