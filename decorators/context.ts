/** A `RowContext`, as defaults, cell types and expressions receive it. */
export interface Context {
  /** The time. It stands still for the length of one call to a mapper. */
  now(): Date;
  /** Fixes the time, or hands over to another clock. */
  setNow(time: Date | (() => Date)): void;
  /** Keeps a value for `[recall name]`. Names ignore case and spacing. */
  remember(name: string, value: unknown): void;
  /** A remembered value, or a part of one such as `order.id`. An unknown name is an error. */
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- only the caller knows the type
  recall<T = unknown>(name: string): T;
}
