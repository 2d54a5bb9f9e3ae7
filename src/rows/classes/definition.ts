import type { TableOptions } from "../../../decorators/row";
import type { Link } from "../../cells/types/reference";
import { Headers } from "./headers";
import type { Column, Shape } from "./shape";

/** All that is known of a row class before any table. */
export interface RowDefinition {
  readonly shape: Shape;
  readonly options: TableOptions;
  readonly headers: Headers;
  /** Whether each record of its tables is one row of this very class. */
  readonly isFlat: boolean;
  /** What its references point at. */
  readonly links: ReadonlyMap<Link, readonly Column[]>;
  /** What errors call its tables. */
  readonly subject: string;
  readonly version: number;
  /** Set for `AnyRow`, whose columns are the paths that each table has for headers. */
  readonly takesPaths?: boolean;
}
