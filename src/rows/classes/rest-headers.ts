import { RowDefinitionError } from "../../base/report/errors";
import { LIMITS } from "../../base/support/limits";
import { memo } from "../../base/support/memo";
import { closest, nameKey } from "../../base/support/names";
import { isGarbled } from "../../tables/encoding";
import { isComment } from "../../tables/layout";
import { afterPrefix } from "./header-text";
import { areExclusive, byRank, type Column, type RestColumns } from "./shape";

/** Finds the `@Rest` that takes an undeclared header, and makes a column for it. */
export class RestHeaders {
  /** Whether one of them has no pattern. */
  readonly takesAny: boolean;
  private readonly made: Map<RestColumns, Map<string, Column>> = new Map();

  constructor(
    readonly members: readonly RestColumns[],
    private readonly declared: readonly Column[],
  ) {
    const greedy = members.filter(({ pattern }) => !pattern);
    this.takesAny = greedy.length > 0;
    greedy.forEach((one, i) => {
      const rival = greedy
        .slice(0, i)
        .find((other) => other.model.prefix === one.model.prefix && !areExclusive(one, other));
      if (!rival) return;
      const culprit = { rowClass: one.rowClass, property: one.property };
      throw new RowDefinitionError(
        `It would take the same headers as ${rival.property}.`,
        "Give one of the two a pattern.",
        culprit,
      );
    });
  }

  hasPatternFor(header: string): boolean {
    return (
      this.members.length > 0 && this.members.some((one) => one.pattern && keyIn(header, one) !== undefined)
    );
  }

  /** The `declared` columns of a header, and open ones for the rows that have none of those. */
  widen(header: string, declared: readonly Column[]): readonly Column[] {
    if (this.members.length === 0 || header.trim() === "" || isGarbled(header)) return declared;
    const fitting = this.members.flatMap((one): Column[] => {
      const key = keyIn(header, one);
      const isTaken =
        key !== undefined &&
        (one.pattern ?? (!isComment(header) && (declared.length > 0 || !this.isNearMiss(key, one))));
      return isTaken ? [this.columnOf(one, key)] : [];
    });
    // A pattern says more than none, and a long prefix more than a short one.
    const rankOf = ({ takenBy, prefix }: Column): number =>
      (takenBy?.pattern ? LIMITS.columns : 0) + prefix.split(".").filter(Boolean).length;
    const ranks = [...new Set(fitting.map(rankOf))].sort((a, b) => b - a);
    return byRank([declared, ...ranks.map((rank) => fitting.filter((column) => rankOf(column) === rank))]);
  }

  /** The header that would be read as this key. */
  headerOf({ model }: RestColumns, key: string): string {
    return model.prefix === "" ? key : `${model.prefix}.${key}`;
  }

  private isNearMiss(key: string, { model }: RestColumns): boolean {
    const names = this.declared.flatMap((column) =>
      column.names.flatMap((name) => afterJoint(name, model.prefix) ?? []),
    );
    const near = closest(key, names);
    // Many a code, such as IT or D, is one typo away from a header as short as Id.
    return (
      near !== undefined && (near.length > 2 || nameKey(near) === Array.from(nameKey(key)).reverse().join(""))
    );
  }

  private columnOf(open: RestColumns, key: string): Column {
    const make = (): Column => {
      const header = this.headerOf(open, key);
      const address = { property: key, parents: [...open.parents, open.property], path: [key] };
      return {
        ...open.model,
        ...address,
        parentOptions: [...open.parentOptions, open.options],
        hasOwnPath: true,
        names: [header],
        title: header,
        identity: {},
        picks: undefined,
        takenBy: open,
      };
    };
    return memo(
      memo(this.made, open, () => new Map()),
      key,
      make,
    );
  }
}

/** Less than may part a declared header from its prefix, since a key such as `-5` is kept as written. */
const JOINT = /^(?:\s+[._-]+\s+|\s+|[._-]\s*)/;

function afterJoint(header: string, prefix: string): string | undefined {
  const rest = afterPrefix(header, prefix);
  return prefix === ""
    ? rest
    : rest !== undefined && JOINT.test(rest)
      ? rest.replace(JOINT, "") || undefined
      : undefined;
}

function keyIn(header: string, { model, pattern }: RestColumns): string | undefined {
  const key = afterJoint(header, model.prefix);
  return key !== undefined && (!pattern || key.search(pattern) >= 0) ? key : undefined;
}
