// A table's row as it stands on its line, with nothing trimmed or unescaped.

/** The stretches of a line between its pipes: the indentation, each cell, and what follows the last pipe. */
export function splitAtPipes(line: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const { 0: mark, index } of line.matchAll(/\\.|\|/gs)) {
    if (mark !== "|") continue;
    parts.push(line.slice(start, index));
    start = index + 1;
  }
  return [...parts, line.slice(start)];
}

export function unescaped(text: string): string {
  return text.replace(/\\([n|\\])/g, (_, escaped: string) => (escaped === "n" ? "\n" : escaped));
}
