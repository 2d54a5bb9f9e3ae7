import { createInterface } from "node:readline/promises";
import { printable } from "../../base/report/text";

type Answer = "yes" | "no" | "all" | "quit";

const ANSWERS: readonly Answer[] = ["yes", "no", "all", "quit"];
const COLOURS: Readonly<Partial<Record<string, number>>> = { "-": 31, "+": 32, "@": 36 };

/** A diff that cannot act on the terminal, whatever a feature holds. */
export function forTerminal(diff: string): string {
  const hasColours = process.stdout.hasColors();
  return diff.replace(/[^\n]+/g, (line) => {
    const safe = line.replace(/\r$/, "").replace(/(?!\t)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, printable);
    const colour = hasColours ? COLOURS[line[0]] : undefined;
    return colour ? `\x1b[${colour}m${safe}\x1b[0m` : safe;
  });
}

/** Asks until there is an answer. The end of the input, or an interrupt, is "quit". */
export async function ask(signal: AbortSignal): Promise<Answer> {
  const reader = createInterface({ input: process.stdin, output: process.stderr, signal });
  // While it reads, Ctrl-C is a key and no signal.
  reader.on("SIGINT", () => process.emit("SIGINT"));
  const closed = new Promise<Answer>((resolve) =>
    reader.once("close", () => {
      resolve("quit");
    }),
  );
  try {
    for (;;) {
      const question = reader.question("Accept this? [y]es, [n]o, [a]ll, [q]uit: ").catch(() => "quit");
      const reply = (await Promise.race([question, closed])).trim().toLowerCase();
      const answer = ANSWERS.find((one) => reply !== "" && one.startsWith(reply));
      if (answer) return answer;
    }
  } finally {
    reader.close();
  }
}
