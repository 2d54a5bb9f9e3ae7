// Every name that a user can write or meet, taken from the build and the source.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import ts from "typescript";
import manifest from "../../package.json";
import { BUILT_IN } from "../../src/cells/expressions/built-in";
import { MARKER_WORDS } from "../../src/cells/reading/markers";
import { ROOT } from "./samples";

export type Kind =
  "Exports" | "Methods" | "Options" | "Markers and expressions" | "Flags" | "Problem codes" | "Types";

const ENTRIES = Object.values(manifest.exports).flatMap((one) =>
  typeof one === "string" ? [] : join(ROOT, one.require.types),
);
const NOTICE = join(ROOT, "dist/src/tools/lint/notice.d.ts");

export function publicNames(): Record<Kind, string[]> {
  const program = ts.createProgram([...ENTRIES, NOTICE], {
    module: ts.ModuleKind.NodeNext,
    strict: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const exportsOf = (path: string) =>
    checker
      .getExportsOfModule(
        checker.getSymbolAtLocation(program.getSourceFile(path) as ts.SourceFile) as ts.Symbol,
      )
      .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol));
  const exported = ENTRIES.flatMap(exportsOf);
  const isValue = ({ flags }: ts.Symbol) => (flags & ts.SymbolFlags.Value) !== 0;
  const membersOf = (pattern: RegExp) =>
    exported
      .filter(({ name }) => pattern.test(name))
      .flatMap((symbol) => checker.getDeclaredTypeOfSymbol(symbol).getProperties());
  const namesOf = (symbols: ts.Symbol[]) =>
    [...new Set(symbols.map(({ name }) => name))].filter((name) => /^[a-z]/i.test(name));
  const [notice] = exportsOf(NOTICE).filter(({ name }) => name === "Notice");
  const codes = checker.getTypeOfSymbol(
    checker.getDeclaredTypeOfSymbol(notice).getProperty("code") as ts.Symbol,
  );

  return {
    Exports: namesOf(exported.filter(isValue)),
    Methods: [...namesOf(membersOf(/^Row(?:Mapper|Context|Fixtures)$/)), "toMatchTable", "toContainTable"],
    Options: namesOf(membersOf(/Options$|^Configuration$|^CellTypeDefinition$/)),
    "Markers and expressions": [
      ...MARKER_WORDS,
      'text "..."',
      ...BUILT_IN.flatMap(({ usages }) => usages),
    ].map((usage) => `[${usage}]`),
    Flags: flags(),
    "Problem codes": (codes as ts.UnionType).types.map((type) => (type as ts.StringLiteralType).value),
    Types: namesOf(exported.filter((symbol) => !isValue(symbol))),
  };
}

function flags(): string[] {
  const helpOf = (...args: string[]) =>
    execFileSync(process.execPath, [join(ROOT, manifest.bin["cucumber-rows"]), ...args, "--help"], {
      encoding: "utf8",
    });
  const help = helpOf() + ["lint", "columns", "accept", "lsp"].map((name) => helpOf(name)).join("");
  return [...new Set(help.match(/--[a-z][\w-]*/g))];
}
