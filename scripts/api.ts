// Compares the public types of each entry, as built, with its report in api/. With --update, writes the reports.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { ROOT } from "../test/support/samples";

interface Manifest {
  readonly name: string;
  readonly exports: Record<string, string | { require: { types: string } }>;
}

const MANIFEST: string = join(ROOT, "package.json");
const REPORTS: string = join(ROOT, "api");
const FRESH_REPORTS: string = join(ROOT, "tmp/api");

function configOf(name: string, declarations: string): ExtractorConfig {
  const compilerOptions = {
    target: "es2022",
    module: "node16",
    types: ["node"],
    strict: true,
    skipLibCheck: true,
  };
  return ExtractorConfig.prepare({
    packageJsonFullPath: MANIFEST,
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: declarations,
      compiler: { overrideTsconfig: { compilerOptions, files: [declarations] } },
      newlineKind: "lf",
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: REPORTS,
        reportTempFolder: FRESH_REPORTS,
        // A type that is not exported is public all the same, if an export mentions it.
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } } },
    },
  });
}

function report(entry: string, declarations: string, isUpdate: boolean): boolean {
  const config = configOf(basename(entry), declarations);
  const { succeeded, apiReportChanged } = Extractor.invoke(config, {
    localBuild: isUpdate,
    messageCallback(message): void {
      message.handled = message.category === "console";
    },
  });
  if (succeeded) console.log(`${apiReportChanged ? "updated" : "ok"} ${entry}`);
  else if (apiReportChanged) {
    spawnSync("git", ["--no-pager", "diff", "--no-index", config.reportFilePath, config.reportTempFilePath], {
      stdio: "inherit",
    });
    console.error(
      `The public types of ${entry} have changed. If that is meant, run "npm run api" and commit api/.`,
    );
  }
  return succeeded;
}

const { name, exports: entries } = JSON.parse(readFileSync(MANIFEST, "utf8")) as Manifest;
mkdirSync(REPORTS, { recursive: true });
for (const [path, target] of Object.entries(entries)) {
  if (typeof target === "string") continue;
  const isGood = report(
    name + path.slice(1),
    join(ROOT, target.require.types),
    process.argv.includes("--update"),
  );
  if (!isGood) process.exitCode = 1;
}
