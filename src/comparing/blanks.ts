import { meant } from "../cells/codec";
import type { Meaning } from "../cells/meaning";
import { nothingOf } from "../shown/shown-value";
import { memo } from "../support/memo";
import { isNothing } from "../support/values";
import { type Expectations, SKIPPED, textAt } from "./expectations";

const WORD = /\[.*?\b(null|absent|blank|empty)\b/is;

/** Text has only one way to show no value, so a blank cell is whichever nothing the table's cell speaks of. */
export function againstText(expected: Expectations): Expectations {
  const columns = expected.columns.map((binding) => {
    const adapted = new Map<Meaning, Meaning>();
    const meanings = binding.meanings.map((meaning, row) => {
      const word = WORD.exec(meant(textAt(expected, row, binding), binding.scope))?.[1].toLowerCase();
      if (word === undefined || meaning === SKIPPED) return meaning;
      const nothing =
        word === "null" ? null : word === "absent" ? undefined : (nothingOf(binding.column.codec) ?? "");
      return memo(adapted, meaning, () => ({
        ...meaning,
        keyer: undefined,
        test: (actual) => meaning.test(isNothing(actual) ? nothing : actual),
      }));
    });
    return { ...binding, meanings };
  });
  const children = expected.children.map((kind) => ({ ...kind, all: againstText(kind.all) }));
  return { ...expected, columns, children };
}
