import { inTermsOf } from "../../base/arguments/row-terms";
import { meant } from "../../cells/reading/codec";
import type { Column } from "../../rows/classes/shape";
import { appliesTo, type Plan } from "../../rows/planning/plan";
import { Fault } from "../../base/report/fault";
import { count, quote, suggestionText } from "../../base/report/text";
import { type LargeMap, mapFor } from "../../base/support/large-map";
import { memo } from "../../base/support/memo";
import { closest } from "../../base/support/names";
import type { Link } from "../../cells/types/reference";
import type { BuildFaults } from "./build-faults";
import type { Draft } from "./draft";
import type { RowBuilder } from "./row-builder";

/** A key that several rows have stands for how many they are. */
type ByKey = LargeMap<string, Draft | number>;

/** The rows of a table by their text in one column: for each parent, and under `undefined` all of them. */
type Directory = Map<Draft | undefined, ByKey>;

/** Finds the row that each reference names. */
export function findTargets(plan: Plan, { drafts, faults }: RowBuilder): void {
  const directories = new Map<Link, Directory>();
  const generated = new Set<Link>();
  const open = (link: Link, keys: readonly Column[]): Directory =>
    memo(directories, link, () => directoryOf(drafts, keys, plan, () => generated.add(link)));
  for (const draft of drafts) {
    for (const pending of draft.pendingReferences) {
      const { link, text } = pending.reference;
      const keys = plan.definition.links.get(link) ?? [];
      const directory = directories.get(link) ?? open(link, keys);
      let found: Draft | number | undefined;
      // Among children, those of the same parent come first.
      for (let at: Draft | undefined = draft; at && !found; at = at.parent)
        found = directory.get(at)?.get(text);
      found ??= directory.get(undefined)?.get(text) ?? 0;
      if (typeof found === "object") {
        (pending.target = found).needsModel = true;
        continue;
      }
      draft.row = undefined;
      if (keys.some((key) => plan.suspects.includes(key))) continue;
      if (generated.has(link)) plan.call.dryRun?.noteNeed();
      const column = quote(plan.definition.headers.titleOf(keys[0]));
      const known = directory.get(undefined) as ByKey;
      const keysToSuggest = known.size <= MOST_SUGGESTED && found === 0 ? [...known.keys()] : [];
      const typo = { written: text, meant: closest(text, keysToSuggest) };
      const message =
        found > 1
          ? `${count(found, "row")} have ${quote(text)} in the column ${column}, so it could mean any of them. Give each its own.`
          : `No row of this table has ${quote(text)} in the column ${column}.${suggestionText(typo.meant)} Add that row, or correct the cell. ${earlierRowRemedy(text, keys[0])}`;
      faults.at(pending.slot, draft.entry.record, new Fault(message, { code: "bad-reference", typo }));
    }
  }
}

function earlierRowRemedy(text: string, { rowClass }: Column): string {
  const allowing = inTermsOf(rowClass, "add @Expression() to the column");
  return `For a row of an earlier step, have that step remember its model as ${quote(text)}, write [recall ${quote(text)}], and ${allowing}.`;
}

/** Weighing each wrong key against every row of a long table would take quadratic time. */
const MOST_SUGGESTED = 200;

function directoryOf(
  drafts: readonly Draft[],
  keys: readonly Column[],
  { sheet, bindings, call }: Plan,
  onGeneratedKey: () => void,
): Directory {
  const all: ByKey = mapFor(drafts.length);
  const directory: Directory = new Map([[undefined, all]]);
  const keyBindings = keys.map((key) => bindings.find(({ column }) => column === key));
  const scopes = keys.map((key, at) => keyBindings[at]?.scope ?? call.scopeFor(key, () => []));
  for (const draft of drafts) {
    const { entry, childList, parent, row } = draft;
    const at = keys.findIndex(
      (key) => key.childList === childList && (entry.isUnknown || appliesTo(entry, key)),
    );
    if (at < 0) continue;
    const { codec, property } = keys[at];
    const scope = scopes[at];
    const field = keyBindings[at]?.field;
    let text = field === undefined ? "" : meant(sheet.records[entry.record][field], scope);
    // A default or an expression, such as U-[sequence], stands for the text of its value.
    if (text === "" || text.includes("[")) {
      text = row && codec.holds(row[property]) ? codec.format(row[property], scope) : text;
      onGeneratedKey();
    }
    if (text === "") continue;
    if (parent)
      enter(
        memo(directory, parent, (): ByKey => new Map()),
        text,
        draft,
      );
    enter(all, text, draft);
  }
  return directory;
}

function enter(byKey: ByKey, text: string, draft: Draft): void {
  const others = byKey.get(text);
  byKey.set(text, others === undefined ? draft : typeof others === "number" ? others + 1 : 2);
}

/** Finishes each draft after those that it needs. It keeps a stack of its own, since a chain may be as long as the table. */
export function finishInOrder(builder: RowBuilder): void {
  const stack: Draft[] = [];
  const begin = (draft: Draft): void => {
    draft.state = "waiting";
    stack.push(draft);
  };
  for (const start of builder.drafts) {
    if (start.state === "read") begin(start);
    for (let draft = stack.at(-1); draft; draft = stack.at(-1)) {
      const { children, pendingReferences, next } = draft;
      if (next === children.length + pendingReferences.length) {
        if (draft.row) builder.finish(draft);
        draft.state = "finished";
        stack.pop();
        continue;
      }
      const needed =
        next < children.length ? children[next] : pendingReferences[next - children.length].target;
      if (needed?.state === "read") {
        begin(needed);
        continue;
      }
      if (needed?.state === "waiting") refuseCycle(stack, builder.faults);
      if (!needed?.row || needed.state === "waiting") draft.row = undefined;
      draft.next++;
    }
  }
}

/** Blames the last reference on the way, since a child alone closes no cycle. */
function refuseCycle(stack: readonly Draft[], faults: BuildFaults): void {
  const draft = stack.findLast(({ next, children }) => next >= children.length) as Draft;
  const { reference, slot, target } = draft.pendingReferences[draft.next - draft.children.length];
  const why = target === draft ? "is this very row" : "needs this row in turn, by references or as its child";
  const message = `${quote(reference.text)} ${why}, so there is a cycle and neither can be built first. Remove one of its references.`;
  faults.at(slot, draft.entry.record, new Fault(message, { code: "bad-reference" }));
}
