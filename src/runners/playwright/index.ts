export { builds, checks, patches } from "./declaring";
export { type RowFixtures, type Rows, withRows } from "./fixtures";
export { expect, type PageCheckOptions } from "./matchers";
