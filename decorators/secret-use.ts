import { shared } from "./copies";

const use: { isAny: boolean } = shared("secret columns", () => ({ isAny: false }));

/** Notes whether these arguments of `@Column` make a secret. A class may be read much later, or never. */
export function noteSecretIn(args: readonly unknown[]): void {
  use.isAny ||= args.some((one) => (one as { secret?: unknown } | null | undefined)?.secret === true);
}

/** Whether any class in this process has a secret column. */
export function isAnySecretDeclared(): boolean {
  return use.isAny;
}
