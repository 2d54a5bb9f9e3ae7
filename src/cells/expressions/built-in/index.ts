import type { Definition } from "../definition";
import { GENERATED } from "./generated";
import { LOGIC } from "./logic";
import { MEMORY } from "./memory";
import { ORDER } from "./order";
import { TEXT } from "./text";
import { TIMES } from "./times";
import { TOLERANCE } from "./tolerance";

/** The first that fits wins: `[not 5 +- 1]` is a `[not]`, and `[recall total +- 1]` a tolerance. */
export const BUILT_IN: readonly Definition[] = [
  ...LOGIC,
  ...TEXT,
  ...ORDER,
  ...TIMES,
  ...GENERATED,
  TOLERANCE,
  ...MEMORY,
];
