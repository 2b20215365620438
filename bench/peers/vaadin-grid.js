// With columns rendered lazily, as its documentation advises for many columns.

import '@vaadin/grid';
import '@vaadin/grid/vaadin-grid-sort-column.js';

export default function (holder, { columnWidth }) {
  const grid = Object.assign(document.createElement('vaadin-grid'), { columnRendering: 'lazy' });
  grid.style.cssText = 'height: 100%; --vaadin-grid-cell-padding: 0 8px; line-height: 23px';
  return {
    show(rows) {
      const column = (index) =>
        Object.assign(document.createElement('vaadin-grid-sort-column'), {
          path: String(index),
          header: `Column ${index}`,
          width: `${columnWidth}px`,
          flexGrow: 0,
        });
      grid.append(...[...rows[0].keys()].map(column));
      holder.append(Object.assign(grid, { items: rows }));
    },
    scroller: () => grid.shadowRoot.querySelector('#table'),
    sort: (column) => (grid.querySelectorAll('vaadin-grid-sort-column')[column].direction = 'asc'),
  };
}
