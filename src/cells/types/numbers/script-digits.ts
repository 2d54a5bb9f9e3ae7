// `Intl` gives a locale one set of digits, often the Latin ones. People who write its language also use their script's.

/** These scripts are typed with full-width digits, and with full-width signs and letters between them. */
const FULL_WIDTH_SCRIPTS: readonly string[] = ["Jpan", "Hans", "Hant", "Kore"];

const ARABIC_SIGNS: Readonly<Partial<Record<string, string>>> = { "٬": "_", "٪": "%", "،": "," };

/** What gives the plain form of a digit or sign of the locale's script, and undefined for any other character. */
export function scriptReader(locale: string, point: string): (character: string) => string | undefined {
  const { script = "Latn" } = new Intl.Locale(locale).maximize();
  if (FULL_WIDTH_SCRIPTS.includes(script))
    return (character) => (/[！-～]/.test(character) ? character.normalize("NFKC") : undefined);
  const digits = digitsOf(script);
  return (character) => {
    if (digits?.test(character)) return latinDigitOf(character);
    if (script !== "Arab") return undefined;
    return character === "٫" ? point : ARABIC_SIGNS[character];
  };
}

function digitsOf(script: string): RegExp | undefined {
  try {
    return new RegExp(`(?=\\p{Nd})\\p{Script_Extensions=${script}}`, "u");
  } catch {
    // A locale may name a script that Unicode does not.
    return undefined;
  }
}

/** Unicode keeps each set of digits in a run from 0 to 9. One run may directly follow another. */
function latinDigitOf(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let first = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}
