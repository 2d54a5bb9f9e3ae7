/** Undoes the `readonly` that a `const` type parameter puts on literals. */
type Writable<T> = T extends object ? { -readonly [Key in keyof T]: Writable<T[Key]> } : T;

/** A value of unknown type, as from `json()`, is taken on trust. */
export type Fit<Value, Property> = unknown extends Value
  ? unknown
  : [Value] extends [Property]
    ? unknown
    : [Writable<Value>] extends [Property]
      ? unknown
      : { "does not fit the property": { gives: Value; property: Property } };

/**
 * A legacy or standard decorator that compiles only on a property that can hold a `Value`.
 * The compiler hides a private or protected property from legacy decorators, so there it is let through.
 */
export interface FittingDecorator<Value> {
  <Row extends object, Key extends string>(
    target: Row,
    key: Key & (Key extends keyof Row ? Fit<Value, Row[Key]> : unknown),
    descriptor?: PropertyDescriptor,
  ): void;
  <Row, Property>(
    target: unknown,
    context: (
      | ClassFieldDecoratorContext<Row, Property>
      | ClassAccessorDecoratorContext<Row, Property>
      | ClassSetterDecoratorContext<Row, Property>
    ) &
      Fit<Value, NoInfer<Property>>,
  ): void;
}

/** A legacy or standard class decorator. */
export type RowDecorator = (target: abstract new () => object, context?: ClassDecoratorContext) => void;
