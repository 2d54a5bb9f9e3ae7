// The language server. It speaks the protocol and keeps the documents; all that needs a row class is asked of a worker.
import { basename } from "node:path";
import { TextDocument } from "vscode-languageserver-textdocument";
import {
  type ClientCapabilities,
  CodeActionKind,
  type Connection,
  DidChangeWorkspaceFoldersNotification,
  type InitializeParams,
  type MarkupContent,
  MessageType,
  type Range,
  type ServerCapabilities,
  ShowMessageNotification,
  type TextDocumentIdentifier,
  TextDocuments,
  TextDocumentSyncKind,
  type TextEdit,
  type WorkspaceFolder,
  type WorkspaceFoldersChangeEvent,
} from "vscode-languageserver/node";
import { messageOf, printable } from "../../base/report/text";
import { memo } from "../../base/support/memo";
import type { Selection } from "../project/selection";
import { formatTables } from "./formatting";
import { connect } from "./lifecycle";
import { inFormat } from "./plain-text";
import type { DocumentText } from "./questions";
import { SupportCode } from "./support-code";
import { Workspace } from "./workspace";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: TextDocumentSyncKind.Incremental,
  completionProvider: { triggerCharacters: ["|", "["] },
  hoverProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** Serves on the standard input and output, until the editor ends the process. */
export function serve(selection: Selection): void {
  new Server(connect(), selection).listen();
}

class Server {
  private readonly documents: TextDocuments<TextDocument> = new TextDocuments(TextDocument);
  /** The documents that are being linted, and whether each must be linted again after that. */
  private readonly busy: Map<string, boolean> = new Map();
  /** By the folder of its project. Each is loaded when the first of its features is opened. */
  private readonly supports: Map<string, SupportCode> = new Map();
  /** There is one from `initialize` to `shutdown`. */
  private workspace: Workspace | undefined;
  private client: ClientCapabilities["textDocument"];

  constructor(
    private readonly connection: Connection,
    private readonly selection: Selection,
  ) {}

  listen(): void {
    const { connection, documents } = this;
    connection.onInitialize((params) => {
      this.client = params.capabilities.textDocument;
      this.workspace = new Workspace(foldersOf(params), this.selection);
      // The library has just set a handler of its own, but only if the client has announced such changes.
      connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
        this.changeFolders(event);
      });
      return { capabilities: CAPABILITIES, serverInfo: { name: "cucumber-rows" } };
    });
    const close = (): void => {
      this.workspace = undefined;
      this.closeOutside();
    };
    connection.onShutdown(close);
    process.on("exit", close);
    // A signal alone would leave support code that is busy to run on.
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => process.exit(1));

    documents.onDidChangeContent(({ document }) => void this.publish(document.uri));
    documents.onDidClose(
      ({ document: { uri } }) => void connection.sendDiagnostics({ uri, diagnostics: [] }),
    );
    connection.onCompletion(async ({ textDocument, position }) => {
      const { snippetSupport, documentationFormat } = this.client?.completion?.completionItem ?? {};
      const question = { ...this.textOf(textDocument), position, hasSnippets: snippetSupport === true };
      const items = await this.supportOf(textDocument)?.ask("completions", question);
      return items?.map(({ documentation, ...item }) => ({
        ...item,
        documentation: documentation && inFormat(documentation as MarkupContent, documentationFormat),
      }));
    });
    connection.onHover(async ({ textDocument, position }) => {
      const hover = await this.supportOf(textDocument)?.ask("hover", {
        ...this.textOf(textDocument),
        position,
      });
      const formats = this.client?.hover?.contentFormat;
      return hover && { ...hover, contents: inFormat(hover.contents as MarkupContent, formats) };
    });
    connection.onCodeAction(({ textDocument, range }) =>
      this.supportOf(textDocument)?.ask("fixes", { ...this.textOf(textDocument), range }),
    );
    connection.onDocumentFormatting(({ textDocument }) => this.format(textDocument));
    connection.onDocumentRangeFormatting(({ textDocument, range }) => this.format(textDocument, range));
    documents.listen(connection);
    connection.listen();
  }

  private async format(document: TextDocumentIdentifier, range?: Range): Promise<TextEdit[]> {
    const text = this.textOf(document);
    return formatTables(text, await this.supportOf(document)?.languages(document.uri), range);
  }

  private changeFolders({ added, removed }: WorkspaceFoldersChangeEvent): void {
    this.workspace?.change(added.map(uriOf), removed.map(uriOf));
    this.closeOutside();
    for (const uri of this.documents.keys()) void this.publish(uri);
  }

  private closeOutside(): void {
    for (const [project, support] of this.supports) {
      if (this.workspace?.has(project)) continue;
      this.supports.delete(project);
      support.close();
    }
  }

  private supportOf({ uri }: TextDocumentIdentifier): SupportCode | undefined {
    const project = this.documents.get(uri) && this.workspace?.projectOf(uri);
    return project === undefined ? undefined : memo(this.supports, project, () => this.start(project));
  }

  private start(project: string): SupportCode {
    const { connection } = this;
    const show = (type: MessageType, text: string): void => {
      const where = this.supports.size > 1 ? `, in ${printable(basename(project))}` : "";
      void connection.sendNotification(ShowMessageNotification.type, {
        type,
        message: `cucumber-rows${where}: ${text}`,
      });
    };
    let lastFailure: string | undefined;
    return new SupportCode(project, this.selection, {
      loaded: (): void => {
        if (lastFailure !== undefined) show(MessageType.Info, "The support code loads again.");
        lastFailure = undefined;
        for (const uri of this.documents.keys())
          if (this.workspace?.projectOf(uri) === project) void this.publish(uri);
      },
      failed: (reason, hasEarlier): void => {
        const consequence = hasEarlier
          ? "Tables are checked by the last version that loaded."
          : "Tables are not checked until it changes.";
        if (reason !== lastFailure) show(MessageType.Error, `${reason}\n${consequence}`);
        lastFailure = reason;
      },
      isSlow: (): void => {
        show(MessageType.Warning, "The support code is still loading. Does it wait for something?");
      },
      printed: (text): void => {
        connection.console.log(text.trimEnd());
      },
    });
  }

  private textOf({ uri }: TextDocumentIdentifier): DocumentText {
    return { uri, text: this.documents.get(uri)?.getText() ?? "" };
  }

  /** However fast the typing, one question is out at a time, and the last is about the latest text. */
  private async publish(uri: string): Promise<void> {
    const isBusy = this.busy.has(uri);
    this.busy.set(uri, isBusy);
    if (isBusy) return;
    try {
      const version = this.documents.get(uri)?.version;
      const diagnostics = (await this.supportOf({ uri })?.ask("diagnostics", this.textOf({ uri }))) ?? [];
      if (version !== undefined && this.documents.get(uri)?.version === version)
        void this.connection.sendDiagnostics({ uri, version, diagnostics });
    } catch (error) {
      this.connection.console.error(`${uri} could not be linted: ${messageOf(error)}`);
    }
    const isStale = this.busy.get(uri);
    this.busy.delete(uri);
    if (isStale) await this.publish(uri);
  }
}

function uriOf({ uri }: WorkspaceFolder): string {
  return uri;
}

function foldersOf(params: InitializeParams): string[] {
  if (params.workspaceFolders?.length) return params.workspaceFolders.map(uriOf);
  // Older editors give only the root.
  const { rootUri } = params as { rootUri?: string | null };
  return rootUri ? [rootUri] : [];
}
