import { readdirSync, readFileSync } from "node:fs";
import { basename, isAbsolute, join, relative } from "node:path";
import { defineConfig } from "rolldown";

/** Each is built to the place of its source, beside the declarations that tsc writes. */
const ENTRIES = [
  "index",
  "runners/cucumber/index",
  "runners/tsflow/index",
  "runners/playwright/index",
  "runners/cypress/index",
];
/** The command, and the files that it starts. They and what they share stand side by side in tools/. */
const TOOLS = [
  "cli/main",
  "server/worker",
  "project/cucumber/quiet-formatter",
  "project/playwright/bdd-thread",
  "project/playwright/quiet-reporter",
];
/** Files of their own, so that the "browser" field of package.json can put one in place of the other. */
const PLATFORMS = ["base/support/platform", "base/support/browser-platform"];

/** What a suite of flat tables that pass does not need. It is a file of its own, which loads on first use. */
const LAZY = [
  /^(?:base\/report\/grid|cells\/types\/list\/list-text|cells\/reading\/write-cell)$/,
  /^cells\/types\/untyped\//,
  /^rows\/[\w-]+\/(?:path-(?!classes)[\w-]+|loose-path)$/,
  /^checking\/(?:diff|writing|correcting)\//,
  /^checking\/text\/(?!laid-out-text|text-rows)/,
  /^pages\/(?!html-rows)/,
  /^checking\/pairing\/(?:coercion|child-index|untyped-keys)$/,
  /^checking\/doubt\/(?!index|judge)/,
  /^building\/[\w-]+\/(?:apply|undo-log|path-tree|patches|transform|transformer-store|references|map-keys|fingerprint|plain-grid)$/,
  /^building\/define-row\/schema\/|^cells\/types\/own\/textless-schema$/,
  /^checking\/asserting\/(?:timers|eventually|running-retry|find-and-filter|matcher)$/,
  /^rows\/planning\/(?:grouping|variant-choice|levels|header-problems|title-problems|secrets\/.+)$/,
  /^cells\/types\/time\/(?:format|format-problems|format-tokens|day-text|month-and-weekday-names|epoch-digits)$/,
];

/** The file for what entries share. What a browser loads must not know Node, and no entry another's runner. */
function sharedFileOf(id) {
  const name = relative("src", id).replaceAll("\\", "/").replace(/\.ts$/, "");
  if (
    [...ENTRIES, ...PLATFORMS].includes(name) ||
    /^(?:tools|runners\/(?:tsflow|playwright|cypress))\/(?!requirement)/.test(name)
  )
    return null;
  if (name.startsWith("runners/cucumber/")) return "runners/cucumber/shared";
  if (name.startsWith("runners/disk/")) return "runners/disk";
  // A table that passes may well need these, so they do not bring the rest with them.
  if (/^cells\/expressions\/(?!own-expression)/.test(name)) return "expressions";
  if (LAZY.some((pattern) => pattern.test(name))) return "lazy";
  return name.startsWith("runners/") ? "runners/shared" : "core";
}

const ON_FIRST_USE = ["expressions", "lazy"];

/**
 * Puts off each `require` of those two files until one of their names is used. Each becomes a function that the core calls
 * with itself, since after Jest's `resetModules` a `require` would give it a second core. No line moves.
 */
const onFirstUse = {
  name: "on-first-use",
  generateBundle(_, files) {
    for (const file of Object.values(files).filter(({ type }) => type === "chunk")) {
      const isLate = ON_FIRST_USE.some((name) => file.fileName === `${name}.js`);
      for (const name of ON_FIRST_USE) {
        const pattern = new RegExp(
          String.raw`^(?:const require_${name} = )?require\("([./]*)${name}\.js"\);$`,
          "m",
        );
        const [line, folder] = pattern.exec(file.code) ?? [];
        if (line === undefined) continue;
        const core = isLate ? "require_core" : `require("${folder}core.js")`;
        const loader =
          file.fileName === "core.js"
            ? `let late_${name}; const load_${name} = (exports.load_${name} = () => (late_${name} ??= require("./${name}.js")(exports)));`
            : `const { load_${name} } = ${core};`;
        file.code = file.code.replaceAll(`require_${name}.`, `(load_${name}()).`).replace(line, loader);
      }
      if (!isLate) continue;
      file.code = file.code
        .replace(
          '"use strict";',
          '"use strict"; module.exports = (function (require_core) { const exports = {};',
        )
        .replace('const require_core = require("./core.js");', "")
        .replace(/(?=\n\/\/# sourceMappingURL|$)/, "\nreturn exports; });");
    }
  },
};

/**
 * Cypress bundles the support file and the steps apart, and runs both in one window. The second bundle takes the first
 * one's core, so that they share their settings, types and contexts.
 */
const oneCoreInCypress = {
  name: "one-core-in-cypress",
  generateBundle(_, { "core.js": core }) {
    const { version } = JSON.parse(readFileSync("package.json", "utf8"));
    const first = `globalThis[Symbol.for("cucumber-rows core ${version}")] ??= exports`;
    core.code = core.code.replace(
      /(?=\n\/\/# sourceMappingURL|$)/,
      `\nif ("Cypress" in globalThis) module.exports = ${first};`,
    );
  },
};

/** The preprocessor does not export its package.json. As a peer, it lies beside this package under npm and pnpm. */
const toPeerManifest = {
  name: "to-peer-manifest",
  resolveId: (id) => (isPeerManifest(id) ? { id: `../../../../../${id}`, external: true } : null),
};

function isPeerManifest(id) {
  return id === "@badeball/cypress-cucumber-preprocessor/package.json";
}

/** Node reads and compiles a file of plain ASCII faster. No line moves, so the source maps still find each. */
const ascii = {
  name: "ascii",
  generateBundle(_, files) {
    const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
    for (const file of Object.values(files)) {
      if (file.type === "chunk") file.code = file.code.replace(/[\u0080-\uffff]/g, escaped);
    }
  },
};

/** It is an ES module, which Jest cannot require, so it is built to a file beside core.js. */
const BUNDLED = "string-width";

const toBundled = {
  name: "to-bundled",
  resolveId: (id) => (id === BUNDLED ? { id: `./${BUNDLED}.js`, external: true } : null),
};

/** The licence of each package that a file has code from. */
function licencesOf({ moduleIds }) {
  const folders = new Set(moduleIds.flatMap((id) => /^.*node_modules[\\/][^\\/]+/.exec(id) ?? []));
  const notices = [...folders].map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    return `${name} ${version}\n\n${readFileSync(join(folder, licence), "utf8")}`;
  });
  return `/*!\n${notices.join("\n")}*/`;
}

const bundled = defineConfig({
  plugins: [ascii],
  input: { [BUNDLED]: BUNDLED },
  // As literals, its regular expressions would keep an older browser or bundler from reading a whole bundle.
  transform: { target: "es2022" },
  output: {
    dir: "dist/src",
    format: "cjs",
    strict: true,
    exports: "named",
    comments: false,
    postBanner: licencesOf,
  },
});

const own = defineConfig({
  plugins: [toBundled, toPeerManifest, onFirstUse, oneCoreInCypress, ascii],
  input: Object.fromEntries([
    ...[...ENTRIES, ...PLATFORMS].map((name) => [name, `src/${name}.ts`]),
    ...TOOLS.map((name) => [`tools/${basename(name)}`, `src/tools/${name}.ts`]),
  ]),
  platform: "node",
  // Defining each field of each object that a call makes takes a fifteenth of the time of a small table.
  transform: {
    assumptions: { setPublicClassFields: true },
    typescript: { removeClassFieldsWithoutInitializer: true },
  },
  preserveEntrySignatures: "allow-extension",
  external: (id, importer) =>
    importer !== undefined && id !== BUNDLED && !isPeerManifest(id) && !id.startsWith(".") && !isAbsolute(id),
  output: {
    dir: "dist/src",
    // With one format, import and require reach the same state.
    format: "cjs",
    strict: true,
    esModule: true,
    generatedCode: { symbols: false },
    // Messages and the trimming of stacks go by names.
    keepNames: true,
    comments: false,
    sourcemap: true,
    chunkFileNames: ({ moduleIds }) =>
      moduleIds.some((id) => relative("src", id).startsWith("tools")) ? "tools/[name].js" : "[name].js",
    codeSplitting: {
      includeDependenciesRecursively: false,
      groups: [{ name: sharedFileOf, debugName: "shared" }],
    },
  },
});

/** Cucumber waits for a configuration only if it is an ES module. */
const acceptConfig = defineConfig({
  input: "src/tools/project/cucumber/accept-config.mts",
  platform: "node",
  output: { file: "dist/src/tools/accept-config.mjs", format: "esm", comments: false },
});

export default [own, bundled, acceptConfig];
