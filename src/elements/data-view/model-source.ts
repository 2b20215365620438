import type { ReactiveController } from 'lit';
import { dataViewLabels, RowTableDataModel, type AbstractDataModel, type RowKey } from '../../data-view/index.js';
import { lacksRowKey, modelFor, setRowKey, sourceOf } from '../../data-view/view/index.js';
import { describeValue } from '../../traits/index.js';
import type { Host } from './host.js';
import { Loading } from './loading.js';
import type { Notices } from './notices.js';

/** How many records must lack a `rowKey` for it to be taken for misspelt. */
const SAMPLE = 1000;

type Origin = 'model' | 'data' | 'file';

/** Where the view's model comes from: `dataModel`, `data` or a file, whichever was given last. */
export class ModelSource implements ReactiveController {
  readonly loading: Loading;
  model: AbstractDataModel | null = null;
  data: object | null = null;
  src = '';
  rowKey: RowKey | null = null;
  #origin: Origin = 'model';
  /** The key and the model that have been looked at for a misspelling. */
  #checked: readonly unknown[] = [];

  /** @param show Shows another model, or throws. It calls `accept` once that is sure. */
  constructor(
    private readonly host: Host,
    private readonly notices: Notices,
    private readonly show: (model: AbstractDataModel | null, accept: () => void) => void,
  ) {
    this.loading = new Loading(host, notices, (model) => this.#take(model, 'file'));
    host.addController(this);
  }

  hostUpdate(): void {
    const { model, rowKey } = this;
    if (!model || typeof rowKey !== 'string' || (this.#checked[0] === rowKey && this.#checked[1] === model)) return;
    const [source] = sourceOf(model);
    const records = source instanceof RowTableDataModel ? source.data.slice(0, SAMPLE) : [];
    if (records.length > 0) this.#checked = [rowKey, model];
    if (lacksRowKey(records, rowKey)) this.notices.warn(dataViewLabels.noRowKey(describeValue(rowKey)));
  }

  /** Whether the model was made from `data`, so that no page will fire its events later. */
  get ownsModel(): boolean {
    return this.#origin === 'data';
  }

  setModel(model: AbstractDataModel | null): void {
    if (model === this.model) return;
    this.loading.abort();
    this.#take(model, 'model');
  }

  setData(data: object | null): void {
    if (data === null && this.#origin !== 'data') return;
    const [before, current] = [this.data, this.#origin === 'data' ? this.model : null];
    // First, since a listener may read it, or assign it again, while the rows are moving.
    this.data = data;
    try {
      const model = data === null ? null : modelFor(data, current);
      this.loading.abort();
      if (!model || model !== current) this.#take(model, 'data', data);
    } catch (error) {
      this.data = before;
      throw error;
    }
  }

  setSrc(src: string): void {
    if (src === this.src) return;
    this.src = src;
    if (src) this.loading.request(src);
    else if (this.#origin === 'file') this.setModel(null);
    else this.loading.abort();
  }

  setRowKey(key: RowKey | null): void {
    if (this.model && (key ?? this.rowKey)) setRowKey(sourceOf(this.model)[0], key);
    this.rowKey = key;
    this.host.requestUpdate();
  }

  #take(model: AbstractDataModel | null, origin: Origin, data: object | null = null): void {
    this.show(model, () => {
      [this.model, this.#origin, this.data] = [model, origin, data];
      this.setRowKey(this.rowKey);
    });
  }
}
