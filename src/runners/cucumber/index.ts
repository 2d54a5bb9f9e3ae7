import "./hooks";

export { builds, checks, patches } from "../common/declaring";
export { defineDocStringType, readDocString } from "./doc-strings";
export { defineStandardParameters, defineStepParameter } from "./parameters";
export { scenarioContext, scenarioMapper } from "./scenario";
