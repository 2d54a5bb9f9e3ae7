import type { TableOptions } from "../../../decorators/row";
import type { Codec, Scope } from "../../cells/reading/codec";
import type { Lookups } from "../../cells/reading/lookups";
import { renamed } from "../classes/naming";
import type { CellRules, Property } from "../classes/shape";
import { layered, type MapperOptions } from "../classes/table-options";
import { type ContextState, type RowContext, stateOf } from "../../base/context/row-context";
import type { Purpose } from "../../cells/expressions/definition";
import { type Environment, readExpressions } from "../../cells/expressions/evaluation";
import { Registry } from "../../cells/expressions/registry";
import { memo } from "../../base/support/memo";
import { featureLanguage } from "../../tables/origin";
import { globalExpressions, globalOptions } from "./configure";
import type { ResolvedTable } from "./resolved-table";

/** One use of a mapper: its context, and its options with those of the call on top. */
export class Call {
  readonly context: RowContext;
  /** Is told each name that a cell recalls. */
  onRecall?: (name: string) => void;
  /** The answers of parsers that wait, where the table came with any. */
  lookups?: Lookups;
  private readonly state: ContextState;
  private readonly language: string | undefined = featureLanguage();
  private expressions: Scope["expressions"];
  /** Where each sequence stood before this call drew from it. */
  private drawn?: Map<object, number>;

  constructor(
    context: Required<MapperOptions>["context"],
    /** The mapper's, and then with all that outranks them. */
    private options: TableOptions,
    readonly purpose: Purpose,
    private readonly own?: TableOptions,
  ) {
    if (own) this.options = layered(own, options);
    this.context = typeof context === "function" ? context() : context;
    this.state = stateOf(this.context);
  }

  get dryRun(): ContextState["dryRun"] {
    return this.state.dryRun;
  }

  with(options: TableOptions): Call {
    return new Call(this.context, this.options, this.purpose, options);
  }

  /** Takes on what came with a resolved table. Its options rank between the call's and the mapper's. */
  takeOver({ lookups, options }: ResolvedTable): void {
    this.lookups = lookups;
    this.options = layered(this.own ?? {}, layered(options, this.options));
  }

  /** The same call, to read a cell as it would be for another purpose. */
  for(purpose: Purpose): Call {
    return Object.assign(new Call(this.context, this.options, purpose, this.own), { lookups: this.lookups });
  }

  /** The options in force, given what `@Row` says. */
  settings(row: TableOptions = {}): TableOptions {
    return layered(this.options, layered(row, globalOptions()));
  }

  /** Those that say how a table is laid out. Every table asks, so this takes no more than it must. */
  layoutSettings(row: TableOptions): Pick<TableOptions, "layout" | "titleRow"> {
    const { options } = this;
    const global = globalOptions();
    const layout = options.layout ?? row.layout ?? global.layout;
    // A project that says that its vertical tables have titles has said nothing of those without headers.
    const everywhere = layout === "headerless" && global.titleRow === true ? undefined : global.titleRow;
    return { layout, titleRow: options.titleRow ?? row.titleRow ?? everywhere };
  }

  /** Runs `work` only to see what comes of it, so that it uses up no number of any sequence. */
  rehearse<T>(work: () => T): T {
    try {
      return this.run(work);
    } finally {
      this.giveBackNumbers();
    }
  }

  /** Runs `work` with the clock standing still. If it fails, it has used up no number of any sequence. */
  run<T>(work: () => T): T {
    try {
      return this.state.clock.hold(work);
    } catch (error) {
      this.giveBackNumbers();
      throw error;
    }
  }

  /** One of the options in force. */
  setting<Name extends keyof TableOptions>(name: Name, row: TableOptions | undefined): TableOptions[Name] {
    return this.options[name] ?? row?.[name] ?? globalOptions()[name];
  }

  /** Whether a property may be left out. `row` is what `@Row` says where it stands. */
  isOptional({ optional, options: row }: { optional: boolean; options?: TableOptions }): boolean {
    return optional || this.setting("missingColumns", row) === "omit";
  }

  /** Whether an empty cell says nothing at all of this member. */
  skipsEmptyCells({ options }: Property): boolean {
    return this.setting("emptyCells", options) === "skip";
  }

  /** A member, with the way to its value as the actual rows name it. */
  named<T extends Property>(member: T): T {
    const naming = (row: TableOptions): TableOptions["naming"] => this.setting("naming", row);
    const { parents, parentOptions, path, options, hasOwnPath } = member;
    if (!naming(options)) return member;
    return {
      ...member,
      parents: parents.map((parent, i) => renamed(parent, naming(parentOptions[i]))),
      path: hasOwnPath ? path : [renamed(member.property, naming(options))],
    };
  }

  scopeFor(rules: CellRules, siblings: Scope["siblings"]): Scope {
    const { options } = this;
    const { own, options: row } = rules;
    const global = globalOptions();
    const hasSynonyms = own?.synonyms ?? options.synonyms ?? row?.synonyms ?? global.synonyms;
    return {
      context: this.context,
      locale: own?.locale ?? options.locale ?? row?.locale ?? global.locale,
      language: this.language,
      timeZone: own?.timeZone ?? options.timeZone ?? row?.timeZone ?? global.timeZone ?? "UTC",
      synonyms: hasSynonyms && this.synonymsFor(rules),
      lookups: this.lookups,
      rules,
      siblings,
      findExpression,
      expressions: rules.layers && (this.expressions ??= this.expressionReader()),
    };
  }

  private synonymsFor({ own, options }: CellRules): Scope["synonyms"] {
    return new Map(Object.entries({ ...this.settings(options).synonyms, ...own?.synonyms }));
  }

  private giveBackNumbers(): void {
    this.drawn?.forEach((number, column) => this.state.sequences.set(column, number));
  }

  /** One function serves all columns, since most cells have no brackets even where they may. */
  private expressionReader(): Scope["expressions"] {
    let environments: Map<object, Environment> | undefined;
    return (text, codec, scope) => {
      const environment = memo((environments ??= new Map<object, Environment>()), scope.rules, () =>
        this.environmentFor(scope.rules as CellRules),
      );
      return readExpressions(text, codec, scope, environment);
    };
  }

  private environmentFor({ layers = [], identity = this }: CellRules): Environment {
    return {
      registry: new Registry([...layers, globalExpressions()]),
      purpose: this.purpose,
      recalls: (name) => this.onRecall?.(name),
      nextInSequence: (): number => {
        const last = this.state.sequences.get(identity) ?? 0;
        if (!(this.drawn ??= new Map()).has(identity)) this.drawn.set(identity, last);
        this.state.sequences.set(identity, last + 1);
        return last + 1;
      },
    };
  }
}

function findExpression(text: string, codec: Codec, scope: Scope): ReturnType<Scope["findExpression"]> {
  const { layers = [] } = scope.rules as CellRules;
  const definition = new Registry([...layers, globalExpressions()]).unbracketed(text, codec, scope);
  return definition && (definition.value ? "value" : "condition");
}
