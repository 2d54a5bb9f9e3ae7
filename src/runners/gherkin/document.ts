// The parts of Gherkin's messages that are read here. They are spelled out, so that any runner's version fits.
import type { OwnProblem } from "../../base/report/problem";
import { memo } from "../../base/support/memo";

export interface Position {
  readonly line: number;
  readonly column?: number;
}

export interface WrittenRow {
  readonly id: string;
  readonly location: Position;
  readonly cells: readonly { readonly location: Position; readonly value: string }[];
}

export interface WrittenStep {
  readonly id: string;
  readonly location: Position;
  readonly text: string;
  readonly dataTable?: { readonly rows: readonly WrittenRow[] };
}

export interface Examples {
  readonly location: Position;
  readonly tableHeader?: WrittenRow;
  readonly tableBody: readonly WrittenRow[];
}

export interface Example {
  readonly table: Examples;
  readonly row: WrittenRow;
}

export interface Section {
  readonly id: string;
  readonly location: Position;
  readonly steps: readonly WrittenStep[];
  readonly examples?: readonly Examples[];
}

interface Child {
  readonly rule?: { readonly location: Position; readonly children: readonly Child[] };
  readonly background?: Section;
  readonly scenario?: Section;
}

export interface Document {
  readonly feature?: {
    readonly location: Position;
    readonly language: string;
    readonly children: readonly Child[];
  };
}

interface PickleRow {
  readonly cells: readonly { readonly value: string }[];
}

/** A step as it is run. It names its written step and, in an outline, its row of the Examples. */
export interface PickleStep {
  readonly astNodeIds: readonly string[];
  readonly argument?: {
    readonly dataTable?: { readonly rows: readonly PickleRow[] };
    readonly docString?: { readonly content: string; readonly mediaType?: string };
  };
}

/** A problem at a position, in a file that only the caller can name. */
export interface SourceProblem extends Omit<OwnProblem, "location"> {
  readonly position: Required<Position>;
}

/** The parts of a document by their ids. A feature may have thousands of steps, and each is looked up. */
interface Index {
  readonly steps: ReadonlyMap<string, { readonly step: WrittenStep; readonly section: Section }>;
  readonly sections: ReadonlyMap<string, Section>;
  readonly examples: ReadonlyMap<string, Example>;
}

const indexes: WeakMap<Document, Index> = new WeakMap();

function indexOf(document: Document): Index {
  return memo(indexes, document, () => {
    const sections = (document.feature?.children ?? [])
      .flatMap((child) => child.rule?.children ?? [child])
      .flatMap(({ background, scenario }) => background ?? scenario ?? []);
    const tables = sections.flatMap(({ examples = [] }) => examples);
    return {
      steps: new Map(
        sections.flatMap((section) => section.steps.map((step) => [step.id, { step, section }])),
      ),
      sections: new Map(sections.map((section) => [section.id, section])),
      examples: new Map(tables.flatMap((table) => table.tableBody.map((row) => [row.id, { table, row }]))),
    };
  });
}

/** The background or scenario in which the step is written. */
export function sectionOf(document: Document, { astNodeIds }: PickleStep): Section | undefined {
  return indexOf(document).steps.get(astNodeIds[0])?.section;
}

/** The row of the Examples that fills in a pickle or one of its steps. */
export function exampleOf(document: Document, astNodeIds: readonly string[]): Example | undefined {
  return indexOf(document).examples.get(astNodeIds[1]);
}

/** The line of a pickle's scenario or, in an outline, of its row of the Examples. */
export function lineOfPickle(document: Document, astNodeIds: readonly string[]): number | undefined {
  return (exampleOf(document, astNodeIds)?.row ?? indexOf(document).sections.get(astNodeIds[0]))?.location
    .line;
}

/** The backgrounds and scenarios, those of rules too. */
export function writtenSections(document: Document): Section[] {
  return [...indexOf(document).sections.values()];
}

/** Where the feature and its rules begin. */
export function outerHeadings({ feature }: Document): Position[] {
  return feature ? [feature.location, ...feature.children.flatMap(({ rule }) => rule?.location ?? [])] : [];
}

const keywordLines: WeakMap<Document, ReadonlySet<number>> = new WeakMap();

/** The lines of all headings and steps. */
export function keywordLinesOf(document: Document): ReadonlySet<number> {
  return memo(keywordLines, document, () => {
    const parts = writtenSections(document).flatMap((one) => [one, ...one.steps, ...(one.examples ?? [])]);
    return new Set(
      [...outerHeadings(document), ...parts.map(({ location }) => location)].map(({ line }) => line),
    );
  });
}

export function writtenStep(document: Document, { astNodeIds }: PickleStep): WrittenStep | undefined {
  return indexOf(document).steps.get(astNodeIds[0])?.step;
}

export function writtenSteps(document: Document): WrittenStep[] {
  return Array.from(indexOf(document).steps.values(), ({ step }) => step);
}

/** The text of a table's cells. It must not call the rows' `map`, which `watchTable` takes for a runner's. */
export function textsOf(rows: readonly PickleRow[]): string[][] {
  return Array.from(rows, ({ cells }) => cells.map(({ value }) => value));
}
