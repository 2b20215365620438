import type { ReactiveController } from 'lit';
import type { ViewState } from '../../data-view/index.js';
import { checkViewState, layoutState, restoreLayout, type ViewModel } from '../../data-view/view/index.js';
import type { Arranging } from './arranging.js';
import { tell, type Host } from './host.js';
import type { KeyedArranging } from './keyed-arranging.js';

interface StateNeeds {
  readonly host: Host;
  readonly view: ViewModel;
  readonly arranging: Arranging;
  readonly keyed: KeyedArranging;
  readonly isLoading: () => boolean;
  readonly isDragging: () => boolean;
}

/** `viewState`, and the event that follows it. */
export class StateKeeper implements ReactiveController {
  /** A state that was set, for the table that is about to come. */
  #waiting: ViewState | null = null;
  /** What the state was last made from. It is made again only when one of these is different. */
  #marks: readonly unknown[] = [];
  #told = '';

  constructor(private readonly needs: StateNeeds) {
    needs.host.addController(this);
  }

  get state(): ViewState {
    const { host, view, arranging, keyed, isLoading } = this.needs;
    if (this.#waiting && (!host.dataModel || isLoading())) return structuredClone(this.#waiting);
    const filter = typeof arranging.filter === 'string' ? arranging.filter : '';
    return structuredClone({
      version: 1,
      ...layoutState(view),
      filter,
      ...(host.dataModel ? keyed.resolved : keyed.wanted),
    });
  }

  set(given: unknown): void {
    const { arranging, keyed } = this.needs;
    const state = checkViewState(given);
    // A framework hands back the state that it was just told of.
    const isSame = this.needs.host.dataModel && JSON.stringify(state) === JSON.stringify(this.state);
    this.#waiting = state;
    this.needs.host.requestUpdate();
    if (isSame) return;
    keyed.excuse([...state.columnFilters.map(({ key }) => key), ...state.groupBy]);
    keyed.set(state);
    if (typeof arranging.filter !== 'function' || state.filter) arranging.setFilterQuietly(state.filter || null);
    this.restore();
  }

  /** Lays a new table out as the state that is waiting says. */
  restore(): void {
    const { host, view, arranging } = this.needs;
    if (this.#waiting && host.dataModel) arranging.sortQuietly(restoreLayout(view, this.#waiting));
    [this.#marks, this.#told] = [this.#marksNow(), ''];
  }

  /** Makes a change that is no news to the page. One that is still to be told of stays so. */
  quietly(change: () => void): void {
    const isTold = !this.#hasChanged();
    change();
    if (isTold) [this.#marks, this.#told] = [this.#marksNow(), ''];
  }

  hostUpdated(): void {
    const { host, isLoading, isDragging } = this.needs;
    if (host.dataModel && !isLoading()) this.#waiting = null;
    if (this.#waiting || isDragging()) return;
    if (!host.dataModel || !this.#hasChanged()) return;
    this.#marks = this.#marksNow();
    const { state: viewState } = this;
    if (this.#told === (this.#told = JSON.stringify(viewState))) return;
    tell(host, 'view-state-change', { viewState });
  }

  #hasChanged(): boolean {
    return this.#marksNow().some((mark, at) => mark !== this.#marks[at]);
  }

  #marksNow(): unknown[] {
    const { view, arranging, keyed } = this.needs;
    return [
      view.columns.version,
      JSON.stringify(view.sortKeys),
      typeof arranging.filter === 'string' ? arranging.filter : '',
      keyed.wanted,
    ];
  }
}
