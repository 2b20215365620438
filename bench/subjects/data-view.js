import 'enable-elements';

export default function (holder) {
  const view = document.createElement('data-view');
  view.style.cssText = 'height: 100%; --pyface-row-height: 24px; --pyface-column-width: 100px';
  // The other tables have no row numbers.
  view.hideRowHeaders = true;
  return {
    show: (rows) => holder.append(Object.assign(view, { data: rows })),
    scroller: () => view.shadowRoot.querySelector('[part=scroller]'),
    sort: (column) => view.sortBy([column], 'ascending'),
  };
}
