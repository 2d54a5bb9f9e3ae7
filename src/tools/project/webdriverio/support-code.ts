// The one reach into WebdriverIO. It loads step files only within a session, so the parts of its adapter that load them are
// called here, and its globals are given stand-ins.
import { EventEmitter } from "node:events";
import type { supportCodeLibraryBuilder } from "@cucumber/cucumber";
import type { ISupportCodeLibrary } from "@cucumber/cucumber/api";
import { messageOf } from "../../../base/report/text";
import { CannotRun, failedTo } from "../cannot-run";
import type { Configuration, Settings } from "./configuration";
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

interface Utilities {
  readonly capabilitiesEnvironmentDetector?: (capability: object) => object;
}

const OTHER_GLOBALS: readonly string[] = ["multiremotebrowser", "multiRemoteBrowser", "$", "$$", "expect"];

/** Any use of it does nothing. A file may call `browser.addCommand` or `$` as it loads. */
const STAND_IN: object = new Proxy(() => undefined, {
  get: (_, key): unknown =>
    key === "then" ? undefined : key === Symbol.toPrimitive ? (): string => "" : STAND_IN,
  apply: (): object => STAND_IN,
});

function standInWith(known: object): object {
  return new Proxy(STAND_IN, {
    get: (_, key): unknown => Reflect.get(Object.hasOwn(known, key) ? known : STAND_IN, key),
  });
}

/** It knows what the configuration says. A file may read `options.baseUrl`, or define a step only if `isMobile`. */
async function browserFor({ settings, capability }: Configuration): Promise<object> {
  const { capabilitiesEnvironmentDetector: flagsOf } = (await importEntry(
    installed("@wdio/utils", CLI),
  )) as Utilities;
  if (!flagsOf) throw unknownWebdriverIO("capabilitiesEnvironmentDetector in @wdio/utils");
  return standInWith({ ...flagsOf(capability), options: settings, capabilities: standInWith(capability) });
}

export async function loadSupportCode(configuration: Configuration): Promise<ISupportCodeLibrary> {
  const { settings } = configuration;
  const { _setGlobal } = (await importEntry(installed("@wdio/globals", CLI))) as Globals;
  if (!_setGlobal) throw unknownWebdriverIO("_setGlobal in @wdio/globals");
  const browser = await browserFor(configuration);
  for (const name of ["browser", "driver"]) _setGlobal(name, browser, settings.injectGlobals);
  for (const name of OTHER_GLOBALS) _setGlobal(name, STAND_IN, settings.injectGlobals);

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
