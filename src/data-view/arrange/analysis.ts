import type { AbstractDataModel } from '../abstract-data-model.js';
import type { ColumnFilter } from '../filters/column-filter.js';
import type { Facet, FacetRequest } from '../filters/facet.js';
import type { AggregateName } from '../groups/aggregate.js';
import type { GroupRuns } from '../groups/group-runs.js';
import type { Summary } from '../groups/summary.js';
import type { SaveQueue } from '../models/save-queue.js';

export interface AggregateRequest {
  readonly key: string;
  readonly aggregate: AggregateName;
}

/** What a view asks of a model whose rows it cannot read for itself. */
export interface RemoteAnalysis {
  readonly summary: Summary | null;
  /** Settles when the summary that has been asked for has come or failed. */
  readonly pending: Promise<void> | null;
  /** The value of a group, as a cell would have it. */
  valueOfGroup(depth: number, group: number): unknown;
  setAggregates(aggregates: readonly AggregateRequest[]): void;
  fetchFacet(request: FacetRequest, signal: AbortSignal): Promise<Facet>;
}

/** How a model that takes column filters and groups is arranged by them. */
export interface Analysis {
  readonly columnFilters: readonly ColumnFilter[];
  readonly groupBy: readonly string[];
  /** The groups that its rows are in now. */
  readonly runs: GroupRuns | null;
  readonly remote?: RemoteAnalysis;
  readonly saves?: Pick<SaveQueue, 'failures' | 'failedCount'>;
  readonly discardFailedEdits?: () => void;
}

/** Kept beside each model, where its name cannot clash with a member of a subclass. */
export const analyses = new WeakMap<AbstractDataModel, () => Analysis>();

/** Nothing for a model that knows no column filters. */
export const analysisOf = (model: AbstractDataModel): Analysis | undefined => analyses.get(model)?.();
