import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as library from "cucumber-rows";
import ts from "typescript";
import { ROOT } from "../support/samples";
import { compile } from "../support/compiler";

const fixture = (name: string) => join(__dirname, "../fixtures", name);

test("with legacy decorators, what fits compiles and what does not fit does not", () => {
  const users = ["step_definitions", "examples", "bench", "scripts"].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" }).flatMap((name) =>
      name.endsWith(".ts") ? join(ROOT, folder, name) : [],
    ),
  );
  const options = { experimentalDecorators: true, noEmit: true, lib: ["lib.es2023.d.ts"] };
  expect(
    compile(
      [
        fixture("types.ts"),
        fixture("shape-types.ts"),
        fixture("step-types.ts"),
        fixture("define-row-types.ts"),
        ...users,
      ],
      options,
    ),
  ).toEqual([]);
});

test("and so with standard decorators", () => {
  expect(compile([fixture("types.ts"), fixture("shape-types.ts")], { noEmit: true })).toEqual([]);
});

test.each([true, false])(
  "row classes behave the same where experimentalDecorators is %s",
  (experimentalDecorators) => {
    const compilerOptions = {
      experimentalDecorators,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.CommonJS,
    };
    const { outputText } = ts.transpileModule(readFileSync(fixture("rows.ts"), "utf8"), { compilerOptions });
    const rows: any = {};
    new Function("exports", "require", outputText)(rows, () => library);
    const build = (rowClass: any, table: string, options = {}) => ({
      ...new library.RowMapper(rowClass).toModel(table, options),
    });

    expect(build(rows.SubRow, "| Size | 1,5 |")).toEqual({
      name: "N-1",
      size: 1.5,
      address: { city: "Oslo" },
      double: 3,
    });
    expect(build(rows.SubRow, "| a | 2 | ja | Rome |", { layout: "headerless" })).toMatchObject({
      open: true,
      address: { city: "Rome" },
    });
    expect(build(rows.BaseRow, "| Size | 1.500 |")).toStrictEqual({ name: "base", size: 1500 });
    expect(build(rows.PlainSubRow, "| Name | [today] |")).toStrictEqual({ name: "[today]", size: 1 });
    expect(() => build(rows.UntypedRow, "| Name | a |")).toThrow(
      "UntypedRow.name: The column's type is not known",
    );
  },
);

test.each(["cucumber-rows", "cucumber-rows/cucumber", "cucumber-rows/tsflow"])(
  "the declarations of %s compile with lib es2020, and without skipLibCheck",
  (entry) => {
    const options = {
      target: ts.ScriptTarget.ES2020,
      module: ts.ModuleKind.NodeNext,
      lib: ["lib.es2020.d.ts"],
      types: [],
      strict: true,
      noEmit: true,
    };
    const consumer = fixture("consumer.ts").replaceAll("\\", "/");
    const host = ts.createCompilerHost(options);
    const read = host.readFile.bind(host);
    // A dependency that refers to a later lib would hide our own need of it.
    host.readFile = (file) =>
      file === consumer
        ? `export * from "${entry}";`
        : file.includes("/typescript/lib/")
          ? read(file)
          : read(file)?.replace(/<reference lib="es(?:next|202[1-9])[^>]*>/g, "");
    const program = ts.createProgram([consumer], options, host);
    const ours = program.getSourceFiles().filter(({ fileName }) => !fileName.includes("/node_modules/"));
    const errors = ours.flatMap((file) =>
      ts
        .getPreEmitDiagnostics(program, file)
        .map(({ messageText }) => `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`),
    );
    expect(ours.map(({ fileName }) => fileName)).toContainEqual(
      expect.stringMatching(/dist\/src\/.*index\.d\.ts$/),
    );
    expect(errors).toEqual([]);
  },
);
