import {
  Checkbox,
  CircularProgress,
  LinearProgress,
  Paper,
  Table,
  TableBody,
  TableCell,
  TableContainer,
  TableHead,
  TablePagination,
  TableRow,
  TableSortLabel,
} from "@mui/material";
import { createRoot } from "react-dom/client";
import { type Mount, PAGE_SIZE, textOf } from "../orders";

export const mount: Mount = (host, { columns, selectable, pinned, paged }) => {
  const root = createRoot(host);
  const box = selectable && (
    <TableCell padding="checkbox">
      <Checkbox />
    </TableCell>
  );
  return (rows, loading) =>
    root.render(
      <Paper>
        {loading && rows.length > 0 && <LinearProgress />}
        <TableContainer sx={{ maxHeight: pinned ? 200 : undefined }}>
          <Table stickyHeader={pinned}>
            <TableHead>
              <TableRow>
                {box}
                {columns.map(({ title }) => (
                  <TableCell key={title}>
                    {selectable ? <TableSortLabel>{title}</TableSortLabel> : title}
                  </TableCell>
                ))}
              </TableRow>
            </TableHead>
            <TableBody>
              {rows.slice(0, paged ? PAGE_SIZE : undefined).map((row) => (
                <TableRow key={String(row.id)}>
                  {box}
                  {columns.map(({ field }) => (
                    <TableCell key={field}>{textOf(row[field])}</TableCell>
                  ))}
                </TableRow>
              ))}
            </TableBody>
          </Table>
        </TableContainer>
        {loading && rows.length === 0 && <CircularProgress />}
        {paged && (
          <TablePagination
            component="div"
            count={rows.length}
            page={0}
            rowsPerPage={PAGE_SIZE}
            onPageChange={() => undefined}
          />
        )}
      </Paper>,
    );
};
