import type { TableOptions } from "../../../decorators/row";
import { among, FLAG, type Rule, type Rules } from "../../base/arguments/rules";
import { TABLE_RULES } from "../../rows/classes/table-options";
import type { CheckMode } from "../../base/report/diff";
import { RowDefinitionError } from "../../base/report/errors";

/** The options of `assertMatches` and `assertContains`. */
export interface CheckOptions extends TableOptions {
  /** Whether the rows must come in the table's order. By default they need not. */
  ordered?: boolean;
  /** For `textRows` and `htmlRows`: whether their headers must come in the table's order. By default they need not. */
  columnOrder?: boolean;
}

/** The options of `compare`. */
export interface CompareOptions extends CheckOptions {
  /** By default `"matches"`. */
  mode?: CheckMode;
}

/** The options of `assertEventually`. */
export interface EventuallyOptions extends CompareOptions {
  /** How long to keep trying, in milliseconds. By default 1000. */
  timeout?: number;
  /** The pause between tries, in milliseconds. By default 50. */
  interval?: number;
}

const MILLISECONDS: Rule = {
  wanted: "a number of milliseconds, from 0 to 2,147,483,647",
  allows: (value) => typeof value === "number" && value >= 0 && value < 2 ** 31,
};

export const CHECK_RULES: Rules = { ...TABLE_RULES, ordered: FLAG, columnOrder: FLAG };
export const COMPARE_RULES: Rules = {
  ...CHECK_RULES,
  mode: among("matches", "contains", "excludes", "every"),
};
export const EVENTUALLY_RULES: Rules = { ...COMPARE_RULES, timeout: MILLISECONDS, interval: MILLISECONDS };

/** What a check asks of the actual rows. */
export interface CheckRequest {
  readonly mode: CheckMode;
  readonly ordered: boolean;
  readonly columnOrder: boolean;
}

export function requestOf({
  mode = "matches",
  ordered = false,
  columnOrder = false,
}: CompareOptions = {}): CheckRequest {
  if (mode === "excludes" && (ordered || columnOrder)) {
    throw new RowDefinitionError(
      "Rows that must not exist have no order.",
      `Remove "${ordered ? "ordered" : "columnOrder"}", or choose another mode.`,
    );
  }
  if (mode === "every" && ordered) {
    throw new RowDefinitionError(
      "Where every row is checked on its own, rows have no order.",
      'Remove "ordered", or choose another mode.',
    );
  }
  return { mode, ordered, columnOrder };
}
