// A step must read its table as it declares, or lint would find faults that a run does not, and miss those that it does.
import type { TableOptions } from "../../../decorators/row";
import { definitionOf } from "../../rows/classes/row-definition";
import { ownMembers } from "../../rows/classes/shape";
import { layered } from "../../rows/classes/table-options";
import { RowDefinitionError } from "../../base/report/errors";
import { listOf, mention, quote } from "../../base/report/text";
import { deepEqual } from "../../base/support/deep-equal";
import type { Job, Reading } from "../../tables/origin";
import type { Declaration } from "./declarations";

/** The options that can decide whether a table has a problem, and what each is by default. */
const DECIDING: TableOptions = {
  layout: "auto",
  unknownColumns: "error",
  locale: undefined,
  timeZone: "UTC",
  titleRow: undefined,
  missingColumns: "error",
  synonyms: {},
};

const METHODS: Readonly<Record<Job, string>> = {
  builds: "toModels",
  checks: "assertMatches",
  patches: "toPatch",
};

/** Throws unless one of the step's readings of its table is the declared one. `configured` is what `configure()` said on loading. */
export function refuseStale(
  declared: Declaration,
  readings: readonly Reading[],
  configured: TableOptions,
  hasReadOthers: boolean,
): void {
  const { job, rowClass } = declared;
  const alike = readings.filter((one) => one.job === job && one.rowClass === rowClass);
  const differences = alike.map((one) => differenceOf(declared, one, configured));
  if (differences.includes(undefined)) return;
  const [reason, remedy] = differences.at(0) ?? otherUse(declared, readings.at(0), hasReadOthers);
  throw declared.atSource(
    new RowDefinitionError(`The step is declared with ${job}(${rowClass.name}), but ${reason}.`, remedy),
  );
}

type Difference = readonly [reason: string, remedy: string];

function otherUse(
  { job, rowClass }: Declaration,
  reading: Reading | undefined,
  hasReadOthers: boolean,
): Difference {
  if (reading?.job === job && reading.rowClass.name === rowClass.name) {
    return [
      "its mapper is for another class of that name",
      "Use one and the same in both places. Each call of variants(), RowOf() or defineRow() makes a new one.",
    ];
  }
  if (reading)
    return ["it used its table in another way", `Declare it with ${reading.job}(${reading.rowClass.name}).`];
  return [
    hasReadOthers
      ? "it gave its mapper another table, or a changed copy of its own"
      : "it passed without giving its table to a mapper",
    `Pass the table itself to a method such as ${METHODS[job]} before the step ends, or remove the declaration.`,
  ];
}

function differenceOf(
  declared: Declaration,
  reading: Reading,
  configured: TableOptions,
): Difference | undefined {
  if (declared.mode && declared.mode !== reading.mode) {
    const other = reading.mode ? `in the mode ${quote(reading.mode)}` : "by matchers";
    return [`it checked ${other}, not ${quote(declared.mode)}`, "Correct or remove the declaration's mode."];
  }
  const { shape, options } = definitionOf(declared.rowClass);
  const [said, used] = [layered(declared.options, layered(options, configured)), reading.options].map((one) =>
    layered({ ...one, locale: one.locale && Intl.getCanonicalLocales(one.locale)[0] }, DECIDING),
  );
  const names = Object.keys(DECIDING) as (keyof TableOptions)[];
  const name = names.find(
    (one) => !deepEqual(said[one], used[one]) && (one !== "missingColumns" || declared.job === "builds"),
  );
  if (name) {
    return [
      `it read its table with the option ${name} as ${mention(used[name])}, not ${mention(said[name])}`,
      "Give the declaration the same options, or declare it with the mapper or its token.",
    ];
  }
  const unknown = ownMembers(shape).flatMap((member) => {
    const [own, given] = [declared, reading].map(({ fallbacks }) => fallbacks.get(member.property));
    if (!given || declared.job === "checks") return [];
    if (member.kind === "column" && member.picks) return own?.value === given.value ? [] : member.property;
    const isRequired = declared.job === "builds" && !member.optional && said.missingColumns !== "omit";
    // Another default is as good, since a table that relies on one has no problem with any.
    return isRequired && !(own ?? member.fallback) ? member.property : [];
  });
  if (unknown.length === 0) return undefined;
  return [
    `its mapper has defaults that the declaration lacks, for ${listOf([...new Set(unknown)])}`,
    "Declare it with a mapper that has some: new RowMapper(Row).with({ ... }).",
  ];
}
