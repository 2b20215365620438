import { ClientSideRowModelModule, ColumnApiModule, createGrid } from 'ag-grid-community';

export default function (holder, { columnWidth }) {
  let api;
  return {
    show(rows) {
      const columnDefs = [...rows[0].keys()].map((index) => ({
        field: String(index),
        headerName: `Column ${index}`,
        width: columnWidth,
      }));
      const options = { rowData: rows, columnDefs, rowHeight: 24, headerHeight: 24, animateRows: false };
      api = createGrid(holder, options, { modules: [ClientSideRowModelModule, ColumnApiModule] });
    },
    scroller: () => [...holder.querySelectorAll('[class*=viewport]')].find((element) => element.scrollHeight > 1e6),
    sort: (column) => api.applyColumnState({ state: [{ colId: String(column), sort: 'asc' }] }),
  };
}
