// What is used here of the globals that Cypress gives a spec. They are spelled out, since its own types clash with Jest's.

export interface EndedTest {
  readonly state?: "passed" | "failed" | "pending";
  readonly err?: { readonly name?: string; readonly message?: string };
}

interface Chain<Subject> {
  then(next: (subject: Subject) => void): unknown;
}

interface Spec {
  readonly Cypress: {
    readonly browser: { readonly name: string };
    config(name: "projectRoot"): string;
    env(name: string): unknown;
    on(event: "command:failed", listener: (command: unknown, error: unknown) => void): void;
    isCy(value: unknown): value is Chain<unknown>;
  };
  readonly cy: {
    readFile(path: string, options: { log: false }): Chain<string>;
    writeFile(path: string, text: string, options: { log: false; flag: "a" }): void;
  };
  before(hook: () => void): void;
  beforeEach(hook: () => void): void;
  afterEach(hook: (this: { readonly currentTest: EndedTest }) => void): void;
}

export const spec: Spec = globalThis as unknown as Spec;

/** It is not where the command loads the steps, nor inside `cy.origin`. */
export const IS_IN_SPEC: boolean = "Cypress" in globalThis && "beforeEach" in globalThis;
