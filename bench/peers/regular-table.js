import 'regular-table';
import theme from 'regular-table/dist/css/material.css';

export default function (holder, { columnWidth, fontSize, hasText, isPinned, render }) {
  const sizes = `regular-table td, regular-table th { box-sizing: border-box; height: 24px; min-width: ${columnWidth}px; max-width: ${columnWidth}px; font: ${fontSize}px system-ui }`;
  // Left alone, a long text runs over the next cell.
  const cut = hasText ? 'regular-table td { overflow: clip; text-overflow: ellipsis }' : '';
  // The theme would fetch a web font, which no cell here uses.
  document.head.append(
    Object.assign(document.createElement('style'), { textContent: theme.replace(/@import[^;]*;/, '') + sizes + cut }),
  );
  const table = document.createElement('regular-table');
  return {
    show(rows) {
      const columns = [...rows[0].keys()].slice(isPinned ? 1 : 0);
      holder.append(table);
      table.setDataListener((x0, y0, x1, y1) => ({
        num_rows: rows.length,
        num_columns: columns.length,
        column_headers: columns.slice(x0, x1).map((column) => [`Column ${column}`]),
        data: columns
          .slice(x0, x1)
          .map((column) => rows.slice(y0, y1).map((row) => (render ? render(row[column]) : row[column]))),
        ...(isPinned && { row_headers: rows.slice(y0, y1).map((row) => [row[0]]) }),
      }));
      return table.draw();
    },
    scroller: () => table,
  };
}
