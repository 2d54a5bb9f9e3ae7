import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import writeFileAtomic from "write-file-atomic";
import { RowDefinitionError } from "../../base/report/errors";
import { printable } from "../../base/report/text";
import { CannotRun, failedTo } from "../project/cannot-run";
import { Project } from "../project/project";
import type { Selection } from "../project/selection";
import { unifiedDiff } from "../project/unified-diff";
import { dictionaryOf } from "./dictionary";

interface ColumnsOptions {
  readonly out?: string;
  readonly check?: boolean;
}

/** Says whether all is well. */
export async function columns(
  selection: Selection,
  { out, check }: ColumnsOptions,
  print: (text: string) => void,
): Promise<boolean> {
  if (check && out === undefined) throw new CannotRun("--check compares a file, so name one with --out.");
  const dictionary = await readDictionary(selection);
  if (out === undefined) {
    print(dictionary);
    return true;
  }
  try {
    // Git may have checked the file out with other line ends.
    const present = existsSync(out) ? readFileSync(out, "utf8").replaceAll("\r\n", "\n") : "";
    if (present === dictionary) print(`${printable(out)} is up to date.\n`);
    else if (check) {
      print(
        `${unifiedDiff(out, present, dictionary)}${printable(out)} is out of date. To write it, run this without --check.\n`,
      );
      return false;
    } else {
      if (
        present !== "" &&
        !present.startsWith(dictionary.split("\n")[0]) &&
        !/\.(?:md|markdown)$/i.test(out)
      )
        throw new Error("It is there already, and is no Markdown file. Name another.");
      mkdirSync(dirname(out), { recursive: true });
      writeFileAtomic.sync(out, dictionary);
      print(`Wrote ${printable(out)}.\n`);
    }
    return true;
  } catch (error) {
    throw failedTo(`${check ? "read" : "write"} ${printable(out)}`, error);
  }
}

async function readDictionary(selection: Selection): Promise<string> {
  const { all } = await (await Project.open(selection)).loadSteps();
  if (all.every(({ declarations }) => declarations.length === 0))
    throw new CannotRun("No step declares its table. Declare one with builds, checks or patches.");
  try {
    return dictionaryOf(all);
  } catch (error) {
    throw error instanceof RowDefinitionError ? failedTo("read a row class", error) : error;
  }
}
