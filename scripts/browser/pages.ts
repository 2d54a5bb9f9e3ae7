// Runs in a browser. Each case is markup, and the table that a person would say it shows.
import { Column, htmlRows, type HtmlRowsOptions, Rest, RowMapper } from "cucumber-rows";

class AnyRow {
  @Column({ type: String, optional: true }) id?: string;
  @Rest(String) others!: Record<string, string>;
}
const mapper: RowMapper<AnyRow> = new RowMapper(AnyRow, { layout: "horizontal" });

const HEAD = "<thead><tr><th>Id<th>Note</thead>";
const withNote = (note: string): string => `<table>${HEAD}<tr><td>1<td>${note}</table>`;
const note = (text: string): string => `| Id | Note |\n| 1 | ${text} |`;
const ONLY_READ = "position: absolute; width: 1px; height: 1px; overflow: hidden";

const SHOWN: Readonly<Record<string, readonly [html: string, table: string, options?: HtmlRowsOptions]>> = {
  "white space": [withNote(" a\n <b>b</b>c&nbsp; <p>d</p>e<br>f"), note("a bc d e f")],
  "text that looks like a marker": [withNote("[null]"), note("\\\\[null]")],
  "hidden text": [
    withNote(
      `a<i hidden>b</i><i style="visibility: hidden">c</i><i style="${ONLY_READ}">d</i><style>e{}</style>`,
    ),
    note("a"),
  ],
  "a picture alone": [withNote('<img alt="Paid">'), note("Paid")],
  "a picture beside text": [withNote('<img alt="Portrait"> Ada'), note("Ada")],
  "an input": [withNote('<input value="a"><input type="hidden" value="b">'), note("a")],
  "a text area": [withNote("<textarea>a\nb</textarea>"), note("a b")],
  "a select": [withNote('<select><option value="1">One<option value="2" selected>Two</select>'), note("Two")],
  "a checkbox": [withNote('<input type="checkbox" checked>'), note("yes")],
  "a drawn checkbox": [
    withNote('<label><input type="checkbox" style="display: none"><i></i></label>'),
    note("no"),
  ],
  "an ARIA switch": [withNote('<button role="switch" aria-checked="true">On</button>'), note("yes")],
  "a nested table": [withNote("<table><tr><th>a<tr><td>b<td>c</table>"), note("a b c")],
  "hidden rows and a footer": [
    `<table>${HEAD}<tfoot><tr><td>Sum<td>9</tfoot><tr hidden><td>2<td>x<tr style="visibility: collapse"><td>3<td>y<tr><td>1<td>a</table>`,
    note("a"),
  ],
  "hidden columns": [
    '<table><col style="visibility: collapse"><tr><th>Id<th hidden>Note<th>Id<th>Note<tr><td>7<td hidden>x<td>1<td>a</table>',
    note("a"),
  ],
  spans: [
    `<table>${HEAD}<tbody><tr><td rowspan="9">1<td>a<tr><td>b<tbody><tr><td colspan="9">2</table>`,
    "| Id | Note |\n| 1 | a |\n| 1 | b |\n| 2 | 2 |",
  ],
  "several header rows": [
    '<table><thead><tr><th rowspan="2">Id<th>About<tr><th>Note<tr><td><input value="x"><td></thead><tr><td>1<td>a</table>',
    note("a"),
  ],
  "sort arrows, and a box that ticks all": [
    '<table><tr><td><input type="checkbox"><th>Id ▲<th>Note<i aria-hidden="true">arrow_up</i><tr><td><td>1<td>a</table>',
    note("a"),
  ],
  "headers down the side": ["<table><tr><th>Other<td><tr><th>Id<td>1<tr><th>Note<td>a</table>", note("a")],
  "a grid in pieces": [
    `<div role="grid">${[
      [3, 2, "b"],
      [1, 2, "Note"],
      [2, 2, "a"],
      [1, 1, "Id"],
      [3, 1, "2"],
      [2, 1, "1"],
    ]
      .map(
        ([row, column, text]) =>
          `<div role="row" aria-rowindex="${row}" style="display: contents"><div role="${row === 1 ? "columnheader" : "gridcell"}" aria-colindex="${column}">${text}</div></div>`,
      )
      .join("")}</div>`,
    "| Id | Note |\n| 1 | a |\n| 2 | b |",
  ],
  "all of its counted rows": [
    `<table aria-rowcount="3">${HEAD}<tr><td>1<td>a<tfoot><tr><td>Sum<td>9</table>`,
    note("a"),
  ],
  "no rows": [
    `<table>${HEAD}<tr><td colspan="2">No notes</table>`,
    "| Id | Note |",
    { whenEmpty: "No notes" },
  ],
};

/** None of these may pass for a table without the note `x`. */
const UNREADY: Readonly<Record<string, string>> = {
  "": "not on the page",
  [`<div>${withNote("a")}</div>`]: "Point at the table inside it",
  [withNote("a").replace("<table", "<table hidden")]: "but hidden",
  [withNote("a").replace("<table", '<table aria-busy="true"')]: "still loading",
  [withNote("a").replace("<thead", "<caption><progress></progress></caption><thead")]: "still loading",
  [withNote('<span role="progressbar"></span>')]: "still loading",
  [withNote(`<span role="status"><i style="${ONLY_READ}">Loading...</i></span>`)]: "still loading",
  [`<table>${HEAD}<tr><td>Henter</table>`]: "still loading",
  [withNote("a").replace("<th>Note", "<th hidden>Note")]: "no such column",
  [withNote("a").replace("<table", '<table aria-rowcount="3"')]: "only 2 of its 3 rows",
  [withNote("a").replace("<table", '<table aria-rowcount="-1"')]: "may have more rows",
  "<table></table>": "no cells",
};

function drawn(html: string): Element | null {
  document.body.innerHTML = html;
  return document.body.firstElementChild;
}

function failureOf(check: () => void): string {
  try {
    check();
    return "";
  } catch (error) {
    return String(error);
  }
}

const excluding = (element: Parameters<typeof htmlRows>[0]): string =>
  failureOf(() => mapper.assertExcludes(htmlRows(element), "| Note |\n| x |"));

const wrong: string[] = [];
for (const [name, [html, table, options]] of Object.entries(SHOWN)) {
  const check = (): void => mapper.assertMatches(htmlRows(drawn(html), options), table, { ordered: true });
  if (failureOf(check) !== "") wrong.push(`${name}: ${failureOf(check)}`);
}
const parsed: Document = new DOMParser().parseFromString(
  withNote("x<i hidden>y</i>") + withNote("a"),
  "text/html",
);
const failures: (readonly [failure: string, words: string])[] = [
  ...Object.entries(UNREADY).map(([html, words]) => [excluding(drawn(html)), words] as const),
  [excluding(document.createElement("table")), "no longer on the page"],
  [excluding(parsed.querySelectorAll("table")), "2 elements were found"],
  [excluding([parsed.querySelector("table") as Element]), "should not be there"],
  [excluding("table" as never), "must be a DOM element"],
];
const partial = htmlRows(drawn(withNote("a").replace("<table", '<table aria-rowcount="9"')));
failures.push([failureOf(() => mapper.assertMatches(partial, note("a"))), "only 2 of its 9 rows"]);
if (!mapper.compare(partial, note("a"), { mode: "contains" }).ok)
  wrong.push("A drawn row of a partial grid is not found");
for (const [failure, words] of failures)
  if (!failure.includes(words)) wrong.push(`Not "${words}": ${failure}`);

Object.assign(globalThis, { results: JSON.stringify(wrong) });
