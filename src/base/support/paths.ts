/** One step on the way to a value: a property's name, or a place in an array. */
export type Step = string | number;

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
const BRACKET = new RegExp(String.raw`\[(?:(0|[1-9]\d{0,5})|(${QUOTED}))\]`, "gs");
const BRACKETED = new RegExp(String.raw`^([^[\]]*)((?:${BRACKET.source})+)$`, "s");
const QUOTED_OR_DOT = new RegExp(String.raw`\[(?:${QUOTED})\]|\.`, "gs");

/** What stands between a path's dots. A dot in a quoted name, as in `labels["app.kind"]`, is part of that name. */
export function splitPath(path: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const { 0: found, index } of path.matchAll(QUOTED_OR_DOT)) {
    if (found !== ".") continue;
    parts.push(path.slice(start, index));
    start = index + 1;
  }
  return [...parts, path.slice(start)];
}

/** The steps in one part of a path: `lines[0]` is `"lines"` and then 0. */
export function stepsOf(part: string): Step[] {
  const [, name, brackets] = BRACKETED.exec(part) ?? [];
  if (!brackets || (name === "" && !/^\[["']/.test(brackets))) return [part];
  const steps = Array.from(brackets.matchAll(BRACKET), ([, index, quoted]): Step =>
    quoted ? quoted.slice(1, -1).replace(/\\(.)/gs, "$1") : Number(index),
  );
  return name === "" ? steps : [name, ...steps];
}

/** Whether a part tries for an index or a quoted name and misses, as `lines[-1]` and `lines[0]sku` do. `filter[name]` is a name. */
export function hasBadIndex(part: string): boolean {
  return stepsOf(part)[0] === part && /\[(?:[\s+-]*\d|["'])/.test(part) && !/\[\w*[a-z_]\w*\]/i.test(part);
}

/** Steps as a path is written: `lines[0].sku`. */
export function pathText(steps: readonly Step[]): string {
  const written = (step: Step, at: number): string => {
    if (typeof step === "number") return `[${step}]`;
    // As a header, a name that starts with # would be a comment, and its spaces would be trimmed.
    if (/^(?:$|[#\s])|[.[\]]|\s$/.test(step)) return `["${step.replace(/["\\]/g, "\\$&")}"]`;
    return at === 0 ? step : `.${step}`;
  };
  return steps.map(written).join("");
}

/** The same for steps that are all text, of which digits are a place in an array. */
export function stepsText(steps: readonly string[]): string {
  return pathText(
    steps.flatMap((step, at) =>
      at > 0 && /^\d+$/.test(step) ? Number(step) : step.endsWith("]") ? stepsOf(step) : step,
    ),
  );
}
