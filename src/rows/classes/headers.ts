import { RowDefinitionError } from "../../base/report/errors";
import { quote } from "../../base/report/text";
import { memo } from "../../base/support/memo";
import { closest } from "../../base/support/names";
import type { Vocabulary } from "../../tables/direction";
import { afterPrefix, headerKey, JOINT } from "./header-text";
import { RestHeaders } from "./rest-headers";
import { areExclusive, byRank, type Column, type Member } from "./shape";

const MOST_CACHED = 5000;
const LONGEST_CACHED = 200;

/** Whether two of these could both be one row's. */
export function areAmbiguous(found: readonly Column[]): boolean {
  return (
    found.length > 1 && found.some((one, i) => found.some((other, j) => i < j && !areExclusive(one, other)))
  );
}

/** Finds the column that a header means: exactly, else loosely, else by a RegExp alias. Each variant may have one. */
export class Headers implements Vocabulary {
  readonly columns: readonly Column[];
  readonly open: RestHeaders;
  readonly headers: readonly string[];
  private readonly titles: ReadonlyMap<Column, string>;
  private readonly exact: Map<string, Column[]> = new Map();
  private readonly loose: Map<string, Set<Column>> = new Map();
  private readonly found: Map<string, readonly Column[]> = new Map();
  private last?: { readonly texts: readonly string[]; readonly columns: readonly Column[] | undefined };

  constructor(members: readonly Member[]) {
    const columns = (this.columns = members.filter((member) => member.kind === "column"));
    for (const column of columns) {
      for (const name of column.names) this.add(name.normalize("NFC"), column);
    }
    this.open = new RestHeaders(
      members.filter((member) => member.kind === "rest"),
      columns,
    );
    const means = (title: string, column: Column): boolean =>
      !areAmbiguous(this.find(title)) && this.find(title).includes(column);
    this.titles = new Map(
      columns.map((column) => [column, means(column.title, column) ? column.title : column.names[0]]),
    );
    const covered = new Set<Column>();
    this.headers = [...this.titles].flatMap(([column, title]) => {
      if (covered.has(column)) return [];
      for (const one of this.find(title)) covered.add(one);
      return title;
    });
  }

  get isOpen(): boolean {
    return this.open.takesAny;
  }

  /** The declared columns that a header means. */
  find(text: string): readonly Column[] {
    let columns = this.found.get(text);
    if (!columns) {
      columns = this.search(text);
      if (this.found.size < MOST_CACHED && text.length < LONGEST_CACHED) this.found.set(text, columns);
    }
    return columns;
  }

  /** The column of each header, where each has one to itself. A step gets the same headers again and again. */
  oneEach(texts: readonly string[]): readonly Column[] | undefined {
    let { last } = this;
    if (last?.texts.length !== texts.length || !last.texts.every((text, at) => text === texts[at])) {
      const found = texts.map((text) => this.find(text));
      const columns = found.flat();
      const isEach =
        this.open.members.length === 0 &&
        found.every(({ length }) => length === 1) &&
        new Set(columns).size === texts.length;
      last = this.last = { texts: [...texts], columns: isEach ? columns : undefined };
    }
    return last.columns;
  }

  knows(text: string): boolean {
    return this.find(text).length > 0 || this.open.hasPatternFor(text);
  }

  suggest(text: string): string | undefined {
    const aliases = this.columns.flatMap((column) => column.names.slice(1));
    return closest(text, [...this.headers, ...aliases]);
  }

  /** A header that means this column and no other of its row. */
  titleOf(column: Column): string {
    return this.titles.get(column) ?? column.title;
  }

  private add(name: string, column: Column): void {
    const named = memo(this.exact, name, () => []);
    const other = named.find((one) => one !== column && !areExclusive(one, column));
    if (other) {
      throw new RowDefinitionError(
        `The header ${quote(name)} already belongs to ${[...other.parents, other.property].join(".")}.`,
        "Give one of the two another header, alias or prefix.",
        { rowClass: column.rowClass, property: column.property },
      );
    }
    if (!named.includes(column)) named.push(column);
    memo(this.loose, headerKey(name), () => new Set()).add(column);
  }

  private search(text: string): readonly Column[] {
    const key = headerKey(text);
    const byPattern = this.columns.filter(({ patterns, prefix }) => {
      const rest = patterns.length > 0 ? afterPrefix(text, prefix)?.replace(JOINT, "") : undefined;
      return rest !== undefined && patterns.some((pattern) => rest.search(pattern) >= 0);
    });
    const exact = this.exact.get(text.normalize("NFC")) ?? [];
    // A pattern that any text fits does not ask for the empty corner of a matrix.
    if (text === "")
      return [
        ...exact,
        ...this.columns.filter(({ patterns }) =>
          patterns.some((one) => "".search(one) >= 0 && "?".search(one) < 0),
        ),
      ];
    return key === "" ? exact : byRank([exact, [...(this.loose.get(key) ?? [])], byPattern]);
  }
}
