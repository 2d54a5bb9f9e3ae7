// The process that runs scenarios for `accept`. Each run has a fresh one, since support code may only work once.
import { join } from "node:path";
import { Writable } from "node:stream";
import { failedTo } from "../project/cannot-run";
import { Project } from "../project/project";
import { ResultReader } from "./result-reader";
import type { RunMessage, RunRequest } from "./run-messages";

function send(message: RunMessage, then?: () => void): void {
  process.send?.(message, undefined, undefined, then);
}

async function run({ selection, features }: RunRequest): Promise<boolean> {
  const project = await Project.open(selection);
  const support = await project.loadSupport([join(__dirname, "recorder.js")]);
  const { sources, runtime, formats } = project.configuration;
  // Cucumber finds a file by a pattern, and picks its lines by the plain path.
  const paths = features.flatMap(({ uri, lines }) => [
    uri.replace(/[*?[(]/g, "[$&]").replaceAll("{", "?"),
    [uri, ...lines].join(":"),
  ]);
  const reader = new ResultReader(runtime.strict, (result) => {
    send({ result });
  });
  const stdout = new Writable({
    write(_chunk, _encoding, done): void {
      done();
    },
  });
  const { success } = await project.cucumber.api.runCucumber(
    {
      ...project.configuration,
      sources: { ...sources, paths, shard: undefined },
      support,
      runtime: { ...runtime, dryRun: false, failFast: false },
      // These runs are no record of the suite, so they overwrite and publish no report.
      formats: { ...formats, stdout: "summary", files: {}, publish: false },
    },
    { stdout },
    (envelope) => {
      reader.read(envelope);
    },
  );
  return success;
}

process.once("disconnect", () => process.exit(1));
process.once("message", (request: RunRequest) => {
  const end = (message: RunMessage): void => {
    send(message, () => process.exit(0));
  };
  run(request).then(
    (isSuccess) => {
      end({ hasEnded: true, isSuccess });
    },
    (error: unknown) => {
      end({ cannotRun: failedTo("run the scenarios", error).message });
    },
  );
});
