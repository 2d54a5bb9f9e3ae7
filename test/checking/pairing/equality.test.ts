import { cellType, Column, json, list, readMap, RowMapper } from "cucumber-rows";
import dayjs from "dayjs";
import { DateTime } from "luxon";
import moment from "moment";
import { column, outcomeOf } from "../../support/helpers";

describe("the keys of a map", () => {
  let reads = 0;
  class Sealed {
    readonly #id: number;
    constructor(text: string) {
      this.#id = Number(text);
    }
    id() {
      return this.#id;
    }
    static from(text: string) {
      return new this(text);
    }
  }
  class Shown extends Sealed {
    get value() {
      reads++;
      return this.id();
    }
  }
  class Comparable extends Sealed {
    equals(other: Sealed) {
      return other.id() === this.id();
    }
  }
  const parse = (text: string) => new Sealed(text);
  const telling: [string, any][] = [
    ["a getter", Shown],
    ["an equals method", Comparable],
    ["a type with equals", cellType({ name: "id", parse, equals: (a, b) => a.id() === b.id() })],
    ["a type with format", cellType({ name: "id", parse, format: (key) => `${key.id()}` })],
    ["a getter, in a list", list(Shown)],
    ["a getter, in an object", cellType({ name: "id", parse: (text) => ({ id: new Shown(text) }) })],
  ];

  describe.each([
    [
      "readMap",
      (type: any, keys: string[]) =>
        readMap(
          keys.map((key) => [key, "x"]),
          type,
          String,
        ),
    ],
    [
      "toMap",
      (type: any, keys: string[]) => {
        class KeyRow {
          @Column(type) key: any;
        }
        return new RowMapper(KeyRow).toMap([["key"], ...keys.map((key) => [key])]);
      },
    ],
  ])("%s", (_, read) => {
    test.each([...telling, ["nothing else", Sealed], ["nothing else, in a list", list(Sealed)]])(
      "tells apart #private fields with %s",
      (_, type) => {
        expect(read(type, ["1", "2", "3"]).size).toBe(3);
        expect(() => read(type, ["1", "2", "3", "2"])).toThrow('The key "2" is repeated.');
      },
    );

    test.each(telling)("knows another spelling by %s", (_, type) => {
      expect(() => read(type, ["1", "2", "3", "02"])).toThrow('"02" is repeated (earlier as "2")');
    });

    test("knows JSON in another order", () => {
      expect(() => read(json(), ['{"a":1,"b":2}', '{"b":2,"a":1}'])).toThrow("is repeated");
    });
  });

  test("take a bounded amount of work each", () => {
    const work = (length: number) => {
      reads = 0;
      const keys = Array.from({ length }, (_, i) => `${i}`);
      expect(() =>
        readMap(
          [...keys, `0${length - 1}`].map((key) => [key, "x"]),
          Shown,
          String,
        ),
      ).toThrow("is repeated");
      return reads;
    };
    expect(work(3000) - work(1000)).toBeLessThan(2000 * 5);
  });
});

describe("deep equality", () => {
  function matches(expected: unknown, actual: unknown) {
    class ValueRow {
      @Column(cellType({ name: "value", parse: () => ({ at: expected }) })) value: unknown;
    }
    return new RowMapper(ValueRow).toMatcher([{ value: "x" }]).matches({ value: { at: actual } });
  }

  test("counts enumerable symbol keys", () => {
    const key = Symbol("key");
    class Tagged {
      [key]: number;
      constructor(value: number) {
        this[key] = value;
      }
    }
    expect(matches({ [key]: [1] }, { [key]: [1] })).toBe(true);
    expect(matches({ [key]: 1 }, { [key]: 2 })).toBe(false);
    expect(matches({}, { [key]: 2 })).toBe(false);
    expect(matches({}, Object.defineProperty({}, key, { value: 2 }))).toBe(true);
    expect(matches(new Tagged(1), new Tagged(1))).toBe(true);
    expect(matches(new Tagged(1), new Tagged(2))).toBe(false);
  });

  const text = "2026-03-09T12:00:00Z";
  const instant = Date.parse(text);
  test.each<[string, unknown, (instant: number) => unknown]>([
    ["moment", moment(text), (at) => moment.utc(at)],
    ["dayjs", dayjs(text), (at) => dayjs(at).locale({ name: "other" } as any)],
    [
      "Luxon",
      DateTime.fromISO(text, { zone: "Asia/Tokyo" }),
      (at) => DateTime.fromMillis(at, { zone: "utc" }),
    ],
  ])("compares %s values by their instant", (_, expected, at) => {
    expect(matches(expected, at(instant))).toBe(true);
    expect(matches(expected, at(instant + 1))).toBe(false);
    expect(matches(expected, instant)).toBe(false);
  });
});

describe("objects of the platform", () => {
  const matches = (parse: (text: string) => object, text: string) => {
    class ValueRow {
      @Column(cellType({ name: "a value", parse })) value!: object;
    }
    return new RowMapper(ValueRow).compare([{ value: parse("a") }], [["Value"], [text]]).ok;
  };
  function form(text: string) {
    const data = new FormData();
    data.set("a", text);
    return data;
  }

  test.each([form, (a: string) => new Headers({ a }), (a: string) => new URLSearchParams({ a })])(
    "are compared by their entries (%#)",
    (parse) => {
      expect([matches(parse, "a"), matches(parse, "b")]).toEqual([true, false]);
    },
  );

  test.each([(text: string) => new Blob([text]), (text: string) => new Response(text)])(
    "are not taken for equal by their size (%#)",
    (parse) => {
      expect(matches(parse, "b")).toBe(false);
    },
  );
});

test("an object whose content cannot be read rules no other out", () => {
  const { mapper, table } = column(cellType({ name: "blob", parse: (text) => new Blob([text]) }));
  expect(outcomeOf(() => mapper.assertExcludes([{ value: new Blob(["a"]) }], table("a")))).toBe("doubt");
});
