// Which way a table of paths runs. No class knows its headers, so the actual rows tell, where there are any.
import { listOf, quote } from "../../base/report/text";
import { nameKey } from "../../base/support/names";
import { splitPath } from "../../base/support/paths";
import { isPlainObject } from "../../base/support/values";
import type { Direction, Use } from "../../tables/direction";
import type { Table } from "../../tables/input";
import { isComment } from "../../tables/layout";
import type { Cells } from "../../tables/origin";
import { isTitle, looksLikeValue } from "../../tables/title-row";
import { LoosePath } from "../classes/loose-path";
import { MissingProperty } from "../classes/no-value";
import { pathProblem } from "../classes/path-columns";
import { Call } from "./call";

export interface PathLayout {
  readonly direction: Direction;
  /** Whether the first row is a title, if the headers run down the side. */
  readonly hasTitle: boolean;
  /** Whether the table fits as well the other way. */
  readonly isTied?: boolean;
}

/** Enough to tell a direction by. */
const MOST_HEADERS = 20;
const MOST_ROWS = 50;

/** Whether a row reads like `path`, `value`. */
export function isPathTitle([first, ...values]: Cells): boolean {
  return isTitle([nameKey(first) === "path" ? "Field" : first, ...values]);
}

/** `titleRow` is what an option says of the first row, if one does. */
export function pathLayout(table: Table, call: Call, use: Use, titleRow: boolean | undefined): PathLayout {
  const { rows } = table;
  const hasTitle = rows.length > 1 && (titleRow ?? isPathTitle(rows[0]));
  if (call.purpose === "building" && !use.isUndecided)
    return { direction: directionToBuild(table, use, hasTitle, titleRow), hasTitle };
  // An empty cell is no path, but it may well be a value.
  if (rows[0].length > 1 && rows[0].slice(1).every((text) => text === ""))
    return { direction: "vertical", hasTitle };
  const down = rows.slice(hasTitle ? 1 : 0, MOST_HEADERS).map(([text]) => text);
  const across = rows[0].slice(0, MOST_HEADERS);
  const actual = use.actual?.().slice(0, MOST_ROWS) ?? [];
  const [horizontal, vertical] = [fitOf(across, actual, 1), fitOf(down, actual, hasTitle ? 0 : 1)];
  // A slip in one path must not turn a title into headers that no row has.
  if (hasTitle && actual.length > 0 && horizontal.found === 0 && !vertical.isValid)
    return { direction: "vertical", hasTitle };
  const best = compareFits(horizontal, vertical);
  if (best !== 0) return { direction: best > 0 ? "horizontal" : "vertical", hasTitle };
  const isExact = actual.length > 0 && horizontal.missing === 0;
  const isLone = rows.length === 1 && across.length > 1;
  const isDown = isExact
    ? vertical.found > horizontal.found
    : isLone && use.needsRecords
      ? true
      : hasTitle || seemsVertical(across, down);
  // With no actual rows, headers alone pass by finding nothing, so they must not as well be a name and its value.
  const mayPassEmpty = isLone && (across.length === 2 || isDown);
  const mayTurn = isExact || isLone || !(isDown ? across : down).some(looksLikeValue);
  const isTied =
    horizontal.isValid && mayTurn && !call.dryRun && (actual.length > 0 || !use.actual || mayPassEmpty);
  return { direction: isDown ? "vertical" : "horizontal", hasTitle, isTied };
}

function directionToBuild(
  { rows, problems }: Table,
  use: Use,
  hasTitle: boolean,
  titleRow: boolean | undefined,
): Direction {
  // Key and Value may as well be the headers of a list of settings.
  if (hasTitle && (titleRow || use.needsRecords || /^(?:path|field)$/.test(nameKey(rows[0][0]))))
    return "vertical";
  if (rows[0].length !== 2) return "horizontal";
  if (rows.length === 1) return "vertical";
  throw problems.fatal({
    row: 0,
    column: 0,
    code: "ambiguous-layout",
    message: `A table of two columns may have its headers along the top or down the side. For the headers ${listOf(rows[0].map(quote))}, set the option layout to "horizontal". For headers down the side, start it with the row | path | value |, or set layout to "vertical".`,
  });
}

/** How well some cells would do as headers. The corner is a header either way, so it is not counted. */
interface Fit {
  readonly isValid: boolean;
  readonly found: number;
  readonly missing: number;
}

function fitOf(texts: Cells, actual: readonly unknown[], corners: number): Fit {
  const paths = texts.filter((text) => !isComment(text) && text !== "");
  const isValid =
    new Set(paths).size === paths.length && paths.every((path) => pathProblem(path) === undefined);
  const counted = actual.length > 0 ? paths.slice(corners) : [];
  // Most rows have the same keys, so one of each kind tells whether any has a plain name.
  const kinds = [
    ...new Map(actual.map((row) => [isPlainObject(row) ? Object.keys(row).join() : row, row])).values(),
  ];
  const found = counted.filter((path) => isOnAny(path, /[.[]/.test(path) ? actual : kinds)).length;
  return { isValid, found, missing: counted.length - found };
}

function isOnAny(header: string, actual: readonly unknown[]): boolean {
  const path = new LoosePath(splitPath(header));
  return actual.some((row) => {
    try {
      return !(path.read(row) instanceof MissingProperty);
    } catch {
      return true;
    }
  });
}

/** Positive where the first fits better, and 0 where nothing tells. */
function compareFits(a: Fit, b: Fit): number {
  const isExact = ({ isValid, found, missing }: Fit): boolean => isValid && found > 0 && missing === 0;
  const hasNoneMissing = ({ isValid, missing }: Fit): boolean => isValid && missing === 0;
  if (hasNoneMissing(a) && hasNoneMissing(b)) return 0;
  const ranks = [
    Number(isExact(a)) - Number(isExact(b)),
    a.found - b.found,
    Number(a.isValid) - Number(b.isValid),
    Number(hasNoneMissing(a)) - Number(hasNoneMissing(b)),
  ];
  return ranks.find((rank) => rank !== 0) ?? 0;
}

/** Headers are mostly written alike, and unlike values. */
function seemsVertical(across: Cells, down: Cells): boolean {
  const styleOf = (text: string): string =>
    looksLikeValue(text) ? "value" : /^\p{Lu}/u.test(text) ? "upper" : "lower";
  const shareAlike = (texts: Cells): number =>
    texts.filter((text) => styleOf(text) === styleOf(across[0])).length / texts.length;
  const [top, side] = [shareAlike(across), shareAlike(down)];
  return across.length > 1 && (side > top || (side === top && across.length === 2 && down.length > 2));
}
