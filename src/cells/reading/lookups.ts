import { FatalFault, Fault } from "../../base/report/fault";
import { quote } from "../../base/report/text";
import { memo } from "../../base/support/memo";
import { isThenable } from "../../base/support/values";

type Answer = { readonly value: unknown } | { readonly error: unknown };

/** A parser that waits was asked for a text when there was no waiting for it. */
export class NotLookedUp extends Fault {}

/** A parser that waits was called for a table that was not resolved. */
export class NotResolved extends FatalFault {}

/** What asynchronous parsers have answered for one table, so that it can then be read synchronously. */
export class Lookups {
  /** Settles when the parser that is at work has answered. Until then, no other is called. */
  pending: Promise<void> | undefined;
  /** Once it is closed, no further lookup starts. */
  isClosed: boolean = false;
  /** What the parsers have rejected with. Each becomes the cause of a problem. */
  readonly rejections: Set<unknown> = new Set();
  /** By parser, and then by text. */
  private readonly answers: Map<object, Map<string, Answer>> = new Map();

  /** An answer that has come for the present cell, and which reading that cell again has yet to ask for. */
  private fresh: Answer | undefined;

  startCell(): void {
    this.fresh = undefined;
  }

  /** The parser's answer for a text. Where that has yet to come, this throws, and `pending` is set. */
  ask(parser: object, text: string, parse: () => unknown): unknown {
    const known = this.answers.get(parser);
    const answer = known?.get(text);
    if (answer) {
      if (answer === this.fresh) this.fresh = undefined;
      if ("error" in answer) throw answer.error;
      return answer.value;
    }
    // A cell such as U-[uuid] asks for another text each time, which would never end.
    if (this.pending || (known && (this.isClosed || this.fresh))) {
      throw new NotLookedUp(
        `${quote(text)} was not known when the table was resolved, so it cannot be looked up. Write the text itself.`,
      );
    }
    const result = parse();
    if (this.isClosed || !isThenable(result)) return result;
    const keep = (one: Answer): void => {
      memo(this.answers, parser, () => new Map()).set(text, one);
      this.pending = undefined;
      this.fresh = one;
    };
    this.pending = Promise.resolve(result).then(
      (value) => {
        keep({ value });
      },
      (reason: unknown) => {
        // A schema's refusal is a fault of our own, and a promise may be rejected with nothing at all.
        const error =
          reason instanceof Fault
            ? new Fault(reason.message, { cause: reason.cause ?? new Error(reason.message) })
            : (reason ?? new Error("The lookup was rejected."));
        this.rejections.add(error instanceof Fault ? error.cause : error);
        keep({ error });
      },
    );
    throw new Fault("The lookup has not answered yet.");
  }
}
