// A usage shows how an expression is written, with stand-ins for its operands: `between X and Y`.

const STAND_IN = /\b(?:[XYD]|name|pattern)\b|\{[^}]*\}/g;

/** A usage in its parts. Every second one is a stand-in. */
export function partsOf(usage: string): string[] {
  return usage.split(new RegExp(`(${STAND_IN.source})`));
}

/** A misspelt expression in the words of the usage that it resembles, with its own operands and amounts. */
export function corrected(body: string, usage: string): string {
  const [keywords, ...others] = partsOf(usage);
  if (others.length === 0) {
    const amounts = body.match(/\d+/g) ?? [];
    return usage.replace(/\d+/g, (own) => amounts.shift() ?? own);
  }
  const words = keywords.replace(/\/$/, "").trim().split(" ");
  const written = body.split(/(?<=\S)\s+/);
  // "startswith" stands for two words.
  const taken = written[0].length >= words.join("").length - 1 ? 1 : words.length;
  return written.length > taken ? [...words, ...written.slice(taken)].join(" ") : usage;
}
