// A document has only what Gherkin took from a feature. What it passed over is found in the lines between.
import { type Document, keywordLinesOf, type Position } from "./document";

/** A feature's document, and the text that it came from. */
export interface Source {
  readonly uri: string;
  readonly document: Document;
  /** There are none if the text cannot be had. */
  readonly lines: readonly string[];
}

export interface Line {
  /** From 1. */
  readonly number: number;
  readonly text: string;
}

export function isMarkdown({ uri }: Pick<Source, "uri">): boolean {
  return uri.endsWith(".md");
}

/** The mark with which a line would open a doc string. */
export function fenceOf(source: Pick<Source, "uri">, line: string): string | undefined {
  return (isMarkdown(source) ? /^`{3,}/ : /^(?:"""|```)/).exec(line.trimStart())?.[0];
}

export function closesFence(source: Pick<Source, "uri">, line: string, mark: string): boolean {
  return isMarkdown(source) ? line.trim() === mark : line.trimStart().startsWith(mark);
}

/** Where a line's text starts. */
export function startOf({ number, text }: Line): Required<Position> {
  return { line: number, column: text.length - text.trimStart().length + 1 };
}

/** The lines from a heading or a step to the next one, without what Markdown has between fences. */
export function linesUnder(source: Source, { line }: Position): Line[] {
  const ends = keywordLinesOf(source.document);
  const found: Line[] = [];
  let fence: string | undefined;
  for (let number = line + 1; number <= source.lines.length && !ends.has(number); number++) {
    const text = source.lines[number - 1];
    if (fence === undefined) {
      found.push({ number, text });
      if (isMarkdown(source)) fence = fenceOf(source, text);
    } else if (closesFence(source, text, fence)) fence = undefined;
  }
  return found;
}
