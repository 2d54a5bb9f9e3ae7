import { before, binding } from "cucumber-tsflow";
import { RowContext } from "../context/row-context";
import { whileCucumberLoads } from "../cucumber/running";
import { scenarioContext } from "../cucumber/scenario";

/** tsflow injects whatever `new` gives it, and this gives the running scenario's context. */
class RunningContext {
  constructor() {
    return scenarioContext();
  }
}

/** `getBindingFromWorld` ignores dependencies, so it only finds the right context once something has had it injected. */
class EarlyUser {
  start(): void {
    // Being made is all that it is for.
  }
}

/** Makes `RowContext` a token for the very context that function steps see. */
export function shareContext(): void {
  whileCucumberLoads(() => {
    binding([RunningContext])(RowContext);
    before({ name: "cucumber-rows" })(EarlyUser.prototype, "start", {});
    binding([RowContext])(EarlyUser);
  });
}
