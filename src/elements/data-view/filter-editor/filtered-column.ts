import type { ColumnFilter } from '../../../data-view/index.js';
import {
  analysisOf,
  cellValueOf,
  Criteria,
  facetOf,
  isOnLocalClock,
  kindOfType,
  PLAIN,
  runInSlices,
  sourceOf,
  toColumnIndex,
  type Facet,
  type FacetRequest,
  type PlainValue,
  type Totals,
  type ViewModel,
} from '../../../data-view/view/index.js';
import type { KeyedArranging } from '../keyed-arranging.js';

export interface ColumnNeeds {
  readonly view: ViewModel;
  readonly totals: Totals;
  readonly keyed: KeyedArranging;
  readonly key: string;
}

export type Operator = ColumnFilter['operator'];

/** How many rows are looked at for a first value. */
const SAMPLE = 1000;

/** The column whose filters are being edited, as the parts of the editor see it. */
export class FilteredColumn {
  readonly kind: 'number' | 'date' | 'other';
  readonly isLocal: boolean;
  /** Whether its cells can be searched for text. */
  readonly isText: boolean;

  constructor(private readonly needs: ColumnNeeds) {
    const { model, typeOf, shown } = needs.view;
    const [count, column] = [model.getRowCount([]), toColumnIndex(this.#number)];
    const type = count > 0 || shown === model ? typeOf([0], column) : null;
    let value = null;
    for (let at = 0; value === null && at < Math.min(count, SAMPLE); at++)
      value = cellValueOf(model, [Math.floor(at * Math.max(1, count / SAMPLE))], column);
    const hasChoices = count > 0 && type?.getChoices(model, [0], column);
    const kind = value instanceof Date ? 'date' : typeof value === 'number' ? 'number' : null;
    this.kind = hasChoices ? 'other' : (kind ?? (type && kindOfType(type)) ?? 'other');
    this.isLocal = type !== null && isOnLocalClock(type);
    this.isText = typeof value !== 'boolean' && !(count > 0 && type?.hasCheckState(model, [0], column));
  }

  get filters(): readonly ColumnFilter[] {
    return this.needs.keyed.resolved.columnFilters.filter(({ key }) => key === this.needs.key);
  }

  /** Replaces the filters that have one of some operators, and leaves the column's others. */
  replace(operators: readonly Operator[], ...filters: { operator: Operator; value?: unknown }[]): void {
    const { keyed, key } = this.needs;
    const kept = this.filters.filter(({ operator }) => !operators.includes(operator));
    keyed.setFiltersOf(key, [...kept, ...filters.map((filter) => ({ key, ...filter }) as ColumnFilter)]);
  }

  /** A value of a filter, as the column would show it. */
  show(value: PlainValue): string {
    const isDate = this.kind === 'date' && typeof value !== 'boolean';
    return this.needs.totals.show(this.#number, isDate ? new Date(value) : value);
  }

  /** Counts the column's values, among the rows that pass every filter but its own. */
  async facet(request: Omit<FacetRequest, 'key'>, signal: AbortSignal): Promise<Facet> {
    const { view, keyed, key } = this.needs;
    const remote = analysisOf(view.shown)?.remote;
    if (remote) return remote.fetchFacet({ key, ...request }, signal);
    const [model] = view.shown === view.model ? sourceOf(view.model) : [view.model];
    const [column, look] = [toColumnIndex(this.#number), view.declared.lookOf(this.#number)];
    const columnFilters = keyed.resolved.columnFilters.filter((each) => each.key !== key);
    const criteria = new Criteria(model, { ...PLAIN, filter: view.filter as typeof PLAIN.filter, columnFilters });
    const textOf = (row: readonly number[]) => {
      const base = model.getValueType(row, column);
      const type = look?.cellType(base) ?? base;
      return type.getText(model, row, column) || type.getFullText(model, row, column);
    };
    const valueAt = (row: readonly number[]) => {
      const value = cellValueOf(model, row, column);
      return look && request.bins ? look.meaningOf(value) : value;
    };
    let facet: Facet = {};
    const counting = facetOf({ model, valueAt, passes: (row) => criteria.passes(row), textOf }, { key, ...request });
    const work = (function* () {
      facet = yield* counting;
    })();
    await runInSlices(work, () => signal.aborted);
    work.return();
    signal.throwIfAborted();
    return facet;
  }

  get #number(): number {
    return this.needs.view.keys.columnOf(this.needs.key) ?? -1;
  }
}
