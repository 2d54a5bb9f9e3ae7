import type { CellType } from "../../decorators/column-type";
import { checkArgument, FILLED_TEXT } from "../arguments/rules";
import { type Codec, publish } from "../cells/codec";
import { isSure, type Keyer, type Meaning } from "../cells/meaning";
import { readLiteral } from "../cells/read-cell";
import { incomparable, type Verdict } from "../cells/verdict";
import { Fault } from "../report/fault";
import { quote } from "../report/text";
import { memo } from "../support/memo";
import { isArray, isObject } from "../support/values";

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
  const keyOf = (actual: unknown): unknown =>
    actual instanceof KeyOnly ? actual.key : isObject(actual) ? key().read(actual) : undefined;
  const keyers = new WeakMap<Keyer, Keyer>();

  /** What is said of a model, given what is said of its key. */
  function meaningOf(value: unknown, inner: Meaning): Meaning {
    const test = (actual: unknown): Verdict => {
      const found = keyOf(actual);
      return found === undefined ? incomparable(actual) : inner.test(found);
    };
    const { keyer } = inner;
    if (!keyer || !isSure(keyer, inner.value)) return { value, test };
    const outer = memo(keyers, keyer, () => ({
      keyOf: (actual) => keyer.keyOf(keyOf(actual)),
      isSure: (one) => one instanceof Reference || (keyOf(one) !== undefined && isSure(keyer, keyOf(one))),
    }));
    return { value, test, keyer: outer, key: inner.key };
  }

  const codec: Codec = {
    name: `a row with ${quote(link.name)}`,
    kind: "choice",
    takesText: true,
    parse(text: string): Reference {
      key();
      return new Reference(link, text);
    },
    read: (text, scope) => meaningOf(new Reference(link, text), readLiteral(text, key().codec, scope)),
    holds: (value) => value instanceof Reference || key().codec.holds(keyOf(value)),
    expect: (value, scope) => meaningOf(value, key().codec.expect(keyOf(value), scope)),
    format: (value, scope, like) =>
      value instanceof Reference ? value.text : key().codec.format(keyOf(value), scope, like),
  };
  links.set(codec, link);
  return codec;
}

/** The references in a cell's value, which may be a list. */
export function referencesIn(value: unknown): readonly Reference[] {
  return value instanceof Reference
    ? [value]
    : isArray(value)
      ? value.flat(DEEPEST_LIST).filter((item) => item instanceof Reference)
      : NONE;
}

const NONE: readonly never[] = [];
const DEEPEST_LIST = 8;

/** Asks for a model for each reference, in the order of `referencesIn`. */
export function replaceReferences(value: unknown, next: () => unknown, depth: number = 0): unknown {
  return value instanceof Reference
    ? next()
    : isArray(value) && depth <= DEEPEST_LIST
      ? value.map((item) => replaceReferences(item, next, depth + 1))
      : value;
}
