// The components, and the states that each has.
import type { Setup } from "./orders";

export interface Component {
  readonly role: "table" | "grid" | "treegrid";
  /** What shows that it has begun to load. Only the test is told of this. */
  readonly loads: string;
  /** What it says where it has no rows. */
  readonly whenEmpty?: string;
  /** The states that it does not have. */
  readonly lacks?: readonly string[];
  /** The most rows that it shows on one page. */
  readonly most?: number;
}

export const COMPONENTS: Readonly<Record<string, Component>> = {
  "ag-grid": { loads: ".ag-overlay-loading-center", role: "grid", whenEmpty: "No Rows To Show" },
  "mui-data-grid": {
    loads: ".MuiSkeleton-root, [role=progressbar]",
    role: "grid",
    whenEmpty: "No rows",
    lacks: ["pinned"],
    most: 100,
  },
  "mui-table": { loads: "[role=progressbar]", role: "table", lacks: ["virtual"] },
  "ant-design": { loads: ".ant-spin-spinning", role: "table", whenEmpty: "No data" },
  "element-plus": { loads: ".el-loading-mask", role: "table", whenEmpty: "No Data" },
  "angular-material": { loads: "[role=progressbar]", role: "table" },
  "prime-react": { loads: ".p-datatable-loading-overlay", role: "table", whenEmpty: "No available options" },
  "data-tables": {
    loads: ".dt-processing",
    role: "table",
    whenEmpty: "No data available in table",
    lacks: ["virtual"],
  },
  tabulator: { loads: ".tabulator-alert", role: "grid", whenEmpty: "No orders" },
  vaadin: { loads: "vaadin-grid[loading]", role: "treegrid", lacks: ["paged"] },
};

export interface State extends Omit<Setup, "columns"> {
  /** How many orders there are. */
  readonly length: number;
  /** How many old orders are on show while it loads. */
  readonly loadsOver?: number;
  /** Whether the page has another total for the last order. */
  readonly isAltered?: boolean;
  /** Whether it takes so long to scroll through that it is read only once. */
  readonly isLong?: boolean;
}

export const STATES: Readonly<Record<string, State>> = {
  plain: { length: 5 },
  altered: { length: 5, isAltered: true },
  selectable: { length: 5, selectable: true },
  pinned: { length: 5, pinned: true },
  empty: { length: 0 },
  "first load": { length: 5, loadsOver: 0 },
  reload: { length: 5, loadsOver: 3 },
  virtual: { length: 60, virtual: true },
  long: { length: 500, virtual: true, isLong: true },
  paged: { length: 500, paged: true },
  wide: { length: 5, wide: true },
};
