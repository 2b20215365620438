import { describeValue, functionTrait, intTrait, type OptionsOf, type TraitChange } from '../../traits/index.js';
import type { CellWriter, RowState } from '../abstract-data-model.js';
import {
  checkSortKeys,
  movedSortKeys,
  type Arrangement,
  type ArrangingModel,
  type SortKey,
} from '../arrange/arrangement.js';
import { DataViewError } from '../errors.js';
import { matchRecords } from '../identity/match-records.js';
import { keyReaderOf } from '../identity/row-key.js';
import type { RowMark } from '../identity/row-marks.js';
import { movesUnder } from '../identity/row-moves.js';
import { trackerOf, whenFollowed, type ModelFollower } from '../identity/tracker.js';
import type { ColumnIndex, ItemIndex, RowIndex } from '../indices.js';
import { checkSettable, refuseCell } from '../refusals.js';
import type { AbstractDataAccessor } from './data-accessors.js';
import { PageCache, toError } from './page-cache.js';
import { RecordDataModel } from './record-data-model.js';

/** A window of rows to fetch, counted after sorting and filtering. */
export interface PageRequest<Accessor = AbstractDataAccessor> {
  readonly start: number;
  readonly count: number;
  readonly sortKeys: readonly (SortKey & { readonly accessor: Accessor | null })[];
  readonly filter: unknown;
  /** Aborted when the rows are no longer wanted. Pass it to `fetch`. */
  readonly signal: AbortSignal;
}

export interface PageResponse<Row = unknown> {
  readonly rows: readonly Row[];
  /** How many rows match the filter in all. */
  readonly total: number;
}

/** An edit to store. `record` has the new value already. */
export interface PageEdit<Row = unknown, Accessor = AbstractDataAccessor> {
  readonly record: Row;
  readonly accessor: Accessor;
  readonly value: unknown;
}

const Base = RecordDataModel.with({
  fetchRows: functionTrait<(request: PageRequest) => Promise<PageResponse>>(),
  /** Stores an edit, an undo or a redo. They are sent one at a time, in order. Without it, cells are read-only. */
  saveValue: functionTrait<(edit: PageEdit) => Promise<unknown>>(),
  pageSize: intTrait(100, { minimum: 1 }),
  /** How many pages are kept. The least recently shown go first, and those in view never do. */
  maxPages: intTrait(50, { minimum: 1 }),
});

/** The callbacks are typed by the records that are fetched, and by the accessors that are given. */
interface PagedOptions<Row, Accessor extends AbstractDataAccessor> extends Omit<
  OptionsOf<typeof Base>,
  'columnData' | 'rowHeaderData' | 'fetchRows' | 'saveValue'
> {
  readonly columnData?: readonly Accessor[];
  readonly rowHeaderData?: Accessor | null;
  readonly fetchRows: (request: PageRequest<Accessor>) => Promise<PageResponse<Row>>;
  readonly saveValue?: ((edit: PageEdit<Row, Accessor>) => Promise<unknown>) | null;
}

/**
 * A table that stays on a server. It fetches the pages that views show, and the server sorts and filters.
 *
 * @example
 * new PagedDataModel({
 *   columnData: [new KeyDataAccessor({ key: 'name' })],
 *   fetchRows: async ({ start, count, signal }) => (await fetch(`/rows?start=${start}&count=${count}`, { signal })).json(),
 * });
 */
export class PagedDataModel<Row = Record<string, unknown>, Accessor extends AbstractDataAccessor = AbstractDataAccessor>
  extends Base
  implements ArrangingModel<unknown>
{
  #sortKeys: readonly SortKey[] = [];
  #filter: unknown = null;
  /** `null` until the server has said. */
  #total: number | null = null;
  readonly #windows = new Map<object, readonly [number, number]>();
  readonly #pages = new PageCache(
    (page, signal) => this.#fetch(page, signal),
    (page) => this.#pageChanged(page),
  );
  /** The pages that `refresh` threw out, until they come again, perhaps with their records in other rows. */
  #outdated = new Map<number, readonly unknown[]>();
  /** Edits that the server does not have yet, oldest first. */
  readonly #unsaved: PageEdit[] = [];
  #saving: Promise<void> | null = null;
  #saveError: Error | null = null;
  /** The sort stays with its columns. */
  readonly #follower: ModelFollower = {
    valuesChanged: () => undefined,
    rowsChanged: ({ columns }) => {
      const { length } = this.#sortKeys;
      if (columns) this.#sortKeys = movedSortKeys(this.#sortKeys, columns);
      if (this.#sortKeys.length < length) whenFollowed(() => void this.arrange());
    },
  };

  constructor(options: PagedOptions<Row, Accessor>) {
    super(options as OptionsOf<typeof Base>);
    if (!this.fetchRows) throw new DataViewError('A PagedDataModel needs a fetchRows function.');
    for (const name of ['fetchRows', 'pageSize'] as const) this.observe(name, () => this.refresh());
    this.observe('pageSize', () => this.#outdated.clear());
    trackerOf(this).add(this.#follower);
    trackerOf(this).marks.records = {
      at: (row) => this.getRecord(row),
      isAnnounced: () => true,
      find: (mark) => this.#find(mark),
      hasKeyOf: () => false,
      recognise: () => () => -1,
    };
  }

  get sortKeys(): readonly SortKey[] {
    return this.#sortKeys;
  }

  /** Whatever `fetchRows` understands. */
  get filter(): unknown {
    return this.#filter;
  }

  /** How many edits the server has not confirmed. They are kept, in order, until `retry` gets them through. */
  get unsavedCount(): number {
    return this.#unsaved.length;
  }

  /** Hands another order or filter to the server. It settles when the rows in view have arrived or failed. */
  async arrange({ sortKeys = this.#sortKeys, filter = this.#filter }: Arrangement<unknown> = {}): Promise<void> {
    this.#sortKeys = checkSortKeys(this, sortKeys);
    this.#filter = filter === '' ? null : filter;
    this.#pages.clear();
    this.#outdated.clear();
    // Where each record has gone, only the server knows.
    this.fire('rowsMoved', () => () => -1);
    this.#load();
    await this.#pages.settled();
  }

  /** Forgets the cached rows, and fetches those in view again. */
  refresh(): void {
    this.#outdated = new Map([...this.#outdated, ...this.#pages.loaded()].slice(-this.maxPages));
    this.#pages.clear();
    this.#load();
    this.allValuesChanged();
  }

  getRowCount(row: RowIndex): number {
    return row.length === 0 ? (this.#total ?? 0) : 0;
  }

  getRecord([index]: RowIndex): unknown {
    if (index === undefined) return undefined;
    return this.#pages.rowsOf(Math.floor(index / this.pageSize))?.[index % this.pageSize];
  }

  override getRowState([index]: RowIndex): RowState {
    if (index !== undefined) return this.#pages.stateOf(Math.floor(index / this.pageSize));
    return this.#saveError ?? (this.#total ? 'ready' : this.#pages.stateOf(0));
  }

  /** @internal */
  override showRows(viewer: object, range?: readonly [number, number]): void {
    if (range) this.#windows.set(viewer, range);
    else this.#windows.delete(viewer);
    this.#load();
  }

  override retry(): void {
    this.#pages.forgetFailures();
    this.#saveError = null;
    this.#save();
    this.#load();
    this.allValuesChanged();
  }

  override canSetValue(row: RowIndex, column: ColumnIndex): boolean {
    return this.saveValue !== null && super.canSetValue(row, column);
  }

  override setValue(row: RowIndex, column: ColumnIndex, value: unknown): void {
    checkSettable(this, row, column);
    this.bindCell(row, column)(value);
  }

  override bindCell(row: RowIndex, firstColumn: ColumnIndex): CellWriter {
    const [record, accessor] = [this.getRecord(row), this.columnAt(firstColumn) ?? refuseCell(row, firstColumn)];
    const { marks } = trackerOf(this);
    const mark = marks.at(row, true);
    const locate = (): ItemIndex | null => {
      const [now, column] = [marks.locate(mark), this.indexOfColumn(accessor)];
      return now && column && [now, column];
    };
    const write = (value: unknown) => {
      accessor.setValue(record, value);
      this.#unsaved.push({ record, accessor, value });
      this.#save();
      const column = this.indexOfColumn(accessor);
      // If the record has been fetched again since, the cache holds a copy of it that is now out of date.
      if (this.getRecord(row) !== record) this.refresh();
      else if (column) this.fire('valuesChanged', [row, column, row, column]);
    };
    return Object.assign(write, { locate });
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    // Only the columns can have changed: the rows are the server's.
    if (name === 'structureChanged') trackerOf(this).explain({ moves: () => null });
  }

  /** Looks among the pages that are loaded. A row that is not loaded may still be the record's. */
  #find({ record, row, isGone }: RowMark): RowIndex | null {
    const keyOf = keyReaderOf(this);
    for (const [page, rows] of this.#pages.loaded()) {
      const at = matchRecords([record], rows, { keyOf, isUnordered: true })(0);
      // Without a key, an equal record elsewhere may be a twin.
      if (at >= 0 && (keyOf || rows[at] === record)) return [page * this.pageSize + at];
    }
    const other = this.getRecord(row);
    return !isGone && (other === undefined || matchRecords([record], [other], { keyOf })(0) === 0) ? row : null;
  }

  #save(): void {
    if (this.#saveError || this.#unsaved.length === 0) return;
    this.#saving ??= this.#sendEdits();
  }

  async #sendEdits(): Promise<void> {
    // So that `#saving` is set before it is cleared, even if `saveValue` throws at once.
    await Promise.resolve();
    try {
      for (let edit; (edit = this.#unsaved[0]); this.#unsaved.shift()) await this.saveValue?.(edit);
    } catch (error) {
      this.#saveError = toError(error);
    }
    this.#saving = null;
    if (this.#saveError) this.allValuesChanged();
    else this.refreshGetters();
  }

  #load(): void {
    const wanted = new Set<number>();
    for (const [start, end] of this.#windows.values()) {
      const last = Math.max(0, Math.min(end, this.#total ?? 0) - 1);
      for (let page = Math.floor(Math.min(start, last) / this.pageSize); page * this.pageSize <= last; page++)
        wanted.add(page);
    }
    this.#pages.want(wanted, this.maxPages);
  }

  async #fetch(page: number, signal: AbortSignal): Promise<readonly unknown[]> {
    // Or the page could come back without an edit that is on its way.
    while (this.#saving) await this.#saving;
    signal.throwIfAborted();
    const [start, count] = [page * this.pageSize, this.pageSize];
    const sortKeys = this.#sortKeys.map((key) => ({ ...key, accessor: this.columnAt(key.column) }));
    const response = await this.fetchRows?.({ start, count, sortKeys, filter: this.#filter, signal });
    signal.throwIfAborted();
    const { rows, total = NaN }: Partial<PageResponse> = response ?? {};
    if (!Array.isArray(rows) || !Number.isSafeInteger(total) || total < 0) {
      throw new DataViewError(
        `fetchRows must give { rows, total }, not rows ${describeValue(rows)} and total ${total}.`,
      );
    }
    const expected = Math.min(count, total - start);
    if (rows.length < expected) {
      throw new DataViewError(
        `${expected} rows were asked for and ${rows.length} came. Lower the pageSize to the server's.`,
      );
    }
    this.#resize(total);
    return rows as unknown[];
  }

  #resize(total: number): void {
    const before = this.#total ?? 0;
    this.#total = total;
    if (total === before) return;
    // The page that was last may have been short.
    if (before % this.pageSize > 0) this.#pages.forget(Math.floor(before / this.pageSize));
    const span = { parent: [], index: Math.min(before, total), count: Math.abs(total - before) };
    this.fire(total > before ? 'rowsInserted' : 'rowsRemoved', span);
  }

  #pageChanged(page: number): void {
    this.#load();
    const [first, end] = [page * this.pageSize, Math.min((page + 1) * this.pageSize, this.#total ?? 0)];
    const columns = this.getColumnCount();
    const [before, after] = [this.#outdated.get(page), this.#pages.rowsOf(page)];
    if (before && after) {
      this.#outdated.delete(page);
      const match = matchRecords(before, after.slice(0, end - first), { keyOf: keyReaderOf(this) });
      const move = (index: number) =>
        index < first || index >= first + before.length
          ? index
          : match(index - first) < 0
            ? -1
            : first + match(index - first);
      if (before.some((_, at) => match(at) !== at)) this.fire('rowsMoved', movesUnder([], move));
    }
    if (first < end) this.fire('valuesChanged', [[first], [], [end - 1], columns > 0 ? [columns - 1] : []]);
    else this.allValuesChanged();
  }
}
