import "./hooks";

export { builds, checks, patches } from "../common/declaring";
export { scenarioContext, scenarioMapper } from "./scenario";
