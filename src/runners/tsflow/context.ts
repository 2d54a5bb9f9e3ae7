import { binding, getBindingFromWorld } from "cucumber-tsflow";
import { RowContext } from "../../base/context/row-context";
import { RowDefinitionError } from "../../base/report/errors";
import { beforeEachInvocation } from "../cucumber/hooks";
import { scenarioContext } from "../cucumber/scenario";
import { isLoadingSupportCode } from "../cucumber/support-code";

/** tsflow injects whatever `new` gives it, and this gives the running scenario's context. */
class RunningContext {
  constructor() {
    return scenarioContext();
  }
}

/** tsflow files what it makes under the prototype, so what this gives is filed as the `RowContext`. */
function StandIn(): RowContext {
  return scenarioContext();
}
StandIn.prototype = RowContext.prototype;

/** Makes `RowContext` a token for the very context that function steps see. */
export function shareContext(): void {
  // tsflow registers its own hooks with the first binding, and never again if Cucumber was not ready for them.
  if (isLoadingSupportCode()) binding([RunningContext])(RowContext);
  // `getBindingFromWorld` ignores dependencies, so the context must be there before anything asks for it.
  beforeEachInvocation((world) => {
    try {
      getBindingFromWorld(world as never, StandIn as never);
    } catch (error) {
      // Any other error says that tsflow's own Before hook is yet to run.
      if (error instanceof RowDefinitionError) throw error;
    }
  });
}
