import "tabulator-tables/dist/css/tabulator.css";
import { TabulatorFull } from "tabulator-tables";
import { type Mount, type Order, PAGE_SIZE } from "../orders";

export const mount: Mount = async (host, { columns, selectable, pinned, virtual, paged, wide }) => {
  let answer: ((rows: Order[]) => void) | undefined;
  const table = new TabulatorFull(host, {
    height: virtual || wide ? 600 : false,
    placeholder: "No orders",
    renderHorizontal: wide ? "virtual" : "basic",
    pagination: paged,
    paginationSize: PAGE_SIZE,
    rowHeader: selectable && { formatter: "rowSelection", titleFormatter: "rowSelection", headerSort: false },
    // It shows that it is loading only while it waits for a request of its own.
    ajaxRequestFunc: () => new Promise((resolve) => (answer = resolve)),
    columns: columns.map(({ field, title }, at) => ({
      field,
      title,
      width: 150,
      formatter: field === "paid" ? "tickCross" : "plaintext",
      headerFilter: selectable ? "input" : undefined,
      frozen: pinned && at === 0,
    })),
  });
  await new Promise((resolve) => table.on("tableBuilt", resolve));
  return async (rows, loading) => {
    if (loading) void table.setData("/orders");
    else if (answer) answer(rows);
    else await table.setData(rows);
  };
};
