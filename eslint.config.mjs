import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

export default defineConfig(
  { ignores: ["**/dist", "**/tmp", "coverage"] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ["src/**", "decorators/**"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      // Cucumber's messages are plain data that is typed as classes.
      "@typescript-eslint/no-unsafe-class-instance-assignment": "off",
      // Methods are passed unbound only to say where a stack trace starts, or to be called with their own `this`.
      "@typescript-eslint/unbound-method": "off",
    },
  },
  {
    // The core runs in browsers too.
    files: ["src/**", "decorators/**"],
    ignores: ["src/runners/**", "src/tools/**"],
    rules: {
      "no-restricted-globals": [
        "error",
        "Buffer",
        "process",
        "global",
        "setImmediate",
        "__dirname",
        "__filename",
      ],
      "no-restricted-properties": [
        "error",
        { object: "Error", property: "captureStackTrace", message: "Use src/base/report/stack.ts." },
        { object: "crypto", property: "randomUUID", message: "Use src/base/support/uuid.ts." },
      ],
    },
  },
  {
    files: ["{src,decorators,step_definitions,examples,bench,scripts,editors,e2e}/**/*.ts"],
    ignores: ["e2e/**/*.test.ts", "e2e/mutation/jest-globals.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/explicit-module-boundary-types": "error",
    },
  },
  { rules: { "@typescript-eslint/no-extraneous-class": "off" } },
  { files: ["cucumber.js"], languageOptions: { sourceType: "commonjs" } },
  // These are there to be compiled, not used.
  { files: ["test/fixtures/**"], rules: { "@typescript-eslint/no-unused-vars": "off" } },
  {
    files: ["test/**", "e2e/**/*.test.ts", "e2e/mutation/jest-globals.ts"],
    rules: { "@typescript-eslint/no-explicit-any": "off", "@typescript-eslint/no-non-null-assertion": "off" },
  },
);
