import type { CellEdit } from '../edit-cells-command.js';
import { DataViewError } from '../errors.js';
import { isEmptyValue, toColumnIndex, type ItemIndex, type RowIndex } from '../indices.js';
import { dataViewLabels } from '../labels.js';
import { refuseUnloaded } from '../refusals.js';
import { selectedBlock } from './range-edits.js';
import { MOST_CELLS, type Selecting, type SelectionSettings } from './selecting.js';
import { seriesOf } from './series.js';
import type { ViewModel } from './view-model.js';

/** Cells by their positions, with both ends included. */
export interface Area {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** The selection, if it is one unbroken block, or with none the focused cell. */
export function selectedArea(view: ViewModel, selecting: Selecting, { selectionType }: SelectionSettings): Area | null {
  const { tree, columns, selection } = view;
  const { position, columnPosition } = selecting.cursor;
  if (selectionType === 'column' || position < 0 || selecting.isAdrift) return null;
  const block = selectedBlock(view, selecting);
  const [first, last] = [block?.runs[0], block?.runs.at(-1)];
  if (!block || !first || !last) {
    const isAlone = columnPosition >= selecting.firstColumn && selection.runs().length === 0;
    return isAlone ? { top: position, bottom: position, left: columnPosition, right: columnPosition } : null;
  }
  const top = tree.positionOf({ branch: first.branch, index: first.start });
  const bottom = tree.positionOf({ branch: last.branch, index: last.end - 1 });
  const isIn = (column: number, at: number) =>
    selectionType === 'row' ? at >= selecting.firstColumn : block.columns.has(column);
  const [left, right] = [columns.order.findIndex(isIn), columns.order.findLastIndex(isIn)];
  const isWhole =
    block.runs.reduce((sum, { start, end }) => sum + end - start, 0) === bottom - top + 1 &&
    columns.order.filter(isIn).length === right - left + 1;
  return isWhole ? { top, bottom, left, right } : null;
}

const range = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** The cells of an area as its columns or, `isAcross`, as its rows. The rows of groups are left out. */
function linesOf(view: ViewModel, { top, bottom, left, right }: Area, isAcross: boolean): ItemIndex[][] {
  if ((bottom - top + 1) * (right - left + 1) > MOST_CELLS)
    throw new DataViewError(dataViewLabels.tooManyCells(MOST_CELLS));
  const rows = range(top, bottom).flatMap((position): RowIndex[] =>
    [view.rowAt(position) ?? []].filter(({ length }) => length > 0),
  );
  for (const row of rows) refuseUnloaded(view.model, row);
  const columns = view.columns.order.slice(left, right + 1).map(toColumnIndex);
  return isAcross
    ? rows.map((row) => columns.map((column) => [row, column]))
    : columns.map((column) => rows.map((row) => [row, column]));
}

/**
 * Carries `count` cells of a line, from `start` on, to the rest of it, passing over read-only ones.
 * @param counts Whether even steps go on, and are not repeated.
 */
function lineEdits(
  view: ViewModel,
  line: readonly ItemIndex[],
  start: number,
  count: number,
  counts: boolean,
): CellEdit[] {
  const { model } = view;
  const seeds = line.slice(start, start + count);
  const [first] = seeds;
  if (!first) return [];
  const texts = seeds.map((cell) => view.typeOf(...cell).getFullText(model, ...cell));
  const series =
    counts &&
    seriesOf(
      seeds.map((cell) => model.getValue(...cell)),
      view.typeOf(...first),
    );
  return line.flatMap(([row, column], at): CellEdit | [] => {
    const step = at - start;
    if ((step >= 0 && step < count) || !view.typeOf(row, column).canEdit(model, row, column)) return [];
    if (!series) return { row, column, text: texts[((step % count) + count) % count] ?? '' };
    const value = series(step);
    return typeof value === 'string' ? { row, column, text: value } : { row, column, value };
  });
}

/** What dragging the handle of `from` comes to. `to` holds it, and goes further in one direction. */
export function draggedEdits(view: ViewModel, from: Area, to: Area, counts: boolean): CellEdit[] {
  const isAcross = to.left !== from.left || to.right !== from.right;
  const lengthOf = (area: Area) => linesOf(view, area, isAcross)[0]?.length ?? 0;
  const start = isAcross ? from.left - to.left : lengthOf({ ...to, bottom: from.top - 1 });
  const count = lengthOf(from);
  return linesOf(view, to, isAcross).flatMap((line) => lineEdits(view, line, start, count, counts));
}

/**
 * Copies an area's first row to its others or, if it has only one, the row above to that.
 * @param counts Instead, the cells that each column begins with go on into the empty ones and all below.
 */
export function downwardEdits(view: ViewModel, area: Area, counts: boolean): CellEdit[] {
  const top = area.top === area.bottom ? Math.max(0, area.top - 1) : area.top;
  return linesOf(view, { ...area, top }, false).flatMap((line) => {
    const filled = counts ? line.findIndex((cell) => isEmptyValue(view.model.getValue(...cell))) : 1;
    return lineEdits(view, line, 0, filled < 0 ? 2 : filled, counts);
  });
}
