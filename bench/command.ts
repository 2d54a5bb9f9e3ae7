import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { ProtocolClient } from "../test/support/protocol-client";
import { run } from "../e2e/support/run";
import { ROOT } from "../test/support/samples";
import { median, printRatio, printTimes } from "./measure";
import { COMMAND, featureText, TABLES_A_FILE, writeSuite } from "./suite";

const FILES: number = 600;
const ROUNDS: number = 5;

function timed(folder: string, args: readonly string[], words: string): number {
  const start = performance.now();
  const output = run(folder, [process.execPath, ...args]);
  assert.ok(output.includes(words), output);
  return performance.now() - start;
}

/** From a change to a file of 1,000 lines until its problems, and then the completions for a header, have come. */
async function timedInEditor(folder: string): Promise<number> {
  const client = new ProtocolClient(folder);
  await client.start();
  const times: number[] = [];
  // The first also waits for the support code.
  for (let round = 0; round <= 11; round++) {
    const text = featureText(round * 1000, 137).replace("balance", "bal");
    const position = { line: 3, character: text.split("\n")[3].indexOf("bal") + 3 };
    const start = performance.now();
    const problems = await client.type(text);
    const items = await client.ask<{ label: string }[]>("completion", { position });
    times.push(performance.now() - start);
    assert.ok(text.split("\n").length > 1000 && problems.length > 0 && items[0].label === "Balance");
  }
  await client.stop();
  return median(times.slice(1));
}

export async function raceCommand(): Promise<void> {
  const [small, large] = [FILES / 10, FILES].map(writeSuite);
  const lint = (folder: string, files: number): number =>
    timed(
      folder,
      [COMMAND, "lint"],
      `No problems. ${(files * TABLES_A_FILE).toLocaleString("en")} tables checked, 0 not`,
    );
  const dryRun = [join(ROOT, "node_modules/.bin/cucumber-js"), "--dry-run", "--format", "summary"];
  const rounds = Array.from({ length: ROUNDS }, () => [
    lint(large, FILES),
    timed(large, dryRun, `${FILES * TABLES_A_FILE} skipped`),
    lint(small, FILES / 10),
  ]);
  const [whole, theirs, tenth] = [0, 1, 2].map((i) => median(rounds.map((round) => round[i])));
  const times = {
    "cucumber-rows lint": whole,
    "cucumber-js --dry-run": theirs,
    "lint, a tenth of the files": tenth,
  };
  printTimes("600 files, 300 step definitions, 18,000 tables", times, "s", 0.001);
  printRatio("times the time of a dry run", whole / theirs, "at most", 1);
  printRatio("growth for ten times the tables", whole / tenth, "at most", 12);
  const inEditor = await timedInEditor(large);
  printTimes("A file of 1,000 lines in that suite", { "problems and completions": inEditor }, "ms", 1);
  printRatio("share of a whole lint", inEditor / whole, "at most", 0.05);
  for (const folder of [small, large]) rmSync(folder, { recursive: true });
}
