// Loads the steps of one configuration by themselves, as bddgen does, and lists them.
import { parentPort, workerData } from "node:worker_threads";
import { type BddConfig, PlaywrightBdd } from "./bdd-internals";
import { type ListRequest, stepListOf } from "./step-list";

async function list({ configFile, outputDir }: ListRequest): Promise<void> {
  const bdd = new PlaywrightBdd();
  const configs = await bdd.loadConfigs(configFile);
  await bdd.loadSteps(configs.find((one) => one.outputDir === outputDir) as BddConfig);
  parentPort?.postMessage(stepListOf(bdd.definitions));
}

void list(workerData as ListRequest);
