import type { ColumnOptions } from "../../decorators/column";
import type { Annotation } from "../../decorators/metadata";
import type { NestedOptions } from "../../decorators/nested";
import type { TableOptions } from "../../decorators/row";
import type { RowClass } from "../../decorators/row-class";
import {
  ANYTHING,
  checkArgument,
  checkOptions,
  FILLED_TEXT,
  FLAG,
  FUNCTION,
  type Rules,
  TEXT,
} from "../arguments/rules";
import type { Layer } from "../expressions/registry";
import { blaming, RowDefinitionError } from "../report/errors";
import { figure, mention, quote } from "../report/text";
import { LIMITS } from "../support/limits";
import { memo } from "../support/memo";
import { humanize } from "../support/names";
import { hasBadIndex, type Step, stepsOf } from "../support/paths";
import { types } from "../support/platform";
import { isArray, isPlainObject } from "../support/values";
import { isColumnType, resolveType } from "../types/catalogue";
import { declarationOf, type PropertyDeclaration } from "./declarations";
import { type Column, type Fallback, type Member, type Nest, type Shape, textOnNest } from "./shape";
import { layered, TABLE_RULES } from "./table-options";

const FORBIDDEN_STEPS: readonly Step[] = ["", "__proto__", "constructor"];

const COLUMN_RULES: Rules = {
  type: ANYTHING,
  aliases: {
    wanted: "an array of headers and RegExps",
    allows: (value) =>
      isArray(value) && value.every((alias) => FILLED_TEXT.allows(alias) || types.isRegExp(alias)),
  },
  optional: FLAG,
  path: {
    wanted: 'property names joined by dots, such as "address.city" or "lines[0].sku"',
    allows: (value) =>
      typeof value === "string" &&
      value.split(".").every((part) => !hasBadIndex(part) && !FORBIDDEN_STEPS.includes(stepsOf(part)[0])),
  },
  read: FUNCTION,
  description: TEXT,
  locale: TABLE_RULES.locale,
  timeZone: TABLE_RULES.timeZone,
  synonyms: TABLE_RULES.synonyms,
};

/** What a class takes over from the classes that it is nested in. */
interface Surroundings {
  readonly classes: readonly RowClass[];
  readonly parents: readonly string[];
  readonly prefixes: readonly string[];
  readonly titles: readonly string[];
  readonly layers: readonly Layer[];
  readonly options: TableOptions;
  readonly identity: object;
  readonly tally: { members: number };
}

const TOP: object = {};
const identities: WeakMap<object, WeakMap<Annotation, object>> = new WeakMap();

export function readShape(rowClass: RowClass): { shape: Shape; options: TableOptions } {
  const empty = { classes: [], parents: [], prefixes: [], titles: [], layers: [], options: {} };
  return readClass(rowClass, { ...empty, identity: TOP, tally: { members: 0 } });
}

function readClass(rowClass: RowClass, outer: Surroundings): { shape: Shape; options: TableOptions } {
  const declaration = declarationOf(rowClass);
  if (declaration.properties.size === 0) {
    throw new RowDefinitionError("The class has no columns.", "Put @Column on at least one property.", {
      rowClass,
    });
  }
  const options = layered(declaration.options, outer.options);
  const classes = [...outer.classes, rowClass];
  const members = [...declaration.properties].map(([property, declared]) =>
    blaming({ rowClass, property }, () => {
      const layers = [
        ...(declared.expressions ? [declared.expressions] : []),
        ...declaration.expressions,
        ...outer.layers,
      ];
      return readMember(property, declared, rowClass, { ...outer, classes, options, layers });
    }),
  );
  return { shape: { rowClass, members, schema: declaration.options.schema }, options };
}

function readMember(
  property: string,
  declared: PropertyDeclaration,
  rowClass: RowClass,
  outer: Surroundings,
): Member {
  const { main } = declared;
  if (!main) {
    throw new RowDefinitionError(
      `It has @${declared.default ? "Default" : "Expression"} but is no column.`,
      "Add @Column().",
    );
  }
  const fallback: Fallback | undefined = declared.default && {
    value: declared.default.value,
    inheritedFrom: declared.default.owner === rowClass ? undefined : declared.default.owner,
  };
  const identity = memo(
    memo(identities, outer.identity, () => new WeakMap()),
    main,
    () => ({}),
  );
  const around = { ...outer, identity };
  if (main.decorator === "Nested")
    return { property, fallback, ...readNest(property, main, fallback, around) };
  if (++outer.tally.members > LIMITS.columns) {
    throw new RowDefinitionError(
      `There are more columns than the limit of ${figure(LIMITS.columns)}.`,
      "Split the class.",
    );
  }
  return { property, fallback, rowClass, ...readColumn(property, main, around) };
}

function columnArguments({ args }: Annotation): { header?: string; options: ColumnOptions } {
  const hasHeader = typeof args[0] === "string" || (args[0] === undefined && args.length > 1);
  const [header, typeOrOptions, spare] = hasHeader ? args : [undefined, ...args];
  if (header !== undefined) checkArgument(header, FILLED_TEXT, "The header");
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

function readColumn(
  property: string,
  annotation: Annotation,
  around: Surroundings,
): Omit<Column, "property" | "fallback" | "rowClass"> {
  const { header, options } = columnArguments(annotation);
  const aliases = options.aliases ?? [];
  const line = (type: string): string =>
    `@Column(${header === undefined ? "" : `${quote(header)}, `}${type}) ${property}`;
  return {
    codec: resolveType(options.type ?? annotation.emittedType, line),
    names: [header ?? property, ...aliases.filter((alias) => typeof alias === "string")].map((name) =>
      [...around.prefixes, name].join("."),
    ),
    title: [...around.titles, header ?? humanize(property)].join("."),
    patterns: aliases.filter((alias) => typeof alias !== "string"),
    prefix: around.prefixes.join("."),
    optional: options.optional ?? false,
    description: options.description,
    parents: around.parents,
    path: options.path?.split(".") ?? [property],
    read: options.read,
    layers: around.layers.length > 0 ? around.layers : undefined,
    options: around.options,
    own: layered(options, {}),
    identity: around.identity,
  };
}

function readNest(
  property: string,
  { args }: Annotation,
  fallback: Fallback | undefined,
  around: Surroundings,
): Omit<Nest, "property" | "fallback"> {
  const [nested, options = {}] = args as [unknown, NestedOptions | undefined];
  checkOptions(options, { prefix: TEXT, optional: FLAG }, "@Nested");
  if (typeof nested !== "function") {
    throw new RowDefinitionError(
      `@Nested was given ${mention(nested)} instead of a row class.`,
      "This happens when a class nests itself, or two files import each other. Break the cycle.",
    );
  }
  if (around.classes.includes(nested as RowClass)) {
    const cycle = [...around.classes, nested].map(({ name }) => name).join(" > ");
    throw new RowDefinitionError(
      `${nested.name} nests itself (${cycle}), so its columns would never end.`,
      "Nest another class that lacks this property.",
    );
  }
  if (typeof fallback?.value === "string") throw textOnNest();
  const { prefix, optional = false } = options;
  const { shape } = readClass(nested as RowClass, {
    ...around,
    parents: [...around.parents, property],
    prefixes: prefix === "" ? around.prefixes : [...around.prefixes, prefix ?? property],
    titles: prefix === "" ? around.titles : [...around.titles, prefix ?? humanize(property)],
  });
  return { shape, optional };
}
