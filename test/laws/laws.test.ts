// The laws of a check, over every type, place and option. A run takes a seeded part of the values; LAWS=3 takes three times as many of each.
import * as library from "cucumber-rows";
import { Column, type RowMapper, TableError } from "cucumber-rows";
import fc from "fast-check";
import { SEEDED, thrownBy } from "../support/helpers";
import { WITHOUT_A_CLASS } from "./any-row";
import { NO_OPTION, type Setting, SETTINGS } from "./options";
import { mapperAt, type Place, PLACES, PLAIN } from "./places";
import { type Sample, SAMPLES, STRANGERS } from "./types";

type Verdict = "yes" | "no" | "neither" | "both";

let draws = 0;
function someOf<T>(items: T[], least: number): T[] {
  const count = least * Number(process.env.LAWS ?? 1);
  if (items.length <= count) return items;
  const part = fc.subarray(items, { minLength: count, maxLength: count });
  return fc.sample(part, { seed: SEEDED.seed + draws++, numRuns: 1 })[0];
}

/** An operand that has one reading, even in a list. */
const operandOf = (cell: string) =>
  /^\[[^[\]]*\]$|^\[contains \[/.test(cell) ? cell : `[one of ${JSON.stringify(cell)}]`;
const negationOf = (cell: string) => `[not ${operandOf(cell)}]`;
const MARKERS = ["[null]", "[absent]", "[blank]"];
const cellsOf = ({ literals, checks }: Sample) => [
  ...literals,
  ...checks.filter((cell) => !/^\[.*\], /.test(cell)),
  ...MARKERS,
];
/** As people write them, with no quotes or brackets to say how they are meant. */
const looseCellsOf = ({ literals: [a, b] }: Sample) => [
  "",
  "[not null]",
  `[not ${a}]`,
  `[not one of ${a}, ${b}]`,
  `[not ${a}, ${b}]`,
];

function passes(mapper: RowMapper<any>, actual: unknown, table: any, mode: "contains" | "excludes") {
  try {
    return mapper.compare(actual as object, table, { mode }).ok;
  } catch (error) {
    if (error instanceof TableError) return false;
    throw error;
  }
}

/** One type in one place, with one setting. */
function benchOf(sample: Sample, place: Place, setting: Setting) {
  const mapper = mapperAt(place, sample, setting.options);
  const { named = String, table: laidOut = (rows: string[][]) => rows } = setting;
  const ready = async (table: any) => (place.waits ? mapper.resolve(table) : table);
  const cellFor = (text: string) => place.cell?.(text) ?? text;
  return {
    mapper,
    ready,
    cellFor,
    tableOf: (rows: string[][]) => ready(laidOut(rows)),
    /** What a cell says of each value. A row of the column's own type stands beside it, and is ruled out by its Id. */
    async verdicts(cell: string, values: unknown[], own: unknown): Promise<Verdict[]> {
      const table = await ready(
        laidOut([
          ["Id", place.header],
          ["this", cellFor(cell)],
        ]),
      );
      return values.map((value) => {
        const actual = [
          { id: "other", ...place.hold(own, named) },
          { id: "this", ...place.hold(value, named) },
        ];
        const [isContained, isExcluded] = [
          passes(mapper, actual, table, "contains"),
          passes(mapper, actual, table, "excludes"),
        ];
        return isContained ? (isExcluded ? "both" : "yes") : isExcluded ? "no" : "neither";
      });
    },
  };
}

describe.each(SAMPLES.map((sample) => [sample.name, sample] as const))("in a column of %s", (_, sample) => {
  const plain = benchOf(sample, PLAIN, NO_OPTION);
  const own = sample.literals.map((cell) => plain.mapper.toModel([{ Id: "a", "My Value": cell }]).myValue);
  const places = [...PLACES, WITHOUT_A_CLASS].filter((place) => !place.refuses?.(sample));
  /** Each place and each setting on its own, and some of them together. */
  const benches = [
    ...places.map((place) => [place, NO_OPTION] as const),
    ...SETTINGS.map((setting) => [PLAIN, setting] as const),
    ...someOf(
      places.slice(1).flatMap((place) => SETTINGS.map((setting) => [place, setting] as const)),
      4,
    ),
  ].map(([place, setting]) => ({
    place,
    setting,
    where: `${place.name} ${JSON.stringify(setting.options)}`,
    ...benchOf(sample, place, setting),
  }));

  test("X and [not X] never both pass, [not null] never passes on null, and no row is both contained and excluded", async () => {
    const broken: unknown[] = [];
    for (const { where, verdicts } of benches) {
      for (const cell of someOf(cellsOf(sample), 1)) {
        const values = [...someOf(own, 2), ...someOf([...own, ...STRANGERS], 2)];
        const [is, isNot] = [
          await verdicts(cell, values, own[0]),
          await verdicts(negationOf(cell), values, own[0]),
        ];
        values.forEach((value, at) => {
          if ((is[at] === "yes" && isNot[at] === "yes") || [is[at], isNot[at]].includes("both"))
            broken.push([where, cell, value]);
        });
      }
      if ((await verdicts("[not null]", [null], own[0]))[0] === "yes") broken.push([where, "[not null]"]);
    }
    expect(broken).toEqual([]);
  });

  test("a cell gives the same verdict in every place, and no option turns it round", async () => {
    const broken: unknown[] = [];
    const seen = new Set<Verdict>();
    for (const cell of [
      sample.literals[0],
      ...someOf(cellsOf(sample), 1),
      ...someOf(looseCellsOf(sample), 1),
    ]) {
      const values = [own[0], own.at(-1), null, ...someOf([...own, ...STRANGERS], 2)];
      const expected = await plain.verdicts(cell, values, own[0]);
      expected.forEach((verdict) => seen.add(verdict));
      for (const { place, setting, where, verdicts } of benches.slice(1)) {
        (await verdicts(cell, values, own[0])).forEach((verdict, at) => {
          if (
            verdict === expected[at] ||
            place.differs?.(cell, values[at]) ||
            setting.differs?.(cell, values[at])
          )
            return;
          if (setting.rereads && expected[at] === "neither") return;
          // A value of another type must be read again to be ruled out, which a parser that waits cannot do.
          const isStranger = !own.includes(values[at]);
          // Without a class, no type is another type.
          if (place === WITHOUT_A_CLASS && isStranger) return;
          if (verdict === "neither" && isStranger && (place.waits || setting.rereads)) return;
          broken.push([where, cell, values[at], `${expected[at]} became ${verdict}`]);
        });
      }
    }
    expect([broken, seen.has("yes"), seen.has("no")]).toEqual([[], true, true]);
  });

  test("where the value is there, in any spelling or container, no empty cell, [absent] or exclusion passes", async () => {
    const [cell, value] = [sample.literals[0], own[0]];
    const pairs = [["my-value", cell]] as [string, string][];
    const hiding: unknown[] = [
      ...["myValue", "my_value", "MY VALUE", "My-Value", "my.value", "_myValue"].map((name) => ({
        [name]: value,
      })),
      { myValue: undefined, my_value: value },
      { my: { value } },
      { my: new Map([["value", value]]) },
      { my: JSON.stringify({ value: cell }) },
      { my: [{ value }] },
      { data: { myValue: value } },
      { status: 200, body: { items: [{ my_value: value }] } },
      new Map([["myValue", value]]),
      new URLSearchParams(pairs),
      new Headers([["my-value", encodeURIComponent(cell)]]),
    ];
    const broken: unknown[] = [];
    for (const { place, setting, where, mapper, tableOf, cellFor } of benches) {
      // The container stands where the plain column's row would: the place's own holder is swapped for it.
      const holderOf = (row: unknown) => {
        const [[property, held]] = Object.entries(place.hold(value, setting.named ?? String));
        return /^my_?value$/i.test(property) ? row : { [property]: Array.isArray(held) ? [row] : row };
      };
      const cells = place.keyHeader
        ? []
        : ["", "[absent]"].filter((one) => !place.differs?.(one, value) && !setting.differs?.(one, value));
      for (const hidden of someOf(hiding, 2)) {
        const actual = [holderOf(hidden)];
        for (const nothing of cells) {
          if (passes(mapper, actual, await tableOf([[place.header], [nothing]]), "contains"))
            broken.push([where, nothing, hidden]);
        }
        const isSame = !(hidden instanceof Headers) || encodeURIComponent(cell) === cell;
        if (
          isSame &&
          !place.cell &&
          passes(mapper, actual, await tableOf([[place.header], [cellFor(cell)]]), "excludes")
        )
          broken.push([where, "excluded", hidden]);
      }
    }
    expect(broken).toEqual([]);
  });

  test("a mapper's own models match its own table, and toTable's text matches them", async () => {
    const broken: unknown[] = [];
    for (const { place, where, mapper, tableOf, cellFor, ready } of benches) {
      const literals = someOf(sample.literals, 2);
      const rows = place.keyHeader
        ? [
            ["Id", place.keyHeader, place.header],
            ["a", literals[0], ""],
            ["b", "[absent]", literals[0]],
          ]
        : [["Id", place.header], ...literals.map((cell, at) => [`r${at}`, cellFor(cell)])];
      try {
        const table = await tableOf(rows);
        const models = mapper.toModels(table);
        mapper.assertMatches(models, table);
        // A type with no format has no text to write, and toTable says so.
        if (!sample.hasNoFormat) mapper.assertMatches(models, await ready(mapper.toTable(models)));
      } catch (error) {
        broken.push([where, literals, String(error)]);
      }
    }
    expect(broken).toEqual([]);
  });
});

describe("the laws run over the whole catalogue", () => {
  test("of types", () => {
    const others =
      "assertList cellType configure defineCellType defineRow expression htmlRows textRows variants reference".split(
        " ",
      );
    const types = Object.keys(library).filter(
      (name) => /^(?!read)[a-z]/.test(name) && !others.includes(name),
    );
    expect(SAMPLES.map(({ type }) => (type as any).name)).toEqual(expect.arrayContaining(types));
  });

  test("of options", () => {
    class OneRow {
      @Column(String) id!: string;
    }
    const { message } = thrownBy(() => new library.RowMapper(OneRow).toModels("", { "?": 1 } as any));
    const options = /Options: (.*)\./.exec(message)![1].split(", ");
    expect(SETTINGS.flatMap((setting) => Object.keys(setting.options))).toEqual(
      expect.arrayContaining(options),
    );
  });
});
