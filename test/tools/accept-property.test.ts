import fc from "fast-check";
import { SEEDED } from "../support/helpers";
import { TestProject } from "../support/project";
import { ACCEPT_STEPS } from "./accept-steps";

const AWKWARD = [
  "|",
  "\\",
  "\\n",
  "\n",
  "\r",
  "\t",
  " ",
  "\u00a0",
  "[",
  "]",
  "[null]",
  "[any]",
  "[today]",
  "<n>",
  "<m>",
  "#",
  '"',
  '"""',
  ",",
  "N/A",
];
const WIDE = [
  "漢字",
  "😀",
  "👩‍👩‍👧",
  "e\u0301",
  "\u202e",
  "\u2028",
  "\u0085",
  "\ufeff",
  "\ufffd",
  "\ud83d",
  "\u001b[31m",
];
const text = fc.oneof(
  fc.array(fc.constantFrom(...AWKWARD, ...WIDE, "a", "b"), { maxLength: 3 }).map((parts) => parts.join("")),
  fc.constantFrom("tea", "pot", "Name", "Price", "Value", null),
);
const price = fc.constantFrom(1, 2, 1.5, -1234.5);
const word = fc.constantFrom("tea", "pot", "漢字", String.raw`a\|b`, String.raw`\d`);

const sample = fc.record({
  shape: fc.constantFrom("plain", "plain", "expressions", "children", "paths"),
  actual: fc.array(
    fc.record({
      name: text,
      note: text,
      price,
      tags: fc.array(text, { maxLength: 2 }),
      lines: fc.array(fc.record({ sku: text, qty: price }), { maxLength: 2 }),
    }),
    { maxLength: 3 },
  ),
  written: fc.array(
    fc.tuple(
      word,
      word,
      price,
      fc.constantFrom("", "", " # note 漢", "  "),
      fc.constantFrom("", "", "# line", " "),
    ),
    { maxLength: 3 },
  ),
  layout: fc.constantFrom("horizontal", "horizontal", "vertical", "titled"),
  isOrdered: fc.boolean(),
  isOutline: fc.boolean(),
  end: fc.constantFrom("\n", "\r\n"),
  start: fc.constantFrom("", "\ufeff"),
  indent: fc.constantFrom("", "\t", "      "),
  isLast: fc.boolean(),
});

function featureOf(one: typeof sample extends fc.Arbitrary<infer T> ? T : never, name: string) {
  const { shape, written, layout, isOutline, end, indent } = one;
  const headers = {
    plain: ["Name", "Note", "Price"],
    expressions: ["Name", "Tags", "Price"],
    children: ["Id", "Sku", "Qty"],
    paths: ["name", "tags", "lines.length"],
  }[shape];
  const across = [
    [...headers, "# why"],
    ...written.map(([a, b, number], i) => [a, b, String(number), `why ${i}`]),
  ];
  const down = across[0].map((_, i) => across.map((cells) => cells[i]));
  const rows =
    layout === "horizontal" || written.length === 0
      ? across
      : layout === "vertical"
        ? down
        : [down[0].map((_, i) => (i ? "Value" : "Field")), ...down];
  const lines = rows.flatMap((cells, i) => {
    const [, , , tail, above] = written[i - 1] ?? [];
    return [...(above ? [above] : []), `${indent}|${cells.join(" |  ")}|${tail ?? ""}`];
  });
  const manner = { plain: " plainly", paths: " anyhow" }[shape as string] ?? "";
  const step = `Then ${name} are${manner}${one.isOrdered ? " in order" : ""}`;
  const before = `${one.start}# 😀${end}Feature: A${end} Scenario${isOutline ? " Outline" : ""}: B\t${end}  Given a table for later${end}|a|  b |${end}${step} ${end}`;
  const after = isOutline
    ? `${end}Examples:${end}|n|${end}| x  |${end}`
    : one.isLast
      ? ""
      : `${end}${end}# the end \n`;
  return { before, table: lines.join(end), after };
}

test("afterwards the scenarios pass, a second accept changes nothing, and nothing outside the tables has changed", async () => {
  const samples = fc.sample(
    // Without a class, accept declines where there are no actual rows.
    sample.filter(({ shape, actual }) => shape !== "paths" || actual.length > 0),
    { ...SEEDED, numRuns: 160 },
  );
  const features = samples.map((one, i) => featureOf(one, `s${i}`));
  const project = new TestProject(
    ACCEPT_STEPS,
    Object.fromEntries(features.map(({ before, table, after }, i) => [i, before + table + after])),
  );
  const actual = samples.map(({ actual }, i) => [
    `s${i}`,
    actual.map((row, at) => ({ ...row, id: row.name ?? `id ${at}` })),
  ]);
  project.write("actual.json", JSON.stringify(Object.fromEntries(actual)));

  const first = await project.run("accept", "--yes");
  expect(first.stderr).toMatch(/^Accepted 1\d\d tables. 160 scenarios pass.\n$/);
  const texts = features.map((_, i) => project.feature(String(i)));
  features.forEach(({ before, table, after }, i) => {
    const own = texts[i].slice(before.length, texts[i].length - after.length);
    expect(texts[i]).toBe(before + own + after);
    const commentsIn = (lines: string) => (lines.match(/# (?:line|note 漢)/g) ?? []).sort();
    expect(commentsIn(own)).toEqual(commentsIn(table));
    for (const line of own.split(samples[i].end))
      expect(line).toMatch(/^[\t ]*(?:\|.*\|(?: # note 漢| *)|#.*|)$/);
  });

  const [run, second] = await Promise.all([project.cucumber(), project.run("accept", "--yes")]);
  expect(run.stdout).toContain("160 scenarios (160 passed)");
  expect(second).toEqual({ status: 0, stdout: "", stderr: "Accepted 0 tables. 160 scenarios pass.\n" });
  expect(features.map((_, i) => project.feature(String(i)))).toEqual(texts);
});
