import type { TableOptions } from "../../../decorators/row";
import { among, FLAG, type Rule } from "../../base/arguments/rules";
import { isContext, type RowContext } from "../../base/context/row-context";
import { isPlainObject } from "../../base/support/values";
import { TITLE_ROW } from "../../tables/title-row";
import { isSupportedLocale } from "../../cells/types/languages";
import { isTimeZone } from "../../cells/types/time/calendar";
import { NAMING } from "./naming";

/** The options of a mapper. */
export interface MapperOptions extends TableOptions {
  /** The clock and memory to use, or a function that gives them at each call. By default the mapper has its own. */
  context?: RowContext | (() => RowContext);
}

export const TABLE_RULES: Readonly<Record<keyof TableOptions, Rule>> = {
  layout: among("auto", "horizontal", "vertical", "headerless"),
  unknownColumns: among("error", "ignore"),
  emptyCells: among("nothing", "skip"),
  locale: {
    wanted: 'a BCP 47 tag that this runtime has data for, such as "en-GB"',
    allows: (value) => typeof value === "string" && isSupportedLocale(value),
  },
  timeZone: {
    wanted: '"UTC", "local" or an IANA name, such as "Europe/Oslo"',
    allows: (value) => typeof value === "string" && isTimeZone(value),
  },
  titleRow: TITLE_ROW,
  missingColumns: among("error", "omit"),
  synonyms: {
    wanted: 'an object of texts, such as { "N/A": "[null]" }',
    allows: (value) => isPlainObject(value) && Object.values(value).every((text) => typeof text === "string"),
  },
  naming: NAMING,
  coerce: FLAG,
};

export const MAPPER_RULES: Readonly<Record<keyof MapperOptions, Rule>> = {
  ...TABLE_RULES,
  context: {
    wanted: "a RowContext, or a function that returns one",
    allows: (value) => typeof value === "function" || isContext(value),
  },
};

/** The table options of `near`, and those of `far` that it leaves open. */
export function layered(near: TableOptions, far: TableOptions): TableOptions {
  return {
    layout: near.layout ?? far.layout,
    unknownColumns: near.unknownColumns ?? far.unknownColumns,
    emptyCells: near.emptyCells ?? far.emptyCells,
    locale: near.locale ?? far.locale,
    timeZone: near.timeZone ?? far.timeZone,
    titleRow: near.titleRow ?? far.titleRow,
    missingColumns: near.missingColumns ?? far.missingColumns,
    naming: near.naming ?? far.naming,
    coerce: near.coerce ?? far.coerce,
    synonyms:
      near.synonyms && far.synonyms ? { ...far.synonyms, ...near.synonyms } : (near.synonyms ?? far.synonyms),
  };
}
