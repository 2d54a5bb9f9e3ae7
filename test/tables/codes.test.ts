import { Children, Column, Expression, oneOf, reference, RowMapper, variants } from "cucumber-rows";
import { problemsOf } from "../support/helpers";

class PartRow {
  @Column({ optional: true }) part?: string;
}
@Expression()
class TeaRow {
  @Column(oneOf(["tea"])) kind!: string;
  @Column() price!: number;
  @Column({ type: reference("kind"), optional: true }) like?: object;
  @Children(PartRow, { prefix: "" }) parts!: PartRow[];
  toModel() {
    if (this.price < 0) throw new Error("Too cheap.");
    return this;
  }
}
class PotRow {
  @Column() kind!: string;
}
const goods = new RowMapper(variants("kind", { tea: TeaRow, pot: PotRow }));
const rows = (text: string) => text.split(";").map((row) => row.split(","));

test.each([
  ["no-table", []],
  ["malformed-table", rows("Kind,Price;tea")],
  ["dropped-column", "| Kind | Price"],
  ["encoding", rows("Kind,Price;tea,\ufffd")],
  ["unknown-column", rows("Kind,Prize;tea,1")],
  ["duplicate-column", rows("Kind,Price,price;tea,1,1")],
  ["missing-column", rows("Kind;tea")],
  ["row-count", rows("Kind;pot;pot")],
  ["bad-cell", rows("Kind,Price;tea,x")],
  ["empty-cell", rows("Kind,Price;tea,")],
  ["unknown-expression", rows("Kind,Price;tea,[nope]")],
  ["bad-row", rows("Kind,Price;tea,-1")],
  ["bad-child", rows("Kind,Price,Part;,,lid;tea,1,")],
  ["bad-variant", rows("Kind,Price;pot,1")],
  ["bad-reference", rows("Kind,Price,Like;tea,1,tea")],
])("%s is the code of %j", (code, table) => {
  expect(problemsOf(() => goods.toModel(table)).map((problem) => problem.code)).toEqual([code]);
});
