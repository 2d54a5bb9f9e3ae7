import { KEEP_ONE_COPY } from "../../../decorators/copies";
import { type Annotation, hasForeignAnnotations, ownAnnotations } from "../../../decorators/metadata";
import type { RowOptions } from "../../../decorators/row";
import type { RowClass } from "../../../decorators/row-class";
import { checkOptions, type Rules } from "../../base/arguments/rules";
import { layerOf } from "../../cells/expressions/own-expression";
import type { Layer } from "../../cells/expressions/registry";
import { withCulprit, RowDefinitionError } from "../../base/report/errors";
import { isSchema } from "../../cells/types/own/schema";
import { layered, TABLE_RULES } from "./table-options";
import { variantsOf } from "./variants";

/** What a class and its ancestors say of one property. A subclass overrides it one decorator at a time. */
export interface PropertyDeclaration {
  /** The `@Column`, `@Nested`, `@Children` or `@Rest`. */
  main?: Annotation;
  default?: { readonly value: unknown; readonly owner: RowClass };
  expressions?: Layer;
}

export interface ClassDeclaration {
  options: RowOptions;
  /** A layer for each class with `@Expression`, nearest first. */
  readonly expressions: Layer[];
  /** In declaration order, ancestors first. */
  readonly properties: Map<string, PropertyDeclaration>;
}

export const ROW_RULES: Rules = { ...TABLE_RULES, schema: { wanted: "a Standard Schema", allows: isSchema } };

/** Gathers the decorators of a class and of its ancestors. */
export function declarationOf(rowClass: RowClass): ClassDeclaration {
  const lineage: RowClass[] = [];
  for (let at: unknown = rowClass; typeof at === "function"; at = Object.getPrototypeOf(at)) {
    lineage.unshift(at as RowClass);
  }
  const declaration: ClassDeclaration = { options: {}, expressions: [], properties: new Map() };
  for (const owner of lineage) {
    if (variantsOf(owner)) {
      throw new RowDefinitionError(
        "A class cannot extend variants().",
        "Let each of the variants extend one base class.",
        { rowClass },
      );
    }
    if (hasForeignAnnotations(owner)) {
      throw new RowDefinitionError("It has decorators from another copy of cucumber-rows.", KEEP_ONE_COPY, {
        rowClass: owner,
      });
    }
    const seen = new Set<string>();
    for (const annotation of ownAnnotations(owner)) {
      withCulprit({ rowClass, property: annotation.property }, () => {
        checkPlace(annotation, seen);
        if (annotation.property === undefined) addToClass(declaration, annotation);
        else addToProperty(declaration, annotation.property, annotation, owner);
      });
    }
  }
  return declaration;
}

function checkPlace({ decorator, property, misplacedOn }: Annotation, seen: Set<string>): void {
  const isOnClass = property === undefined;
  if (misplacedOn || (decorator !== "Expression" && isOnClass !== (decorator === "Row"))) {
    throw new RowDefinitionError(
      `@${decorator} cannot stand on ${misplacedOn ?? (isOnClass ? "a class" : "a property")}.`,
      `Put it on ${decorator === "Row" ? "the class" : "an ordinary property"}.`,
    );
  }
  const isMain = ["Column", "Nested", "Children", "Rest"].includes(decorator);
  const role = isMain ? "@Column or @Nested or @Children or @Rest" : `@${decorator}`;
  const key = `${role} ${property ?? ""}`;
  if (seen.has(key)) throw new RowDefinitionError(`There is more than one ${role}.`, "Make them one.");
  seen.add(key);
}

function addToClass(declaration: ClassDeclaration, { decorator, args }: Annotation): void {
  if (decorator === "Expression") {
    declaration.expressions.unshift(layerOf(args));
    return;
  }
  checkOptions(args[0], ROW_RULES, "@Row");
  const own = (args[0] as RowOptions | undefined) ?? {};
  declaration.options = {
    ...layered(own, declaration.options),
    schema: own.schema ?? declaration.options.schema,
  };
}

function addToProperty(
  declaration: ClassDeclaration,
  name: string,
  annotation: Annotation,
  owner: RowClass,
): void {
  const property = declaration.properties.get(name) ?? {};
  declaration.properties.set(name, property);
  if (annotation.decorator === "Default") property.default = { value: annotation.args[0], owner };
  else if (annotation.decorator === "Expression") property.expressions = layerOf(annotation.args);
  else property.main = annotation;
}
