import { relative } from "node:path";
import { messageOf } from "../../base/report/text";

/** What keeps a command from doing its work at all. Its message is for the user, and needs no stack. */
export class CannotRun extends Error {}

const MOST_CAUSES = 3;

/** An error from a project's own code, with the first place in that code that its stack has. One of ours says enough already. */
export function failedTo(doing: string, thrown: unknown): CannotRun {
  if (thrown instanceof CannotRun) return thrown;
  const lines: string[] = [];
  for (let error = thrown; lines.length < MOST_CAUSES; error = error.cause) {
    if (!(error instanceof Error)) {
      if (error === thrown) lines.push(messageOf(error));
      break;
    }
    // Node puts the place of a syntax error above the message.
    const stack = (error.stack ?? "").replace(error.message, "");
    const place = Array.from(
      stack.matchAll(/(?:^|[( ])(?:file:\/\/)?((?:\/|[A-Z]:\\)[^\n()]*?:\d+(?::\d+)?)\)?$/gm),
    )
      .map(([, path]) => path)
      .find((path) => !/[\\/](?:node_modules|dist[\\/]src)[\\/]/.test(path));
    lines.push(
      `${error.message.replace(/\n- .*\bnode_modules\b.*|\n- .*\bdist[\\/]src\b.*/g, "").trim()}${place ? `\n  in ${relative(process.cwd(), place)}` : ""}`,
    );
  }
  if (/Unknown file extension "\.[cm]?ts"/.test(lines.join()))
    lines.push('If your tests run with NODE_OPTIONS, such as "--import tsx", give this command the same.');
  return new CannotRun(`Could not ${doing}.\n${lines.join("\n")}`);
}

/** The selection has no scenario in it. */
export class NoScenarios extends CannotRun {}
