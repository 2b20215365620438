// What `<data-view>` needs of this folder. None of it is for users, so no entry of the package has it.

export { sourceOf } from '../arrange/sort-filter-data-model.js';
export { CellMark } from '../identity/cell-mark.js';
export { LiveRow } from '../identity/live-row.js';
export { comparable } from '../identity/record-values.js';
export { checkRowKey, setRowKey } from '../identity/row-key.js';
export { whenFollowed, type Movement } from '../identity/tracker.js';
export { compareRows, ROW_HEADER, toColumnIndex } from '../indices.js';
export { modelFor } from '../models/adopt-data.js';
export { unguardFormula } from '../exchange/delimited.js';
export { clearingEdits, pastingEdits, selectedTexts } from './range-edits.js';
export type { Place } from './row-tree.js';
export { ScrollAxis } from './scroll-axis.js';
export { selectedItems, type SelectionMode, type SelectionType } from './selected-items.js';
export { MOST_CELLS, Selecting, type Gesture, type SelectionSettings } from './selecting.js';
export { ViewModel, type Mark, type Spot, type ViewListener } from './view-model.js';
