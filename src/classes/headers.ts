import { RowDefinitionError } from "../report/errors";
import { quote } from "../report/text";
import { memo } from "../support/memo";
import { closest, nameKey } from "../support/names";
import type { Vocabulary } from "../table/direction";
import type { Column } from "./shape";

const MOST_CACHED = 5000;
const LONGEST_CACHED = 200;

/** A dot parts words as a space does, unless it is a decimal point. */
function headerKey(text: string): string {
  return nameKey(text.replace(/(?<!\d)\.|\.(?!\d)/g, " "));
}

/** Finds the column that a header means: exactly, else loosely, else by a RegExp alias. */
export class Headers implements Vocabulary {
  readonly headers: readonly string[];
  private readonly exact: Map<string, Column> = new Map();
  private readonly loose: Map<string, Set<Column>> = new Map();
  private readonly found: Map<string, readonly Column[]> = new Map();

  constructor(readonly columns: readonly Column[]) {
    for (const column of columns) {
      for (const name of column.names) this.add(name.normalize("NFC"), column);
    }
    const means = (title: string, column: Column): boolean =>
      this.find(title).length === 1 && this.find(title)[0] === column;
    this.headers = columns.map((column) => (means(column.title, column) ? column.title : column.names[0]));
  }

  /** More than one where the header is ambiguous. */
  find(text: string): readonly Column[] {
    let columns = this.found.get(text);
    if (!columns) {
      columns = this.search(text);
      if (this.found.size < MOST_CACHED && text.length < LONGEST_CACHED) this.found.set(text, columns);
    }
    return columns;
  }

  knows(text: string): boolean {
    return this.find(text).length > 0;
  }

  suggest(text: string): string | undefined {
    const aliases = this.columns.flatMap((column) => column.names.slice(1));
    return closest(text, [...this.headers, ...aliases]);
  }

  /** A header that means this column and no other. */
  titleOf(column: Column): string {
    return this.headers[this.columns.indexOf(column)];
  }

  private add(name: string, column: Column): void {
    const other = this.exact.get(name) ?? column;
    if (other !== column) {
      throw new RowDefinitionError(
        `The header ${quote(name)} already belongs to ${[...other.parents, other.property].join(".")}.`,
        "Give one of the two another header, alias or prefix.",
        column,
      );
    }
    this.exact.set(name, column);
    memo(this.loose, headerKey(name), () => new Set()).add(column);
  }

  private search(text: string): readonly Column[] {
    const exact = this.exact.get(text.normalize("NFC"));
    if (exact) return [exact];
    const key = headerKey(text);
    if (key === "") return [];
    const loose = this.loose.get(key);
    if (loose) return [...loose];
    return this.columns.filter(({ patterns, prefix }) => {
      const rest = patterns.length > 0 ? afterPrefix(text, prefix) : undefined;
      return rest !== undefined && patterns.some((pattern) => rest.search(pattern) >= 0);
    });
  }
}

function afterPrefix(text: string, prefix: string): string | undefined {
  if (prefix === "") return text;
  const key = headerKey(prefix);
  for (let end = 1; end < Math.min(text.length, LONGEST_CACHED); end++) {
    if (headerKey(text.slice(0, end)) === key) return text.slice(end).replace(/^[\s._-]+/, "");
  }
  return undefined;
}
