import type { ColumnOptions } from "../../../decorators/column";
import type { Annotation } from "../../../decorators/metadata";
import type { RestOptions } from "../../../decorators/rest";
import {
  ANYTHING,
  checkArgument,
  checkOptions,
  FLAG,
  FUNCTION,
  type Rules,
  TEXT,
} from "../../base/arguments/rules";
import type { Codec } from "../../cells/reading/codec";
import { RowDefinitionError } from "../../base/report/errors";
import { formatNumber, quote } from "../../base/report/text";
import { LIMITS } from "../../base/support/limits";
import { humanize } from "../../base/support/names";
import { hasBadIndex, splitPath, type Step, stepsOf } from "../../base/support/paths";
import { types } from "../../base/support/platform";
import { isArray, isPlainObject } from "../../base/support/values";
import { isColumnType, resolveType } from "../../cells/types/catalogue";
import type { Column, RestColumns, Property } from "./shape";
import type { Enclosure } from "./enclosing-classes";
import { layered, TABLE_RULES } from "./table-options";
import { inTermsOf, sourceOf } from "../../base/arguments/row-terms";

const FORBIDDEN_STEPS: readonly Step[] = ["", "__proto__", "constructor"];

export const REST_RULES: Rules = { pattern: { wanted: "a RegExp", allows: types.isRegExp } };

export const COLUMN_RULES: Rules = {
  type: ANYTHING,
  aliases: {
    wanted: "an array of headers and RegExps",
    allows: (value) => isArray(value) && value.every((alias) => TEXT.allows(alias) || types.isRegExp(alias)),
  },
  optional: FLAG,
  path: {
    wanted: 'property names joined by dots, such as "address.city", "lines[0].sku" or \'labels["app.kind"]\'',
    allows: (value) =>
      typeof value === "string" &&
      splitPath(value).every(
        (part) => !hasBadIndex(part) && !stepsOf(part).some((step) => FORBIDDEN_STEPS.includes(step)),
      ),
  },
  read: FUNCTION,
  description: TEXT,
  secret: FLAG,
  locale: TABLE_RULES.locale,
  timeZone: TABLE_RULES.timeZone,
  synonyms: TABLE_RULES.synonyms,
};

function columnArguments({ args }: Annotation): { header?: string; options: ColumnOptions } {
  const hasHeader = typeof args[0] === "string" || (args[0] === undefined && args.length > 1);
  const [header, typeOrOptions, spare] = hasHeader ? args : [undefined, ...args];
  if (header !== undefined) checkArgument(header, TEXT, "The header");
  if (spare !== undefined) {
    throw new RowDefinitionError(
      "@Column has one argument too many.",
      "Write @Column(header, { type, ...options }).",
    );
  }
  const isOptions = isPlainObject(typeOrOptions) && !isColumnType(typeOrOptions);
  if (isOptions) checkOptions(typeOrOptions, COLUMN_RULES, "@Column");
  return { header, options: isOptions ? typeOrOptions : { type: typeOrOptions } } as {
    header?: string;
    options: ColumnOptions;
  };
}

export function readColumn(base: Property, annotation: Annotation, around: Enclosure): Column {
  const { header, options } = columnArguments(annotation);
  const line = (type: string): string =>
    `@Column(${header === undefined ? "" : `${quote(header)}, `}${type}) ${base.property}`;
  const codec = codecOf(options.type ?? annotation.emittedType, base, "type", line);
  return columnOf(base, codec, around, header, options);
}

/** `decorated` shows the line that would give the column a type, and `option` is what does that in `defineRow`. */
function codecOf(
  type: unknown,
  { rowClass, property }: Property,
  option: string,
  decorated: (type: string) => string,
): Codec {
  if (!sourceOf(rowClass)) return resolveType(type, decorated);
  try {
    return resolveType(type, (example) => `${property}: { ${option}: ${example} }`);
  } catch (error) {
    if (!(error instanceof RowDefinitionError)) throw error;
    throw new RowDefinitionError(error.reason, inTermsOf(rowClass, error.remedy), error);
  }
}

export function readRestColumns(base: Property, { args }: Annotation, around: Enclosure): RestColumns {
  const [type, options] = args as [unknown, RestOptions | undefined];
  checkOptions(options, REST_RULES, "@Rest");
  const codec = codecOf(type, base, "rest", (example) => `@Rest(${example}) ${base.property}`);
  const model = columnOf({ ...base, fallback: undefined }, codec, around, undefined, { optional: true });
  return { ...base, kind: "rest", pattern: options?.pattern, model };
}

function columnOf(
  base: Property,
  codec: Codec,
  around: Enclosure,
  header: string | undefined,
  options: ColumnOptions,
): Column {
  if (++around.tally.members > LIMITS.columns) {
    throw new RowDefinitionError(
      `There are more columns than the limit of ${formatNumber(LIMITS.columns)}.`,
      "Split the class.",
    );
  }
  const { property } = base;
  const aliases = options.aliases ?? [];
  return {
    ...base,
    kind: "column",
    codec,
    names: [header ?? property, ...aliases.filter((alias) => typeof alias === "string")].map((name) =>
      [...around.prefixes, name].join("."),
    ),
    title: [...around.titles, header ?? humanize(property)].join("."),
    patterns: aliases.filter((alias) => typeof alias !== "string"),
    prefix: around.prefixes.join("."),
    optional: options.optional ?? false,
    description: options.description,
    isSecret: options.secret,
    path: options.path === undefined ? [property] : splitPath(options.path),
    hasOwnPath: options.path !== undefined,
    read: options.read,
    layers: around.layers.length > 0 ? around.layers : undefined,
    own: layered(options, {}),
    identity: around.identity,
    picks: around.picked.findLast(({ variants }) => variants.key === property),
  };
}
