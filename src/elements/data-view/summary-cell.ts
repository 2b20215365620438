import { dataViewLabels } from '../../data-view/index.js';
import { toColumnIndex, type Group, type Totals, type ViewModel } from '../../data-view/view/index.js';
import { create } from '../shared/dom.js';
import type { CellView, RowContent } from './cell-view.js';

/**
 * Writes a cell of a group's row or, at depth -1, of the footer. The first says what the row is, and the others
 * have their columns' aggregates.
 */
export function readSummary(
  { view, totals }: { readonly view: ViewModel; readonly totals: Totals },
  cell: CellView,
  { padding }: RowContent,
  group: Group,
  column: number,
  expander?: Node,
): void {
  const aggregate = totals.aggregateOf(column);
  const isFirst = column === view.columns.order[0];
  if (isFirst && group.depth >= 0) {
    const count = totals.countOf(group);
    const attributes = { part: 'group-count', role: 'img', 'aria-label': dataViewLabels.rowCount(count) };
    const title = view.headingOf(view.keys.columnOf(view.runs?.keys[group.depth] ?? '') ?? -1);
    const name = totals.nameOf(group);
    cell.write(name, 'cell', expander, create('span', 'count', attributes, new Text(dataViewLabels.count(count))));
    cell.decorate(`${title}: ${name}`);
    return;
  }
  const text = aggregate ? totals.textOf(column, group, dataViewLabels.sum) : isFirst ? dataViewLabels.total : '';
  const name = typeof aggregate === 'string' && text ? dataViewLabels.aggregates[aggregate] : '';
  const isEnd =
    aggregate &&
    (aggregate === 'count' ||
      /^\P{L}*\d/u.test(text) ||
      (view.model.getRowCount([]) > 0 && view.typeOf([0], toColumnIndex(column)).alignment === 'end'));
  // The name goes first, so that the figure stays under the numbers of its column.
  const kind = name && group.depth < 0 ? create('span', 'kind', { 'data-name': name }) : undefined;
  cell.write(text, isEnd ? 'cell end' : 'cell', kind, undefined, padding(column, text));
  cell.decorate(name && `${name}: ${text}`);
}
