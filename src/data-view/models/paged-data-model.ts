import {
  describeValue,
  functionTrait,
  intTrait,
  reportUncaught,
  type OptionsOf,
  type TraitChange,
} from '../../traits/index.js';
import type { CellWriter, RowState } from '../abstract-data-model.js';
import { analyses } from '../arrange/analysis.js';
import {
  checkKeyed,
  checkSortKeys,
  movedSortKeys,
  type Arrangement,
  type ArrangingModel,
  type Keyed,
  type SortKey,
} from '../arrange/arrangement.js';
import { ColumnKeys } from '../columns/column-keys.js';
import { DataViewError } from '../errors.js';
import { matchRecords } from '../identity/match-records.js';
import { keyReaderOf } from '../identity/row-key.js';
import type { RowMark } from '../identity/row-marks.js';
import { movesUnder } from '../identity/row-moves.js';
import { trackerOf, whenFollowed, type ModelFollower } from '../identity/tracker.js';
import { ROW_HEADER, type ColumnIndex, type ItemIndex, type RowIndex } from '../indices.js';
import { dataViewLabels } from '../labels.js';
import { checkSettable, refuseCell } from '../refusals.js';
import type { AbstractDataAccessor } from './data-accessors.js';
import { PageCache } from './page-cache.js';
import { isApplied, reviveDates, type PageEdit, type PageRequest, type PageResponse } from './page-requests.js';
import { RecordDataModel } from './record-data-model.js';
import { SaveQueue } from './save-queue.js';
import { ServerSummary } from './server-summary.js';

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
 * A table that stays on a server. It fetches the pages that views show, and the server sorts, filters, groups and
 * totals.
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
  #keys: ColumnKeys | null = null;
  #keyed: Keyed = { columnFilters: [], groupBy: [] };
  /** Why the server's last answer could not be shown under the column filters and groups. */
  #refusal: Error | null = null;
  readonly #summary = new ServerSummary(
    (extras, signal) => this.#ask({ start: 0, count: 0, ...extras }, signal),
    () => this.fire('rowsMoved', () => null),
  );
  /** `null` until the server has said. */
  #total: number | null = null;
  readonly #windows = new Map<object, (readonly [number, number])[]>();
  readonly #pages = new PageCache(
    (page, signal) => this.#fetch(page, signal),
    (page) => this.#pageChanged(page),
  );
  /** The pages that `refresh` threw out, until they come again, perhaps with their records in other rows. */
  #outdated = new Map<number, readonly unknown[]>();
  readonly #saves: SaveQueue = new SaveQueue({
    save: async (edit) => {
      await this.saveValue?.(edit);
      // A page that is being renewed may have been read before this edit.
      if (this.#isArrangedBy(edit.key) || this.#pages.isRenewing) this.#renew();
    },
    keyOf: () => keyReaderOf(this),
    settled: () => (this.#saves.failedCount > 0 ? this.allValuesChanged() : this.refreshGetters()),
  });
  /** The sort, the filters and the groups stay with their columns. */
  readonly #follower: ModelFollower = {
    valuesChanged: () => undefined,
    rowsChanged: ({ columns }) => {
      if (!columns) return;
      const count = () => this.#sortKeys.length + this.#keyed.columnFilters.length + this.#keyed.groupBy.length;
      const [before, keys, { columnFilters, groupBy }] = [count(), new ColumnKeys(this), this.#keyed];
      this.#sortKeys = movedSortKeys(this.#sortKeys, columns);
      this.#keyed = {
        columnFilters: columnFilters.filter(({ key }) => keys.has(key)),
        groupBy: groupBy.filter((key) => keys.has(key)),
      };
      if (count() < before) whenFollowed(() => void this.arrange().catch(reportUncaught));
    },
  };

  constructor(options: PagedOptions<Row, Accessor>) {
    super(options as OptionsOf<typeof Base>);
    if (!this.fetchRows) throw new DataViewError('A PagedDataModel needs a fetchRows function.');
    for (const name of ['fetchRows', 'pageSize'] as const) this.observe(name, () => this.refresh());
    this.observe('pageSize', () => this.#outdated.clear());
    analyses.set(this, () => ({
      ...this.#keyed,
      runs: this.#summary.runs,
      remote: this.#summary,
      saves: this.#saves,
      discardFailedEdits: () => this.discardFailedEdits(),
    }));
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

  /** How many edits the server has not confirmed. Those that failed are kept, in order, for `retry`. */
  get unsavedCount(): number {
    return this.#saves.size;
  }

  /**
   * Hands another order, filter or grouping to the server. It settles when the rows in view have arrived or failed.
   * If the server passes over column filters or groups, they are taken off again and it rejects.
   */
  async arrange({
    sortKeys = this.#sortKeys,
    filter = this.#filter,
    ...given
  }: Arrangement<unknown> = {}): Promise<void> {
    const keyed = checkKeyed(this, given, this.#keyed);
    this.#sortKeys = checkSortKeys(this, sortKeys);
    [this.#filter, this.#keyed, this.#refusal] = [filter === '' ? null : filter, keyed, null];
    this.#pages.clear();
    this.#outdated.clear();
    this.#summary.regroup(keyed.groupBy);
    // Where each record has gone, only the server knows.
    this.fire('rowsMoved', () => () => -1);
    this.#load();
    await this.#summary.pending;
    await this.#pages.settled();
    const refusal = this.#refusal as Error | null;
    if (!refusal || this.#keyed !== keyed) return;
    await this.arrange({ columnFilters: [], groupBy: [] });
    throw refusal;
  }

  /** Forgets the cached rows, and fetches those in view again. */
  refresh(): void {
    this.#outdate();
    this.#pages.clear();
    this.#summary.refresh();
    this.#load();
    this.allValuesChanged();
  }

  /** Gives up the edits that could not be saved, and shows what the server has. */
  discardFailedEdits(): void {
    this.#saves.discardFailed();
    this.refresh();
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
    const [failure] = this.#saves.failures();
    return failure?.error ?? this.#summary.state ?? (this.#total ? 'ready' : this.#pages.stateOf(0));
  }

  /** @internal */
  override showRows(viewer: object, ...ranges: (readonly [number, number])[]): void {
    if (ranges.length > 0) this.#windows.set(viewer, ranges);
    else this.#windows.delete(viewer);
    this.#load();
  }

  override retry(): void {
    this.#pages.forgetFailures();
    const hasFailedEdits = this.#saves.failedCount > 0;
    this.#saves.retry();
    if (hasFailedEdits || this.#summary.state instanceof Error) this.#summary.refresh();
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
    const [{ marks }, key] = [trackerOf(this), this.#keyOf(firstColumn)];
    const mark = marks.at(row, true);
    // The server has the record even if no page in the cache does. It is then named by where it was.
    const locate = (): ItemIndex | null => {
      const column = this.indexOfColumn(accessor);
      return column && [marks.locate(mark) ?? row, column];
    };
    const write = (value: unknown) => {
      const wasFailing = this.#saves.failedCount > 0;
      this.#saves.add({ record, accessor, key, value }, () => locate() ?? [row, firstColumn]);
      const column = this.indexOfColumn(accessor);
      // If the record has been fetched again since, the cache holds a copy of it that is now out of date.
      if (this.getRecord(row) !== record || this.#keyed.groupBy.includes(key)) this.refresh();
      else if (wasFailing) this.allValuesChanged();
      else if (column) this.fire('valuesChanged', [row, column, row, column]);
      this.#summary.refresh();
    };
    return Object.assign(write, { locate });
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (name !== 'valuesChanged') this.#keys = null;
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

  /** Whether an edit of a column can move its row. What `filter` looks at, only the server knows. */
  #isArrangedBy(key = ''): boolean {
    const { columnFilters, groupBy } = this.#keyed;
    const sorted = this.#sortKeys.map(({ column }) => this.#keyOf(column));
    return this.#filter !== null || [...sorted, ...groupBy, ...columnFilters.map((each) => each.key)].includes(key);
  }

  #outdate(): void {
    this.#outdated = new Map([...this.#outdated, ...this.#pages.loaded()].slice(-this.maxPages));
  }

  /**
   * Pages from before and after a row has moved do not join up, so none is kept. Those in view stay until they come
   * again, so that typing can go on.
   */
  #renew(): void {
    this.#outdate();
    this.#pages.renew(this.#pagesInView());
  }

  #load(): void {
    this.#pages.want(this.#pagesInView(), this.maxPages);
  }

  #pagesInView(): Set<number> {
    const wanted = new Set<number>();
    for (const [start, end] of [...this.#windows.values()].flat()) {
      const last = Math.max(0, Math.min(end, this.#total ?? 0) - 1);
      for (let page = Math.floor(Math.min(start, last) / this.pageSize); page * this.pageSize <= last; page++)
        wanted.add(page);
    }
    return wanted;
  }

  #keyOf(column: ColumnIndex): string {
    return (this.#keys ??= new ColumnKeys(this)).keyOf(column[0] ?? ROW_HEADER);
  }

  async #ask(
    part: Pick<PageRequest, 'start' | 'count'> & Partial<PageRequest>,
    signal: AbortSignal,
  ): Promise<Partial<PageResponse>> {
    // Or the answer could be without an edit that is on its way.
    while (this.#saves.sending) await this.#saves.sending;
    signal.throwIfAborted();
    const sortKeys = this.#sortKeys.map((each) => ({
      ...each,
      key: this.#keyOf(each.column),
      accessor: this.columnAt(each.column),
    }));
    const request = { sortKeys, filter: this.#filter, ...this.#keyed, ...part, signal };
    if (part.facet) request.columnFilters = request.columnFilters.filter(({ key }) => key !== part.facet?.key);
    const response = (await this.fetchRows?.(request)) ?? {};
    signal.throwIfAborted();
    if (isApplied(request, response)) return response;
    throw (this.#refusal = new DataViewError(dataViewLabels.notApplied));
  }

  async #fetch(page: number, signal: AbortSignal): Promise<readonly unknown[]> {
    const [start, count] = [page * this.pageSize, this.pageSize];
    const { rows, total = NaN, dates } = await this.#ask({ start, count }, signal);
    signal.throwIfAborted();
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
    this.#summary.expect(total);
    const records = reviveDates(rows as unknown[], dates);
    this.#saves.showIn(records);
    return records;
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
