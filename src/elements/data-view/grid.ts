import { html, nothing, type ReactiveController } from 'lit';
import { DataViewSetError, dataViewLabels, type AbstractDataModel } from '../../data-view/index.js';
import { selectedItems, Selecting, Totals, ViewModel, whenFollowed } from '../../data-view/view/index.js';
import { setAttribute, setAttributes } from '../shared/dom.js';
import { isTextControl } from '../shared/keys.js';
import { nameOf } from '../shared/naming.js';
import { Arranging } from './arranging.js';
import { Clipboard } from './clipboard.js';
import { ColumnMenu } from './column-menu.js';
import { ColumnSource } from './column-source.js';
import { ControlsInUse } from './controls-in-use.js';
import { listenForDrags } from './drag-and-drop.js';
import { Editing } from './editing.js';
import { Edits } from './edits.js';
import { Filling } from './filling.js';
import { Finding } from './finding.js';
import { Headers } from './headers.js';
import { isDisabled, tell, type Host } from './host.js';
import { listenForKeys } from './keyboard.js';
import { KeyedArranging } from './keyed-arranging.js';
import { ModelSource } from './model-source.js';
import { Notices } from './notices.js';
import { Painter } from './painter.js';
import { createParts, gridHasFocus } from './parts.js';
import { Pointer } from './pointer.js';
import { Presses } from './presses.js';
import { RowEditing } from './row-editing.js';
import { ScrollAnchor } from './scroll-anchor.js';
import { StateKeeper } from './state-keeper.js';
import { renderStates } from './states.js';
import { Viewport } from './viewport.js';

/**
 * Puts the controllers of one `<data-view>` together, and runs each frame. None of them knows of this class, and
 * each is given only controllers that were made before it.
 */
export class Grid implements ReactiveController {
  readonly parts = createParts();
  readonly view: ViewModel;
  readonly notices: Notices;
  readonly viewport: Viewport;
  readonly selecting: Selecting;
  readonly painter: Painter;
  readonly arranging: Arranging;
  readonly editing: Editing;
  readonly source: ModelSource;
  readonly declared: ColumnSource;
  readonly keyed: KeyedArranging;
  readonly state: StateKeeper;
  readonly totals: Totals;
  /** What was set before there was a model to apply it to, by the name of its property. */
  early: object = {};
  readonly #rows: RowEditing;
  readonly #filling: Filling;
  readonly #finding: Finding;

  constructor(private readonly host: Host) {
    const { parts } = this;
    const view = (this.view = new ViewModel(host));
    const notices = (this.notices = new Notices(host));
    const source = (this.source = new ModelSource(host, notices, (model, accept) => this.#show(model, accept)));
    const totals = (this.totals = new Totals(view, {
      changed: () => painter.reread('moved'),
      failed: (error) => queueMicrotask(() => notices.report(error)),
    }));
    const viewport = (this.viewport = new Viewport(host, parts, view, {
      refresh: () => this.refresh(),
      paint: () => this.#paint(),
    }));
    const selecting = (this.selecting = new Selecting(view, host, {
      selected: (isAdding) => this.selectionChanged(isAdding),
      moved: (spot) => (spot ? viewport.reveal(spot) : host.requestUpdate()),
    }));
    const controls = new ControlsInUse(host, parts.grid, () => painter.reread('moved'));
    const repaint = () => queueMicrotask(() => painter.reread());
    const becomeTree = () => {
      view.isTree = true;
      repaint();
    };
    const painter: Painter = (this.painter = new Painter(
      {
        host,
        view,
        totals,
        selecting,
        notices,
        controls,
        ruler: parts.ruler,
        becomeTree,
        repaint,
        matching: { text: '' },
      },
      parts,
      viewport,
    ));
    const arranging = (this.arranging = new Arranging(host, view, notices, () => painter.reread('moved', 'anything')));
    const isLoading = () => source.loading.isBusy;
    this.declared = new ColumnSource(host, view, notices, (change) => {
      this.state.quietly(change);
      painter.reread();
    });
    const keyed = (this.keyed = new KeyedArranging(host, view, arranging, notices, isLoading));
    const rows = (this.#rows = new RowEditing(host, view, selecting, notices));
    const edits = new Edits(host, view, selecting, notices, rows);
    const editing = (this.editing = new Editing({ host, parts, view, selecting, viewport, edits, notices }));
    const noticeChanges = () => {
      const first = Math.floor(viewport.y.offset / viewport.rowHeight);
      if (source.ownsModel) notices.attempt(() => view.noticeChanges(first, first + viewport.pageSize + 1));
    };
    host.addEventListener('keydown', noticeChanges, { capture: true });
    const presses = new Presses(host);
    const headers = new Headers({ host, parts, view, selecting, viewport, painter, editing, arranging, presses });
    new Pointer({ host, parts, view, selecting, viewport, painter, editing, edits, presses, notices, noticeChanges });
    new Clipboard({ host, parts, view, selecting, totals, editing, edits, notices });
    const menu = new ColumnMenu({
      host,
      parts,
      view,
      totals,
      selecting,
      painter,
      editing,
      headers,
      arranging,
      keyed,
      notices,
    });
    const filling = (this.#filling = new Filling({
      host,
      view,
      selecting,
      viewport,
      editing,
      edits,
      presses,
      notices,
    }));
    this.#finding = new Finding({
      host,
      view,
      selecting,
      editing,
      notices,
      repaint: (text) => painter.markMatches(text),
    });
    listenForKeys({
      host,
      parts,
      view,
      selecting,
      viewport,
      painter,
      editing,
      edits,
      headers,
      arranging,
      menu,
      filling,
      rows,
      notices,
    });
    listenForDrags({ host, parts, view, selecting, painter, notices });
    new ScrollAnchor(view, viewport, {
      held: () => editing.row ?? painter.rowInUse,
      cursor: (isShift) =>
        (isShift ? gridHasFocus(parts) : arranging.isBusy) ? view.positionOf(selecting.place) : null,
    });
    view.listeners.push({
      didMove: (_, losesSelection) => losesSelection && whenFollowed(() => this.selectionChanged()),
      didReset: () => notices.reset(),
    });
    // A click on a `<label>` arrives at the element itself.
    host.addEventListener('click', (event) => event.composedPath()[0] === host && host.focus());
    host.addController(this);
    this.state = new StateKeeper({ host, view, arranging, keyed, isLoading, isDragging: () => presses.isHeld });
  }

  hostUpdate(): void {
    this.notices.attempt(() => this.totals.update(this.host.showTotals));
  }

  render(): unknown {
    const { host, view, notices, arranging, source } = this;
    const { scroller, editor, probe, marker } = this.parts;
    const { overlay, footer } = renderStates(host, view, notices, {
      progress: source.loading.progress,
      isSorting: arranging.isBusy,
    });
    const handle = host.fillable ? this.#filling.nodes : nothing;
    return html`<div class="frame">${scroller}${handle}${editor}${marker}${probe}${overlay}</div>
      ${host.findable ? this.#finding.bar : nothing}${this.#rows.render(() => this.editing.commit())}${footer}`;
  }

  /** Settles when the rows, the totals and the matches are as they have been asked for, and painted. */
  async settled(): Promise<void> {
    const { host } = this;
    const painted = () => host.isConnected && host.updateComplete;
    do {
      await painted();
      await this.arranging.settled();
      await painted();
      this.hostUpdate();
      await Promise.all([this.totals.settled(), this.#finding.settled()]);
      await painted();
    } while (this.arranging.isBusy);
  }

  hostUpdated(): void {
    this.refresh();
  }

  hostDisconnected(): void {
    this.view.showRows();
  }

  focus(): void {
    (this.host.editable ? this.editing.control : this.parts.grid).focus({ preventScroll: true });
  }

  /** Lays out and paints now. */
  refresh(): void {
    if (!this.host.isConnected || !this.parts.scroller.isConnected) return;
    try {
      this.#describe();
      if (this.viewport.layout()) this.#paint(true);
    } catch (error) {
      this.notices.reportOnce(error);
    }
  }

  /**
   * Repaints, and fires `selection-change`.
   * @param isLazy For a drag that adds to a selection of any size: the list is made only if it is read.
   */
  selectionChanged(isLazy = false): void {
    const { view } = this;
    const items = isLazy ? null : selectedItems(view);
    this.painter.restyle();
    tell(this.host, 'selection-change', {
      get selection() {
        return items ?? selectedItems(view);
      },
    });
  }

  #show(model: AbstractDataModel | null, accept: () => void): void {
    const { view, arranging, notices, early } = this;
    const hadSelection = view.selection.runs().length > 0;
    view.setModel(model);
    accept();
    if (hadSelection) queueMicrotask(() => this.selectionChanged());
    if (!model) return;
    this.early = {};
    if (arranging.filter !== null) arranging.setFilterQuietly(arranging.filter, true);
    notices.attempt(() => {
      this.declared.hostUpdate();
      this.keyed.apply();
      Object.assign(this.host, early);
    });
    this.state.restore();
  }

  #paint(isRestyled = false): void {
    const active = () => this.host.shadowRoot?.activeElement ?? undefined;
    const focused = active();
    const wasTyping = isTextControl(focused);
    this.painter.paint(isRestyled);
    if (this.host.editable) this.editing.place();
    if (this.host.fillable) this.#filling.place();
    if (!focused || focused === active()) return;
    // A control that a renderer made has gone, and what was being typed in it is not meant for a cell.
    this.focus();
    if (!wasTyping) return;
    this.editing.deafen();
    if (focused.closest('[data-gone]')) this.notices.report(new DataViewSetError(dataViewLabels.draftLost('')));
  }

  /** Brings the columns and the grid's own attributes up to date. */
  #describe(): void {
    const { host, view, editing, parts } = this;
    const { grid, input, editor } = parts;
    view.syncColumns();
    view.isTree ||= view.runs !== null || view.model.isTree;
    grid.classList.toggle('outdated', this.totals.isOutdated);
    const label = nameOf(host) || dataViewLabels.table;
    const hadFocus = gridHasFocus(parts);
    setAttributes(grid, {
      role: view.isTree ? 'treegrid' : 'grid',
      'aria-label': label,
      'aria-rowcount': view.tree.size + (host.hideColumnHeaders ? 0 : 1) + Number(host.showTotals),
      'aria-colcount': view.columns.count,
      'aria-multiselectable': host.selectionMode === 'extended' || null,
      'aria-readonly': !host.editable || null,
      'aria-disabled': isDisabled(host) || null,
      'aria-busy': this.arranging.isBusy || null,
      tabindex: host.editable || isDisabled(host) ? -1 : 0,
    });
    editor.hidden = !host.editable;
    input.disabled = isDisabled(host);
    if (!editing.isOpen) setAttribute(input, 'aria-label', label);
    if (hadFocus && !editing.isOpen) this.focus();
  }
}
