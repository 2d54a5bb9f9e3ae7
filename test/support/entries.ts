import { execFileSync } from "node:child_process";

/** What an entry exports, and which runners it loads, in a process where no runner is running. */
export function loadEntry(folder: string, entry: string): { names: string; runners: string[] } {
  const script = `
    const names = Object.keys(require("${entry}")).sort().join(" ");
    const isLoaded = (name) => require.resolve(name) in require.cache;
    console.log(JSON.stringify({ names, runners: ["@cucumber/cucumber", "cucumber-tsflow", "@playwright/test", "playwright-bdd"].filter(isLoaded) }));`;
  return JSON.parse(execFileSync(process.execPath, ["--eval", script], { cwd: folder, encoding: "utf8" }));
}
