import { afterFailedStep } from "../cucumber/hooks";
import { shareContext } from "./context";
import { explainMissingMapper } from "./set-up-errors";
import { refuseOldTsflow } from "./version";

export { RowContext } from "../../base/context/row-context";
export { builds, checks, patches } from "./declaring";
export { mapperFor } from "./mapper-for";
export { parameterType, type ParameterTypeOptions } from "./parameter-type";
export { withDocString, withModel, withModels, withTable } from "./step-arguments";

refuseOldTsflow();
shareContext();
afterFailedStep(explainMissingMapper);
