import { Table } from "antd";
import { createRoot } from "react-dom/client";
import { type Mount, textOf } from "../orders";

export const mount: Mount = (host, { columns, selectable, pinned, virtual, wide }) => {
  const root = createRoot(host);
  const definitions = columns.map(({ field, title }, at) => ({
    title,
    dataIndex: field,
    render: textOf,
    width: 150,
    fixed: pinned && at === 0,
    sorter: selectable,
    filters: selectable ? [{ text: "Ada", value: "Ada" }] : undefined,
  }));
  return (rows, loading) =>
    root.render(
      <Table
        rowKey="id"
        dataSource={rows}
        columns={definitions}
        loading={loading}
        rowSelection={selectable ? {} : undefined}
        sticky={pinned}
        virtual={virtual}
        pagination={virtual ? false : undefined}
        scroll={virtual ? { x: 600, y: 600 } : wide ? { x: "max-content" } : undefined}
      />,
    );
};
