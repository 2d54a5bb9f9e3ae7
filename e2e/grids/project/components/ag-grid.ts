import { AllCommunityModule, createGrid, ModuleRegistry } from "ag-grid-community";
import { type Mount, PAGE_SIZE } from "../orders";

ModuleRegistry.registerModules([AllCommunityModule]);

export const mount: Mount = (host, { columns, selectable, pinned, paged }) => {
  host.style.height = "600px";
  const grid = createGrid(host, {
    columnDefs: columns.map(({ field, title }, at) => ({
      field,
      headerName: title,
      pinned: pinned && at === 0 ? "left" : pinned && at === 2 ? "right" : undefined,
      filter: selectable,
      floatingFilter: selectable,
    })),
    rowSelection: selectable ? { mode: "multiRow" } : undefined,
    pagination: paged,
    paginationPageSize: PAGE_SIZE,
    paginationPageSizeSelector: false,
  });
  return (rowData, loading) => grid.updateGridOptions({ rowData, loading });
};
