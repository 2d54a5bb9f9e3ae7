import "reflect-metadata";
import { claim, isOfAnotherCopy } from "./copies";

// Compilers hand standard decorators a metadata object only where this symbol exists, and Node lacks it.
(Symbol as { metadata?: symbol }).metadata ??= Symbol.for("Symbol.metadata");

export type DecoratorName = "Children" | "Column" | "Default" | "Expression" | "Nested" | "Rest" | "Row";

/** One use of a decorator, as written. Nothing here is validated until a mapper reads it. */
export interface Annotation {
  readonly decorator: DecoratorName;
  readonly args: readonly unknown[];
  /** Absent on the class itself. */
  readonly property?: string;
  /** The property's `design:type`, where the compiler emits one. */
  readonly emittedType?: unknown;
  /** What the decorator stands on, if that can never be a column. */
  readonly misplacedOn?: string;
}

/** Keyed by class, or by its metadata object where a standard decorator cannot see the class. */
const annotations: WeakMap<object, Annotation[]> = new WeakMap();

/** Makes a decorator that records its arguments, under the legacy and the standard protocol alike. */
export function recorder(
  decorator: DecoratorName,
  args: readonly unknown[],
): (target: unknown, key?: unknown) => void {
  return (target: unknown, key?: unknown): void => {
    const [owner, place] =
      typeof key === "object" && key !== null
        ? standardPlace(target, key as DecoratorContext)
        : legacyPlace(target as object, key as string | symbol | undefined);
    claim(owner);
    annotations.set(owner, [...(annotations.get(owner) ?? []), { decorator, args, ...place }]);
  };
}

/** What was written in this very class, without its ancestors. */
export function ownAnnotations(rowClass: object): readonly Annotation[] {
  const metadata = metadataOf(rowClass);
  return [...((metadata && annotations.get(metadata)) ?? []), ...(annotations.get(rowClass) ?? [])];
}

export function hasForeignAnnotations(rowClass: object): boolean {
  return isOfAnotherCopy(rowClass) || isOfAnotherCopy(metadataOf(rowClass));
}

function metadataOf(rowClass: object): object | undefined {
  return Object.getOwnPropertyDescriptor(rowClass, Symbol.metadata)?.value as object | undefined;
}

type Place = [owner: object, place: Pick<Annotation, "property" | "emittedType" | "misplacedOn">];

function legacyPlace(target: object, key: string | symbol | undefined): Place {
  if (key === undefined) return [target, {}];
  const property = String(key);
  if (typeof target === "function") return [target, { property, misplacedOn: "a static member" }];
  const isMethod = typeof Object.getOwnPropertyDescriptor(target, key)?.value === "function";
  const emittedType: unknown = Reflect.getOwnMetadata("design:type", target, key);
  return [target.constructor, { property, emittedType, misplacedOn: misplacement(key, isMethod) }];
}

function standardPlace(target: unknown, context: DecoratorContext): Place {
  if (context.kind === "class") return [target as object, {}];
  const property = String(context.name);
  if (context.static) return [context.metadata, { property, misplacedOn: "a static member" }];
  if (context.private) return [context.metadata, { property, misplacedOn: "a #private member" }];
  return [context.metadata, { property, misplacedOn: misplacement(context.name, context.kind === "method") }];
}

function misplacement(key: string | symbol, isMethod: boolean): string | undefined {
  if (isMethod) return "a method";
  if (key === "__proto__") return "the prototype";
  return typeof key === "symbol" ? "a symbol" : undefined;
}
