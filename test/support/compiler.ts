import { relative } from "node:path";
import ts from "typescript";
import { ROOT } from "./samples";

/** Compiles as a strict user of the built package would, and gives the errors. */
export function compile(files: string[], options: ts.CompilerOptions) {
  const program = ts.createProgram(files, {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    strict: true,
    skipLibCheck: true,
    types: ["node"],
    typeRoots: [`${ROOT}/node_modules/@types`],
    ...options,
  });
  const diagnostics = ts.getPreEmitDiagnostics(program);
  program.emit();
  return diagnostics.map(({ file, start = 0, messageText }) => {
    const place = file
      ? `${relative(ROOT, file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1}`
      : "";
    return `${place} ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
  });
}
