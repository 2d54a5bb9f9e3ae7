/** A hook as text. Lint runs none, so it can only read what one might do. */
export interface HookSource {
  readonly code: string;
  /** Its tag expression. */
  readonly tags?: string;
}

/** How to list the loaded hooks, by the name of the library that they are registered with. */
export const hookSources: Map<string, () => readonly HookSource[]> = new Map();
