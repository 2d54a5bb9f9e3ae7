import { checkArgument, type Rule } from "../../base/arguments/rules";
import { RowDefinitionError } from "../../base/report/errors";
import { kindOf } from "../../base/report/secret-text";
import { stepsOf } from "../../base/support/paths";
import { linkOf } from "../../cells/types/reference";
import type { RowDefinition } from "./definition";
import type { Column } from "./shape";

const found: WeakMap<RowDefinition, ReadonlySet<Column>> = new WeakMap();

/** The columns that are declared secret, and those that would show the same values. */
export function secretColumns(definition: RowDefinition): ReadonlySet<Column> {
  let secrets = found.get(definition);
  if (!secrets) found.set(definition, (secrets = search(definition)));
  return secrets;
}

function search({ headers, links }: RowDefinition): Set<Column> {
  const columns = [...headers.columns, ...headers.open.members.map(({ model }) => model)];
  const declared = columns.filter(({ isSecret }) => isSecret);
  const shows = (column: Column, secret: Column): boolean => {
    const link = linkOf(column.codec);
    return (
      overlaps(column, secret) ||
      // Variants may share a header, and a diff does not know which of them an actual row is.
      column.names.some((name) => headers.find(name).includes(secret)) ||
      (link !== undefined && links.get(link)?.includes(secret) === true)
    );
  };
  return new Set(columns.filter((column) => declared.some((secret) => shows(column, secret))));
}

/** Whether the value of one is that of the other, or a part of it. */
function overlaps(a: Column, b: Column): boolean {
  const [one, other] = [a, b].map(({ parents, path }) => [...parents, ...path.flatMap(stepsOf)]);
  return a.childList === b.childList && one.every((step, at) => at >= other.length || step === other[at]);
}

/** As `checkArgument`, for an argument that may be rows with secrets in them. */
export function checkUnseen(value: unknown, rule: Rule, what: string, definition: RowDefinition): void {
  if (rule.allows(value)) return;
  if (secretColumns(definition).size === 0) checkArgument(value, rule, what);
  throw new RowDefinitionError(`${what} is ${kindOf(value)}.`, `It must be ${rule.wanted}.`);
}
