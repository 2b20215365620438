import type { AbstractDataModel, ColumnIndex, ItemIndex, RowFilter, SortKey } from '../../data-view/index.js';
import type { Grid } from './grid.js';
import { Loading } from './loading.js';
import { optionalCode } from './optional-code.js';
import type { ViewModel } from './view/view-model.js';

type Origin = 'model' | 'data' | 'file';

/** Where the view's model comes from: `dataModel`, `data` or a file, whichever was given last. */
export class ModelSource {
  readonly loading: Loading;
  model: AbstractDataModel | null = null;
  data: object | null = null;
  src = '';
  /** Unlike the sort and the selection, it is applied to each new model. */
  filter: RowFilter | null = null;
  /** What was set before there was a model to apply it to. */
  early: { selection?: readonly ItemIndex[]; sortKeys?: readonly SortKey[]; columnOrder?: readonly ColumnIndex[] } = {};
  /** Settles when the first `data` on the page has a model. Calls that need the model wait for it. */
  inferring: Promise<void> | null = null;
  readonly #grid: Grid;
  #origin: Origin = 'model';

  constructor(grid: Grid) {
    this.#grid = grid;
    this.loading = new Loading(grid, (model) => this.#show(model, 'file'));
  }

  setModel(model: AbstractDataModel | null): void {
    if (model === this.model) return;
    this.loading.abort();
    this.#show(model, 'model');
  }

  setData(data: object | null): void {
    if (data === null && this.#origin !== 'data') return;
    const { inference } = optionalCode;
    const show = (code: typeof inference.module) => {
      const model = code && data !== null ? code.modelFor(data, this.#origin === 'data' ? this.model : null) : null;
      this.loading.abort();
      if (!model || model !== this.model) this.#show(model, 'data');
      this.data = data;
    };
    show(inference.module);
    if (data === null || inference.module) return;
    this.inferring = this.#grid.withCode(inference, (code) => {
      this.inferring = null;
      if (this.data === data) show(code);
    });
  }

  setSrc(src: string): void {
    if (src === this.src) return;
    this.src = src;
    if (src) this.loading.request(src);
    else if (this.#origin === 'file') this.setModel(null);
    else this.loading.abort();
  }

  /** Runs `action` now or, if `data` has no model yet, when it has. */
  withModel(action: (view: ViewModel) => void): void {
    const grid = this.#grid;
    if (this.inferring) void this.inferring.then(() => grid.attempt(() => action(grid.view)));
    else action(grid.view);
  }

  #show(model: AbstractDataModel | null, origin: Origin): void {
    const grid = this.#grid;
    const hadSelection = grid.view.selection.runs().length > 0;
    grid.setModel(model);
    [this.model, this.#origin, this.data] = [model, origin, null];
    if (hadSelection) queueMicrotask(() => grid.selecting.changed());
    if (!model) return;
    const { early, filter } = this;
    this.early = {};
    if (filter !== null) grid.arrangeQuietly({ filter });
    grid.attempt(() => Object.assign(grid.host, early));
  }
}
