import { runInNewContext } from "node:vm";
import * as browser from "../../src/base/support/browser-platform";
import * as node from "../../src/base/support/platform";

const MAKE = `[
  new Date(0), new Date(NaN), new Map([[1, { a: [2n] }]]), new Set(["it's"]), /a/gu, Promise.resolve(), new ArrayBuffer(1),
  new SharedArrayBuffer(1), new Uint8Array(1), new TypeError("a"), new WeakMap(), { then() {} }, [], null, undefined, "a", Date,
  ...[Date, Map, Set, RegExp].flatMap((type) => [
    new (class extends type {})(), Object.create(type.prototype), new Proxy(new type(), {}), { [Symbol.toStringTag]: type.name },
  ]),
]`;

test.each(Object.keys(browser.types) as (keyof typeof browser.types)[])(
  "a browser's %s answers as Node's does, for this realm and another",
  (name) => {
    const values: unknown[] = [...eval(MAKE), ...runInNewContext(MAKE)];
    const answers = values.map((value) => node.types[name](value));
    expect(answers).toContain(true);
    expect(values.map((value) => browser.types[name](value))).toEqual(answers);
  },
);

test("a browser compares binary data as Node does", () => {
  const make = () => [
    ...[[], [1], [1, 2], [1, 3]].flatMap((bytes) => {
      const view = Uint8Array.from([9, ...bytes]).subarray(1);
      return [view, Int8Array.from(bytes), Uint8Array.from(bytes).buffer, new DataView(view.buffer, 1)];
    }),
    ...[0, -0, NaN].map((number) => Float64Array.of(number)),
  ];
  const answers = ({ isDeepStrictEqual }: Pick<typeof node, "isDeepStrictEqual">) =>
    make().map((a) => [...make(), {}].map((b) => isDeepStrictEqual(a, b)));
  expect(answers(browser)).toEqual(answers(node));
});
