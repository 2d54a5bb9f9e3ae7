import "primereact/resources/themes/lara-light-cyan/theme.css";
import { PrimeReactProvider } from "primereact/api";
import { Column } from "primereact/column";
import { DataTable } from "primereact/datatable";
import { createRoot } from "react-dom/client";
import { type Mount, PAGE_SIZE, textOf } from "../orders";

export const mount: Mount = (host, { columns, selectable, pinned, virtual, paged }) => {
  const root = createRoot(host);
  return (rows, loading) =>
    root.render(
      <PrimeReactProvider>
        <DataTable
          value={rows}
          dataKey="id"
          loading={loading}
          filterDisplay={selectable ? "row" : undefined}
          scrollable={pinned || virtual}
          scrollHeight={virtual ? "600px" : pinned ? "200px" : undefined}
          virtualScrollerOptions={virtual ? { itemSize: 51 } : undefined}
          paginator={paged}
          rows={paged ? PAGE_SIZE : undefined}
        >
          {selectable && <Column selectionMode="multiple" />}
          {columns.map(({ field, title }, at) => (
            <Column
              key={field}
              field={field}
              header={title}
              body={(row) => textOf(row[field])}
              filter={selectable}
              sortable={selectable}
              frozen={pinned && at === 0}
            />
          ))}
        </DataTable>
      </PrimeReactProvider>,
    );
};
