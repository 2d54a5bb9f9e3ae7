// The one reach into WebdriverIO. It loads step files only within a session, so the parts of its adapter that load them are
// called here, and its globals are given stand-ins.
import { EventEmitter } from "node:events";
import type { supportCodeLibraryBuilder } from "@cucumber/cucumber";
import type { ISupportCodeLibrary } from "@cucumber/cucumber/api";
import { messageOf } from "../../../base/report/text";
import { CannotRun, failedTo } from "../cannot-run";
import type { Settings } from "./configuration";
import { CLI, importEntry, installed, unknownWebdriverIO } from "./install";
import { FRAMEWORK } from "./names";

interface Framework {
  readonly supportCodeLibraryBuilder?: typeof supportCodeLibraryBuilder;
  readonly CucumberAdapter?: new (
    worker: string,
    settings: Settings,
    specs: string[],
    capabilities: object,
    reporter: EventEmitter,
    events: EventEmitter,
  ) => { registerRequiredModules?(): Promise<unknown>; loadFiles?(): Promise<unknown> };
}

interface Globals {
  readonly _setGlobal?: (name: string, value: unknown, isGlobal: boolean) => void;
}

const GLOBALS: readonly string[] = [
  "browser",
  "driver",
  "multiremotebrowser",
  "multiRemoteBrowser",
  "$",
  "$$",
  "expect",
];

/** Any use of it does nothing. A file may call `browser.addCommand` or `$` as it loads. */
const STAND_IN: object = new Proxy(() => undefined, {
  get: (_, key): unknown =>
    key === "then" ? undefined : key === Symbol.toPrimitive ? (): string => "" : STAND_IN,
  apply: (): object => STAND_IN,
});

export async function loadSupportCode(settings: Settings): Promise<ISupportCodeLibrary> {
  const { _setGlobal } = (await importEntry(installed("@wdio/globals", CLI))) as Globals;
  if (!_setGlobal) throw unknownWebdriverIO("_setGlobal in @wdio/globals");
  for (const name of GLOBALS) _setGlobal(name, STAND_IN, settings.injectGlobals);

  const { CucumberAdapter, supportCodeLibraryBuilder: builder } = (await importEntry(
    installed(FRAMEWORK),
  )) as Framework;
  const adapter =
    CucumberAdapter && new CucumberAdapter("0-0", settings, [], {}, new EventEmitter(), new EventEmitter());
  if (!builder || !adapter?.registerRequiredModules || !adapter.loadFiles)
    throw unknownWebdriverIO(`the methods by which ${FRAMEWORK} loads step files`);
  await adapter.registerRequiredModules();
  let ids = 0;
  builder.reset(process.cwd(), () => String(ids++));
  await adapter.loadFiles().catch((error: unknown) => {
    if (!messageOf(error).includes("instance of Cucumber that isn't running")) throw error;
    const place = /\n {2}in .*/.exec(failedTo("", error).message)?.[0] ?? "";
    throw new CannotRun(
      `The support code uses a second Cucumber, which is not the one that WebdriverIO runs. Import Given and the others from ${FRAMEWORK}, or uninstall your own @cucumber/cucumber.${place}`,
    );
  });
  return builder.finalize();
}
