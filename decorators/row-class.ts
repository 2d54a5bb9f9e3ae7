/** A class with `@Column` properties. Its rows are made with `new`, without arguments. */
export type RowClass<Row extends object = object> = new () => Row;

/** What a row becomes: the result of its `toModel()`, or else the row itself. */
export type ModelOf<Row> = Row extends { toModel(): infer Model } ? Model : Row;
