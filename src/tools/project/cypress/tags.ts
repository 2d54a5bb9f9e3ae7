// Which of a feature's scenarios the preprocessor runs.
import type { Feature, Pickle } from "../feature";
import type { Preprocessor } from "./install";

/** In a feature that has one of these, they take the place of the configured tags. */
const FOCUS: readonly string[] = ["@only", "@focus"];

/** `configured` and `asked` are tag expressions, from Cypress's `env` and from the command line. */
export function chosenByTags(
  preprocessor: Preprocessor,
  configured: string | undefined,
  asked: string | undefined,
): (feature: Feature) => Pickle[] {
  const [isConfigured, isAsked] = [configured, asked].map((one) =>
    one ? preprocessor.tagTest(one) : (): boolean => true,
  );
  const isFocused = (tags: readonly string[]): boolean => tags.some((tag) => FOCUS.includes(tag));
  return ({ pickles }): Pickle[] => {
    const isRun = pickles.map(tagsOf).some(isFocused) ? isFocused : isConfigured;
    return pickles.filter((pickle) => {
      const tags = tagsOf(pickle);
      return isRun(tags) && isAsked(tags) && !tags.includes("@skip");
    });
  };
}

function tagsOf({ tags }: Pickle): string[] {
  return tags.map(({ name }) => name);
}
