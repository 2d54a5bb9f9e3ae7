import type { CellType } from "../../../decorators/column-type";
import { checkArgument, FILLED_TEXT } from "../../base/arguments/rules";
import { type Codec, publish, type Scope } from "../reading/codec";
import { textMarker } from "../reading/markers";
import { isSure, type Keyer, type Meaning, NO_VALUE } from "../reading/meaning";
import { readCell, readLiteral } from "../reading/read-cell";
import type { Verdict } from "../reading/verdict";
import { Fault } from "../../base/report/fault";
import { quote } from "../../base/report/text";
import { memo } from "../../base/support/memo";
import { isObject, itemsOf } from "../../base/support/values";

/** What a `reference()` names. Reading the row class fills in the rest. */
export interface Link {
  readonly name: string;
  key?: {
    /** The type of the column that it names. */
    readonly codec: Codec;
    /** That column's value on a model, or undefined. */
    read(model: unknown): unknown;
  };
}

/** What a reference's cell builds, until the model of the row that it names takes its place. */
export class Reference {
  constructor(
    readonly link: Link,
    readonly text: string,
    /** The key's value, where the cell was read for checking. */
    readonly key?: unknown,
  ) {}
}

/** Stands for an actual model of which only the key is known, as on a page or in a foreign key. */
export class KeyOnly {
  constructor(readonly key: unknown) {}
}

const links: WeakMap<Codec, Link> = new WeakMap();

/** The model of the row of this table that has the cell's text in the column `name`. It fits any property, unless `Model` is given. */
export function reference<Model = never>(name: string): CellType<NoInfer<Model>> {
  checkArgument(name, FILLED_TEXT, "The argument of reference()");
  return publish("reference", () => referenceCodec({ name }) as Codec<Model>);
}

/** The link of a reference, or of a list of them. */
export function linkOf(codec: Codec): Link | undefined {
  return codec.item ? linkOf(codec.item) : links.get(codec);
}

function referenceCodec(link: Link): Codec {
  const key = (): Required<Link>["key"] => {
    if (link.key) return link.key;
    throw new Fault("reference() names a row of a row class, and there is none here. Use another type.");
  };
  const keyOf = (actual: unknown): unknown => keyOfModel(actual, link);
  const codec: Codec = {
    name: `a row with ${quote(link.name)}`,
    kind: "choice",
    readText(text: string, scope: Scope): Meaning {
      const { codec: type } = key();
      return meaningForModels(
        type.kind === "text" ? readCell(textMarker(text), type, scope) : readLiteral(text, type, scope),
        link,
        text,
      );
    },
    get key(): Codec | undefined {
      return link.key?.codec;
    },
    parse(text: string): Reference {
      key();
      return new Reference(link, text);
    },
    read: (text, scope) => meaningForModels(readLiteral(text, key().codec, scope), link, text),
    holds: (value) => value instanceof Reference || key().codec.holds(keyOf(value)),
    expect: (value, scope) => ({ ...meaningForModels(key().codec.expect(keyOf(value), scope), link), value }),
    format: (value, scope, like) =>
      value instanceof Reference ? value.text : key().codec.format(keyOf(value), scope, like),
  };
  links.set(codec, link);
  return codec;
}

function keyOfModel(model: unknown, { key }: Link): unknown {
  if (model instanceof KeyOnly || model instanceof Reference) return model.key;
  return isObject(model) ? key?.read(model) : undefined;
}

const modelKeyers: WeakMap<Link, WeakMap<Keyer, Keyer>> = new WeakMap();

/** What is said of a model, given what is said of its key. With the key's `text`, it also builds. */
function meaningForModels(inner: Meaning, link: Link, text?: string): Meaning {
  const keyOf = (model: unknown): unknown => keyOfModel(model, link);
  const test = (actual: unknown): Verdict => {
    if (actual === null || actual === undefined) return inner.test(actual);
    const key = keyOf(actual);
    return key === undefined ? undefined : inner.test(key);
  };
  const own = inner.keyer && isSure(inner.keyer, inner.value) ? inner.keyer : undefined;
  const keyer =
    own &&
    memo(
      memo(modelKeyers, link, () => new WeakMap()),
      own,
      () => ({
        keyOf: (actual) => own.keyOf(keyOf(actual)),
        isSure: (one) => keyOf(one) !== undefined && isSure(own, keyOf(one)),
      }),
    );
  const value = text === undefined ? inner.value : new Reference(link, text, inner.value);
  return { ...inner, value, test, keyer, order: undefined };
}

/** What `read` makes of a cell by the column's type or, for a reference, by the type of its key. */
export function readByKey(codec: Codec, scope: Scope, read: (type: Codec) => Meaning): Meaning {
  const link = links.get(codec);
  if (!link || !codec.key) return read(codec);
  const inner = read(codec.key);
  const hasKey = codec.key.holds(inner.value) && inner.value !== NO_VALUE;
  return meaningForModels(inner, link, hasKey ? codec.key.format(inner.value, scope) : undefined);
}

/** The key of each model in a value. It is undefined for what has none, but null stays null. */
export function keysIn(value: unknown, codec: Codec): unknown {
  const { item } = codec;
  if (item) return itemsOf(value)?.map((one) => keysIn(one, item)) ?? value;
  const link = links.get(codec);
  return link && value !== null && value !== NO_VALUE ? keyOfModel(value, link) : value;
}

/** What a reference's cell says of keys, as a cell of the key's own column would. */
export function onKeys(meaning: Meaning, codec: Codec): Meaning {
  const test = (keys: unknown): Verdict => meaning.test(modelsFor(keys, codec));
  return { ...meaning, value: keysIn(meaning.value, codec), test, keyer: undefined };
}

function modelsFor(keys: unknown, { item }: Codec): unknown {
  if (item) return itemsOf(keys)?.map((one) => modelsFor(one, item)) ?? keys;
  return keys === null || keys === undefined ? keys : new KeyOnly(keys);
}

/** The type of what `keysIn` gives. */
export function typeOfKeys(codec: Codec): Codec {
  return codec.item ? { ...codec, item: typeOfKeys(codec.item) } : (codec.key ?? codec);
}
