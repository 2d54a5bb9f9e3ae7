import type { Selection } from "../project/selection";
import type { Languages } from "./keywords";
import type { Answer, Questions } from "./questions";
import { SourceWatcher } from "./source-watcher";
import { Worker } from "./worker-process";

interface Listener {
  loaded(): void;
  failed(reason: string, hasEarlier: boolean): void;
  isSlow(): void;
  printed(text: string): void;
}

const SLOW_LOAD_SECONDS = 20;
const LONGEST_LOAD_SECONDS = 120;

/** The latest version of a project's support code that could be loaded. */
export class SupportCode {
  private good: Worker | undefined;
  private next: Worker | undefined;
  /** Settles when the next version has loaded or failed, or is too slow to be waited for. */
  private loading: Promise<void> | undefined;
  private knownLanguages: Languages | undefined;
  private readonly watcher: SourceWatcher;

  constructor(
    private readonly root: string,
    private readonly selection: Selection,
    private readonly listener: Listener,
  ) {
    this.watcher = new SourceWatcher(root, () => {
      this.reload();
    });
    this.reload();
  }

  /** While a version loads, the last good one answers. With none, there is no answer. */
  async ask<Name extends keyof Questions>(
    name: Name,
    question: Parameters<Questions[Name]>[0],
  ): Promise<Answer<Name> | undefined> {
    while (!this.good && this.loading) await this.loading;
    const { good } = this;
    const answer = await good?.ask(name, question);
    return answer === undefined && this.good !== good ? this.ask(name, question) : answer;
  }

  /** Where no version of the support code has loaded, they are those of the configuration as a whole. */
  async languages(uri: string): Promise<Languages | undefined> {
    return (await this.ask("languages", { uri })) ?? this.knownLanguages;
  }

  close(): void {
    const workers = [this.good, this.next];
    this.good = this.next = undefined;
    this.watcher.close();
    for (const worker of workers) worker?.stop();
  }

  private reload(): void {
    const loading = new Promise<void>((resolve) => {
      const settle = (): void => {
        if (this.loading === loading) this.loading = undefined;
        resolve();
      };
      const timer = setTimeout(() => {
        this.listener.isSlow();
        settle();
      }, SLOW_LOAD_SECONDS * 1000);
      void this.load().then(() => {
        clearTimeout(timer);
        settle();
      });
    });
    this.loading = loading;
  }

  private async load(): Promise<void> {
    this.next?.stop();
    const worker = (this.next = new Worker(this.root, this.listener.printed));
    let timeoutMessage: string | undefined;
    const timer = setTimeout(() => {
      timeoutMessage = `The support code did not load within ${LONGEST_LOAD_SECONDS} seconds.`;
      worker.stop();
    }, LONGEST_LOAD_SECONDS * 1000);
    const loaded = await worker.ask("load", this.selection).catch(() => {
      worker.stop();
    });
    clearTimeout(timer);
    const failure = loaded ? loaded.failure : (timeoutMessage ?? (await worker.ended));
    if (this.next !== worker) return;
    this.next = undefined;
    this.knownLanguages = loaded?.languages ?? this.knownLanguages;
    this.watcher.add(loaded ?? { files: [], folders: [] }, failure !== undefined);
    if (failure !== undefined) {
      worker.stop();
      this.listener.failed(failure, this.good !== undefined);
      return;
    }
    const earlier = this.good;
    this.good = worker;
    earlier?.stop();
    this.listener.loaded();
    void worker.ended.then((reason) => {
      if (this.good !== worker) return;
      this.good = undefined;
      this.listener.failed(reason, false);
    });
  }
}
