import { join, resolve } from "node:path";

export const E2E: string = resolve(__dirname, "..");
/** It is emptied when a run begins, so what a run leaves there can be looked into. */
export const SCRATCH: string = join(E2E, "tmp");
export const TARBALL: string = join(SCRATCH, "cucumber-rows.tgz");
/** The tarball's contents, where every local project finds them. */
export const UNPACKED: string = join(SCRATCH, "node_modules/cucumber-rows");
