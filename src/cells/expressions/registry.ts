import type { Codec, Kind, Scope } from "../reading/codec";
import { MARKER_WORDS } from "../reading/markers";
import { mayRead } from "../reading/may-read";
import { Fault } from "../../base/report/fault";
import { cut, listOf, printable } from "../../base/report/text";
import { levenshtein } from "../../base/support/libraries";
import { closest, wordKey } from "../../base/support/names";
import { BUILT_IN } from "./built-in";
import type { Definition } from "./definition";
import { corrected } from "./usages";

export type Layer = readonly Definition[];

export interface Found {
  readonly definition: Definition;
  readonly args: readonly unknown[];
  readonly body: string;
}

/** The expressions of one column: users' layers, nearest first, and then the built-in ones. */
export class Registry {
  constructor(private readonly layers: readonly Layer[]) {}

  find(body: string): Found | undefined {
    for (const layer of this.layers) {
      const fits = layer.flatMap((definition) => fit(definition, body) ?? []);
      if (fits.length === 1) return fits[0];
      if (fits.length > 1) {
        const usages = listOf(fits.map(({ definition }) => `[${definition.usages[0]}]`));
        throw new Fault(
          `[${printable(body)}] fits more than one expression: ${usages}. Narrow or remove one of them.`,
        );
      }
    }
    for (const definition of BUILT_IN) {
      const found = fit(definition, body);
      if (found) return found;
    }
    return undefined;
  }

  unknown(body: string): Fault {
    const suggestion = nearest(body, [...MARKER_WORDS, ...this.all().flatMap(({ usages }) => usages)]);
    const guess = suggestion === undefined ? "" : ` Did you mean [${printable(suggestion)}]?`;
    return new Fault(
      `Unknown expression [${printable(cut(body, 80))}].${guess} For a plain bracket, write \\[.`,
      {
        code: "unknown-expression",
        typo: { written: body, meant: suggestion && corrected(body, suggestion) },
      },
    );
  }

  /** The expression that plain text is suspiciously like. Ordinary words that are one letter off do not count. */
  misspelling(text: string, kind: Kind): string | undefined {
    const usages = this.all()
      .filter(({ kinds }) => kinds?.includes(kind) ?? true)
      .flatMap((definition) => (definition.check || definition.spansList ? definition.usages : []));
    if (/\s/.test(text)) {
      const phrases = usages.filter((usage) => /^\p{L}{4,} /u.test(usage));
      const joined = (usage: string): boolean =>
        wordKey(usage.split(" ", 2).join("")) === wordKey(text.split(/\s/)[0]);
      return (
        usages.find((usage) => /^\w+ [a-z]+ /.test(usage) && joined(usage)) ??
        (/^\p{Ll}/u.test(text) ? nearest(text, phrases) : undefined)
      );
    }
    const letters = (word: string): string => [...new Set(word.toLowerCase())].sort().join("");
    return closest(
      text,
      [...MARKER_WORDS, ...usages].filter((word) => letters(word) === letters(text)),
    );
  }

  /** The expression that text would be in brackets, if it suits the type. Nothing is evaluated. */
  unbracketed(text: string, codec: Codec, scope: Scope): Definition | undefined {
    const found = this.all()
      .flatMap((definition) => fit(definition, text) ?? [])
      .at(0);
    if (!found) return undefined;
    const { definition, args } = found;
    const type = definition.spansList ? codec : (codec.item ?? codec);
    if (!(definition.kinds?.includes(type.kind) ?? true)) return undefined;
    // "not known" and "after lunch" are only words.
    if (!BUILT_IN.includes(definition) || !/^(?:not|before) X$/.test(definition.usages[0])) return definition;
    const operand = String(args.at(-1)).trim();
    const isOperand =
      operand.startsWith("[") ||
      MARKER_WORDS.includes(operand.toLowerCase()) ||
      this.unbracketed(operand, type, scope) !== undefined ||
      mayRead(operand, type, scope);
    return isOperand ? definition : undefined;
  }

  private all(): Definition[] {
    return [...this.layers.flat(), ...BUILT_IN];
  }
}

function fit(definition: Definition, body: string): Found | undefined {
  const args = definition.match(body);
  return args && { definition, args, body };
}

/** Among the usages that start much like `body`, the one that is most like all of it. */
function nearest(body: string, usages: readonly string[]): string | undefined {
  const firstWord = (text: string): string => text.replace(/^\d+ (?=\p{L})/u, "0 ").split(/[\s+]/)[0];
  const word = closest(firstWord(body), usages.map(firstWord));
  const alike = usages.filter((usage) => firstWord(usage) === word);
  const { distance } = levenshtein();
  return alike.sort((a, b) => distance(a, body) - distance(b, body)).at(0) ?? closest(body, usages);
}
