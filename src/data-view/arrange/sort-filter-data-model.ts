import { describeValue } from '../../traits/index.js';
import { AbstractDataModel, type CellWriter, type RowState } from '../abstract-data-model.js';
import { DataViewError } from '../errors.js';
import type { BoundCell } from '../identity/cell-mark.js';
import { trackerOf, type ModelFollower, type RowsChange } from '../identity/tracker.js';
import { compareRows, type ColumnIndex, type ItemIndex, type ItemRange, type RowIndex } from '../indices.js';
import { refuseCell } from '../refusals.js';
import { runInSlices, type Work } from '../slices.js';
import type { AbstractValueType } from '../value-types/abstract-value-type.js';
import { analyses } from './analysis.js';
import {
  checkKeyed,
  checkSortKeys,
  type Arrangement,
  type ArrangingModel,
  type RowFilter,
  type SortKey,
} from './arrangement.js';
import { Arranger, type Outcome } from './arranger.js';
import { Level } from './level.js';

const arrangers = new WeakMap<AbstractDataModel, Arranger>();

/** What sorts and filters a model, if it is a `SortFilterDataModel`. */
export const arrangerOf = (model: AbstractDataModel): Arranger | undefined => arrangers.get(model);

/** Places the rows that are waiting for a sort or a filter of `model`, before it is read whole. */
export function catchUp(model: AbstractDataModel, isThorough = false): void {
  if (model instanceof SortFilterDataModel) catchUp(model.source, isThorough);
  arrangers.get(model)?.catchUp(isThorough);
}

/** The model that holds the rows of `model`, under any sorts and filters, and the way to its rows. */
export function sourceOf(model: AbstractDataModel): [AbstractDataModel, (row: RowIndex) => RowIndex] {
  if (!(model instanceof SortFilterDataModel)) return [model, (row) => row];
  const [source, toSourceRow] = sourceOf(model.source);
  return [source, (row) => toSourceRow(model.toSourceRow(row))];
}

/** The row of `model` for one of `sourceOf(model)`, or `null` if that is filtered out. */
export function fromSource(model: AbstractDataModel, sourceRow: RowIndex): RowIndex | null {
  if (!(model instanceof SortFilterDataModel)) return sourceRow;
  const row = fromSource(model.source, sourceRow);
  return row && model.fromSourceRow(row);
}

/** The index in `sourceOf(model)` of each top-level row. */
export function sourceIndicesOf(model: AbstractDataModel): Uint32Array {
  const { root, order } = arrangers.get(model) ?? {};
  const indices = root && order ? order.idsOf(root) : new Level(model.getRowCount([])).allIds();
  if (!(model instanceof SortFilterDataModel)) return indices;
  const inner = model.source instanceof SortFilterDataModel ? sourceIndicesOf(model.source) : null;
  for (let at = 0; at < indices.length; at++) {
    const index = root ? root.indexOf(indices[at] ?? 0) : at;
    indices[at] = inner?.[index] ?? index;
  }
  return indices;
}

/**
 * Another model's rows, sorted and filtered under their own parents. The source is never reordered, and an
 * edited row keeps its place until the next `arrange`. Rows that are inserted in the source go straight to their
 * places. The source does not keep this model alive.
 *
 * @example
 * const sorted = new SortFilterDataModel({ source });
 * await sorted.arrange({ sortKeys: [{ column: [2], direction: 'descending' }], filter: 'kelp' });
 */
export class SortFilterDataModel extends AbstractDataModel implements ArrangingModel {
  readonly source: AbstractDataModel;
  readonly #arranger: Arranger;
  readonly #follower: ModelFollower = {
    valuesChanged: (range) => {
      this.#arranger.valuesChanged(range);
      this.#forwardValues(range);
    },
    rowsChanged: (change) => this.#arranger.follow(change, (outcome) => this.#forwardRows(change, outcome)),
  };

  /** @param options `locale` is the language whose alphabet orders text. The default is the user's. */
  constructor({ source, locale }: { source: AbstractDataModel; locale?: string }) {
    if (!(source instanceof AbstractDataModel)) {
      throw new DataViewError(`A SortFilterDataModel needs a model as its source, not ${describeValue(source)}.`);
    }
    super();
    this.source = source;
    this.#arranger = new Arranger(source, locale, (moves) => {
      trackerOf(this).explain({ moves, keepsValues: true });
      this.fire('rowsMoved', moves);
    });
    arrangers.set(this, this.#arranger);
    analyses.set(this, () => ({ ...this.#arranger.wanted, runs: this.#arranger.order.runs }));
    trackerOf(this).readColumns = trackerOf(source).readColumns;
    trackerOf(source).add(this.#follower);
  }

  get sortKeys(): readonly SortKey[] {
    return this.#arranger.wanted.sortKeys;
  }

  get filter(): RowFilter | null {
    return this.#arranger.wanted.filter;
  }

  override get hasNumberedRows(): boolean {
    return this.source.hasNumberedRows;
  }

  override get isTree(): boolean {
    return this.source.isTree;
  }

  /**
   * Sorts and filters in short slices, and then moves the rows all at once. A later call takes over from
   * an earlier one, and both settle together. With no argument, it arranges edited rows again.
   */
  async arrange({ sortKeys = this.sortKeys, filter = this.filter, ...keyed }: Arrangement = {}): Promise<void> {
    if (filter !== null && typeof filter !== 'string' && typeof filter !== 'function') {
      throw new DataViewError(`A filter must be text, a function or null, not ${describeValue(filter)}.`);
    }
    const settings = {
      ...checkKeyed(this.source, keyed, this.#arranger.wanted),
      sortKeys: checkSortKeys(this.source, sortKeys),
      filter: filter === '' ? null : filter,
    };
    if (sortKeys.length + settings.columnFilters.length + settings.groupBy.length > 0)
      trackerOf(this.source).watchColumns();
    const done = this.#arranger.arrange(settings);
    this.refreshGetters();
    await done;
  }

  /**
   * Sorts a row's children in slices. Otherwise they are sorted at once when first read, which only
   * matters when there are very many. Gives `null` if they were ready in one slice.
   * @internal
   */
  prepare(row: RowIndex): Promise<void> | null {
    const level = this.#levelAt(row);
    if (!level || this.sortKeys.length === 0) return null;
    const done = runInSlices(SortFilterDataModel.sorting(this, row));
    return this.#arranger.order.has(level) ? null : done;
  }

  /** @internal The work of sorting a row's children. It ends early if they change. */
  static *sorting(model: SortFilterDataModel, row: RowIndex): Work {
    const { order } = model.#arranger;
    const level = model.#levelAt(row);
    if (!level) return;
    const { version } = level;
    for (const step of order.sort(level)) {
      yield step;
      if (order !== model.#arranger.order || level.version !== version || order.has(level)) return;
    }
  }

  /**
   * The source's rows that are shown only because they lead to a match, each before those under it.
   * @internal
   */
  *leadingRows(level = this.#root): Generator<RowIndex, void, undefined> {
    const { order } = this.#arranger;
    for (const child of level?.children.values() ?? []) {
      if (!order.isLeading(child) || order.countOf(child) === 0) continue;
      yield child.row;
      yield* this.leadingRows(child);
    }
  }

  /** @internal Stops following the source, without waiting to be collected. */
  static release(model: SortFilterDataModel): void {
    trackerOf(model.source).delete(model.#follower);
  }

  /** The source's row for one of this model's. */
  toSourceRow(row: RowIndex): RowIndex {
    const index = row.at(-1);
    const level = index === undefined ? null : this.#levelAt(row, row.length - 1);
    return level ? level.rowOf(this.#idAt(level, index ?? 0, row)) : row;
  }

  /** This model's row for one of the source's, or `null` if it is filtered out. */
  fromSourceRow(sourceRow: RowIndex): RowIndex | null {
    const { order } = this.#arranger;
    let level = this.#root;
    if (!level) return sourceRow;
    const row: number[] = [];
    for (const index of sourceRow) {
      const id = level.at(index);
      const shownIndex = id < 0 ? -1 : order.listOf(level).indexOf(id);
      if (shownIndex < 0) return null;
      if (row.push(shownIndex) < sourceRow.length) level = order.childOf(level, id);
    }
    return row;
  }

  getColumnCount(): number {
    return this.source.getColumnCount();
  }

  canHaveChildren(row: RowIndex): boolean {
    return this.source.canHaveChildren(this.toSourceRow(row));
  }

  getRowCount(row: RowIndex): number {
    const level = this.canHaveChildren(row) ? this.#levelAt(row) : null;
    return level ? this.#arranger.order.countOf(level) : this.source.getRowCount(this.toSourceRow(row));
  }

  getValue(row: RowIndex, column: ColumnIndex): unknown {
    return this.source.getValue(this.toSourceRow(row), column);
  }

  getValueType(row: RowIndex, column: ColumnIndex): AbstractValueType {
    return this.source.getValueType(this.toSourceRow(row), column);
  }

  override canSetValue(row: RowIndex, column: ColumnIndex): boolean {
    return this.source.canSetValue(this.toSourceRow(row), column);
  }

  override setValue(row: RowIndex, column: ColumnIndex, value: unknown): void {
    this.source.setValue(this.toSourceRow(row), column, value);
  }

  override bindCell(row: RowIndex, column: ColumnIndex): CellWriter {
    const cell: BoundCell = this.source.bindCell(this.toSourceRow(row), column);
    const locate = (): ItemIndex | null => {
      const item = cell.locate?.() ?? null;
      const now = item && this.fromSourceRow(item[0]);
      return now && [now, item[1]];
    };
    return cell.locate ? Object.assign((value: unknown) => cell(value), { locate }) : cell;
  }

  override getRowState(row: RowIndex): RowState {
    return this.source.getRowState(this.toSourceRow(row));
  }

  /** @internal */
  override showRows(viewer: object, ...ranges: (readonly [number, number])[]): void {
    this.source.showRows(viewer, ...ranges);
  }

  override retry(): void {
    this.source.retry();
  }

  /** `null` while the rows are as the source has them. */
  get #root(): Level | null {
    return this.#arranger.order.isPlain ? null : this.#arranger.root;
  }

  #idAt(level: Level, index: number, row: RowIndex): number {
    const id = this.#arranger.order.listOf(level).at(index);
    return id < 0 ? refuseCell(row, []) : id;
  }

  /** The level of the children of a shown row, or of the row above it at `depth`. */
  #levelAt(row: RowIndex, depth = row.length): Level | null {
    let level = this.#root;
    for (let at = 0; level && at < depth; at++)
      level = this.#arranger.order.childOf(level, this.#idAt(level, row[at] ?? 0, row));
    return level;
  }

  #forwardValues(range: ItemRange): void {
    const [first, firstColumn, last, lastColumn] = range;
    if (!this.#root) {
      this.fire('valuesChanged', range);
      return;
    }
    if (compareRows(first, last) !== 0) {
      this.allValuesChanged();
      return;
    }
    const row = this.fromSourceRow(first);
    if (row) this.fire('valuesChanged', [row, firstColumn, row, lastColumn]);
  }

  #forwardRows(change: RowsChange, outcome: Outcome | null): void {
    const tracker = trackerOf(this);
    const { event, columns, keepsValues } = change;
    if (!outcome) {
      tracker.explain({ moves: change.moves, parent: change.parent, keepsValues, columns });
      this.fire(event as never, change.detail);
      return;
    }
    const { moves, only } = outcome;
    if (event === 'structureChanged') {
      tracker.explain({ moves: change.moves && moves, columns });
      this.fire(event);
      return;
    }
    const parent = only ? this.fromSourceRow(only.row) : undefined;
    const shift = parent && moves(parent)?.shift;
    if (only && parent && shift && !this.#arranger.order.has(only)) {
      tracker.announce(parent, shift);
      return;
    }
    // Even if no row that shows has moved, their indices in the source may have.
    tracker.explain({ moves, parent: parent ?? undefined, keepsValues });
    this.fire('rowsMoved', moves);
  }
}
