import "element-plus/dist/index.css";
import { ElLoadingDirective, ElPagination, ElTable, ElTableColumn, ElTableV2 } from "element-plus";
import { createApp, h, shallowRef, type VNode, withDirectives } from "vue";
import { type Mount, type Order, PAGE_SIZE, textOf } from "../orders";

export const mount: Mount = (host, { columns, selectable, pinned, virtual, paged }) => {
  const state = shallowRef({ rows: [] as Order[], loading: false });
  const virtualTable = (): VNode =>
    h(ElTableV2, {
      data: state.value.rows.map((row) => ({ ...row, paid: textOf(row.paid) })),
      columns: columns.map(({ field, title }) => ({ key: field, dataKey: field, title, width: 150 })),
      width: 700,
      height: 600,
    });
  const table = (): VNode =>
    h(
      ElTable,
      { data: state.value.rows.slice(0, paged ? PAGE_SIZE : undefined), height: pinned ? 200 : undefined },
      () => [
        selectable && h(ElTableColumn, { type: "selection" }),
        ...columns.map(({ field, title }, at) =>
          h(ElTableColumn, {
            prop: field,
            label: title,
            formatter: (row: Order) => textOf(row[field]),
            fixed: pinned && at === 0,
            sortable: selectable,
            filters: selectable ? [{ text: "Ada", value: "Ada" }] : undefined,
          }),
        ),
      ],
    );
  createApp(() => [
    virtual ? virtualTable() : withDirectives(table(), [[ElLoadingDirective, state.value.loading]]),
    paged && h(ElPagination, { layout: "prev, pager, next", total: state.value.rows.length }),
  ]).mount(host);
  return (rows, loading) => void (state.value = { rows, loading });
};
