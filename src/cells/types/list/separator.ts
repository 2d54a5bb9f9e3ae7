import { FILLED_TEXT, type Rule } from "../../../base/arguments/rules";
import { memo } from "../../../base/support/memo";
import { types } from "../../../base/support/platform";

/** What stands between a list's items, whether it was given as text or as a pattern. */
export interface Separator {
  /** The length of the separator that starts here, or -1. */
  lengthAt(text: string, at: number): number;
  /** Splits at every separator, with no regard for quotes or brackets. */
  split(text: string): string[];
  /** What to write between two items. A pattern may have nothing that we can find. */
  readonly joint: string | undefined;
  /** What to write after the last item, to show that it is one. */
  readonly closer: string | undefined;
}

export const SEPARATOR: Rule = {
  wanted: "text that is not empty, or a RegExp that needs at least one character",
  allows: (value) => (types.isRegExp(value) ? "".search(value) < 0 : FILLED_TEXT.allows(value)),
};

const patterns: WeakMap<RegExp, Separator> = new WeakMap();

export function separatorOf(given: string | RegExp): Separator {
  if (typeof given !== "string") return memo(patterns, given, () => patternSeparator(given));
  return {
    lengthAt: (text, at) => (text.startsWith(given, at) ? given.length : -1),
    split: (text) => text.split(given),
    joint: /^[,;]$/.test(given) ? `${given} ` : given,
    closer: given,
  };
}

const USUAL_JOINTS: readonly string[] = [", ", "; ", ",", ";", " and ", " or "];
const MARKS: readonly string[] = "| / & + > - : · • → ~ # * =".split(" ");

function patternSeparator({ source, flags }: RegExp): Separator {
  // Copies, so that neither the user's flags g and y nor their lastIndex have any effect.
  const [sticky, global] = ["y", "g"].map((flag) => new RegExp(source, flags.replace(/[gy]/g, "") + flag));
  const split = (text: string): string[] => {
    const parts: string[] = [];
    let start = 0;
    // Unlike split(), this leaves out what groups capture.
    for (const { 0: found, index } of text.matchAll(global)) {
      if (found === "") continue;
      parts.push(text.slice(start, index));
      start = index + found.length;
    }
    return [...parts, text.slice(start)];
  };
  const gives = (text: string, ...items: string[]): boolean =>
    JSON.stringify(split(text).map((part) => part.trim())) === JSON.stringify(items);
  const signs = [...MARKS, ...literalsIn(source)];
  const joints = [...USUAL_JOINTS, " ", ...signs.flatMap((sign) => [` ${sign} `, sign]), "\n", "\t"];
  return {
    lengthAt(text: string, at: number): number {
      sticky.lastIndex = at;
      return sticky.exec(text)?.[0].length ?? -1;
    },
    split,
    joint: joints.find((joint) => gives(`0${joint}1`, "0", "1") || gives(`q${joint}Z`, "q", "Z")),
    closer: joints.map((joint) => joint.trimEnd()).find((end) => gives(`[]${end}`, "[]", "")),
  };
}

/** The runs of plain characters in a pattern, and each of those characters. They only propose a joint. */
function literalsIn(source: string): string[] {
  const runs =
    source.replace(/\\[a-z]|\(\?(?:<\w+>|<?[:=!])/gi, "|").match(/(?:\\.|[^\\|()[\]{}*+?^$ ])+/g) ?? [];
  const plain = runs.map((run) => run.replace(/\\(.)/g, "$1"));
  return [...plain, ...plain.flatMap((run) => Array.from(run))];
}
