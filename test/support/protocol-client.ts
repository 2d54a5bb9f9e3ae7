// An editor's side of the Language Server Protocol, for the tests and the benchmark.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  createMessageConnection,
  type Diagnostic,
  type MessageConnection,
  type PublishDiagnosticsParams,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import { ROOT } from "./samples";

export function startServer(...flags: string[]): ChildProcessWithoutNullStreams {
  return spawn(process.execPath, [join(ROOT, "dist/src/tools/main.js"), "lsp", "--stdio", ...flags]);
}

export class ProtocolClient {
  /** Emits each of the server's notifications, by its method. */
  readonly notifications: EventEmitter = new EventEmitter();
  readonly uri: string;
  readonly connection: MessageConnection;
  private version: number = 0;

  constructor(
    private readonly folder: string,
    private readonly server: ChildProcessWithoutNullStreams = startServer(),
  ) {
    this.uri = pathToFileURL(join(folder, "features/unsaved.feature")).href;
    this.server.stderr.pipe(process.stderr, { end: false });
    this.connection = createMessageConnection(
      new StreamMessageReader(this.server.stdout),
      new StreamMessageWriter(this.server.stdin),
    );
    this.connection.onNotification(
      (method: string, params: unknown) => void this.notifications.emit(method, params),
    );
    this.connection.listen();
  }

  /** `params` take the place of the usual ones. */
  async start(params: object = {}): Promise<void> {
    const capabilities = { textDocument: { completion: { completionItem: { snippetSupport: true } } } };
    await this.connection.sendRequest("initialize", {
      processId: process.pid,
      rootUri: pathToFileURL(this.folder).href,
      capabilities,
      ...params,
    });
    await this.connection.sendNotification("initialized", {});
  }

  open(uri: string, text: string): Promise<void> {
    return this.connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri, version: 1, languageId: "gherkin", text },
    });
  }

  /** Gives the main document this text, and waits for its diagnostics. */
  async type(text: string): Promise<Diagnostic[]> {
    const textDocument = { uri: this.uri, version: ++this.version };
    const published = this.diagnostics(
      ({ uri, version }) => uri === this.uri && version === textDocument.version,
    );
    await (textDocument.version === 1
      ? this.open(this.uri, text)
      : this.connection.sendNotification("textDocument/didChange", {
          textDocument,
          contentChanges: [{ text }],
        }));
    return published;
  }

  /** The next that are published, and fit. */
  async diagnostics(fits: (params: PublishDiagnosticsParams) => boolean): Promise<Diagnostic[]> {
    for (;;) {
      const [params] = (await once(this.notifications, "textDocument/publishDiagnostics")) as [
        PublishDiagnosticsParams,
      ];
      if (fits(params)) return params.diagnostics;
    }
  }

  ask<Answer>(method: string, params: object = {}): Promise<Answer> {
    return this.connection.sendRequest(`textDocument/${method}`, {
      textDocument: { uri: this.uri },
      ...params,
    });
  }

  /** Gives the server's exit status. */
  async stop(): Promise<number> {
    await this.connection.sendRequest("shutdown");
    return this.exit();
  }

  async exit(): Promise<number> {
    const closed = once(this.server, "close");
    await this.connection.sendNotification("exit");
    const [status] = (await closed) as [number];
    this.connection.dispose();
    return status;
  }
}
