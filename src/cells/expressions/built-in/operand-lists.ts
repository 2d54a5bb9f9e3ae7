// The `X, Y` of `[one of X, Y]` and `[contains X, Y]`.
import type { Codec } from "../../reading/codec";
import type { Meaning } from "../../reading/meaning";
import { quoted } from "../../reading/scanning";
import { withSecondReading } from "../../reading/second-reading";
import { TwoReadings } from "../../reading/verdict";
import { checkCommas, takesNumerals } from "../../types/numbers/joined-numbers";
import type { Site } from "../definition";
import { isQuotedOrBracketed, itemsIn } from "../other-wordings";
import { splitOperands } from "../parser";

/** The conditions in `X, Y`, each read by the given type. */
export function conditionsIn(text: string, codec: Codec, site: Site): Meaning[] {
  const operands = splitOperands(text, /,/y);
  const type = codec.key ?? codec;
  if (takesNumerals(type)) checkCommas(operands, text, site.scope, type);
  return operands.map((operand) => site.alternative(operand, codec));
}

/** What `read` makes of `X, Y`, with a second reading where other quotes or separators, as in `'a' or 'b'`, would give other operands. */
export function withOtherOperands(
  untrimmed: string,
  site: Site,
  read: (operands: string) => Meaning,
): Meaning {
  const text = untrimmed.trim();
  const operands = splitOperands(text, /,/y).map((operand) => operand.trim());
  const spelling = itemsIn(text).join(", ");
  if (spelling === operands.join(", ")) return read(text);
  const written = operands
    .map((one) => (isQuotedOrBracketed(one) || site.isExpression(one) ? one : quoted(one)))
    .join(", ");
  const doubt = new TwoReadings(
    text,
    { sense: "the values as they stand", spelling: written },
    { sense: "the other reading", spelling },
  );
  return withSecondReading(read(text), { doubt, read: () => read(spelling) });
}
