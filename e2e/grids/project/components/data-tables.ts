import "datatables.net-dt/css/dataTables.dataTables.css";
import DataTable from "datatables.net-dt";
import { type Mount, textOf } from "../orders";

export const mount: Mount = (host, { columns, selectable, pinned, wide }) => {
  host.innerHTML = '<table class="display"></table>';
  const box = { data: null, defaultContent: '<input type="checkbox">', orderable: false };
  const table = new DataTable(host.firstElementChild, {
    columns: [
      ...(selectable ? [box] : []),
      ...columns.map(({ field, title }) => ({ data: field, title, render: textOf })),
    ],
    order: [],
    processing: true,
    scrollX: wide,
    scrollY: pinned ? "120px" : "",
  });
  return (rows, loading) => {
    table.clear().rows.add(rows).draw();
    table.processing(loading);
  };
};
