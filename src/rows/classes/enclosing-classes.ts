import type { TableOptions } from "../../../decorators/row";
import type { RowClass } from "../../../decorators/row-class";
import type { Layer } from "../../cells/expressions/registry";
import { humanize } from "../../base/support/names";
import type { Case, ChildList } from "./shape";

/** What a class takes over from the classes that it stands in. */
export interface Enclosure {
  readonly classes: readonly RowClass[];
  readonly parents: readonly string[];
  readonly parentOptions: readonly TableOptions[];
  readonly prefixes: readonly string[];
  readonly titles: readonly string[];
  readonly layers: readonly Layer[];
  readonly options: TableOptions;
  readonly cases: readonly Case[];
  /** Those of the cases that a column of this very class picks. */
  readonly picked: readonly Case[];
  readonly childList: ChildList | undefined;
  readonly identity: object;
  readonly tally: { members: number };
}

export function noEnclosure(): Enclosure {
  const empty = { classes: [], parents: [], prefixes: [], titles: [], layers: [], cases: [], picked: [] };
  return {
    ...empty,
    options: {},
    parentOptions: [],
    childList: undefined,
    identity: TOP,
    tally: { members: 0 },
  };
}

const TOP: object = {};

/** The enclosure of a class that a property holds. `prefix` is what its headers start with. */
export function inside(around: Enclosure, property: string, prefix: string | undefined): Enclosure {
  return {
    ...around,
    parents: [...around.parents, property],
    parentOptions: [...around.parentOptions, around.options],
    prefixes: prefix === "" ? around.prefixes : [...around.prefixes, prefix ?? property],
    titles: prefix === "" ? around.titles : [...around.titles, prefix ?? humanize(property)],
    picked: [],
  };
}
