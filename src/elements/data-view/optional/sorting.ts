import { SortFilterDataModel } from '../../../data-view/index.js';
import type { Place } from '../view/row-tree.js';
import type { ViewModel } from '../view/view-model.js';

export { SortFilterDataModel };

/** An expanded row costs memory, and nobody looks through more matches than these. */
const MOST_OPENED = 1000;

/** Expands the rows that lead to a filter's matches, which would otherwise look like wrong answers. */
export function openToMatches(view: ViewModel): void {
  const { shown, model } = view;
  if (!(shown instanceof SortFilterDataModel)) return;
  const places: Place[] = [];
  for (const sourceRow of shown.leadingRows()) {
    const row = shown === model ? shown.fromSourceRow(sourceRow) : sourceRow;
    const place = row && view.placeOf(row);
    if (place && places.push(place) === MOST_OPENED) break;
  }
  if (places.length > 0) view.setExpanded(places, true);
}
