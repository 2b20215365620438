import { dataViewLabels } from '../../data-view/index.js';
import { analysisOf, toColumnIndex, type ViewModel } from '../../data-view/view/index.js';
import { create, setAttributes } from '../shared/dom.js';
import type { CellView, RowContent } from './cell-view.js';
import type { Host } from './host.js';

/** The heading of a column. While there are groups, that of the row numbers is theirs. */
export function headingOf(view: ViewModel, column: number): string {
  return column < 0 && view.runs && view.model.hasNumberedRows ? dataViewLabels.groups : view.headingOf(column);
}

/** Writes a column's header, with the signs of its sort and its filter, its menu button and its edge. */
export function readHeader(host: Host, view: ViewModel, cell: CellView, content: RowContent, column: number): void {
  const keys = view.sortKeys;
  const rank = keys.findIndex((key) => (key.column[0] ?? -1) === column);
  const direction = keys[rank]?.direction;
  const isFiltered = analysisOf(view.shown)?.columnFilters.some(({ key }) => view.keys.columnOf(key) === column);
  const heading = isFiltered || host.columnMenu || view.runs ? headingOf(view, column) : '';
  const controls = new DocumentFragment();
  if (isFiltered) controls.append(create('span', 'filtered', { part: 'filter-mark', title: dataViewLabels.filtered }));
  if (direction) {
    const attributes = { 'aria-hidden': 'true', 'data-rank': keys.length > 1 ? String(rank + 1) : '' };
    controls.append(create('span', `sort ${direction}`, attributes));
  }
  if (host.columnMenu) {
    const attributes = { tabindex: '-1', 'aria-label': dataViewLabels.columnMenu(heading), 'aria-haspopup': 'menu' };
    controls.append(create('button', 'menu-button', { part: 'menu-button', ...attributes }));
  }
  controls.append(create('span', 'resizer', { part: 'resizer' }));
  const index = toColumnIndex(column);
  if (heading === dataViewLabels.groups && column < 0) cell.write(heading, 'cell', undefined, controls);
  else cell.read(content, index, undefined, controls);
  // A title keeps to the side of its values, as the first row shows them.
  const hasValues = view.model.getRowCount([]) > 0 && !(view.isTree && column === view.columns.order[0]);
  setAttributes(cell.element, {
    // ARIA allows one sorted column.
    'aria-sort': rank === 0 ? (direction ?? null) : null,
    // Or the button's name would be spoken with every cell of the column.
    'aria-label': isFiltered ? `${heading}, ${dataViewLabels.filtered}` : (host.columnMenu && heading) || null,
    'aria-haspopup': host.columnMenu ? 'menu' : null,
    'aria-keyshortcuts': host.columnMenu ? 'Alt+ArrowDown' : null,
    'data-filtered': isFiltered ? '' : null,
    'data-align': hasValues ? view.typeOf([0], index).alignment : null,
  });
}
