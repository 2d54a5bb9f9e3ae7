// Cypress's configuration, read without Cypress. setupNodeEvents is not run, since it may start servers and seed databases.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { isObject } from "../../../base/support/values";
import { failedTo } from "../cannot-run";
import type { Environment, Preprocessor, Settings } from "./install";

export const ENVIRONMENT_FILE: string = "cypress.env.json";

/** The options that a variable such as `CYPRESS_SPEC_PATTERN` sets, and that matter here. */
const OVERRIDABLE: readonly string[] = ["specPattern", "excludeSpecPattern", "supportFile"];

/** For end-to-end and for component testing, in that order, as far as the file configures them. */
export async function readSettings(path: string, preprocessor: Preprocessor): Promise<Settings[]> {
  const exported = await preprocessor.loadFile(path, isModule(path));
  const file = (await ((isObject(exported) && exported.default) || exported)) as Environment;
  const variables = cypressVariables();
  const overrides = Object.entries(variables).flatMap(([name, value]) => {
    const key = OVERRIDABLE.find((one) => one.toLowerCase() === name.replaceAll("_", "").toLowerCase());
    return key ? [[key, value] as const] : [];
  });
  return (["e2e", "component"] as const).flatMap((testingType) => {
    if (!isObject(file[testingType])) return [];
    const given: Partial<Settings> = { ...file, ...file[testingType], ...Object.fromEntries(overrides) };
    const env = { ...given.env, ...environmentFile(), ...variables };
    return { reporter: "spec", ...given, testingType, projectRoot: process.cwd(), env };
  });
}

function isModule(path: string): boolean {
  if (/\.[cm].s$/.test(path)) return /\.m.s$/.test(path);
  for (let folder = dirname(path); ; folder = dirname(folder)) {
    const manifest = join(folder, "package.json");
    if (existsSync(manifest)) return readJson(manifest).type === "module";
    if (folder === dirname(folder)) return false;
  }
}

function environmentFile(): Environment {
  return existsSync(ENVIRONMENT_FILE) ? readJson(ENVIRONMENT_FILE) : {};
}

function readJson(path: string): Environment {
  try {
    return JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, "")) as Environment;
  } catch (error) {
    throw failedTo(`read ${path}`, error);
  }
}

function cypressVariables(): Environment {
  return Object.fromEntries(
    Object.entries(process.env).flatMap(([name, text = ""]) =>
      /^cypress_/i.test(name) ? [[name.slice("cypress_".length), valueOf(text)]] : [],
    ),
  );
}

/** Cypress reads JSON, and also a list without quotes. */
function valueOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return /^\[.*\]$/.test(text) ? text.slice(1, -1).split(",") : text;
  }
}
