/** Steps that check the rows which a project's actual.json has under a name. */
export const ACCEPT_STEPS = `
import { randomUUID } from "node:crypto";
import { AnyRow } from "cucumber-rows";

class LineRow { @Column(String) sku; @Column(Number) qty; }
@Expression()
class ItemRow {
  @Column(String) name;
  @Column(Number) price;
  @Column(decimal()) total;
  @Column(Boolean) paid;
  @Column(oneOf(["on hold", "shipped"])) state;
  @Column(Date) due;
  @Column(list(String)) tags;
  @Column(json()) data;
  @Column(String) id;
  @Column(cellType({ name: "code", parse: (text) => text, format: () => "?" })) code;
  @Children(LineRow, { prefix: "", by: "name" }) lines;
}
class HomeRow { @Column(String) name; @Nested(LineRow) address; }
class PlainRow { @Column(String) name; @Column(String) note; @Column(Number) price; }
class CardRow { @Column(String) kind; @Column(String) id; @Column(String) last4; }
class BankRow { @Column(String) kind; @Column(String) id; @Column(String) iban; }

const items = scenarioMapper(ItemRow, { synonyms: { "N/A": "[null]" } });
const plain = scenarioMapper(PlainRow);
const payments = scenarioMapper(variants("kind", { card: CardRow, bank: BankRow }));
const ACTUAL = JSON.parse(fs.readFileSync("actual.json", "utf8"));
const actual = (name) => JSON.parse(JSON.stringify(ACTUAL[name]).replaceAll("RANDOM", randomUUID()));
let kept;

// It keeps nothing of what Cucumber gives it.
setWorldConstructor(class {});
Then("{word} are", (name, table) => items.assertMatches(actual(name), table));
Then("{word} are in order", (name, table) => items.assertMatches(actual(name), table, { ordered: true }));
Then("{word} are plainly", (name, table) => plain.assertMatches(actual(name), table));
Then("{word} are plainly in order", (name, table) => plain.assertMatches(actual(name), table, { ordered: true }));
Then("{word} are anyhow", (name, table) => scenarioMapper(AnyRow).assertMatches(actual(name), table));
Then("{word} are anyhow in order", (name, table) => scenarioMapper(AnyRow).assertMatches(actual(name), table, { ordered: true }));
Then("{word} are in German", (name, table) => items.assertMatches(actual(name), table, { locale: "de" }));
Then("{word} are in English", (name, table) => items.assertMatches(actual(name), table, { locale: "en-GB" }));
Then("{word} live", (name, table) => scenarioMapper(HomeRow).assertMatches(actual(name), table));
Then("{word} include", (name, table) => items.assertContains(actual(name), table));
Then("{word} exclude", (name, table) => items.assertExcludes(actual(name), table));
Then("{word} are paid by", (name, table) => payments.assertMatches(actual(name), table));
Then("{word} are the numbers", (name, table) => assertList(actual(name), table, Number));
Then("{word} show", (name, table) => items.assertMatches(textRows(actual(name)), table));
Then("{word} soon are", (name, table) =>
  items.assertEventually(() => actual(name), table, { timeout: 20 }).catch((cause) => { throw new Error("Not yet.", { cause }); }));
Then("{word} are, turned", (name, table) => items.assertMatches(actual(name), table.transpose()));
Given("a table for later", (table) => void (kept = table));
Then("{word} are as said", (name) => items.assertMatches(actual(name), kept));
Given("it {word}", (verb) => assert.equal(verb, "works"));
Given("somebody edits {word}", (name) => {
  const path = "features/" + name + ".feature";
  if (!fs.readFileSync(path, "utf8").includes("# edited")) fs.appendFileSync(path, "# edited\\n");
});
Given("it hangs, and says so", { timeout: 60_000 }, () => new Promise(() => console.log("hanging in", process.pid)));
`;
