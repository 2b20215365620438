import type { ReactiveController } from 'lit';
import type { AbstractDataModel } from '../../data-view/index.js';
import { sameItems } from '../../traits/index.js';
import type { DataViewElement } from '../data-view/data-view-element.js';

const ROW_EVENTS = ['rowsInserted', 'rowsMoved', 'structureChanged'] as const;

const filtersOf = (view: DataViewElement) => [view.filter, JSON.stringify(view.columnFilters)];

/** Tells when a data view may show other records: it has new rows, another model or another filter. */
export class RowWatcher implements ReactiveController {
  #model: AbstractDataModel | null = null;
  #stops: (() => void)[] = [];
  #filters: unknown[];
  #filtering = 0;
  #isPending = false;
  #isStopped = false;

  constructor(
    private readonly view: DataViewElement,
    private readonly changed: () => void,
  ) {
    this.#filters = filtersOf(view);
    this.#follow(view.dataModel);
    view.addController(this);
  }

  hostUpdated(): void {
    const { view } = this;
    if (view.dataModel !== this.#model) {
      this.#follow(view.dataModel);
      this.#schedule();
    }
    if (sameItems(filtersOf(view), this.#filters)) return;
    this.#filters = filtersOf(view);
    this.#filtering++;
    void view.whenSettled().finally(() => {
      this.#filtering--;
      this.#schedule();
    });
  }

  /** Tells now of what is under way. New data and filters drop selected rows, which must not pass for a choice. */
  catchUp(): void {
    this.hostUpdated();
    this.#isPending ||= this.#filtering > 0;
    this.#flush();
  }

  stop(): void {
    this.#isStopped = true;
    this.view.removeController(this);
    this.#follow(null);
  }

  #follow(model: AbstractDataModel | null): void {
    for (const stop of this.#stops) stop();
    this.#model = model;
    this.#stops = model ? ROW_EVENTS.map((name) => model.observe(name as '*', () => this.#schedule())) : [];
  }

  /** Not at once: the view is still following the change. */
  #schedule(): void {
    if (!this.#isPending) queueMicrotask(() => this.#flush());
    this.#isPending = true;
  }

  #flush(): void {
    if (!this.#isPending || this.#isStopped) return;
    this.#isPending = false;
    this.changed();
  }
}
