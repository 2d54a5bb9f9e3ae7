export { run } from "../e2e/support/run";
