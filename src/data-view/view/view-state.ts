/** How a person has arranged a view, as JSON that names columns by their keys. It is a stored format. */

import { describeValue } from '../../traits/index.js';
import type { SortDirection, SortKey } from '../arrange/arrangement.js';
import { checkColumn, checkList, sideOf, type ColumnOptions, type PinSide } from '../columns/column-options.js';
import { DataViewError } from '../errors.js';
import { checkColumnFilters, checkGroupBy, type ColumnFilter } from '../filters/column-filter.js';
import { ROW_HEADER, toColumnIndex } from '../indices.js';
import type { ViewModel } from './view-model.js';

const VERSION = 1;

export interface ViewState {
  readonly version: 1;
  /** In order, with the hidden ones. A column with no `width` has the default. */
  readonly columns: readonly {
    readonly key: string;
    readonly width?: number;
    readonly pinned?: PinSide;
    readonly hidden?: boolean;
  }[];
  readonly sort: readonly { readonly key: string; readonly direction: SortDirection }[];
  /** The text filter, or `''`. */
  readonly filter: string;
  readonly columnFilters: readonly ColumnFilter[];
  readonly groupBy: readonly string[];
}

export const EMPTY_STATE: ViewState = {
  version: VERSION,
  columns: [],
  sort: [],
  filter: '',
  columnFilters: [],
  groupBy: [],
};

function columnState({ key, width, pinned, hidden }: ColumnOptions): ViewState['columns'][number] {
  const side = sideOf(pinned);
  return { key, ...(width && { width }), ...(side && { pinned: side }), ...(hidden && { hidden }) };
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch (cause) {
    throw new DataViewError(`A view state must be JSON, which ${describeValue(text)} is not.`, { cause });
  }
}

function checkSort(entry: unknown): ViewState['sort'][number] {
  const { key, direction } = Object(entry) as Record<string, unknown>;
  if (typeof key === 'string' && (direction === 'ascending' || direction === 'descending')) return { key, direction };
  throw new DataViewError(`A view state's sort is { key, direction }, not ${describeValue(entry)}.`);
}

/** A checked copy of a state, or of its JSON text. What it leaves out is empty. */
export function checkViewState(given: unknown): ViewState {
  const state = typeof given === 'string' ? parsed(given) : given;
  const { version, columns, sort, filter, columnFilters, groupBy } = {
    ...EMPTY_STATE,
    version: undefined,
    ...Object(state),
  } as Record<string, unknown>;
  if (typeof version === 'number' && version > VERSION)
    throw new DataViewError(`This view state is of version ${version}, and only version ${VERSION} can be read.`);
  if (version !== VERSION)
    throw new DataViewError(`A view state has "version": ${VERSION}, which ${describeValue(state)} does not.`);
  if (typeof filter !== 'string')
    throw new DataViewError(`A view state's filter is text, not ${describeValue(filter)}.`);
  return {
    version,
    columns: checkList(columns, "A view state's columns").map((entry) => {
      const { key, width, pinned, hidden } = Object(entry) as Record<string, unknown>;
      return columnState(checkColumn({ key, width, pinned, hidden }));
    }),
    sort: checkList(sort, "A view state's sort").map(checkSort),
    filter,
    columnFilters: checkColumnFilters(columnFilters),
    groupBy: checkGroupBy(groupBy),
  };
}

/** The part of the state that the view model holds. */
export function layoutState({ columns, keys, sortKeys }: ViewModel): Pick<ViewState, 'columns' | 'sort'> {
  const { width, hidden } = columns.choiceOf(ROW_HEADER);
  const numbers = width || hidden ? [ROW_HEADER, ...columns.all] : columns.all;
  return {
    columns: numbers.map((column) => columnState({ key: keys.keyOf(column), ...columns.choiceOf(column) })),
    sort: sortKeys.map(({ column, direction }) => ({ key: keys.keyOf(column[0] ?? ROW_HEADER), direction })),
  };
}

/** Lays the columns out, and gives the sort to apply. Columns that the state does not know are as they were declared. */
export function restoreLayout(view: ViewModel, state: ViewState): SortKey[] {
  const { columns, keys } = view;
  view.resetColumns();
  const known = state.columns.flatMap(({ key, width = null, pinned = null, hidden = false }) => {
    const column = keys.columnOf(key);
    return column === undefined ? [] : [[column, { width, pinned, hidden }] as const];
  });
  // If all that showed have gone, there would be no header from which to bring the rest back.
  const shown = new Map(known);
  const hidesAll = columns.all.every((column) => (shown.get(column) ?? columns.choiceOf(column)).hidden);
  columns.change(known.map(([column, choice]) => [column, hidesAll ? { ...choice, hidden: false } : choice]));
  columns.permute(known.map(([column]) => column));
  return state.sort.flatMap(({ key, direction }) => {
    const column = keys.columnOf(key);
    return column === undefined ? [] : { column: toColumnIndex(column), direction };
  });
}
