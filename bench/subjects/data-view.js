import { ArrayDataModel, FloatValue } from 'enable-elements';

export default function (holder, { columnWidth, fontSize, isPinned, render }) {
  const view = document.createElement('data-view');
  view.style.cssText = `height: 100%; --pyface-row-height: 24px; --pyface-column-width: ${columnWidth}px; --pyface-font: ${fontSize}px/1.4 system-ui`;
  // The other tables have no row numbers.
  view.hideRowHeaders = true;
  if (isPinned) view.columns = [{ key: '0', pinned: 'start' }];
  if (render)
    view.cellRenderer = ({ model, row, column }) => (row.length > 0 ? render(model.getValue(row, column)) : null);
  return {
    show(rows, flat) {
      const shape = [rows.length, rows[0].length];
      if (flat) view.dataModel = new ArrayDataModel({ data: flat, shape, valueType: new FloatValue() });
      else view.data = rows;
      holder.append(view);
    },
    scroller: () => view.shadowRoot.querySelector('[part=scroller]'),
    sort: (column) => view.sortBy([column], 'ascending'),
  };
}
