import { Exclude, Expose, plainToInstance, Transform, Type } from "class-transformer";
import { cellType, Column, RowMapper, RowOf } from "cucumber-rows";
import fc from "fast-check";
import { SEEDED } from "../support/helpers";

const NAMES = ["a", "b", "c"];
const KEYS = [...NAMES, "other", "kind"];
const sometimes = <T>(arbitrary: fc.Arbitrary<T>) => fc.option(arbitrary, { freq: 2, nil: undefined });
const rarely = <T>(arbitrary: fc.Arbitrary<T>) =>
  fc.oneof({ weight: 5, arbitrary: fc.constant(undefined) }, arbitrary);
const limits = fc.constantFrom<object>(
  {},
  {},
  {},
  { toClassOnly: true },
  { toPlainOnly: true },
  { groups: ["g"] },
);
const classIndex = fc.nat(2);

const property = fc.record({
  type: sometimes(
    fc.oneof(classIndex, classIndex, fc.constantFrom(String, Number, Boolean, Date, Object, "emitted")),
  ),
  emitted: fc.constantFrom(undefined, Object, Array, Set, Map),
  discriminator: sometimes(fc.record({ x: classIndex, y: classIndex, keep: fc.boolean() })),
  transforms: fc.array(fc.tuple(fc.constantFrom("same", "wrap", "source", "sibling", "drop"), limits), {
    maxLength: 2,
  }),
  expose: sometimes(fc.tuple(rarely(fc.constantFrom(...KEYS)), limits)),
  exclude: rarely(limits),
  member: rarely(fc.constantFrom("setter", "getter", "method", "initializer")),
});
const classes = fc.array(
  fc.record({
    inherits: fc.boolean(),
    strategy: rarely(fc.constantFrom(Exclude, Expose)),
    properties: fc.tuple(...NAMES.map(() => sometimes(property))),
  }),
  { minLength: 3, maxLength: 3 },
);

function data(depth: number): fc.Arbitrary<unknown> {
  const leaf = fc.constantFrom(0, 1, "", "x", "2026-03-09", true, null);
  if (depth === 0) return leaf;
  return fc.oneof(
    leaf,
    record(depth - 1),
    fc.array(fc.oneof(record(depth - 1), data(depth - 1)), { maxLength: 2 }),
  );
}
function record(depth: number) {
  const value = data(depth);
  const kind = fc.constantFrom("x", "y", "z");
  return fc.record({ a: value, b: value, c: value, other: data(0), kind }, { requiredKeys: [] });
}

/** Shows classes, order and all, which `toEqual` would partly ignore. */
function show(value: any): unknown {
  if (typeof value !== "object" || value === null) return `${typeof value} ${value}`;
  if (value instanceof Date) return `Date ${value.getTime()}`;
  const entries = value instanceof Set || value instanceof Map ? [...value.entries()] : Object.entries(value);
  return [value.constructor.name, ...entries.map((entry) => entry.map(show))];
}

type Specs = typeof classes extends fc.Arbitrary<infer T> ? T : never;

function declare(specs: Specs, calls: unknown[]) {
  const made: any[] = [];
  specs.forEach(({ inherits, strategy, properties }, index) => {
    const initialized = NAMES.filter((_, i) => properties[i]?.member === "initializer");
    const model = class extends (inherits && index > 0 ? made[index - 1] : class {}) {
      constructor() {
        super();
        for (const value of initialized)
          Object.defineProperty(this, value, { value, enumerable: true, writable: true });
      }
    };
    made.push(Object.defineProperty(model, "name", { value: `Model${index}` }));
    strategy?.()(model);
    properties.forEach((spec, i) => {
      if (!spec) return;
      const [target, name] = [model.prototype, NAMES[i]];
      const { type, emitted, discriminator, member } = spec;
      const set = function (this: any, value: unknown) {
        this[`_${name}`] = value;
      };
      if (member === "setter") Object.defineProperty(target, name, { set });
      if (member === "getter") Object.defineProperty(target, name, { get: () => 7 });
      if (member === "method") Object.defineProperty(target, name, { value: () => 7 });
      if (spec.expose) Expose({ name: spec.expose[0], ...spec.expose[1] })(target, name);
      if (spec.exclude) Exclude(spec.exclude)(target, name);
      for (const [kind, options] of spec.transforms) {
        Transform(({ value, obj, key, type }) => {
          calls.push([index, kind, key, type, show(value), show(obj)]);
          return { same: value, wrap: [value], source: obj[key], sibling: obj.b, drop: undefined }[kind];
        }, options)(target, name);
      }
      if (type === undefined) return;
      // A Map's keys are data for us, where class-transformer applies its values' decorators to them.
      const isMap = emitted === Map;
      Reflect.defineMetadata("design:type", emitted, target, name);
      if (isMap) Type(() => (typeof type === "number" ? Entry : String))(target, name);
      else if (type === "emitted") Type()(target, name);
      else {
        const subTypes = (["x", "y"] as const).map((name) => ({
          name,
          get value() {
            return made[discriminator![name]];
          },
        }));
        const options = discriminator && {
          discriminator: { property: "kind", subTypes },
          keepDiscriminatorProperty: discriminator.keep,
        };
        Type(() => (typeof type === "number" ? made[type] : type), options)(target, name);
      }
    });
  });
  return made[2];
}

class Entry {
  @Expose() @Transform(({ obj }) => obj.a) first: unknown;
}

test("on plain data, RowOf makes the model that plainToInstance does, by the same calls", () => {
  fc.assert(
    fc.property(classes, record(3), (specs, plain) => {
      const calls: unknown[] = [];
      const model = declare(specs, calls);
      const parsed = () => JSON.parse(JSON.stringify(plain));
      let expected: unknown;
      try {
        expected = plainToInstance(model, parsed(), { exposeUnsetFields: false });
      } catch {
        // It crashes on a null among discriminated items, and on an inherited getter.
        fc.pre(false);
      }
      const expectedCalls = calls.splice(0);
      class ModelRow extends RowOf<object>(model) {}
      const type = cellType({ name: "data", parse: (key) => parsed()[key] });
      for (const key of KEYS) Column({ type, optional: true })(ModelRow.prototype as any, key);
      const cells = KEYS.map((key) => (key in plain ? key : ""));
      const actual = new RowMapper(ModelRow).toModel([KEYS, cells], { layout: "horizontal" });
      expect(show(actual)).toEqual(show(expected));
      expect(calls).toEqual(expectedCalls);
    }),
    { ...SEEDED, numRuns: 1500 },
  );
});
