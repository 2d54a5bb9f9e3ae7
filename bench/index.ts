import { cpus } from "node:os";
import { raceCommand } from "./command";
import { measureChildren, measureGrowth, raceFailing } from "./growth";
import { raceAnyRow } from "./no-class";
import { raceBuilding, raceChecking, raceDefineRow } from "./peers";
import { raceLoading, runLarge } from "./processes";

console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}`);
raceBuilding(5);
raceBuilding(1000);
for (const length of [5, 1000]) raceDefineRow(length);
raceChecking(1000);
raceFailing();
raceAnyRow();
measureGrowth();
measureChildren();
runLarge();
raceLoading();
void raceCommand();
