import { meant } from "../cells/codec";
import type { Column } from "../classes/shape";
import { appliesTo, type Plan } from "../planning/plan";
import { Fault } from "../report/fault";
import { count, didYouMean, quote } from "../report/text";
import { memo } from "../support/memo";
import { closest } from "../support/names";
import type { Link } from "../types/reference";
import type { BuildFaults } from "./build-faults";
import type { Draft } from "./draft";
import type { Builder } from "./row-builder";

type ByKey = Map<string, Draft[]>;

/** The rows of a table by their text in one column: for each parent, and under `undefined` all of them. */
type Directory = Map<Draft | undefined, ByKey>;

/** Finds the row that each reference names. */
export function findTargets(plan: Plan, { drafts, faults }: Builder): void {
  const directories = new Map<Link, Directory>();
  const generated = new Set<Link>();
  for (const draft of drafts) {
    for (const mention of draft.mentions) {
      const { link, text } = mention.reference;
      const keys = plan.definition.links.get(link) ?? [];
      const directory = memo(directories, link, () =>
        directoryOf(drafts, keys, plan, () => generated.add(link)),
      );
      let found: Draft[] | undefined;
      // Among children, those of the same parent come first.
      for (let at: Draft | undefined = draft; at && !found; at = at.parent)
        found = directory.get(at)?.get(text);
      found ??= directory.get(undefined)?.get(text) ?? [];
      if (found.length === 1) {
        (mention.target = found[0]).needsModel = true;
        continue;
      }
      draft.row = undefined;
      if (keys.some((key) => plan.suspects.includes(key))) continue;
      if (generated.has(link)) plan.call.dryRun?.noteNeed();
      const column = quote(plan.definition.headers.titleOf(keys[0]));
      const known = directory.get(undefined) as ByKey;
      const keysToSuggest = known.size <= MOST_SUGGESTED && found.length === 0 ? [...known.keys()] : [];
      const message =
        found.length > 1
          ? `${count(found.length, "row")} have ${quote(text)} in the column ${column}, so it could mean any of them. Give each its own.`
          : `No row of this table has ${quote(text)} in the column ${column}.${didYouMean(text, keysToSuggest)} Add that row, or correct the cell.`;
      const slip = { written: text, meant: closest(text, keysToSuggest) };
      faults.at(mention.slot, draft.entry.record, new Fault(message, { code: "bad-reference", slip }));
    }
  }
}

/** Weighing each wrong key against every row of a long table would take quadratic time. */
const MOST_SUGGESTED = 200;

function directoryOf(
  drafts: readonly Draft[],
  keys: readonly Column[],
  { sheet, bindings, call }: Plan,
  onGeneratedKey: () => void,
): Directory {
  const directory: Directory = new Map([[undefined, new Map<string, Draft[]>()]]);
  const scopes = keys.map(
    (key) => bindings.find(({ column }) => column === key)?.scope ?? call.scopeFor(key, () => []),
  );
  const fields = keys.map((key) => bindings.find(({ column }) => column === key)?.field);
  for (const draft of drafts) {
    const { entry, family, parent, row } = draft;
    const at = keys.findIndex((key) => key.family === family && (entry.isUnknown || appliesTo(entry, key)));
    if (at < 0) continue;
    const [{ codec, property }, scope, field] = [keys[at], scopes[at], fields[at]];
    let text = field === undefined ? "" : meant(sheet.records[entry.record][field], scope);
    // A default or an expression, such as U-[sequence], stands for the text of its value.
    if (text === "" || text.includes("[")) {
      text = row && codec.holds(row[property]) ? codec.format(row[property], scope) : text;
      onGeneratedKey();
    }
    if (text === "") continue;
    for (const holder of parent ? [parent, undefined] : [undefined]) {
      const byKey = memo(directory, holder, (): ByKey => new Map());
      const others = byKey.get(text);
      if (others) others.push(draft);
      else byKey.set(text, [draft]);
    }
  }
  return directory;
}

/** Finishes each draft after those that it needs. It keeps a stack of its own, since a chain may be as long as the table. */
export function finishInOrder(builder: Builder): void {
  const stack: { readonly draft: Draft; next: number }[] = [];
  const enter = (draft: Draft): void => {
    draft.state = "waiting";
    stack.push({ draft, next: 0 });
  };
  for (const start of builder.drafts) {
    if (start.state === "read") enter(start);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { draft } = top;
      if (top.next === draft.children.length + draft.mentions.length) {
        if (draft.row) builder.finish(draft);
        draft.state = "finished";
        stack.pop();
        continue;
      }
      const needed =
        top.next < draft.children.length
          ? draft.children[top.next]
          : draft.mentions[top.next - draft.children.length].target;
      if (needed?.state === "read") {
        enter(needed);
        continue;
      }
      if (needed?.state === "waiting") refuseCycle(stack, builder.faults);
      if (!needed?.row || needed.state === "waiting") draft.row = undefined;
      top.next++;
    }
  }
}

/** Blames the last reference on the way, since a child alone closes no cycle. */
function refuseCycle(
  stack: readonly { readonly draft: Draft; readonly next: number }[],
  faults: BuildFaults,
): void {
  const { draft, next } = stack.findLast(
    (one) => one.next >= one.draft.children.length,
  ) as (typeof stack)[number];
  const { reference, slot, target } = draft.mentions[next - draft.children.length];
  const why = target === draft ? "is this very row" : "needs this row in turn, by references or as its child";
  faults.at(
    slot,
    draft.entry.record,
    new Fault(
      `${quote(reference.text)} ${why}, so there is a cycle and neither can be built first. Remove one of its references.`,
      { code: "bad-reference" },
    ),
  );
}
