import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

export const ROOT: string = resolve(__dirname, "../..");

export type Files = Record<string, string>;

/** The code blocks of a Markdown page. Those that name no file in their first line make up `page.ts`. */
export function samplesOf(page: string): { files: Files; outputs: string[] } {
  const files: Files = {};
  const outputs: string[] = [];
  for (const [, language, code] of readFileSync(join(ROOT, page), "utf8").matchAll(
    /^```(\w*)\n([^]*?)^```$/gm,
  )) {
    const name = /^(?:\/\/|#) (\S+\.\w+)\n/.exec(code)?.[1] ?? (language === "ts" ? "page.ts" : undefined);
    if (name) files[name] = (files[name] ?? "") + code;
    else if (language === "text") outputs.push(code.trimEnd());
    else if (language !== "sh") throw new Error(`${page} has a sample that nothing would run:\n${code}`);
  }
  return { files, outputs };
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

/** Whether output has these lines, however far they are indented and whatever day it is. */
export function shows(output: string, lines: string): boolean {
  const plain = (text: string): string => text.replace(/^ +| +$/gm, "").replace(/\d{4}-\d\d-\d\d/g, "DAY");
  return plain(output).includes(plain(lines));
}

/** The README's feature with the slip that its lint is about. */
export function withMisspeltHeader(feature: string): string {
  return feature.replace("Balance", "Balanse");
}
