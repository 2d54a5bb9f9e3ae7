// What the server asks of the process that has the support code.
import type {
  CodeAction,
  CompletionItem,
  Diagnostic,
  Hover,
  Position,
  Range,
} from "vscode-languageserver/node";
import type { Selection } from "../project/selection";
import type { Languages } from "./keywords";

export interface DocumentText {
  readonly uri: string;
  readonly text: string;
}

/** What the support code is made of, as far as it could be loaded. All paths are absolute. */
export interface Sources {
  readonly files: readonly string[];
  /** Those in which a new file may be support code too. */
  readonly folders: readonly string[];
}

export interface Questions {
  load(
    selection: Selection,
  ): Promise<Sources & { readonly failure?: string; readonly languages?: Languages }>;
  languages(question: Pick<DocumentText, "uri">): Languages | undefined;
  diagnostics(question: DocumentText): Diagnostic[];
  completions(
    question: DocumentText & { readonly position: Position; readonly hasSnippets: boolean },
  ): CompletionItem[];
  hover(question: DocumentText & { readonly position: Position }): Hover | null;
  fixes(question: DocumentText & { readonly range: Range }): CodeAction[];
}

export type Answer<Name extends keyof Questions> = Awaited<ReturnType<Questions[Name]>>;
