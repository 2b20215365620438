import type { ReactiveController } from 'lit';
import { dataViewLabels, type AbstractDataModel, type Arrangement } from '../../data-view/index.js';
import { Clipboard } from './clipboard.js';
import type { DataViewElement } from './data-view-element.js';

import { Headers } from './headers.js';
import { listenForKeys } from './keyboard.js';
import { optionalCode, type OptionalCode } from './optional-code.js';
import type { Editing } from './optional/editing.js';
import { Painter } from './painter.js';
import { setAttribute } from '../shared/dom.js';
import { createParts } from './parts.js';
import { Pointer } from './pointer.js';
import { Selecting } from './selecting.js';
import type { DataViewEvents } from './types.js';
import { NoData } from './view/no-data.js';
import { ViewModel, type ViewListener } from './view/view-model.js';
import { Viewport } from './viewport.js';

type Details = { [Type in Exclude<keyof DataViewEvents, 'error'>]: DataViewEvents[Type]['detail'] };

/** The element's ways of firing events, which are not public. */
export interface Emitter {
  emit<Type extends keyof Details>(type: Type, detail: Details[Type], init?: EventInit): boolean;
  emitError(error: unknown): string;
}

/** Something to tell the person. */
export interface Notice {
  readonly messages: readonly string[];
  readonly isError: boolean;
  readonly retry?: () => void;
}

/** Joins the controllers of one `<data-view>` to each other, to its elements and to its view model. */
export class Grid implements ReactiveController, ViewListener {
  readonly parts = createParts();
  readonly selecting = new Selecting(this);
  readonly viewport: Viewport;
  readonly painter: Painter;
  readonly pointer: Pointer;
  readonly headers: Headers;
  readonly emit: Emitter['emit'];
  view = new ViewModel(new NoData());
  isTree = false;
  notice: Notice | null = null;
  /** How many sorts and filters are under way. */
  #arranging = 0;
  /** Stands for this view in a model that loads on demand, which so never refers to the element. */
  readonly #viewer = {};
  #reported = '';
  #editing: Editing | null = null;
  /** The optional controllers that have been asked for. */
  readonly #requested = new Set<unknown>();
  /** Optional code on its way. The element's update is not complete until it has come. */
  readonly awaited = new Set<Promise<unknown>>();

  constructor(
    readonly host: DataViewElement,
    private readonly emitter: Emitter,
  ) {
    this.emit = emitter.emit;
    this.viewport = new Viewport(this);
    this.painter = new Painter(this);
    this.pointer = new Pointer(this);
    this.headers = new Headers(this);
    host.addController(new Clipboard(this));
    listenForKeys(this);
    host.addController(this);
  }

  /** `null` unless the view is editable. */
  get editing(): Editing | null {
    return this.host.editable ? this.#editing : null;
  }

  /** By its own property, or by a `<fieldset>` around it. */
  get isDisabled(): boolean {
    return this.host.disabled || this.host.matches(':disabled');
  }

  get isSorting(): boolean {
    return this.#arranging > 0;
  }

  /** Whether keys go to the grid, and not to a control inside it. */
  get hasFocus(): boolean {
    const active = this.host.shadowRoot?.activeElement;
    return active === this.parts.grid || active === this.parts.input;
  }

  hostUpdated(): void {
    const { editable, exporters, dropHandlers } = this.host;
    if (editable) this.#start(optionalCode.editing, ({ Editing }) => (this.#editing = new Editing(this)));
    else this.#editing?.cancel();
    if (exporters.length + dropHandlers.length > 0)
      this.#start(optionalCode.dragAndDrop, (code) => code.listenForDrags(this));
    this.refresh();
  }

  /** Runs `use` now if the code is here, and otherwise gives a promise that it has been run or reported. */
  withCode<Module>(code: OptionalCode<Module>, use: (module: Module) => unknown): Promise<void> | null {
    if (code.module) {
      use(code.module);
      return null;
    }
    const done = code
      .load()
      .then(use)
      .catch((error: unknown) => this.report(error))
      .then(() => {
        this.awaited.delete(done);
        this.update();
      });
    this.awaited.add(done);
    return done;
  }

  hostDisconnected(): void {
    this.view.model.showRows(this.#viewer);
  }

  setModel(model: AbstractDataModel | null): void {
    const view = new ViewModel(model ?? new NoData());
    this.#syncColumns(view);
    this.#editing?.cancel();
    this.view.listener = null;
    this.view.dispose();
    this.view.model.showRows(this.#viewer);
    this.view = view;
    this.isTree = false;
    view.listener = this;
    this.notice = null;
    this.#reported = '';
    this.viewport.reset();
    this.reread();
  }

  /** A model that did not say it was a tree has shown a row that can have children. */
  becomeTree(): void {
    this.isTree = true;
    queueMicrotask(() => this.reread());
  }

  focus(): void {
    (this.editing?.control ?? this.parts.grid).focus({ preventScroll: true });
  }

  /** Asks for a layout and a paint before the next frame. */
  update(): void {
    this.host.requestUpdate();
  }

  /** The same, after a change of the selection or of a width. */
  restyle(): void {
    this.painter.restyle();
    this.update();
  }

  /** The same, reading every cell in view again. */
  reread(): void {
    this.painter.invalidate();
    this.update();
  }

  /** Lays out and paints now. */
  refresh(): void {
    if (!this.host.isConnected || !this.parts.scroller.isConnected) return;
    try {
      this.#describe();
      this.painter.restyle();
      if (this.viewport.layout()) this.paint();
    } catch (error) {
      this.reportOnce(error);
    }
  }

  paint(): void {
    const focused = this.host.shadowRoot?.activeElement;
    this.painter.paint();
    this.editing?.place();
    // A control that a renderer made has gone with its row.
    if (focused && !focused.isConnected) this.focus();
  }

  showRows(start: number, end: number): void {
    this.view.model.showRows(this.#viewer, [start, end]);
  }

  async arrange(arrangement: Arrangement<unknown>): Promise<void> {
    this.#arranging++;
    this.reread();
    try {
      await this.view.arrange(arrangement);
    } finally {
      this.#arranging--;
      this.reread();
    }
    await this.host.updateComplete;
  }

  /** For when nobody is waiting to catch an error. */
  arrangeQuietly(arrangement: Arrangement<unknown>): void {
    this.arrange(arrangement).catch((error: unknown) => this.report(error));
  }

  willMove(): void {
    this.viewport.holdAnchor();
  }

  didMove(selectionChanged: boolean): void {
    this.#syncColumns(this.view);
    // Other data in the same model may be flat.
    if (this.view.tree.root.children.length === 0) this.isTree = false;
    this.viewport.followAnchor();
    this.reread();
    if (selectionChanged) this.selecting.changed();
  }

  valuesChanged(position: number | null): void {
    if (this.painter.invalidate(position)) this.update();
  }

  notify(notice: Notice | null): void {
    this.notice = notice;
    this.update();
  }

  /** Shows an error and fires `error`. */
  report(error: unknown, retry?: () => void): void {
    this.notify({ messages: [this.emitter.emitError(error)], isError: true, retry });
  }

  /** Reports only the first error in painting a model, which every frame would meet again. Gives the message. */
  reportOnce(error: unknown): string {
    const message = error instanceof Error ? error.message : String(error);
    if (this.#reported === '') {
      this.#reported = message || ' ';
      queueMicrotask(() => this.report(error));
    }
    return message;
  }

  /** Runs what a person asked for, and reports what it throws. */
  attempt<Result>(action: () => Result): Result | undefined {
    try {
      return action();
    } catch (error) {
      this.report(error);
      return undefined;
    }
  }

  #start<Module>(code: OptionalCode<Module>, use: (module: Module) => unknown): void {
    if (this.#requested.has(code)) return;
    this.#requested.add(code);
    void this.withCode(code, use);
  }

  #syncColumns({ model, columns, tree }: ViewModel): void {
    const count = model.getColumnCount();
    const hasRowHeader = !this.host.hideRowHeaders && (count > 0 || tree.size > 0);
    const isCurrent = columns.frozen === Number(hasRowHeader) && columns.count - columns.frozen === count;
    if (!isCurrent) columns.setColumns(count, hasRowHeader);
  }

  /** Brings the columns and the grid's own attributes up to date. */
  #describe(): void {
    const { host, view, editing, isDisabled } = this;
    const { grid, input, editor } = this.parts;
    const { model, columns, tree } = view;
    this.#syncColumns(view);
    this.isTree ||= model.isTree;
    const label = host.getAttribute('aria-label') ?? this.#labelledBy() ?? dataViewLabels.table;
    setAttribute(grid, 'role', this.isTree ? 'treegrid' : 'grid');
    setAttribute(grid, 'aria-label', label);
    setAttribute(grid, 'aria-rowcount', tree.size + (host.hideColumnHeaders ? 0 : 1));
    setAttribute(grid, 'aria-colcount', columns.count);
    setAttribute(grid, 'aria-multiselectable', host.selectionMode === 'extended' || null);
    setAttribute(grid, 'aria-readonly', !host.editable || null);
    setAttribute(grid, 'aria-disabled', isDisabled || null);
    setAttribute(grid, 'aria-busy', this.isSorting || null);
    const hadFocus = this.hasFocus;
    setAttribute(grid, 'tabindex', editing || isDisabled ? -1 : 0);
    editor.hidden = !editing;
    input.disabled = isDisabled;
    if (!editing?.isOpen) setAttribute(input, 'aria-label', label);
    if (hadFocus && !editing?.isOpen) this.focus();
  }

  /** An id does not reach into a shadow root, so the text is copied. */
  #labelledBy(): string | undefined {
    const root = this.host.getRootNode() as Document | ShadowRoot;
    return this.host
      .getAttribute('aria-labelledby')
      ?.split(/\s+/)
      .map((id) => root.getElementById(id)?.textContent ?? '')
      .join(' ');
  }
}
