import { Fault } from "../../base/report/fault";
import { printable, sketch } from "../../base/report/text";
import { LIMITS } from "../../base/support/limits";
import type { Codec, Scope } from "../reading/codec";
import { isMarker, readMarker } from "../reading/markers";
import type { Meaning } from "../reading/meaning";
import { onlyChecks, readCell, readLiteral } from "../reading/read-cell";
import { tooDeep, unquoted } from "../reading/scanning";
import { withSecondReading } from "../reading/second-reading";
import { readByKey } from "../types/reference";
import { stringCodec } from "../types/string";
import { asWhiteSpace } from "../types/text/text";
import { Moment } from "../types/time/moment";
import { jsonIn } from "../types/untyped/value-types";
import { adoptValue, textOf } from "./computed-values";
import { type Purpose, type Site, unsuitedExpression } from "./definition";
import {
  asCondition,
  asMisspelt,
  asSynonym,
  asWords,
  isPlainWord,
  mayCheckBare,
  misspeltIn,
  type Role,
} from "./operands";
import { knownParts, parseCell, type Part, soleExpression, splitOperands } from "./parser";
import type { Found, Registry } from "./registry";
import { readTemplate } from "./template";

/** What the expressions of one column have to work with, for the length of one call. */
export interface Environment {
  readonly registry: Registry;
  readonly purpose: Purpose;
  readonly nextInSequence: () => number;
  /** Is told each name that a cell recalls. */
  readonly recalls: (name: string) => void;
}

/** What a cell with brackets in it says, in a column with `@Expression`. */
export function readExpressions(text: string, codec: Codec, scope: Scope, environment: Environment): Meaning {
  const evaluation = new Evaluation(scope, environment);
  const meaning = evaluation.cell(text, codec);
  return evaluation.values.length > 0
    ? { ...meaning, note: (codec.byType ? [...new Set(evaluation.values)] : evaluation.values).join(", ") }
    : meaning;
}

class Evaluation {
  /** Each value that an expression gave, as text. */
  readonly values: string[] = [];
  private depth: number = 0;

  constructor(
    private readonly scope: Scope,
    private readonly environment: Environment,
  ) {}

  cell(text: string, codec: Codec): Meaning {
    if (codec.byType) return this.untyped(text, codec);
    if (codec.item) {
      const body = /^\[text +"/i.test(text) ? undefined : soleExpression(text);
      const found = body === undefined ? undefined : this.environment.registry.find(body);
      return found?.definition.spansList
        ? this.apply(found, codec, "cell")
        : readLiteral(text, codec, this.scope);
    }
    return this.parts(parseCell(text), codec, "cell");
  }

  /** Without a type, JSON is data, and so are brackets that hold no known expression. */
  private untyped(text: string, codec: Codec): Meaning {
    const { registry } = this.environment;
    const isKnown = (body: string): boolean => isMarker(`[${body}]`) || registry.find(body) !== undefined;
    const parts = jsonIn(text) === undefined ? knownParts(text, isKnown) : [{ text, isExpression: false }];
    if (parts.length > 1 || parts[0].isExpression) {
      if (parts.length === 1 || !this.isChecking) return this.parts(parts, codec, "cell");
      const isList = splitOperands(text, /,/y).length > 1;
      return (codec.byType as Required<Codec>["byType"])((type) =>
        type.item && isList
          ? readLiteral(text, type, this.scope)
          : this.template(parts, type.item ? stringCodec : type, "cell"),
      );
    }
    const data = readLiteral(parts[0].text, codec, this.scope);
    const meant = this.isChecking && data.value === text ? misspeltIn(text, registry) : undefined;
    return withSecondReading(
      data,
      meant === undefined ? undefined : asMisspelt(text, meant, () => this.bracketed(meant, codec, "cell")),
    );
  }

  private get isChecking(): boolean {
    return this.environment.purpose === "checking";
  }

  private mayCheck(role: Role): boolean {
    return role !== "operand" && this.isChecking;
  }

  private parts(parts: readonly Part[], codec: Codec, role: Role): Meaning {
    if (parts.length > 1 || !parts[0].isExpression) return this.template(parts, codec, role);
    return this.bracketed(parts[0].text, codec, role);
  }

  /** What the text between a pair of brackets says. */
  private bracketed(body: string, codec: Codec, role: Role): Meaning {
    return this.marker(body, codec, role) ?? this.apply(this.lookUp(body), codec, role);
  }

  private marker(body: string, codec: Codec, role: Role): Meaning | undefined {
    if (!/^text /i.test(body)) return role === "operand" ? undefined : readMarker(`[${body}]`, codec);
    return codec.readText && isMarker(`[${body}]`)
      ? readCell(`[${body}]`, codec, this.scope)
      : readMarker(`[${body}]`, codec);
  }

  private lookUp(body: string): Found {
    const found = this.environment.registry.find(body);
    if (found) return found;
    if (!readMarker(`[${body}]`, stringCodec)) throw this.environment.registry.unknown(body);
    throw new Fault(
      `[${printable(body)}] cannot stand here: it must fill its cell. For a plain bracket, write \\[.`,
    );
  }

  private apply(found: Found, codec: Codec, role: Role): Meaning {
    const { definition, args, body } = found;
    // An expression for certain types is about a reference's key. The others are about its model.
    if (definition.kinds && codec.key)
      return readByKey(codec, this.scope, (key) => this.apply(found, key, role));
    if (definition.kinds && codec.byType && this.isChecking)
      return codec.byType((type) => this.apply(found, type, role));
    if (definition.kinds && !definition.kinds.includes(codec.kind)) throw unsuitedExpression(body, codec);
    if (++this.depth > LIMITS.expressionDepth) throw tooDeep();
    try {
      if (definition.check && this.mayCheck(role)) {
        return definition.check(this.site(body, codec), args);
      }
      const value = this.valueOf(found, codec);
      return adoptValue(
        role === "operand" && value instanceof Moment ? value.withoutTolerance() : value,
        codec,
        this.scope,
      );
    } finally {
      this.depth--;
    }
  }

  private valueOf({ definition, args, body }: Found, codec: Codec): unknown {
    if (!definition.value) throw onlyChecks(`[${body}]`);
    const value = definition.value(this.site(body, codec), args);
    if (this.isChecking) this.values.push(this.describe(value));
    return value;
  }

  private describe(value: unknown): string {
    try {
      return textOf(value, this.scope);
    } catch {
      return sketch(value);
    }
  }

  private template(parts: readonly Part[], codec: Codec, role: Role): Meaning {
    if (codec.key && this.isChecking)
      return readByKey(codec, this.scope, (key) => this.template(parts, key, role));
    return readTemplate(parts, codec, this.scope, {
      mayCheck: this.mayCheck(role),
      lookUp: (body) => this.lookUp(body),
      valueOf: (found) => this.valueOf(found, stringCodec),
      checkOf: (found) => this.apply(found, codec, "condition"),
    });
  }

  private operand(untrimmed: string, codec: Codec, role: Role): Meaning {
    const text = untrimmed.trim();
    if (text === "") throw new Fault('The expression lacks a value. For empty text, write "".');
    const inQuotes = unquoted(text);
    if (inQuotes !== undefined) return readLiteral(inQuotes, codec, this.scope);
    const body = soleExpression(text);
    const type = codec.key ?? codec;
    const orSpace = (meaning: Meaning): Meaning =>
      withSecondReading(meaning, asWhiteSpace(text, '""', codec));
    if (body !== undefined) return orSpace(this.bracketed(body, codec, role));

    const plain = (): Meaning =>
      withSecondReading(
        codec.item ? readLiteral(text, codec, this.scope) : this.template(parseCell(text), codec, role),
        role === "operand"
          ? undefined
          : asSynonym(text, this.scope, (cell) => this.operand(cell, codec, role)),
      );
    if (isPlainWord(text, type, this.scope)) return plain();
    const marker = this.marker(text, codec, role);
    const found = marker ? undefined : this.environment.registry.find(text);
    if (found && !found.definition.value && !mayCheckBare(role, type)) {
      const read = (): Meaning => refuseRemember(this.apply(found, codec, role));
      return role === "operand" ? plain() : withSecondReading(plain(), asCondition(text, read));
    }
    const meaning = found ? this.apply(found, codec, role) : marker;
    if (!meaning) return plain();
    return role === "operand"
      ? meaning
      : withSecondReading(orSpace(meaning), asWords(text, codec, this.scope));
  }

  private site(body: string, codec: Codec): Site {
    const { purpose, nextInSequence, recalls, registry } = this.environment;
    return {
      codec,
      scope: this.scope,
      purpose,
      nextInSequence,
      operand: (text, type = codec) => this.operand(text, type, "operand"),
      condition: (text) => refuseRemember(this.operand(text, codec, "condition")),
      alternative: (text, type) => refuseRemember(this.operand(text, type, "alternative")),
      recalls,
      isExpression: (text) => isMarker(`[${text}]`) || registry.find(text) !== undefined,
      misspelling: (text) => registry.misspelling(text, (codec.key ?? codec).kind),
      unsuitedExpression: () => unsuitedExpression(body, codec),
    };
  }
}

function refuseRemember(meaning: Meaning): Meaning {
  if (meaning.captures?.length) throw new Fault("[remember] cannot stand inside another expression.");
  return meaning;
}
