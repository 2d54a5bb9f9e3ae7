// The parts of Gherkin's messages that are read here. They are spelled out, so that any runner's version fits.
import type { OwnProblem } from "../report/problem";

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
  readonly dataTable?: { readonly rows: readonly WrittenRow[] };
}

export interface Examples {
  readonly tableHeader?: WrittenRow;
  readonly tableBody: readonly WrittenRow[];
}

interface Section {
  readonly id: string;
  readonly location: Position;
  readonly steps: readonly WrittenStep[];
  readonly examples?: readonly Examples[];
}

interface Child {
  readonly rule?: { readonly children: readonly Child[] };
  readonly background?: Section;
  readonly scenario?: Section;
}

export interface Document {
  readonly feature?: { readonly language: string; readonly children: readonly Child[] };
}

/** A step as it is run. It names its written step and, in an outline, its row of the Examples. */
export interface PickleStep {
  readonly astNodeIds: readonly string[];
  readonly argument?: {
    readonly dataTable?: {
      readonly rows: readonly { readonly cells: readonly { readonly value: string }[] }[];
    };
    readonly docString?: { readonly content: string; readonly mediaType?: string };
  };
}

/** A problem at a position, in a file that only the caller can name. */
export interface Flaw extends Omit<OwnProblem, "location"> {
  readonly position: Required<Position>;
}

function sectionsOf({ feature }: Document): Section[] {
  return (feature?.children ?? [])
    .flatMap((child) => child.rule?.children ?? [child])
    .flatMap(({ background, scenario }) => background ?? scenario ?? []);
}

/** The background or scenario in which the step is written. */
export function sectionOf(document: Document, { astNodeIds }: PickleStep): Section | undefined {
  return sectionsOf(document).find(({ steps }) => steps.some(({ id }) => id === astNodeIds[0]));
}

/** The line of a pickle's scenario or, in an outline, of its row of the Examples. */
export function lineOfPickle(document: Document, astNodeIds: readonly string[]): number | undefined {
  const scenario = sectionsOf(document).find(({ id }) => id === astNodeIds[0]);
  const example = scenario?.examples
    ?.flatMap(({ tableBody }) => tableBody)
    .find(({ id }) => id === astNodeIds[1]);
  return (example ?? scenario)?.location.line;
}

export function writtenStep(document: Document, step: PickleStep): WrittenStep | undefined {
  return sectionOf(document, step)?.steps.find(({ id }) => id === step.astNodeIds[0]);
}
