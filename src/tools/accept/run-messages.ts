// What `accept` and the process that runs its scenarios say to each other.
import type { Selection } from "../project/project";
import type { Proposal } from "./proposal";

export interface RunRequest {
  readonly selection: Selection;
  readonly features: readonly { readonly uri: string; readonly lines: readonly number[] }[];
}

/** How a scenario's last attempt went. */
export interface ScenarioResult {
  readonly uri: string;
  /** Its own or, in an outline, that of its row of the Examples. */
  readonly line: number;
  /** How many of its steps passed, from the first. */
  readonly passed: number;
  /** Why it did not pass. A proposal is on the step after those that passed. */
  readonly failure?: { readonly reason: string; readonly proposal?: Proposal };
}

export type RunMessage =
  | { readonly result: ScenarioResult }
  | { readonly hasEnded: true; readonly isSuccess: boolean }
  | { readonly cannotRun: string };
