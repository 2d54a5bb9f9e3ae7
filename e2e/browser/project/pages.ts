// Runs in a browser. Each case is markup, and the table that a person would say it shows.
import { cellType, Column, htmlRows, type HtmlRowsOptions, Rest, RowMapper } from "cucumber-rows";

class AnyRow {
  @Column({ type: String, optional: true }) id?: string;
  @Rest(String) others!: Record<string, string>;
}
const mapper: RowMapper<AnyRow> = new RowMapper(AnyRow, { layout: "horizontal" });

const HEAD = "<thead><tr><th>Id<th>Note</thead>";
const withNote = (note: string): string => `<table>${HEAD}<tr><td>1<td>${note}</table>`;
const note = (text: string): string => `| Id | Note |\n| 1 | ${text} |`;
const ONLY_READ = "position: absolute; width: 1px; height: 1px; overflow: hidden";
const AWAY = "position: absolute; left: -9999px";
const row = (cells: string, more: string = ""): string => `<div role="row" ${more}>${cells}</div>`;
const cell = (text: string, column?: number): string =>
  `<span role="gridcell" ${column ? `aria-colindex="${column}"` : ""}>${text}</span>`;
const grid = (rows: string, more: string = ""): string =>
  `<div role="grid" ${more}>${row('<b role="columnheader">Id</b><b role="columnheader">Note</b>')}${rows}</div>`;
const shadow = (html: string): string => `<template shadowrootmode="open">${html}</template>`;
const CELLS = cell("1") + cell("a");
const withRows = (rows: string): string => `<table>${HEAD}${rows}</table>`;

const SHOWN: Readonly<Record<string, readonly [html: string, table: string, options?: HtmlRowsOptions]>> = {
  "white space": [withNote(" a\n <b>b</b>c&nbsp; <p>d</p>e<br>f"), note("a bc d e f")],
  "an element around the table": [`<div>${withNote("a")}</div>`, note("a")],
  "a padded box that scrolls": [
    `<div style="height: 30px; overflow: auto"><div style="padding: 40px">${withNote("a")}</div></div>`,
    note("a"),
  ],
  "an uploader beside it": [
    `<div>${withNote("a")}<i class="uploader"><svg width="9" height="9"></svg></i></div>`,
    note("a"),
  ],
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
  "rows in a shadow root": [
    grid(`${row(CELLS)}<x-rows>${shadow(row(cell("2") + cell("b")))}</x-rows>`),
    `${note("a")}\n| 2 | b |`,
  ],
  "cells in a shadow root and a slot": [
    grid(`<x-row role="row">${shadow(`${cell("1")}<slot></slot>`)}${cell("a")}</x-row>`),
    note("a"),
  ],
  "owned rows": [`${grid("", 'aria-owns="r"')}<div id="r" role="rowgroup">${row(CELLS)}</div>`, note("a")],
  "owned cells": [grid(`<span role="gridcell" id="c">a</span>${row(cell("1"), 'aria-owns="c"')}`), note("a")],
  "a row in a row": [grid(row(CELLS + row(cell("2") + cell("b")))), `${note("a")}\n| 2 | b |`],
  "invisible characters": [withNote("&#x2068;A&shy;d&#x200b;a&#x2069;&lrm;"), note("Ada")],
  "a joiner alone": [withNote("&zwnj;"), note("")],
  "a joiner in an emoji": [withNote("👩&zwj;💻"), note("👩\u200d💻")],
  "text that is hidden in other ways": [
    withNote(
      `<details><summary>a</summary>b<i>c</i></details><i style="opacity: 0">d</i><i style="${AWAY}">e</i><i style="font-size: 0">f</i><p style="text-indent: -9999px">g</p>`,
    ),
    note("a"),
  ],
  "text with its size back": [
    withNote('<i style="font-size: 0"><b style="font-size: 9px">a</b></i>'),
    note("a"),
  ],
  "a transparent checkbox": [withNote('<input type="checkbox" checked style="opacity: 0">'), note("yes")],
  "transparent and shut rows": [
    grid(
      `${row(CELLS, 'style="opacity: 0"')}<div style="height: 0; overflow: hidden">${row(CELLS)}</div>${row(CELLS, `style="${AWAY}"`)}${row(CELLS)}`,
    ),
    note("a"),
  ],
  "rows that are scrolled away": [
    grid(
      `<div style="height: 20px; overflow: auto; position: relative">${row(CELLS, 'style="position: absolute; top: 9000px"')}</div>`,
    ),
    note("a"),
  ],
  "a row that escapes a shut box": [
    grid(`<div style="height: 0; overflow: hidden">${row(CELLS, 'style="position: fixed"')}</div>`),
    note("a"),
  ],
  "headers for screen readers": [withNote("a").replace("<thead", `<thead style="${ONLY_READ}"`), note("a")],
  "raised digits": [withNote("$5<sup>00</sup> 5<small>1</small> m<sup>2</sup>"), note("$5^00 5^1 m2")],
  "digits that are marked, or apart": [
    withNote('1<mark>2</mark>3<span style="margin-left: 9px">4</span>'),
    note("123 4"),
  ],
  "flex items that touch": [withNote('<div style="display: flex">o<mark>1</mark>2</div>'), note("o12")],
  "flex items that do not": [
    withNote(
      '<div style="display: flex; gap: 4px">a<i>b</i></div><div style="display: flex; flex-direction: column"><i>c</i><i>d</i></div>',
    ),
    note("a b c d"),
  ],
  "an icon font": [
    withNote('<i class="material-icons" aria-hidden="true">check</i><span aria-hidden="true">a</span>'),
    note("a"),
  ],
  "a spacer and a measuring row": [
    withRows(
      '<tr aria-hidden="true"><td style="padding: 0"><td style="padding: 0"><tr><td>1<td>a<tr style="height: 300px"><td colspan="2">',
    ),
    note("a"),
  ],
  "a blank row": [withRows("<tr><td>1<td>a<tr><td>&nbsp;<td>"), `${note("a")}\n| | |`],
  "filters with a button": [
    "<table><thead><tr><th><button>Id</button><th>Note<tr><th><input><th><button>Clear</button></thead><tr><td>1<td>a</table>",
    note("a"),
  ],
  "a grid of two tables": [
    `<div role="grid"><table>${HEAD}</table><table><tr><td>1<td>a</table></div>`,
    note("a"),
  ],
  "pinned columns": [
    grid(row(cell("a", 2), 'aria-rowindex="2"') + row(cell("1", 1), 'aria-rowindex="2"')),
    note("a"),
  ],
  "cells out of order": [grid(row(cell("a", 2) + cell("1", 1))), note("a")],
  "indexes that skip a column": [grid(row(cell("1", 1) + cell("a", 5))), note("a")],
  "a caption and page numbers": [
    withRows("<caption>Loading bays</caption><tr><td>1<td>a<tfoot><tr><td>1 <i>…</i> 9<td>…"),
    note("a"),
  ],
  "no rows, said beside them": [grid("<p>No notes</p>"), "| Id | Note |", { whenEmpty: "No notes" }],
  "no rows": [
    `<table>${HEAD}<tr><td colspan="2">No notes</table>`,
    "| Id | Note |",
    { whenEmpty: "No notes" },
  ],
};

/** None of these may pass for a table without the note `x`. */
const UNREADY: Readonly<Record<string, string>> = {
  "": "not on the page",
  [`<div>${withNote("a")}${withNote("a")}</div>`]: "2 tables in it",
  "<p>a</p>": "no table or grid",
  [withNote("a").replace("<table", "<table hidden")]: "but hidden",
  [withNote("a").replace("<table", '<table aria-busy="true"')]: "still loading",
  [withNote("a").replace("<thead", "<caption><progress></progress></caption><thead")]: "still loading",
  [withNote('<span role="progressbar"></span>')]: "still loading",
  [withNote(`<span role="status"><i style="${ONLY_READ}">Loading...</i></span>`)]: "still loading",
  [`<table>${HEAD}<tr><td>Error 500</table>`]: 'only a message, "Error 500"',
  [withRows("<tr><td>&zwnj;<td>&zwnj;")]: "still loading",
  [withRows('<tr style="height: 99px"><td colspan="2">')]: "still loading",
  [withRows("<tfoot><tr><td>Loading…")]: "still loading",
  [withRows("<caption>Notes <i>Loading (3/5)</i></caption><tr><td>1<td>a")]: "still loading",
  [grid(`${row(CELLS)}<p>Loading, please wait</p>`)]: "still loading",
  [grid(`${row(CELLS)}<p role="status"><i style="${ONLY_READ}">Loading notes</i></p>`)]: "still loading",
  [grid(`<x-rows>${shadow("<progress></progress>")}</x-rows>`)]: "still loading",
  [withNote("a").replace("<table", '<table style="opacity: 0"')]: "but hidden",
  [`<div style="height: 0; overflow: hidden">${withNote("a").replace("<table", '<table id="it"')}</div>`]:
    "but hidden",
  [`${grid(row(CELLS, 'style="opacity: 0; animation: in 1s 99s"'))}<style>@keyframes in { to { opacity: 1 } }</style>`]:
    "in an animation",
  [grid(row("<span>1</span><span>x</span>"))]: "text that is in no cell",
  [grid(row(`${cell("1")}<span>x</span>`))]: "text that is in no cell",
  [grid("<div><span>1</span><span>x</span></div>")]: "text that is in none",
  [grid(`<div>${CELLS}</div>`)]: "cells that are in no row",
  [grid("", 'aria-owns="gone"')]: "no element has that id",
  [grid(grid(row(CELLS)))]: "another table or grid",
  [grid(row(cell("x", 2) + cell("a", 2)))]: "aria-colindex",
  [grid(row(cell("x"), 'aria-rowindex="2"') + row(cell("1"), 'aria-rowindex="2"'))]: "order is not known",
  [`<div role="grid"><table>${HEAD}<tr><td>1<td>a</table><table><tr><td>x</table></div>`]: "several tables",
  [withNote("a").replace("<th>Note", "<th hidden>Note")]: "no such column",
  [withNote("a").replace("<table", '<table aria-rowcount="3"')]: "only 2 of its 3 rows",
  [withNote("a").replace("<table", '<table aria-rowcount="-1"')]: "may have more rows",
  [`<div style="height: 50px; overflow: auto">${withRows('<tr><td>1<td>a<tr><td style="height: 60px">')}</div>`]:
    "is partial",
  [`<div>${withNote("a")}<p class="processing">Chargement…</p></div>`]: "still loading",
  "<table></table>": "no cells",
};

function drawn(html: string): Element | null {
  document.body.setHTMLUnsafe(html);
  return document.getElementById("it") ?? document.body.firstElementChild;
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
const paged = htmlRows(drawn(`<div>${withNote("a")}<p>Page 1 of 2</p></div>`));
failures.push([failureOf(() => mapper.assertEvery(paged, "| Note |\n| a |")), "other pages"]);
mapper.assertEvery(htmlRows(document.querySelector("table"), { extent: "drawn" }), "| Note |\n| a |");
const plain = drawn(withNote("x")) as Element;
for (const actual of [plain, plain.querySelectorAll("tr"), plain.querySelectorAll("p"), [plain]])
  failures.push([failureOf(() => mapper.assertExcludes(actual, "| Id |\n| 1 |")), "Pass htmlRows(table)"]);

class AmountRow {
  @Column(Number) note!: number;
}
const amounts: RowMapper<AmountRow> = new RowMapper(AmountRow);
const german = (text: string): Element | null => drawn(withNote(text).replace("<table", '<table lang="de"'));
failures.push([
  failureOf(() => amounts.assertMatches(htmlRows(german("1.200")), "| Note |\n| 1.2 |")),
  "the page's language",
]);
amounts.assertMatches(htmlRows(german("1.200"), { locale: "de" }), "| Note |\n| 1200 |");
amounts.assertMatches(htmlRows(german("12")), "| Note |\n| 12 |");

function form(text: string): FormData {
  const data = new FormData();
  data.set("a", text);
  return data;
}
const PLATFORM: Readonly<Record<string, readonly [make: (text: string) => object, canTell: boolean]>> = {
  Blob: [(text) => new Blob([text]), false],
  Response: [(text) => new Response(text), false],
  Path2D: [(text) => new Path2D(text), false],
  FormData: [form, true],
  Headers: [(a) => new Headers({ a }), true],
  URLSearchParams: [(a) => new URLSearchParams({ a }), true],
  URL: [(text) => new URL(`about:${text}`), true],
};
for (const [name, [parse, canTell]] of Object.entries(PLATFORM)) {
  class ValueRow {
    @Column(cellType({ name, parse })) value!: object;
  }
  const matches = (text: string): boolean =>
    failureOf(() => new RowMapper(ValueRow).assertMatches([{ value: parse("a") }], [["Value"], [text]])) ===
    "";
  if (matches("b") || matches("a") !== canTell) wrong.push(`${name} is compared wrongly`);
}
for (const [failure, words] of failures)
  if (!failure.includes(words)) wrong.push(`Not "${words}": ${failure}`);

Object.assign(globalThis, { results: JSON.stringify(wrong) });
