import { type ChildProcess, fork } from "node:child_process";
import { join } from "node:path";
import {
  createMessageConnection,
  IPCMessageReader,
  IPCMessageWriter,
  type MessageConnection,
} from "vscode-languageserver/node";
import type { Answer, Questions } from "./questions";

/** One process with one version of the support code. */
export class Worker {
  /** Settles, with what happened, when the process is gone. */
  readonly ended: Promise<string>;
  private readonly child: ChildProcess;
  private readonly connection: MessageConnection;

  constructor(root: string, onOutput: (text: string) => void) {
    this.child = fork(join(__dirname, "worker.js"), { cwd: root, stdio: ["ignore", "pipe", "pipe", "ipc"] });
    for (const stream of [this.child.stdout, this.child.stderr])
      stream?.setEncoding("utf8").on("data", onOutput);
    this.connection = createMessageConnection(
      new IPCMessageReader(this.child),
      new IPCMessageWriter(this.child),
    );
    this.connection.listen();
    this.ended = new Promise((resolve) => {
      this.child.on("error", ({ message }) => {
        resolve(`The support code could not be started: ${message}`);
      });
      this.child.on("exit", (status, signal) => {
        resolve(`The support code ended its process, with ${signal ?? `the status ${String(status)}`}.`);
      });
    });
    void this.ended.then(() => {
      this.connection.dispose();
    });
  }

  /** Gives undefined if the process ends first. */
  async ask<Name extends keyof Questions>(
    name: Name,
    question: Parameters<Questions[Name]>[0],
  ): Promise<Answer<Name> | undefined> {
    try {
      return await this.connection.sendRequest<Answer<Name>>(name, question);
    } catch (error) {
      if (this.child.connected && !this.child.killed) throw error;
      return undefined;
    }
  }

  stop(): void {
    this.child.kill("SIGKILL");
  }
}
