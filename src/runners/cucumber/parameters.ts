import { types } from "node:util";
import type { ColumnType } from "../../../decorators/column-type";
import { checkArgument, FILLED_TEXT, type Rule } from "../../base/arguments/rules";
import { cellValue, emptyValue } from "../../cells/reading/read-cell";
import { unquoted } from "../../cells/reading/scanning";
import { Call } from "../../rows/planning/call";
import { fromCaller, markCaller } from "../../base/report/stack";
import { YES_AND_NO } from "../../cells/types/boolean/yes-and-no";
import { isColumnType, resolveType } from "../../cells/types/catalogue";
import { primitive } from "../../cells/types/primitive";
import { scenarioContext } from "./scenario";
import { stepError } from "./step-error";
import { supportMethods } from "./support-code";

type Pattern = RegExp | string;

const PATTERNS: Rule = {
  wanted: "a RegExp without flags, or an array of them",
  allows: (value) =>
    [value]
      .flat()
      .every((one) => FILLED_TEXT.allows(one) || (types.isRegExp(one) && !/[gimy]/.test(one.flags))),
};

/** Lets `{name}` in step text be read as a cell of this type is. It reads the whole match, less any double quotes around it. */
export function defineStepParameter(
  name: string,
  type: ColumnType,
  regexp: Pattern | readonly Pattern[],
): void {
  fromCaller(defineStepParameter, () => {
    checkArgument(name, FILLED_TEXT, "The name of a step parameter");
    checkArgument(type, { wanted: "a column type", allows: isColumnType }, `The type of {${name}}`);
    checkArgument(regexp, PATTERNS, `The regexp of {${name}}`);
  });
  const atCaller = markCaller(defineStepParameter);
  define(name, regexp, atCaller, (text) => readParameter(unquoted(text) ?? text, type));
}

/** Defines `{boolean}`, `{number}`, `{date}` and `{primitive}`. `{date}` also takes `[today + 3 days]`. */
export function defineStandardParameters(): void {
  const atCaller = markCaller(defineStandardParameters);
  define("boolean", yesAndNoPattern(), atCaller, (text) => readParameter(text, Boolean));
  define("number", NUMBER, atCaller, (text) => readParameter(text, Number));
  define("date", DATES, atCaller, (text) => readParameter(unquoted(text) ?? text, Date, true));
  define(
    "primitive",
    [QUOTED, /[^\s"]+/],
    atCaller,
    (text) => unquoted(text) ?? readParameter(text, primitive()),
  );
}

const QUOTED = /"(?:[^"\\]|\\.)*"/;
const NUMBER = /[-+−]?[.,]?\d+(?:[.,_'’]\d+|\s\d{3})*(?:[eE][-+]?\d+)?/;
const TIME = String.raw`(?:(?:T|,? (?:at )?)\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[AaPp][Mm])?(?: ?(?:Z|UTC|GMT))?(?:[-+]\d\d(?::?\d\d)?)?)?`;
const DAYS: readonly string[] = [
  String.raw`\d{1,4}[-/.]\d\d?[-/.]\d{1,4}`,
  String.raw`\d\d?(?:st|nd|rd|th|er|\.)?[ -](?:de |of )?[^\s\d-]+,?[ -](?:de )?\d{4}`,
  String.raw`[A-Za-z]{3,9}\.? \d\d?(?:st|nd|rd|th)?,? \d{4}`,
];
const DATES: readonly Pattern[] = [
  /\[[^\]]+\](?: \d\d?:\d\d)?/,
  /"[^"]*\d[^"]*"/,
  ...DAYS.map((day) => day + TIME),
];

/** Parameter patterns can have no flags, so each word comes in three cases. Which are allowed is up to the cell type. */
function yesAndNoPattern(): string {
  const words = Object.values(YES_AND_NO).flatMap((pair) => pair?.join(" ").split(" ") ?? []);
  const cases = words.flatMap((word) => [word, word.toUpperCase(), word[0].toUpperCase() + word.slice(1)]);
  return [...new Set(cases)].sort((a, b) => b.length - a.length).join("|");
}

function define(
  name: string,
  patterns: Pattern | readonly Pattern[],
  atCaller: (error: unknown) => unknown,
  read: (text: string) => unknown,
): void {
  const sources = [patterns]
    .flat()
    .map((pattern) => (typeof pattern === "string" ? pattern : pattern.source));
  supportMethods().defineParameterType({
    name,
    // Cucumber passes the outermost groups, so one around it all gives the whole match.
    regexp: `(${sources.join("|")})`,
    useForSnippets: false,
    transformer(text: string | null | undefined): unknown {
      try {
        return read(text ?? "");
      } catch (error) {
        throw atCaller(stepError(error, `the step's {${name}}`, text ?? ""));
      }
    },
  });
}

function readParameter(text: string, type: ColumnType, hasExpressions: boolean = false): unknown {
  const codec = resolveType(type);
  const call = new Call(scenarioContext, {}, "building");
  const scope = call.scopeFor({ codec, layers: hasExpressions ? [] : undefined }, () => []);
  return call.run(() => (text === "" ? emptyValue(codec, "Write one.") : cellValue(text, codec, scope)));
}
