import "@vaadin/grid/vaadin-grid.js";
import "@vaadin/grid/vaadin-grid-filter-column.js";
import "@vaadin/grid/vaadin-grid-selection-column.js";
import type { Grid } from "@vaadin/grid";
import { type Mount, textOf } from "../orders";

export const mount: Mount = (host, { columns, selectable, pinned, wide }) => {
  const tag = selectable ? "vaadin-grid-filter-column" : "vaadin-grid-column";
  host.innerHTML = `
    <vaadin-grid style="height: 600px" column-rendering="${wide ? "lazy" : "eager"}">
      ${selectable ? "<vaadin-grid-selection-column></vaadin-grid-selection-column>" : ""}
      ${columns.map(({ field, title }, at) => `<${tag} path="${field}" header="${title}" ${pinned && at === 0 ? "frozen" : ""}></${tag}>`).join("")}
    </vaadin-grid>`;
  const grid = host.firstElementChild as Grid;
  return (rows, loading) => {
    const items = rows.map((row) => ({ ...row, paid: textOf(row.paid) }));
    grid.dataProvider = ({ page, pageSize }, answer) => {
      if (!loading) answer(items.slice(page * pageSize, (page + 1) * pageSize), items.length);
    };
  };
};
