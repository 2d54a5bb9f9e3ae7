// class-transformer copies every object that it meets by calling its constructor without arguments and assigning
// its keys. That breaks a Decimal, empties a Map and loses #private fields, and no option turns it off. So the
// model's decorators are applied here, by the rules of its plainToInstance, to arrays and plain objects alone.
import type {
  ClassTransformOptions,
  TransformationType,
  TypeHelpOptions,
  TypeMetadata,
} from "class-transformer";
import { classTransformer } from "../../base/support/libraries";
import { type Bag, isArray, isObject, isPlainObject } from "../../base/support/values";
import { joinedStores } from "./joined-stores";
import type { TransformerStore } from "./transformer-store";

type Class = new (...args: unknown[]) => object;

/** A property without a value keeps its initializer. */
const OPTIONS: ClassTransformOptions = { exposeUnsetFields: false };

/** Data below this depth is handed on as it is, which spares the stack. */
const DEEPEST = 500;

/** Makes a model from plain data, with the model's own decorators applied and all other objects intact. */
export function transform<Model extends object>(model: new () => Model, plain: Bag): Model {
  return new Transformation().run(model, plain) as Model;
}

class Transformation {
  private readonly store: TransformerStore = joinedStores();
  private readonly direction: TransformationType = classTransformer().TransformationType.PLAIN_TO_CLASS;
  /** Data that holds itself, or lies too deep. */
  private readonly untouched: Set<object> = new Set();

  run(model: Class, plain: Bag): object {
    // Discriminators are deleted from the data, and a @Transform may change it, so the row gives only a copy.
    return this.instance(this.copy(plain, new Set()) as Bag, model);
  }

  private isData(value: unknown): value is Bag {
    return (isPlainArray(value) || isPlainObject(value)) && !this.untouched.has(value);
  }

  private copy(value: unknown, path: Set<object>): unknown {
    if (!this.isData(value) || (path.size > 0 && hasOwnMethods(value))) return value;
    if (path.has(value) || path.size > DEEPEST) {
      this.untouched.add(value);
      return value;
    }
    path.add(value);
    const copy = (isArray(value) ? [...value] : { ...value }) as Bag;
    for (const key of Object.keys(copy)) copy[key] = this.copy(copy[key], path);
    path.delete(value);
    return copy;
  }

  private instance(data: Bag, type: Class): object {
    const model = new type() as Bag;
    for (const key of this.keysOf(data, type)) {
      const property = this.store.findExposeMetadataByCustomName(type, key)?.propertyName ?? key;
      const typing = this.store.findTypeMetadata(type, property);
      const given = data[key];
      const declared = typing && declaredType(typing, { newObject: model, object: data, property });
      const valueType = isArray(given) ? declared : (this.subtype(given, typing) ?? declared);
      if (!isSettable(model, property)) continue;
      let value = this.value(given, valueType, typing, typing?.reflectedType);
      for (const { transformFn, options } of this.store.findTransformMetadatas(
        type,
        property,
        this.direction,
      )) {
        if (options.groups?.length) continue;
        value = transformFn({
          value,
          key: property,
          obj: data,
          type: this.direction,
          options: { ...OPTIONS },
        });
      }
      if (value === undefined) continue;
      if (model instanceof Map) model.set(property, value);
      else model[property] = value;
    }
    return model;
  }

  private keysOf(data: Bag, type: Class): string[] {
    const exposure = (key: string): { name?: string; groups?: string[] } | undefined =>
      this.store.findExposeMetadata(type, key)?.options;
    const given = this.store.getStrategy(type) === "excludeAll" ? [] : Object.keys(data);
    const exposed = this.store
      .getExposedProperties(type, this.direction)
      .map((key) => exposure(key)?.name || key);
    const excluded = ["__proto__", "constructor", ...this.store.getExcludedProperties(type, this.direction)];
    return [...new Set([...given, ...exposed])].filter(
      (key) => !excluded.includes(key) && !exposure(key)?.groups?.length,
    );
  }

  /** The class that a discriminator picks. Unless it is to be kept, the discriminator leaves the data. */
  private subtype(value: unknown, typing: TypeMetadata | undefined): Class | undefined {
    const discriminator = typing?.options.discriminator;
    if (!discriminator || !this.isData(value) || hasOwnMethods(value)) return undefined;
    const picked = discriminator.subTypes.find(({ name }) => name === value[discriminator.property]);
    if (!typing.options.keepDiscriminatorProperty) Reflect.deleteProperty(value, discriminator.property);
    return picked?.value;
  }

  /** `container` is the property's own type, as the compiler emitted it. */
  private value(
    value: unknown,
    type: Class | undefined,
    typing?: TypeMetadata,
    container?: unknown,
  ): unknown {
    if (value === null || value === undefined) return value;
    if (isPlainArray(value) && this.isData(value)) return this.items(value, type, typing, container);
    if (container === Map) return this.isData(value) ? this.entries(value, type) : value;
    const convert = conversionTo(type);
    if (convert) return isCollection(value) || value instanceof (type as Class) ? value : convert(value);
    if (!this.isData(value) || hasOwnMethods(value)) return value;
    return type && type !== Object ? this.instance(value, type) : this.copy(value, new Set());
  }

  private items(
    data: readonly unknown[],
    type: Class | undefined,
    typing?: TypeMetadata,
    container?: unknown,
  ): object {
    const items = isListClass(container) ? (new container() as unknown[] | Set<unknown>) : [];
    for (const item of data) {
      const help = { newObject: items, object: item, property: undefined } as unknown as TypeHelpOptions;
      const declared = typing?.options.discriminator ? declaredType(typing, help) : type;
      const value = this.value(item, this.subtype(item, typing) ?? declared);
      if ("push" in items) items.push(value);
      else items.add(value);
    }
    return items;
  }

  private entries(data: Bag, type: Class | undefined): Map<string, unknown> {
    const present = Object.entries(data).filter(([, value]) => value !== undefined);
    return new Map(present.map(([key, value]) => [key, this.value(value, type)]));
  }
}

function declaredType(
  { typeFunction, reflectedType }: Partial<TypeMetadata>,
  help: TypeHelpOptions,
): Class | undefined {
  return (typeFunction ? typeFunction(help) : reflectedType) as Class | undefined;
}

/** What `@Type(() => String)` and the like do. */
function conversionTo(type: unknown): ((value: unknown) => unknown) | undefined {
  if (type === undefined) return undefined;
  if (type === String || type === Number || type === Boolean) return type as (value: unknown) => unknown;
  if (type === Date) return (value) => new Date(value as string);
  // Browsers have no Buffer.
  if (type !== Reflect.get(globalThis, "Buffer")) return undefined;
  return (value) => (type as { from(value: unknown): unknown }).from(value);
}

/** Methods, and the class's getters without a setter, are left alone. */
function isSettable(model: Bag, property: string): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(model.constructor.prototype, property);
  return (!descriptor || descriptor.set !== undefined) && typeof model[property] !== "function";
}

/** Of no subclass, in any realm: only `Array.prototype` is itself an array. */
function isPlainArray(value: unknown): value is readonly unknown[] {
  return isArray(value) && isArray(Object.getPrototypeOf(value));
}

/** An object with a `toString` or the like of its own is a parsed value, though it has no class. */
function hasOwnMethods(value: Bag): boolean {
  return Object.keys(value).some((key) => key in Object.prototype && typeof value[key] === "function");
}

/** On these, a `@Type` speaks of the items. */
function isCollection(value: unknown): boolean {
  return isObject(value) && (isArray(value) || value instanceof Set || value instanceof Map);
}

function isListClass(type: unknown): type is Class {
  const prototype: unknown = typeof type === "function" ? type.prototype : undefined;
  return type === Set || prototype instanceof Set || (isObject(prototype) && "push" in prototype);
}
