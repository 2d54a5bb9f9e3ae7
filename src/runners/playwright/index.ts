export { type RowFixtures, type Rows, withRows } from "./fixtures";
