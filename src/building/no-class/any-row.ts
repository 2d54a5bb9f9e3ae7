import { splitPath, stepsOf } from "../../base/support/paths";
import { markAsPathClass } from "../../rows/classes/path-classes";
import { PathTree } from "../models/path-tree";

/** A row class that takes any table. Each header is a path, such as `customer.name` or `lines[0].sku`. */
export class AnyRow {
  /** A plain object, with each cell's value at its header's path. */
  toModel(): Record<string, unknown> {
    const tree = new PathTree({});
    for (const [header, value] of Object.entries(this)) tree.put(splitPath(header).flatMap(stepsOf), value);
    return tree.finish();
  }
}

markAsPathClass(AnyRow);
