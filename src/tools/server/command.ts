// The language server. It speaks the protocol and keeps the documents; all that needs a row class is asked of a worker.
import { fileURLToPath } from "node:url";
import { TextDocument } from "vscode-languageserver-textdocument";
import {
  CodeActionKind,
  type Connection,
  createConnection,
  type InitializeParams,
  MessageType,
  type ServerCapabilities,
  ShowMessageNotification,
  type TextDocumentIdentifier,
  TextDocuments,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
import { messageOf } from "../../base/report/text";
import type { Selection } from "../project/selection";
import { formatTables } from "./formatting";
import type { DocumentText } from "./questions";
import { SupportCode } from "./support-code";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: TextDocumentSyncKind.Incremental,
  completionProvider: { triggerCharacters: ["|", "["] },
  hoverProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
};

/** Serves on the standard input and output, until the editor ends the process. */
export function serve(selection: Selection): void {
  new Server(createConnection(process.stdin, process.stdout), selection).listen();
}

class Server {
  private readonly documents: TextDocuments<TextDocument> = new TextDocuments(TextDocument);
  /** The documents that are being linted, and whether each must be linted again after that. */
  private readonly busy: Map<string, boolean> = new Map();
  private support: SupportCode | undefined;
  private root: string = process.cwd();
  private hasSnippets: boolean = false;
  private lastFailure: string | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly selection: Selection,
  ) {}

  listen(): void {
    const { connection, documents } = this;
    connection.onInitialize((params) => {
      this.readClientSettings(params);
      return { capabilities: CAPABILITIES, serverInfo: { name: "cucumber-rows" } };
    });
    connection.onInitialized(() => {
      this.start();
    });
    connection.onShutdown(() => this.support?.close());
    process.on("exit", () => this.support?.close());
    // A signal alone would leave support code that is busy to run on.
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => process.exit(1));

    documents.onDidChangeContent(({ document }) => void this.publish(document.uri));
    documents.onDidClose(
      ({ document: { uri } }) => void connection.sendDiagnostics({ uri, diagnostics: [] }),
    );
    connection.onCompletion(({ textDocument, position }) =>
      this.support?.ask("completions", {
        ...this.textOf(textDocument),
        position,
        hasSnippets: this.hasSnippets,
      }),
    );
    connection.onHover(({ textDocument, position }) =>
      this.support?.ask("hover", { ...this.textOf(textDocument), position }),
    );
    connection.onCodeAction(({ textDocument, range }) =>
      this.support?.ask("fixes", { ...this.textOf(textDocument), range }),
    );
    connection.onDocumentFormatting(({ textDocument }) => formatTables(this.textOf(textDocument)));
    connection.onDocumentRangeFormatting(({ textDocument, range }) =>
      formatTables(this.textOf(textDocument), range),
    );
    documents.listen(connection);
    connection.listen();
  }

  private readClientSettings(params: InitializeParams): void {
    // Older editors give only the root.
    const uri = params.workspaceFolders?.at(0)?.uri ?? (params as { rootUri?: string | null }).rootUri;
    if (uri?.startsWith("file:")) this.root = fileURLToPath(uri);
    this.hasSnippets = params.capabilities.textDocument?.completion?.completionItem?.snippetSupport === true;
  }

  private start(): void {
    const { connection } = this;
    this.support = new SupportCode(this.root, this.selection, {
      loaded: (): void => {
        if (this.lastFailure !== undefined) this.show(MessageType.Info, "The support code loads again.");
        this.lastFailure = undefined;
        for (const uri of this.documents.keys()) void this.publish(uri);
      },
      failed: (reason, hasEarlier): void => {
        const consequence = hasEarlier
          ? "Tables are checked by the last version that loaded."
          : "Tables are not checked until it changes.";
        if (reason !== this.lastFailure) this.show(MessageType.Error, `${reason}\n${consequence}`);
        this.lastFailure = reason;
      },
      isSlow: (): void => {
        this.show(MessageType.Warning, "The support code is still loading. Does it wait for something?");
      },
      printed: (text): void => {
        connection.console.log(text.trimEnd());
      },
    });
  }

  private show(type: MessageType, message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, {
      type,
      message: `cucumber-rows: ${message}`,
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
      const diagnostics = (await this.support?.ask("diagnostics", this.textOf({ uri }))) ?? [];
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
