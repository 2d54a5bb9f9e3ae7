// playwright-bdd does not tell which function it runs for a step, so a declared function holds itself to its declaration.
import { RowDefinitionError } from "../../base/report/errors";
import { isArray, isObject, isThenable } from "../../base/support/values";
import { type Declaration, declarationsOf, declaredFunction } from "../common/declarations";
import { type Step, stepsWith } from "../gherkin/table-places";
import { TestAttempt } from "./test-attempt";

/** The steps that are held already. What their function goes on to call is no step of its own. */
const held: WeakSet<Step> = new WeakSet();

export function enforcedStep<Code extends CallableFunction>(code: Code, declared: Declaration): Code {
  const enforced: Code = declaredFunction(code, declared, {
    // bddgen reads a step's fixtures from its source, which a proxy would hide.
    get: (target, key): unknown =>
      key === "toString" ? (): string => String(target) : Reflect.get(target, key),
    apply(target, self: unknown, args: unknown[]): unknown {
      const attempt = TestAttempt.current();
      if (!attempt && isDataTable(args.at(-1))) throw needsWithRows(declared);
      const step = attempt?.step;
      if (!step || held.has(step) || !isArgumentOf(step, args.at(-1)))
        return Reflect.apply(target, self, args);
      held.add(step);
      attempt.declare(declarationsOf({ pattern: "", unwrappedCode: enforced }), attempt.configured);
      const pass = (result: unknown): unknown => {
        attempt.enforceDeclarations();
        return result;
      };
      const result: unknown = Reflect.apply(target, self, args);
      return isThenable(result) ? Promise.resolve(result).then(pass) : pass(result);
    },
  });
  return enforced;
}

/** Another step may call this one with a table of its own making, which lint never sees. */
function isArgumentOf(step: Step, last: unknown): boolean {
  const { dataTable, docString } = step.pickleStep.argument ?? {};
  if (dataTable) return isDataTable(last) && stepsWith(last.raw(), [step]).includes(step);
  if (docString) return last === docString.content;
  return !isDataTable(last) && !isArray(last) && !(typeof last === "string" && last.includes("|"));
}

function isDataTable(value: unknown): value is { raw(): string[][] } {
  return isObject(value) && typeof value.raw === "function";
}

function needsWithRows({ job, rowClass, atSource }: Declaration): unknown {
  return atSource(
    new RowDefinitionError(
      `The step is declared with ${job}(${rowClass.name}), but its test has not been through withRows(), so nothing holds it to that.`,
      "In a file of steps, write export const test = withRows(base), and give that test to createBdd(). Extend it with the fixtures of page objects.",
    ),
  );
}
