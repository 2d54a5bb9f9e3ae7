// A row's schema may transform a value. Building must then give it its input, while a check meets its output.
import type { Codec } from "../../reading/codec";

/** The codec of the output, which all but the builder use. */
export interface TransformedCodec extends Codec {
  readonly input: Codec;
}

/** The codec that a row is built with. */
export function inputOf(codec: Codec): Codec {
  return (codec as Partial<TransformedCodec>).input ?? codec;
}
