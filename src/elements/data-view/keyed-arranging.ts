import type { ReactiveController } from 'lit';
import { DataViewError, dataViewLabels, type ColumnFilter } from '../../data-view/index.js';
import {
  analysisOf,
  checkColumnFilters,
  checkGroupBy,
  type Keyed,
  type ViewListener,
  type ViewModel,
} from '../../data-view/view/index.js';
import type { Arranging } from './arranging.js';
import type { Host } from './host.js';
import type { Notices } from './notices.js';

const NONE: Keyed = { columnFilters: checkColumnFilters([]), groupBy: checkGroupBy([]) };

const textOf = ({ columnFilters, groupBy }: Keyed) => JSON.stringify([columnFilters, groupBy]);

/**
 * The column filters and groups that are asked for. They go by key, so they can be set before the data and outlast a
 * model. Those whose columns are not there wait.
 */
export class KeyedArranging implements ReactiveController, ViewListener {
  wanted = NONE;
  /** What the model has been given. */
  #sent = textOf(NONE);
  /** The objects that were last looked at, so that nothing is compared at a frame in which they are the same. */
  #seen: readonly unknown[] = [];
  /** Keys that have had a column, or a warning. Any other that has none is taken for misspelt. */
  readonly #known = new Set<string>();

  constructor(
    private readonly host: Host,
    private readonly view: ViewModel,
    private readonly arranging: Arranging,
    private readonly notices: Notices,
    private readonly isLoading: () => boolean,
  ) {
    host.addController(this);
    view.listeners.push(this);
  }

  /** Those of `wanted` that have a column, each by the column's own key. */
  get resolved(): Keyed {
    const { columnFilters, groupBy } = this.wanted;
    const keysOf = (name: string) => (this.view.keys.has(name) ? [this.view.keys.check(name)] : []);
    return {
      columnFilters: columnFilters.flatMap((filter) => keysOf(filter.key).map((key) => ({ ...filter, key }))),
      groupBy: [...new Set(groupBy.flatMap(keysOf))],
    };
  }

  /** Throws, and keeps what it had, if they are not valid. */
  set({ columnFilters, groupBy }: Partial<Keyed>): void {
    const wanted = {
      columnFilters: columnFilters ? checkColumnFilters(columnFilters) : this.wanted.columnFilters,
      groupBy: groupBy ? checkGroupBy(groupBy) : this.wanted.groupBy,
    };
    if (textOf(wanted) === textOf(this.wanted)) return;
    this.wanted = wanted;
    this.apply();
    this.host.requestUpdate();
  }

  /** Replaces the filters of one column. */
  setFiltersOf(key: string, filters: readonly ColumnFilter[]): void {
    this.set({ columnFilters: [...this.resolved.columnFilters.filter((each) => each.key !== key), ...filters] });
  }

  /** Has no warning given for some keys, as for those of a state that was saved with other columns. */
  excuse(keys: readonly string[]): void {
    for (const key of keys) this.#known.add(key);
  }

  didReset(): void {
    this.#sent = textOf(NONE);
    this.#seen = [];
  }

  hostUpdate(): void {
    this.apply();
    this.#warn();
  }

  /** Gives the model what is wanted, or takes what the model has been given by another hand. */
  apply(): void {
    const { view, arranging } = this;
    const current = analysisOf(view.shown) ?? NONE;
    const isIdle = this.wanted.columnFilters.length + this.wanted.groupBy.length === 0;
    const seen = [this.wanted, isIdle || view.keys, current.columnFilters, current.groupBy, arranging.isBusy];
    if (!this.host.dataModel || seen.every((each, at) => each === this.#seen[at])) return;
    this.#seen = seen;
    const { resolved } = this;
    if (textOf(resolved) === this.#sent) {
      if (arranging.isBusy || textOf(current) === this.#sent) return;
      this.wanted = { columnFilters: checkColumnFilters(current.columnFilters), groupBy: current.groupBy };
      this.#sent = textOf(current);
    } else if (view.shown.arrange && current === NONE) {
      this.wanted = NONE;
      this.notices.report(new DataViewError(dataViewLabels.notApplied));
    } else {
      this.#sent = textOf(resolved);
      arranging.arrangeQuietly(resolved);
    }
  }

  #warn(): void {
    const { view, wanted } = this;
    const named = [...view.declared.options, ...wanted.columnFilters].map(({ key }) => key);
    const unseen = [...named, ...wanted.groupBy].filter((key) => !this.#known.has(key));
    if (unseen.length === 0 || view.columns.all.length === 0 || this.isLoading()) return;
    this.excuse(unseen);
    for (const key of new Set(unseen)) if (!view.keys.has(key)) this.notices.warn(view.keys.explainMissing(key));
  }
}
