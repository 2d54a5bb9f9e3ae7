import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";

export const ROOT: string = resolve(__dirname, "../..");

export type Files = Record<string, string>;

/**
 * A `console` block: its commands, each with lines that it prints. The `diff` blocks before it hold for it alone,
 * and the `patch` blocks for the rest of the page.
 */
export interface Session {
  readonly changes: readonly string[];
  readonly commands: readonly { readonly command: string; readonly output: string }[];
}

/** The code blocks of a Markdown page. Those that name no file in their first line make up `page.ts`. */
export function samplesOf(page: string): { files: Files; outputs: string[]; sessions: Session[] } {
  const files: Files = {};
  const outputs: string[] = [];
  const sessions: Session[] = [];
  const changes: string[] = [];
  const patches: string[] = [];
  let lasting: string[] = [];
  for (const [, , language, code] of readFileSync(join(ROOT, page), "utf8").matchAll(
    /^(`{3,})(\w*)\n([^]*?)^\1$/gm,
  )) {
    const name =
      /^(?:\/\/|#|<!--) (\S+\.\w+)(?: -->)?\n/.exec(code)?.[1] ?? (language === "ts" ? "page.ts" : undefined);
    if (language === "patch") patches.push(code);
    if (language === "diff" || language === "patch") changes.push(code);
    else if (language === "console") {
      sessions.push({ changes: [...lasting, ...changes.splice(0)], commands: commandsIn(code) });
      lasting = [...patches];
    } else if (name) files[name] = (files[name] ?? "") + code;
    else if (language === "text") outputs.push(code.trimEnd());
    else if (language !== "sh") throw new Error(`${page} has a sample that nothing would run:\n${code}`);
  }
  if (changes.length > 0) throw new Error(`${page} has a change with no command after it:\n${changes[0]}`);
  return { files, outputs, sessions };
}

function commandsIn(code: string): Session["commands"] {
  return code
    .split(/^\$ /m)
    .slice(1)
    .map((part) => ({
      command: part.slice(0, part.indexOf("\n")),
      output: part.slice(part.indexOf("\n") + 1).trimEnd(),
    }));
}

/** The files with `diff` blocks applied. Each must fit just one place. */
export function withChanges(files: Files, changes: readonly string[]): Files {
  return changes.reduce((present, change) => {
    const [before, after] = ["+", "-"].map((other) =>
      change.replace(/^.*\n/gm, (line) => (line.startsWith(other) ? "" : line.slice(line === "\n" ? 0 : 1))),
    );
    const names = Object.keys(present).flatMap((name) =>
      present[name]
        .split(before)
        .slice(1)
        .map(() => name),
    );
    if (names.length !== 1) throw new Error(`This change fits ${names.length} places:\n${change}`);
    return { ...present, [names[0]]: present[names[0]].replace(before, () => after) };
  }, files);
}

export function writeFiles(folder: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** The README's feature with the cell changed that its failure is about. */
export function withChangedCell(feature: string): string {
  return feature.replace(/100\.00(?![^]*100\.00)/, "150.00");
}

/** Whether output has these lines, however far they are indented and whatever day it is. A line of only `…` stands for any lines. */
export function shows(output: string, lines: string): boolean {
  const plain = (text: string): string =>
    stripVTControlCharacters(text)
      .replace(/^ +| +$/gm, "")
      .replace(/\d{4}-\d\d-\d\d/g, "DAY");
  let rest = plain(output);
  return plain(lines)
    .split(/\n?^…$\n?/m)
    .every((part) => {
      const at = rest.indexOf(part);
      rest = rest.slice(at + part.length);
      return at >= 0;
    });
}

/** The README's feature with the slip that its lint is about. */
export function withMisspeltHeader(feature: string): string {
  return feature.replace("Balance", "Balanse");
}
