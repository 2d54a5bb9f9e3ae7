import type { Context } from "../../../decorators/context";
import { checkArgument, FILLED_TEXT, FUNCTION } from "../../base/arguments/rules";
import type { Step } from "../gherkin/table-places";
import { asFault, Fault, refusingPromise } from "../../base/report/fault";
import { fromCaller } from "../../base/report/stack";
import { didYouMean, listOf, quote } from "../../base/report/text";
import { parseJson } from "../../cells/types/json";
import { runningScenario } from "./running";
import { stepError } from "./step-error";

type Parser = (text: string, context: Context) => unknown;

const parsers: Map<string, Parser> = new Map([["json", parseJson]]);

/** Says how to read doc strings that open with this media type, as in `"""yaml`. */
export function defineDocStringType(
  mediaType: string,
  parse: (text: string, context: Context) => unknown,
): void {
  fromCaller(defineDocStringType, () => {
    checkArgument(mediaType, FILLED_TEXT, "The media type");
    checkArgument(parse, FUNCTION, `The parser of ${quote(mediaType)}`);
  });
  parsers.set(mediaType.toLowerCase(), parse);
}

/** Reads a step's doc string by its media type. `json` is built in. Without a media type, the text is returned. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- only the caller knows the type
export function readDocString<T = unknown>(text: string): T {
  return fromCaller(readDocString, () => {
    const { steps, context } = runningScenario();
    try {
      if (typeof text !== "string") throw noDocString();
      const mediaType = mediaTypeOf(text, steps);
      return (mediaType ? parse(text, mediaType, context) : text) as T;
    } catch (error) {
      throw stepError(error, "a doc string");
    }
  });
}

export function noDocString(): Fault {
  return new Fault('This step needs a doc string. Write one under it, between two lines of """.');
}

/** That of the latest step with this text. Text that the step has changed goes by the step's own doc string. */
function mediaTypeOf(text: string, steps: readonly Step[]): string | undefined {
  const docStrings = steps.map(({ pickleStep }) => pickleStep.argument?.docString);
  const docString = docStrings.findLast((one) => one?.content === text) ?? docStrings.at(-1);
  if (!docString) throw noDocString();
  return docString.mediaType?.toLowerCase();
}

function parse(text: string, mediaType: string, context: Context): unknown {
  // application/json and application/problem+json are json too.
  const parser =
    parsers.get(mediaType) ??
    parsers.get(
      mediaType
        .split(";")[0]
        .trim()
        .replace(/^.*[/+]/, ""),
    );
  if (!parser) {
    const known = [...parsers.keys()];
    throw new Fault(
      `Unknown media type ${quote(mediaType)}.${didYouMean(mediaType, known)} Known: ${listOf(known)}. Add one with defineDocStringType.`,
    );
  }
  try {
    return refusingPromise(parser(text, context), `The parser of ${quote(mediaType)}`);
  } catch (error) {
    throw asFault(error, `The doc string is not valid ${quote(mediaType)}`);
  }
}
