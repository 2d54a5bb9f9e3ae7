// The type of a column whose value the schema changes.
import type { CellType } from "../../../../decorators/column-type";
import { FatalFault, Fault } from "../../../base/report/fault";
import { type Codec, publish, type Scope } from "../../../cells/reading/codec";
import { resolveType } from "../../../cells/types/catalogue";
import type { TransformedCodec } from "../../../cells/types/own/transformed";
import { linkOf } from "../../../cells/types/reference";
import type { ToldType } from "./cell-types";

const REMEDY =
  "The schema transforms this column, and a check is about its output. Write the value that comes out.";

/** Builds by the type that the schema takes, and checks by the one that it gives. */
export function transformed(input: ToldType, output: ToldType): CellType<unknown> {
  return publish("transformed", (): TransformedCodec => {
    const codec = resolveType(output.type);
    return {
      ...codec,
      input: resolveType(input.type),
      parse: explaining(codec.parse),
      read: codec.read && explaining(codec.read),
    };
  });
}

function explaining<T>(read: (text: string, scope: Scope) => T): (text: string, scope: Scope) => T {
  return (text, scope) => {
    try {
      return read(text, scope);
    } catch (error) {
      // Where the text is the system's, there is nothing to write.
      if (!(error instanceof Fault) || error instanceof FatalFault || scope.readDatum) throw error;
      throw new Fault(`${error.message} ${REMEDY}`, error);
    }
  };
}

/**
 * A user's own type for such a column. It may be meant for the output, as `decimal()` is for text that becomes a
 * Decimal. So where its value is not of the sort that the schema takes, the schema gets the cell as its own input.
 */
export function overTransform(input: ToldType, type: unknown): CellType<unknown> {
  return publish("transformed", (): Codec | TransformedCodec => {
    const [own, taken] = [resolveType(type), resolveType(input.type)];
    if (linkOf(own)) return own;
    const parse = (text: string, scope: Scope): unknown => {
      const value = own.parse(text, scope);
      return input.gives(value) ? value : taken.parse(text, scope);
    };
    return { ...own, input: { ...taken, quick: undefined, parse } };
  });
}
