import { DataGrid, type GridColDef } from "@mui/x-data-grid";
import { createRoot } from "react-dom/client";
import { type Mount, PAGE_SIZE } from "../orders";

export const mount: Mount = (host, { columns, selectable, paged }) => {
  host.style.height = "680px";
  const root = createRoot(host);
  const definitions = columns.map(({ field, title }): GridColDef => ({
    field,
    headerName: title,
    type: field === "paid" ? "boolean" : undefined,
  }));
  return (rows, loading) =>
    root.render(
      <DataGrid
        rows={rows}
        columns={definitions}
        loading={loading}
        checkboxSelection={selectable}
        showToolbar={selectable}
        initialState={paged ? { pagination: { paginationModel: { pageSize: PAGE_SIZE } } } : undefined}
      />,
    );
};
