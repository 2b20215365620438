import type { AggregateRequest, RemoteAnalysis } from '../arrange/analysis.js';
import type { SortValue } from '../arrange/sort-value.js';
import { DataViewError } from '../errors.js';
import type { Facet, FacetRequest } from '../filters/facet.js';
import { GroupRuns, newTier } from '../groups/group-runs.js';
import type { Summary } from '../groups/summary.js';
import { dataViewLabels } from '../labels.js';
import { toError } from './page-cache.js';
import { reviveDate, type PageGroup, type PageRequest, type PageResponse } from './page-requests.js';

type Ask = (extras: Pick<PageRequest, 'aggregates' | 'facet'>, signal: AbortSignal) => Promise<Partial<PageResponse>>;

/** The groups and totals of a table on a server. They are fetched apart from its pages, and only if they would show. */
export class ServerSummary implements RemoteAnalysis {
  runs: GroupRuns | null = null;
  summary: Summary | null = null;
  pending: Promise<void> | null = null;
  #error: Error | null = null;
  #groupBy: readonly string[] = [];
  #aggregates: readonly AggregateRequest[] = [];
  /** For each depth, the value of each group. */
  #values: unknown[][] = [];
  #total: number | null = null;
  #fetching: AbortController | null = null;

  constructor(
    private readonly ask: Ask,
    private readonly onChange: () => void,
  ) {}

  /** `null` unless it failed, or there are no groups to show until it comes. */
  get state(): Error | 'loading' | null {
    return this.#error ?? (this.pending && this.runs?.length === 0 ? 'loading' : null);
  }

  valueOfGroup(depth: number, group: number): unknown {
    return this.#values[depth]?.[group];
  }

  setAggregates(aggregates: readonly AggregateRequest[]): void {
    this.#aggregates = aggregates;
    this.refresh();
  }

  /** The groups that there were stay until the new ones come, so that those which are open still are. */
  regroup(groupBy: readonly string[]): void {
    const empty = new GroupRuns(groupBy, groupBy.map(newTier), 0);
    if (!empty.isGroupedLike(this.runs)) this.runs = groupBy.length > 0 ? empty : null;
    [this.#groupBy, this.summary] = [groupBy, null];
    this.refresh();
  }

  /** A page has said how many rows there are. If that is not what was counted, the table has changed. */
  expect(total: number): void {
    if (!this.pending && this.#total !== null && this.#total !== total) this.refresh();
  }

  refresh(): void {
    this.#fetching?.abort();
    this.#fetching = this.#error = this.#total = null;
    if (this.#groupBy.length + this.#aggregates.length === 0) return;
    this.#fetching = new AbortController();
    this.pending ??= this.#fetch();
  }

  async fetchFacet(request: FacetRequest, signal: AbortSignal): Promise<Facet> {
    const { facet } = await this.ask({ facet: request }, signal);
    if (!facet) throw new DataViewError(dataViewLabels.notCounted);
    return facet;
  }

  async #fetch(): Promise<void> {
    // The edits of one paste ask once.
    await Promise.resolve();
    for (let current; (current = this.#fetching);) {
      const { signal } = current;
      const aborted = new Promise((resolve) => signal.addEventListener('abort', resolve));
      const taken = this.ask({ aggregates: this.#aggregates }, signal).then(
        (response) => signal.aborted || this.#take(response),
      );
      await Promise.race([aborted, taken.catch((error: unknown) => signal.aborted || (this.#error = toError(error)))]);
      if (current === this.#fetching) this.#fetching = null;
    }
    this.pending = null;
    this.onChange();
  }

  #take({ summary, dates = [] }: Partial<PageResponse>): void {
    if (!summary) throw new DataViewError(dataViewLabels.notCounted);
    const keys = this.#groupBy;
    const tiers = keys.map(newTier);
    const values = keys.map((): unknown[] => []);
    const results = new Map(this.#aggregates.map(({ key }) => [key, [[], ...keys.map(() => [])] as unknown[][]]));
    const visit = ({ aggregates, groups = [], count }: PageGroup, depth: number, start: number) => {
      for (const { key, aggregate } of this.#aggregates) {
        const result = aggregates[key] ?? null;
        results.get(key)?.[depth]?.push(dates.includes(key) && aggregate !== 'count' ? reviveDate(result) : result);
      }
      const [tier, key = ''] = [tiers[depth], keys[depth]];
      if (!tier) return;
      let end = start;
      for (const group of groups) {
        const value = (dates.includes(key) ? reviveDate(group.value) : group.value) ?? null;
        tier.starts.push(end);
        tier.values.push(value instanceof Date || typeof value === 'boolean' ? Number(value) : (value as SortValue));
        values[depth]?.push(value);
        visit(group, depth + 1, end);
        end += group.count;
      }
      if (end - start !== count) throw new DataViewError(`The server's groups have ${end - start} rows, of ${count}.`);
    };
    visit(summary, 0, 0);
    this.runs = keys.length > 0 ? new GroupRuns(keys, tiers, summary.count) : null;
    [this.summary, this.#values, this.#total] = [{ runs: this.runs, results }, values, summary.count];
    this.onChange();
  }
}
