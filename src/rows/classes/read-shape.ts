import type { ChildrenOptions } from "../../../decorators/children";
import type { Annotation } from "../../../decorators/metadata";
import type { NestedOptions } from "../../../decorators/nested";
import type { TableOptions } from "../../../decorators/row";
import type { RowClass } from "../../../decorators/row-class";
import {
  checkOptions,
  FILLED_TEXT,
  FLAG,
  refuseUnmadeClass,
  type Rules,
  TEXT,
} from "../../base/arguments/rules";
import { withCulprit, type Culprit, RowDefinitionError } from "../../base/report/errors";
import { didYouMean, mention, quote } from "../../base/report/text";
import { memo } from "../../base/support/memo";
import { resolveType } from "../../cells/types/catalogue";
import { oneOf } from "../../cells/types/one-of";
import { declarationOf, type PropertyDeclaration } from "./decorators";
import { noteModelClass } from "./own-models";
import { readColumn, readRestColumns } from "./read-column";
import {
  type Case,
  type Column,
  type Fallback,
  type ChildList,
  type Member,
  type NestedRow,
  type Property,
  type Shape,
  textOnNonColumn,
  type Unfinished,
  type Variants,
} from "./shape";
import { inside, type Enclosure, noEnclosure } from "./enclosing-classes";
import { layered } from "./table-options";
import { type VariantsDeclaration, variantsOf } from "./variants";
import { inTermsOf } from "../../base/arguments/row-terms";

/** A shape, and the options that its class gives to the whole table. */
interface Reading {
  readonly shape: Shape;
  readonly options: TableOptions;
}

export const NESTED_RULES: Rules = { prefix: TEXT, optional: FLAG };
export const CHILDREN_RULES: Rules = { prefix: TEXT, by: FILLED_TEXT, ordered: FLAG };

const identities: WeakMap<object, WeakMap<Annotation, object>> = new WeakMap();

export function readShape(rowClass: RowClass): Reading {
  return readClass(rowClass, noEnclosure());
}

function readClass(rowClass: RowClass, outer: Enclosure): Reading {
  const classes = [...outer.classes, rowClass];
  const declared = variantsOf(rowClass);
  if (declared) return readVariants(rowClass, declared, { ...outer, classes });

  const declaration = declarationOf(rowClass);
  noteModelClass(rowClass);
  if (declaration.properties.size === 0) {
    throw new RowDefinitionError("The class has no columns.", "Put @Column on at least one property.", {
      rowClass,
    });
  }
  const options = layered(declaration.options, outer.options);
  const members = [...declaration.properties].map(([property, own]) =>
    withCulprit({ rowClass, property }, () => {
      const layers = [
        ...(own.expressions ? [own.expressions] : []),
        ...declaration.expressions,
        ...outer.layers,
      ];
      return readMember(property, own, rowClass, { ...outer, classes, options, layers });
    }),
  );
  for (const member of members) {
    if (member.kind !== "children") continue;
    const by = (declaration.properties.get(member.property)?.main?.args[1] as ChildrenOptions | undefined)
      ?.by;
    if (by !== undefined)
      (member as Unfinished<ChildList>).by = columnNamed(by, members, "The option by", member);
  }
  for (const { variants } of outer.picked) columnNamed(variants.key, members, "variants()", { rowClass });
  return { shape: { rowClass, members, schema: declaration.options.schema }, options };
}

function columnNamed(property: string, members: readonly Member[], asker: string, culprit: Culprit): Column {
  const columns = members.filter((member) => member.kind === "column");
  const found = columns.find((column) => column.property === property);
  if (found) return found;
  const known = columns.map((column) => column.property);
  throw new RowDefinitionError(
    `${asker} names the column ${quote(property)}, which the class does not have.${didYouMean(property, known)}`,
    inTermsOf(culprit.rowClass, "Name a property that has @Column."),
    { rowClass: culprit.rowClass, property: culprit.property },
  );
}

function readVariants(rowClass: RowClass, { key, classes }: VariantsDeclaration, outer: Enclosure): Reading {
  const cases: Case[] = [];
  const variants: Variants = { key, cases, codec: resolveType(oneOf(classes.map(([name]) => name))) };
  const all = classes.map(([name, caseClass]) => {
    const one = { name, variants } as Unfinished<Case>;
    const reading = readClass(caseClass, {
      ...outer,
      cases: [...outer.cases, one],
      picked: [...outer.picked, one],
    });
    cases.push(Object.assign(one, { shape: reading.shape }));
    return reading.options;
  });
  for (const option of outer.classes.length > 1 ? [] : (["layout", "unknownColumns", "titleRow"] as const)) {
    if (new Set(all.flatMap((options) => options[option]?.toString() ?? [])).size < 2) continue;
    throw new RowDefinitionError(
      `The variants disagree on the option ${option}, which is for the whole table.`,
      "Give it to the mapper instead.",
      { rowClass },
    );
  }
  return { shape: { rowClass, members: [], schema: undefined, variants }, options: all.reduce(layered) };
}

function readMember(
  property: string,
  declared: PropertyDeclaration,
  rowClass: RowClass,
  outer: Enclosure,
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
  const { parents, parentOptions, options, cases, childList } = outer;
  const base = {
    property,
    rowClass,
    parents,
    parentOptions,
    path: [property],
    read: undefined,
    optional: false,
    fallback,
    options,
    cases,
    childList,
  };
  if (main.decorator === "Column") return readColumn(base, main, around);
  if (typeof fallback?.value === "string") throw textOnNonColumn();
  if (main.decorator === "Rest") return readRestColumns(base, main, around);
  return main.decorator === "Nested" ? readNestedRow(base, main, around) : readChildList(base, main, around);
}

function readNestedRow(base: Property, annotation: Annotation, around: Enclosure): NestedRow {
  const options = annotation.args[1] as NestedOptions | undefined;
  checkOptions(options, NESTED_RULES, "@Nested");
  const { shape } = readClass(innerClass(annotation, around), inside(around, base.property, options?.prefix));
  return { ...base, kind: "nested", shape, optional: options?.optional ?? false };
}

function readChildList(base: Property, annotation: Annotation, around: Enclosure): ChildList {
  const options = annotation.args[1] as ChildrenOptions | undefined;
  checkOptions(options, CHILDREN_RULES, "@Children");
  const childList = {
    ...base,
    kind: "children",
    by: undefined,
    ordered: options?.ordered ?? false,
  } as Unfinished<ChildList>;
  const within = {
    ...inside(around, base.property, options?.prefix),
    parents: [],
    parentOptions: [],
    childList,
  };
  return Object.assign(childList, { shape: readClass(innerClass(annotation, around), within).shape });
}

function innerClass({ decorator, args: [inner] }: Annotation, { classes }: Enclosure): RowClass {
  refuseUnmadeClass(inner, `The first argument of @${decorator}`);
  if (typeof inner !== "function") {
    throw new RowDefinitionError(
      `@${decorator} was given ${mention(inner)} instead of a row class.`,
      "This happens when a class nests itself, or two files import each other. Break the cycle.",
    );
  }
  if (!classes.includes(inner as RowClass)) return inner as RowClass;
  const cycle = [...classes, inner].map(({ name }) => name).join(" > ");
  throw new RowDefinitionError(
    `${inner.name} nests itself (${cycle}), so its columns would never end.`,
    "Nest another class that lacks this property, or point at another row with reference().",
  );
}
