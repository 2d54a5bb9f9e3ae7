import { cpus } from "node:os";
import { raceCommand } from "./command";
import { measureChildren, measureGrowth, raceFailing } from "./growth";
import { raceBuilding, raceChecking } from "./peers";
import { raceLoading, runLarge } from "./processes";

console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}`);
raceBuilding(5);
raceBuilding(1000);
raceChecking(1000);
raceFailing();
measureGrowth();
measureChildren();
runLarge();
raceLoading();
void raceCommand();
