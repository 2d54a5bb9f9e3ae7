import { LIMITS } from "./limits";

/** Expectations that are all alike, and the actual values that they might pair with. */
export interface Group {
  readonly members: readonly number[];
  /** Groups may share one array. */
  readonly candidates: readonly number[];
}

export type Fits = (member: number, candidate: number) => boolean;

export const UNPAIRED = -1;

/** Thrown when a search has used up its budget. */
export class OutOfBudget extends Error {}

/** Counts the pairs that a search tries. */
export class Budget {
  constructor(private left: number = LIMITS.pairs) {}

  spend(pairs: number): void {
    this.left -= pairs;
    if (this.left < 0) throw new OutOfBudget();
  }
}

/** Stepping past a pair without testing it is far cheaper than a test, but must be bounded too. */
const STEP = 1 / 32;

interface GroupState {
  readonly group: Group;
  wanted: number;
  /** No free candidate before this one fits. A taken candidate never becomes free, so this only grows. */
  nextFree: number;
  /** The candidates that fit, worked out when a search first passes through. */
  edges: number[] | undefined;
  nextEdge: number;
}

/**
 * A maximum bipartite matching: for each member, its candidate or `UNPAIRED`.
 * A greedy pass does nearly all the work, and rounds of augmenting paths (Pothen and Fan) repair its choices.
 */
export function maximumPairing(
  groups: readonly Group[],
  fits: Fits,
  memberCount: number,
  candidateCount: number,
  budget: Budget,
): Int32Array {
  const search = new Search(candidateCount, fits, budget);
  // Those with the least choice go first. Few sizes occur, so filing them by size is quicker than sorting.
  const bySize: GroupState[][] = [];
  for (const group of groups) {
    (bySize[group.candidates.length] ??= []).push({
      group,
      wanted: group.members.length,
      nextFree: 0,
      edges: undefined,
      nextEdge: 0,
    });
  }
  const states = Object.values(bySize).flat();

  for (const state of states) while (state.wanted > 0 && search.takeFree(state)) state.wanted--;
  while (search.free > 0 && search.repair(states));

  const pairs = new Int32Array(memberCount).fill(UNPAIRED);
  const given = new Map<GroupState, number>();
  search.owners.forEach((owner, candidate) => {
    if (!owner) return;
    const nth = given.get(owner) ?? 0;
    if (owner.group.members.length > 1) given.set(owner, nth + 1);
    pairs[owner.group.members[nth]] = candidate;
  });
  return pairs;
}

class Search {
  readonly owners: (GroupState | undefined)[];
  /** For each shared list of candidates, how many at its start are taken. */
  private readonly taken: Map<readonly number[], number> = new Map();

  constructor(
    public free: number,
    private readonly fits: Fits,
    private readonly budget: Budget,
  ) {
    this.owners = new Array<GroupState | undefined>(free).fill(undefined);
  }

  takeFree(state: GroupState): boolean {
    const { candidates, members } = state.group;
    if (state.nextFree === 0 && candidates.length > 8) {
      let skip = this.taken.get(candidates) ?? 0;
      while (skip < candidates.length && this.owners[candidates[skip]]) skip++;
      this.taken.set(candidates, (state.nextFree = skip));
    }
    while (state.nextFree < candidates.length) {
      const candidate = candidates[state.nextFree++];
      this.budget.spend(this.owners[candidate] ? STEP : 1);
      if (this.owners[candidate] || !this.fits(members[0], candidate)) continue;
      this.owners[candidate] = state;
      this.free--;
      return true;
    }
    return false;
  }

  /** One round, which visits each candidate at most once. Says whether it paired anything more. */
  repair(states: readonly GroupState[]): boolean {
    const visited = new Uint8Array(this.owners.length);
    const before = this.free;
    this.budget.spend(states.length * STEP);
    for (const state of states) state.nextEdge = 0;
    for (const state of states) {
      while (state.wanted > 0 && this.free > 0 && this.augment(state, visited)) state.wanted--;
    }
    return this.free < before;
  }

  /** Looks for a chain of owners that can each move on to another candidate, the last one to a free one. */
  private augment(start: GroupState, visited: Uint8Array): boolean {
    const chain: GroupState[] = [start];
    const wanted: number[] = [];
    while (chain.length > 0) {
      const state = chain[chain.length - 1];
      if (this.takeFree(state)) {
        wanted.forEach((candidate, i) => (this.owners[candidate] = chain[i]));
        return true;
      }
      const next = this.nextTaken(state, visited);
      const owner = this.owners[next];
      if (owner) {
        wanted.push(next);
        chain.push(owner);
      } else {
        wanted.pop();
        chain.pop();
      }
    }
    return false;
  }

  private nextTaken(state: GroupState, visited: Uint8Array): number {
    if (!state.edges) {
      const { candidates, members } = state.group;
      this.budget.spend(candidates.length);
      state.edges = candidates.filter((candidate) => this.fits(members[0], candidate));
    }
    while (state.nextEdge < state.edges.length) {
      const candidate = state.edges[state.nextEdge++];
      this.budget.spend(STEP);
      if (visited[candidate] || this.owners[candidate] === state) continue;
      visited[candidate] = 1;
      return candidate;
    }
    return UNPAIRED;
  }
}
