// esbuild cannot write the types of decorated properties, which ts-loader does under emitDecoratorMetadata.
import { createRequire } from "node:module";
import { dirname } from "node:path";
import type * as TypeScript from "typescript";
import { memo } from "../../../base/support/memo";
import { manifestPathOf } from "../packages";

const optionsByFile: Map<string, TypeScript.CompilerOptions> = new Map();

/** A TypeScript file as the project's own compiler writes it, if its columns may have their types from there. */
export function withDecoratorTypes(path: string, text: string): string | undefined {
  const ts = /^\s*@\w|\s@\w+\(/m.test(text) ? compiler() : undefined;
  const configPath = ts?.findConfigFile(dirname(path), (file) => ts.sys.fileExists(file));
  if (!ts || configPath === undefined) return undefined;
  const host = {
    ...ts.sys,
    readDirectory: (): string[] => [],
    onUnRecoverableConfigFileDiagnostic: (): void => undefined,
  };
  const options = memo(
    optionsByFile,
    configPath,
    () => ts.getParsedCommandLineOfConfigFile(configPath, {}, host)?.options ?? {},
  );
  if (!options.emitDecoratorMetadata) return undefined;
  // As CommonJS, an import of what is only a type does no harm.
  const output = {
    module: ts.ModuleKind.CommonJS,
    verbatimModuleSyntax: false,
    inlineSourceMap: true,
    sourceMap: false,
  };
  return ts.transpileModule(text, { fileName: path, compilerOptions: { ...options, ...output } }).outputText;
}

/** TypeScript 7 has no such interface, and so serves no ts-loader. */
function compiler(): typeof TypeScript | undefined {
  const manifest = manifestPathOf("typescript");
  const ts = manifest && (createRequire(manifest)("typescript") as Partial<typeof TypeScript>);
  return ts && ts.transpileModule ? (ts as typeof TypeScript) : undefined;
}
