import { shareContext } from "./context";

export { RowContext } from "../../context/row-context";
export { builds, checks, patches } from "./declaring";
export { mapperFor } from "./mapper-for";
export { parameterType, type ParameterTypeOptions } from "./parameter-type";
export { withDocString, withModel, withModels, withTable } from "./step-arguments";

shareContext();
