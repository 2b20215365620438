import { describeValue, reportUncaught } from '../../traits/index.js';
import {
  AbstractDataModel,
  type ItemRange,
  type CellWriter,
  type RowMoves,
  type RowSpan,
  type RowState,
} from '../abstract-data-model.js';
import { DataViewError } from '../errors.js';
import type { ModelEvent } from '../followers.js';
import { compareRows, type ColumnIndex, type RowIndex } from '../indices.js';
import { refuseCell } from '../refusals.js';
import { runInSlices, runNow, type Work } from '../slices.js';
import type { AbstractValueType } from '../value-types/abstract-value-type.js';
import { checkSortKeys, type Arrangement, type ArrangingModel, type RowFilter, type SortKey } from './arrangement.js';
import { filterLevel, Level } from './level.js';
import { sortRows } from './sort-rows.js';

/**
 * Another model's rows, sorted and filtered under their own parents. The source is never reordered, and an
 * edited row keeps its place until the next `arrange`. The source does not keep this model alive.
 *
 * @example
 * const sorted = new SortFilterDataModel({ source });
 * await sorted.arrange({ sortKeys: [{ column: [2], direction: 'descending' }], filter: 'kelp' });
 */
export class SortFilterDataModel extends AbstractDataModel implements ArrangingModel {
  readonly source: AbstractDataModel;
  readonly #locale: string | undefined;
  #root = new Level();
  /** What the rows are arranged by now. */
  #applied: Required<Arrangement> = { sortKeys: [], filter: null };
  /** What they will be, once the work under way is done. */
  #wanted = this.#applied;
  #work: Work | null = null;
  #done = Promise.resolve();

  /** @param options `locale` is the language whose alphabet orders text. The default is the user's. */
  constructor({ source, locale }: { source: AbstractDataModel; locale?: string }) {
    if (!(source instanceof AbstractDataModel)) {
      throw new DataViewError(`A SortFilterDataModel needs a model as its source, not ${describeValue(source)}.`);
    }
    super();
    source.followers.add(this);
    this.source = source;
    this.#locale = locale;
  }

  get sortKeys(): readonly SortKey[] {
    return this.#wanted.sortKeys;
  }

  get filter(): RowFilter | null {
    return this.#wanted.filter;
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
  async arrange({ sortKeys = this.sortKeys, filter = this.filter }: Arrangement = {}): Promise<void> {
    if (filter !== null && typeof filter !== 'string' && typeof filter !== 'function') {
      throw new DataViewError(`A filter must be text, a function or null, not ${describeValue(filter)}.`);
    }
    this.#wanted = { sortKeys: checkSortKeys(this.source, sortKeys), filter: filter === '' ? null : filter };
    const work = (this.#work = this.#rearrange(this.#wanted));
    const done = (this.#done = runInSlices(work, () => this.#work !== work).catch((error: unknown) => {
      if (this.#work === work) [this.#wanted, this.#work] = [this.#applied, null];
      throw error;
    }));
    this.refreshGetters();
    for (let awaited = done; ; awaited = this.#done) {
      await awaited;
      if (awaited === this.#done) return;
    }
  }

  /**
   * Sorts a row's children in slices. Otherwise they are sorted at once when first read, which only
   * matters when there are very many. Gives `null` if they were ready in one slice.
   * @internal
   */
  prepare(row: RowIndex): Promise<void> | null {
    const sourceRow = this.toSourceRow(row);
    const level = this.#isPlain ? null : this.#levelAt(sourceRow);
    if (!level) return null;
    const [root, { order }, total] = [this.#root, level, this.source.getRowCount(sourceRow)];
    const isStale = () => root !== this.#root || order !== level.order || total !== this.source.getRowCount(sourceRow);
    const done = runInSlices(this.#sort(level, sourceRow, this.#applied.sortKeys), isStale);
    return level.isSorted ? null : done;
  }

  /**
   * The source's rows that are shown only because they lead to a match, each before those under it.
   * @internal
   */
  *leadingRows(level = this.#root, parent: RowIndex = []): Generator<RowIndex, void, undefined> {
    for (const [index, child] of level.children) {
      if (!child.holdsMatches) continue;
      yield [...parent, index];
      yield* this.leadingRows(child, [...parent, index]);
    }
  }

  /** The source's row for one of this model's. */
  toSourceRow(row: RowIndex): RowIndex {
    if (this.#isPlain) return row;
    const sourceRow: number[] = [];
    let level: Level | undefined;
    for (const index of row) {
      level = this.#sorted(level?.child(sourceRow.at(-1) ?? 0) ?? this.#root, sourceRow);
      const sourceIndex = level.sourceIndex(index);
      sourceRow.push(sourceIndex < 0 ? refuseCell(row, []) : sourceIndex);
    }
    return sourceRow;
  }

  /** This model's row for one of the source's, or `null` if it is filtered out. */
  fromSourceRow(sourceRow: RowIndex): RowIndex | null {
    if (this.#isPlain) return sourceRow;
    const row = sourceRow.map((index, depth) => {
      const parent = sourceRow.slice(0, depth);
      return this.#sorted(this.#levelAt(parent), parent).shownIndex(index);
    });
    return row.includes(-1) ? null : row;
  }

  getColumnCount(): number {
    return this.source.getColumnCount();
  }

  canHaveChildren(row: RowIndex): boolean {
    return this.source.canHaveChildren(this.toSourceRow(row));
  }

  getRowCount(row: RowIndex): number {
    const sourceRow = this.toSourceRow(row);
    return this.#existingLevel(sourceRow)?.order?.length ?? this.source.getRowCount(sourceRow);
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
    return this.source.bindCell(this.toSourceRow(row), column);
  }

  override getRowState(row: RowIndex): RowState {
    return this.source.getRowState(this.toSourceRow(row));
  }

  /** @internal */
  override showRows(viewer: object, range?: readonly [number, number]): void {
    this.source.showRows(viewer, range);
  }

  override retry(): void {
    this.source.retry();
  }

  /** @internal */
  modelChanged(name: ModelEvent, detail: unknown): void {
    if (this.#isPlain) this.fire(name as never, detail);
    else if (name === 'valuesChanged') this.#forwardValues(detail as ItemRange);
    else if (name === 'rowsInserted' || name === 'rowsRemoved')
      this.#splice(detail as RowSpan, name === 'rowsInserted');
    else if (name === 'structureChanged') this.#reset(null);
    else if (this.#stayed(detail as RowMoves)) this.allValuesChanged();
    else this.#reset(detail as RowMoves);
    if (name === 'valuesChanged' || (this.#isPlain && !this.#work && this.#wanted === this.#applied)) return;
    const sortKeys = this.sortKeys.filter(({ column }) => this.source.isColumnValid(column));
    this.arrange({ sortKeys }).catch(reportUncaught);
  }

  get #isPlain(): boolean {
    return this.#applied.sortKeys.length === 0 && this.#applied.filter === null;
  }

  #levelAt(sourceRow: RowIndex): Level {
    return sourceRow.reduce((level, index) => level.child(index), this.#root);
  }

  #existingLevel(sourceRow: RowIndex): Level | undefined {
    return sourceRow.reduce<Level | undefined>((level, index) => level?.children.get(index), this.#root);
  }

  #sorted(level: Level, sourceRow: RowIndex): Level {
    if (!level.isSorted) runNow(this.#sort(level, [...sourceRow], this.#applied.sortKeys));
    return level;
  }

  *#sort(level: Level, sourceRow: RowIndex, keys: readonly SortKey[]): Work {
    if (keys.length > 0 && !level.isSorted) {
      const total = this.source.getRowCount(sourceRow);
      const order = yield* level.copyOrder(total);
      yield* sortRows(this.source, sourceRow, order, keys, this.#locale);
      yield* level.setOrder(order, total);
    }
    level.isSorted = true;
  }

  /** Sorts the levels that were in use, and leaves the rest until they are read. */
  *#sortLike(old: Level, level: Level, sourceRow: RowIndex, keys: readonly SortKey[]): Work {
    yield* this.#sort(level, sourceRow, keys);
    for (const [index, child] of old.children) {
      if (!child.isSorted || level.shownIndex(index) < 0) continue;
      yield;
      yield* this.#sortLike(child, level.child(index), [...sourceRow, index], keys);
    }
  }

  *#rearrange(wanted: Required<Arrangement>): Work {
    const root = wanted.filter === null ? new Level() : yield* filterLevel(this.source, [], wanted.filter);
    const old = this.#root;
    if (wanted.sortKeys.length > 0) yield* this.#sortLike(old, root, [], wanted.sortKeys);
    [this.#root, this.#applied, this.#work] = [root, wanted, null];
    const moves: RowMoves = (parent) => {
      const [sourceRow, before] = old.trace(parent);
      const after = this.#sorted(this.#levelAt(sourceRow), sourceRow);
      if (!before?.order && !after.order) return null;
      const keepsAll = (before?.showsAll ?? true) && after.showsAll;
      return Object.assign((index: number) => after.shownIndex(before?.sourceIndex(index) ?? index), { keepsAll });
    };
    this.fire('rowsMoved', moves);
  }

  #forwardValues([first, firstColumn, last, lastColumn]: ItemRange): void {
    const isOneRow = compareRows(first, last) === 0;
    const row = isOneRow ? this.fromSourceRow(first) : null;
    if (row) this.fire('valuesChanged', [row, firstColumn, row, lastColumn]);
    else if (!isOneRow) this.allValuesChanged();
  }

  /** Keeps the order valid through an insertion or a removal. New rows wait at the end to be arranged. */
  #splice({ parent, index, count }: RowSpan, isInsertion: boolean): void {
    const level = this.#existingLevel(parent);
    const shift = (each: number) => {
      if (each < index) return each;
      return isInsertion ? each + count : each < index + count ? -1 : each - count;
    };
    if (level) {
      level.children = new Map(Array.from(level.children, ([each, child]) => [shift(each), child]));
      level.children.delete(-1);
    }
    const old = level?.order;
    if (level && old) {
      const order = new Uint32Array(old.length + (isInsertion ? count : 0));
      const places = new Int32Array(old.length);
      let size = 0;
      old.forEach((each, place) => {
        places[place] = shift(each) < 0 ? -1 : size;
        if (shift(each) >= 0) order[size++] = shift(each);
      });
      for (let added = 0; isInsertion && added < count; added++) order[size++] = index + added;
      runNow(level.setOrder(order.subarray(0, size), this.source.getRowCount(parent)));
      const shown = this.fromSourceRow(parent);
      const move = (place: number) => places[place] ?? -1;
      if (shown) this.fire('rowsMoved', (row) => (compareRows(row, shown) === 0 ? move : null));
    } else {
      const shown = this.fromSourceRow(parent);
      if (shown) this.fire(isInsertion ? 'rowsInserted' : 'rowsRemoved', { parent: shown, index, count });
    }
  }

  /** Whether a table was only given the same rows again, so that their order can stand until they are arranged. */
  #stayed(moves: RowMoves): boolean {
    return !this.isTree && moves([]) === null && this.#root.total === this.source.getRowCount([]);
  }

  /** Goes back to the source's order until the rows are arranged again. */
  #reset(sourceMoves: RowMoves | null): void {
    const old = this.#root;
    this.#root = new Level();
    this.#applied = { sortKeys: [], filter: null };
    const moves: RowMoves = (parent) => {
      const [sourceRow, before] = old.trace(parent);
      const move = sourceMoves?.(sourceRow) ?? ((index) => index);
      return (index) => move(before?.sourceIndex(index) ?? index);
    };
    if (sourceMoves) this.fire('rowsMoved', moves);
    else this.fire('structureChanged');
  }
}
