import { memo } from "../../../base/support/memo";
import { nameKey } from "../../../base/support/names";
import { DAY } from "./calendar";

type Unit = "month" | "weekday";

const dictionaries: Map<string, Map<string, Set<number>>> = new Map();

/** The months (1 to 12) or weekdays (0 for Sunday) that a word names in any of the languages. */
export function lookUp(unit: Unit, word: string, languages: readonly string[]): number[] {
  const key = keyOf(word);
  const found = languages.flatMap((language) => [
    ...(memo(dictionaries, `${unit} ${language}`, () => dictionaryOf(unit, language)).get(key) ?? []),
  ]);
  return [...new Set(found)];
}

function keyOf(word: string): string {
  // Turkish has a dotless i, whose capital is the plain I.
  return nameKey(word.replaceAll(".", "")).replaceAll("ı", "i");
}

function dictionaryOf(unit: Unit, language: string): Map<string, Set<number>> {
  const dictionary = new Map<string, Set<number>>();
  const add = (word: string, number: number): unknown =>
    memo(dictionary, keyOf(word), () => new Set()).add(number);
  const samples =
    unit === "month"
      ? Array.from({ length: 12 }, (_, i) => [i + 1, Date.UTC(2023, i, 15)])
      : Array.from({ length: 7 }, (_, i) => [i, Date.UTC(2023, 0, 1) + i * DAY]);
  for (const style of ["long", "short"]) {
    // Many languages inflect a month's name when a day stands beside it.
    for (const day of [undefined, "numeric"] as const) {
      const format = new Intl.DateTimeFormat(language, {
        [unit]: style,
        day,
        timeZone: "UTC",
        calendar: "gregory",
      });
      for (const [number, instant] of samples) {
        const word = format.formatToParts(instant).find(({ type }) => type === unit)?.value;
        if (word !== undefined) add(word, number);
      }
    }
  }
  // Which of the two `Intl` gives differs by region and by Node version.
  if (unit === "month" && (dictionary.has("sep") || dictionary.has("sept")))
    ["sep", "sept"].forEach((word) => add(word, 9));
  return dictionary;
}
