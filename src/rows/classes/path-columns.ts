// The columns of `AnyRow`, which are made for each table from its headers.
import type { RowClass } from "../../../decorators/row-class";
import { RowDefinitionError } from "../../base/report/errors";
import { formatNumber } from "../../base/report/text";
import { LIMITS } from "../../base/support/limits";
import { memo } from "../../base/support/memo";
import { hasBadIndex, pathText, splitPath, stepsOf } from "../../base/support/paths";
import type { Codec } from "../../cells/reading/codec";
import { untypedCodec } from "../../cells/types/untyped/untyped";
import { isGarbled } from "../../tables/encoding";
import { isComment } from "../../tables/layout";
import { declarationOf } from "./decorators";
import type { RowDefinition } from "./definition";
import { madeUpColumn, madeUpDefinition } from "./made-up-columns";
import type { Column } from "./shape";

let codec: Codec | undefined;
const MOST_KEPT = 200;
const kept: WeakMap<RowClass, Map<string, RowDefinition>> = new WeakMap();
/** `[sequence]` counts for each path. */
const sequences: Map<string, object> = new Map();

/** The class as if it had a column for each of these headers that is a path. One that extends `AnyRow` may have options and expressions. */
export function withPaths(rowClass: RowClass, headers: readonly string[]): RowDefinition {
  const paths = [...new Set(headers.map((header) => header.normalize("NFC")))].filter(
    (header) => !isComment(header) && pathProblem(header) === undefined,
  );
  const known = memo(kept, rowClass, () => new Map());
  if (known.size > MOST_KEPT) known.clear();
  return memo(known, JSON.stringify(paths), () => {
    const { options, expressions, properties } = declarationOf(rowClass);
    if (properties.size > 0 || options.schema) {
      throw new RowDefinitionError(
        "A class that extends AnyRow can have no columns and no schema.",
        "Write a row class of its own, with @Rest for the other columns.",
        { rowClass },
      );
    }
    const columns = paths.map((header): Column => {
      const path = splitPath(header);
      // A page or a CSV has the name without the quotes that a path may need.
      const bare = path.flatMap(stepsOf).join(".");
      return madeUpColumn(rowClass, header, {
        property: header in rowClass.prototype ? `["${header}"]` : header,
        path,
        names: /^\[["']/.test(header) && !paths.includes(bare) ? [header, bare] : [header],
        isLoose: true,
        options,
        codec: (codec ??= untypedCodec()),
        layers: expressions,
        identity: memo(sequences, header, () => ({})),
      });
    });
    return {
      ...madeUpDefinition(rowClass, columns, `a table of ${rowClass.name}`, options),
      takesPaths: true,
    };
  });
}

const LONGEST_PATH = 1000;

/** Why a header is no path, if it is none. */
export function pathProblem(header: string): string | undefined {
  if (header.trim() === "" || isGarbled(header) || header.length > LONGEST_PATH) return "It must be a name.";
  const parts = splitPath(header);
  const steps = parts.flatMap(stepsOf);
  if (
    steps.some(
      (step, at) => step === "__proto__" || (step === "prototype" && steps[at - 1] === "constructor"),
    )
  )
    return "It leads to a prototype, which no table may read or change.";
  if (/\[\d{7,}\]/.test(header) || steps.some((step) => typeof step === "number" && step >= LIMITS.rows))
    return `Its index is past the limit of ${formatNumber(LIMITS.rows)} items. Correct it.`;
  const isMalformed = (part: string): boolean =>
    part.trim() === "" ||
    hasBadIndex(part) ||
    (stepsOf(part)[0] === part && !/^[^[\]]+(?:\[[^[\]]+\][^[\]]*)*$/.test(part));
  return parts.some(isMalformed)
    ? `Write names joined by dots, and places from 0 in brackets, as in lines[0].sku. For one name with these signs in it, write ${pathText([header])}.`
    : undefined;
}
