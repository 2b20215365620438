import 'regular-table';
import theme from 'regular-table/dist/css/material.css';

export default function (holder) {
  const sizes =
    'regular-table td, regular-table th { box-sizing: border-box; height: 24px; min-width: 100px; max-width: 100px; font: 14px system-ui }';
  // The theme would fetch a web font, which no cell here uses.
  document.head.append(
    Object.assign(document.createElement('style'), { textContent: theme.replace(/@import[^;]*;/, '') + sizes }),
  );
  const table = document.createElement('regular-table');
  return {
    show(rows) {
      const columns = [...rows[0].keys()];
      holder.append(table);
      table.setDataListener((x0, y0, x1, y1) => ({
        num_rows: rows.length,
        num_columns: columns.length,
        column_headers: columns.slice(x0, x1).map((column) => [`Column ${column}`]),
        data: columns.slice(x0, x1).map((column) => rows.slice(y0, y1).map((row) => row[column])),
      }));
      return table.draw();
    },
    scroller: () => table,
  };
}
