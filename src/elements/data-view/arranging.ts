import type { Arrangement, RowFilter, SortKey } from '../../data-view/index.js';
import { containing, toColumnIndex, type ViewModel } from '../../data-view/view/index.js';
import { tell, type Host } from './host.js';
import type { Notices } from './notices.js';

/** The sorts and filters that have been asked for, and whether any is under way. */
export class Arranging {
  /** Unlike the sort and the selection, it is applied to each new model. */
  filter: RowFilter | null = null;
  readonly #underWay = new Set<Promise<void>>();
  #count = 0;

  /** @param onChange Called as each begins and ends. */
  constructor(
    private readonly host: Host,
    private readonly view: ViewModel,
    private readonly notices: Notices,
    private readonly onChange: () => void,
  ) {}

  get isBusy(): boolean {
    return this.#count > 0;
  }

  /** Settles when the rows are shown. */
  async arrange(arrangement: Arrangement<unknown>): Promise<void> {
    this.#count++;
    this.onChange();
    const done = this.view.arrange(arrangement);
    this.#underWay.add(done);
    try {
      await done;
    } finally {
      this.#underWay.delete(done);
      this.#count--;
      this.onChange();
    }
    await this.host.updateComplete;
  }

  /** For when nobody is waiting to catch an error. */
  arrangeQuietly(arrangement: Arrangement<unknown>): void {
    this.arrange(arrangement).catch((error: unknown) => this.notices.report(error));
  }

  /** Settles when none is under way. */
  async settled(): Promise<void> {
    while (this.#underWay.size > 0) await Promise.allSettled(this.#underWay);
    await this.view.pending;
  }

  async setFilter(filter: RowFilter | null): Promise<void> {
    const { view, filter: previous } = this;
    this.filter = filter;
    // A model that arranges itself is given the text. Otherwise it is looked for in what this view's cells show.
    const isOwn = typeof filter === 'string' && filter !== '' && !('arrange' in view.model);
    try {
      await this.arrange({ filter: isOwn ? containing(filter, view.typeOf) : filter });
    } catch (error) {
      if (this.filter === filter) this.filter = previous;
      throw error;
    }
  }

  setFilterQuietly(filter: RowFilter | null, isForced = false): void {
    if (isForced || filter !== this.filter)
      this.setFilter(filter).catch((error: unknown) => this.notices.report(error));
  }

  sortQuietly(sortKeys: readonly SortKey[]): void {
    if (JSON.stringify(sortKeys) !== JSON.stringify(this.view.sortKeys)) this.arrangeQuietly({ sortKeys });
  }

  /** The person has asked for this sort. */
  chooseSort(sortKeys: readonly SortKey[]): void {
    this.arrangeQuietly({ sortKeys });
    tell(this.host, 'sort-change', { sortKeys });
  }

  /** Ascending, then descending, then not at all. `adds` keeps the other columns' sorts. */
  cycleSort(column: number, adds: boolean): void {
    if (this.host.unsortable) return;
    const keys = this.view.sortKeys;
    const at = keys.findIndex((key) => (key.column[0] ?? -1) === column);
    const old = keys[at]?.direction;
    const next: SortKey[] =
      old === 'descending' ? [] : [{ column: toColumnIndex(column), direction: old ? 'descending' : 'ascending' }];
    const sortKeys = adds
      ? at < 0
        ? [...keys, ...next]
        : keys.flatMap((key, index) => (index === at ? next : key))
      : next;
    this.chooseSort(sortKeys);
  }
}
