// A diff carries actual rows, and runners and loggers print all that an error carries.
import { MASK } from "../../base/report/secret-text";
import { entriesIn, isPairs } from "../../base/support/entries";
import { memo } from "../../base/support/memo";
import { stepsOf } from "../../base/support/paths";
import { types } from "../../base/support/platform";
import { type Bag, defineOwn, isArray, isNothing, isObject, propertiesOf } from "../../base/support/values";
import { headerKey } from "../../rows/classes/header-text";
import type { Plan } from "../../rows/planning/plan";
import type { Secrecy } from "../../rows/planning/secrets/secrecy";
import type { Comparison } from "../pairing/comparison";
import { textOfRow } from "../text/laid-out-text";
import { secretsIn } from "./actual-secrets";
import { isPublicHeader } from "./masked-text";
import { isJsonText } from "./show-secret";

type Part = readonly [key: unknown, value: unknown];

/**
 * Copies values without their secrets. A secret is known by its property's name, at any depth and in any style, since
 * rows hold other rows. It is also known by its value, since a getter or a `read` may fetch it from anywhere.
 */
export class MaskedCopies {
  private readonly names: ReadonlySet<string>;
  private readonly isNamed: Map<string, boolean> = new Map();
  private readonly read: ReadonlySet<unknown>;
  /** An object that leads to no secret stands for itself. */
  private readonly standIns: Map<object, object> = new Map();
  private readonly plan: Plan;

  constructor(
    { expected: { plan }, actual }: Comparison,
    private readonly secrecy: Secrecy,
  ) {
    const columns = [...secrecy.columns];
    const names = columns.flatMap((column) =>
      [column, plan.call.named(column)].flatMap(({ property, parents, path }) => {
        const steps = [...parents, ...path.flatMap(stepsOf).filter((step) => typeof step === "string")];
        return [property, steps[steps.length - 1], steps.join(".")];
      }),
    );
    this.plan = plan;
    this.names = new Set(names.map(headerKey));
    this.read = new Set(columns.flatMap((column) => (column.read ? secretsIn(plan, actual, column) : [])));
  }

  /** A row is always copied, since its class may keep a secret where only its own methods see it. */
  ofRow(row: unknown): unknown {
    if (!isObject(row)) return this.of(row);
    const copy = this.of(row);
    return copy === row ? this.fill(emptyLike(row), row) : copy;
  }

  of(value: unknown): unknown {
    if (this.isSecret(undefined, value)) return MASK;
    if (!isObject(value)) return value;
    if (textOfRow(value)) return this.ofText(value);
    if (!this.standIns.has(value)) this.explore(value);
    return this.standIns.get(value);
  }

  /** Under a header that the class does not know, there may be anything. */
  private ofText(row: Bag): Bag {
    const isShown = (header: string): boolean => isPublicHeader(header, this.plan);
    return Object.fromEntries(
      Object.entries(row).map(([header, text]) => [header, text === "" || isShown(header) ? text : MASK]),
    );
  }

  /** It keeps a list of its own, since a chain of references may be as long as a table. */
  private explore(start: object): void {
    const holders = new Map<object, object[]>([[start, []]]);
    const tainted = new Set<object>();
    for (const holder of holders.keys()) {
      if (propertiesOf(holder).some((key) => this.isSecretName(key))) tainted.add(holder);
      for (const [key, part] of partsOf(holder)) {
        if (this.isSecret(key, part)) tainted.add(holder);
        else if (!isObject(part)) continue;
        else if (!this.standIns.has(part)) memo(holders, part, () => []).push(holder);
        else if (this.standIns.get(part) !== part) tainted.add(holder);
      }
    }
    for (const one of tainted) for (const holder of holders.get(one) ?? []) tainted.add(holder);
    for (const one of holders.keys()) this.standIns.set(one, tainted.has(one) ? emptyLike(one) : one);
    for (const one of tainted) this.fill(this.standIns.get(one) as object, one);
  }

  private fill(copy: object, original: object): object {
    const shown = (key: unknown, part: unknown): unknown => (this.isSecret(key, part) ? MASK : this.of(part));
    for (const [key, part] of partsOf(original)) {
      if (types.isMap(copy)) copy.set(this.of(key), shown(key, part));
      else if (types.isSet(copy)) copy.add(shown(key, part));
      else defineOwn(copy, key as string, shown(key, part));
    }
    if (!isPlainCopy(copy)) return copy;
    // A getter may do work, or need private fields, so it is left to the original until somebody asks.
    for (const key of propertiesOf(original)) {
      if (!Object.hasOwn(copy, key))
        Object.defineProperty(copy, key, { get: () => shown(key, (original as Bag)[key]) });
    }
    return copy;
  }

  private isSecret(key: unknown, value: unknown): boolean {
    if (isNothing(value)) return false;
    if ((typeof key === "string" && this.isSecretName(key)) || this.read.has(value)) return true;
    if (isJsonText(value) && value.split('"').some((name) => this.isSecretName(name))) return true;
    const isPlain = typeof value === "string" || typeof value === "number" || typeof value === "bigint";
    return isPlain && this.secrecy.known.isIn(String(value));
  }

  private isSecretName(key: string): boolean {
    return memo(this.isNamed, key, () => this.names.has(headerKey(key)));
  }
}

function emptyLike(value: object): object {
  if (types.isMap(value) || isPairs(value)) return new Map();
  return types.isSet(value) ? new Set() : isArray(value) ? [] : {};
}

function isPlainCopy(copy: object): boolean {
  return !types.isMap(copy) && !types.isSet(copy) && !isArray(copy);
}

/** The entries of a container, or the properties that hold data. */
function partsOf(value: object): Part[] {
  if (types.isMap(value)) return [...value];
  if (types.isSet(value)) return Array.from(value, (item) => [undefined, item]);
  if (isPairs(value)) return [...(entriesIn(value) ?? [])];
  if (isArray(value)) return Object.entries(value);
  if (ArrayBuffer.isView(value)) return [];
  return Reflect.ownKeys(value).flatMap((key): Part[] => {
    const descriptor = Reflect.getOwnPropertyDescriptor(value, key);
    return descriptor && "value" in descriptor ? [[key, descriptor.value]] : [];
  });
}
