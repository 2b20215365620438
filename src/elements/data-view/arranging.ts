import type { Arrangement, SortKey } from '../../data-view/index.js';
import { toColumnIndex, type ViewModel } from '../../data-view/view/index.js';
import { tell, type Host } from './host.js';
import type { Notices } from './notices.js';

/** The sorts and filters that have been asked for, and whether any is under way. */
export class Arranging {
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
    try {
      await this.view.arrange(arrangement);
    } finally {
      this.#count--;
      this.onChange();
    }
    await this.host.updateComplete;
  }

  /** For when nobody is waiting to catch an error. */
  arrangeQuietly(arrangement: Arrangement<unknown>): void {
    this.arrange(arrangement).catch((error: unknown) => this.notices.report(error));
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
    this.arrangeQuietly({ sortKeys });
    tell(this.host, 'sort-change', { sortKeys });
  }
}
