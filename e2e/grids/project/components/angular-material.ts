import "@angular/compiler";
import "@angular/material/prebuilt-themes/azure-blue.css";
import { ScrollingModule } from "@angular/cdk/scrolling";
import { Component, signal } from "@angular/core";
import { MatCheckboxModule } from "@angular/material/checkbox";
import { MatPaginatorModule } from "@angular/material/paginator";
import { MatProgressBarModule } from "@angular/material/progress-bar";
import { MatProgressSpinnerModule } from "@angular/material/progress-spinner";
import { MatSortModule } from "@angular/material/sort";
import { MatTableModule } from "@angular/material/table";
import { bootstrapApplication } from "@angular/platform-browser";
import { type Mount, type Order, PAGE_SIZE, textOf } from "../orders";

const TABLE: string = `
  <table mat-table matSort [dataSource]="rows()">
    <ng-container matColumnDef="select">
      <th mat-header-cell *matHeaderCellDef><mat-checkbox /></th>
      <td mat-cell *matCellDef><mat-checkbox /></td>
    </ng-container>
    @for (column of setup.columns; track column.field) {
      <ng-container [matColumnDef]="column.field" [sticky]="setup.pinned && $first">
        <th mat-header-cell *matHeaderCellDef mat-sort-header [disabled]="!setup.selectable">{{ column.title }}</th>
        <td mat-cell *matCellDef="let row">{{ textOf(row[column.field]) }}</td>
      </ng-container>
    }
    <tr mat-header-row *matHeaderRowDef="fields; sticky: setup.pinned"></tr>
    <tr mat-row *matRowDef="let row; columns: fields"></tr>
  </table>`;

export const mount: Mount = async (host, setup) => {
  const [rows, total, loading] = [signal<Order[]>([]), signal(0), signal(false)];
  const frame = setup.virtual
    ? `<cdk-virtual-scroll-viewport itemSize="52" style="height: 600px">${TABLE}</cdk-virtual-scroll-viewport>`
    : `<div style="overflow: auto; max-height: ${setup.pinned ? "200px" : "none"}">${TABLE}</div>`;
  class Orders {
    setup = setup;
    rows = rows;
    total = total;
    loading = loading;
    textOf = textOf;
    fields = [...(setup.selectable ? ["select"] : []), ...setup.columns.map(({ field }) => field)];
  }
  Component({
    selector: `#${host.id}`,
    imports: [
      MatCheckboxModule,
      MatPaginatorModule,
      MatProgressBarModule,
      MatProgressSpinnerModule,
      MatSortModule,
      MatTableModule,
      ScrollingModule,
    ],
    template: `
      @if (loading() && total() > 0) { <mat-progress-bar mode="indeterminate" /> }
      ${frame}
      @if (loading() && total() === 0) { <mat-spinner /> }
      @if (setup.paged) { <mat-paginator [length]="total()" pageSize="${PAGE_SIZE}" /> }`,
  })(Orders);
  await bootstrapApplication(Orders);
  return (all, isLoading) => {
    rows.set(all.slice(0, setup.paged ? PAGE_SIZE : undefined));
    total.set(all.length);
    loading.set(isLoading);
  };
};
