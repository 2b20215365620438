import { css, html, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { DockArea } from '../../tasks/index.js';
import { InvokerController } from '../frames/invoker-controller.js';
import { ConvertingElement } from '../shared/converting-element.js';
import { ON_UNLESS_FALSE } from '../shared/convert-text.js';

export interface DockPaneEvents {
  closing: CustomEvent<null>;
  closed: CustomEvent<null>;
}

/** What a pane asks of the dock that it is a child of. */
interface PaneHost {
  paneChanged(): void;
  reveal(pane: DockPaneElement): void;
}

/**
 * A pane of a `<pyface-dock>`, whose child it must be. A layout knows it by its `id`. It is closed while it is
 * `hidden`, and keeps its contents and its place meanwhile.
 *
 * @tag pyface-dock-pane
 * @slot - The contents. A single child fills the pane.
 * @fires closing - Before a person or `close()` closes it. Cancel it to keep the pane open.
 * @fires closed - After a person or `close()` has closed it.
 */
export class DockPaneElement extends ConvertingElement<DockPaneEvents> {
  static override styles = css`
    :host {
      display: flex;
      flex-direction: column;
      overflow: auto;
    }

    :host([hidden]) {
      display: none !important;
    }

    ::slotted(:only-child) {
      flex: auto;
      min-height: 0;
    }
  `;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden', 'id'];
  }

  /** The text of its tab. */
  @property() heading = '';
  /** Where it goes if the layout does not say. Panes of one area start as tabs. Those of the `center` stay there. */
  @property() area: DockArea = 'left';
  /** The width or height that its side starts with, in pixels. */
  @property({ type: Number }) size: number | null = null;
  /** Whether its tab shows that it has unsaved changes. */
  @property({ type: Boolean }) dirty = false;
  /** Whether a person can close it. Write `closable="false"` to forbid that. */
  @property(ON_UNLESS_FALSE) closable = true;
  /** Whether a person can move it. Write `movable="false"` to forbid that. */
  @property(ON_UNLESS_FALSE) movable = true;
  /** Whether a person can make it float. Write `floatable="false"` to forbid that. */
  @property(ON_UNLESS_FALSE) floatable = true;

  /** @internal Its name in a layout, where an `id` could clash with one of the page's. */
  paneKey = '';

  constructor() {
    super();
    new InvokerController(this);
  }

  /** Opens it if it is closed, brings it to the front, and gives it the focus. */
  show(): void {
    this.hidden = false;
    this.#host()?.reveal?.(this);
  }

  /** Closes it, unless a `closing` listener vetoes, and tells whether it is now closed. */
  close(): boolean {
    if (this.hidden) return true;
    if (!this.emit('closing', null, { bubbles: false, cancelable: true })) return false;
    this.hidden = true;
    this.emit('closed', null, { bubbles: false });
    return true;
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (name === 'hidden' || name === 'id') this.#host()?.paneChanged?.();
  }

  /** The tooltip is the tab's, and not that of everything inside. */
  protected override update(changed: PropertyValues): void {
    changed.delete('tooltip');
    super.update(changed);
    this.#host()?.paneChanged?.();
  }

  #host(): Partial<PaneHost> | null {
    return this.parentElement as Partial<PaneHost> | null;
  }

  protected override render() {
    return html`<slot></slot>`;
  }
}
