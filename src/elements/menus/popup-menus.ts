/**
 * The open menus of one element. They are popovers, so no ancestor can clip them, and they are siblings
 * in the DOM and not nested, so that a key or a click in one never passes through another.
 */

import { html, nothing, type ReactiveController, type ReactiveControllerHost } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { Action, ActionContainer, actionLabels, type ActionItem } from '../../actions/index.js';
import { boxOf } from '../shared/boxes.js';
import { flatTree, focusFirst } from '../shared/focus.js';
import { escapeInside, isTaken, isTyping, keyOf, stopHeldKey } from '../shared/keys.js';
import { isElement, isNode, listenAround, windowOf } from '../shared/place.js';
import { showPopover } from '../shared/top-layer.js';
import { arrowsOf, hasMnemonic, stepFrom, TypeAhead } from './item-keys.js';
import { isWidget, popupOf, renderMenuItem, type Entry } from './item-templates.js';
import { placePopup } from './place-popup.js';

/** Long enough to cross a neighbouring row on the way to a submenu. */
const HOVER_MS = 220;

export interface Popup {
  /** The menu, or the widget action, that it shows. */
  readonly item: ActionItem;
  readonly anchor: HTMLElement | DOMRect;
  readonly side: 'below' | 'beside';
  /** The rows, if they are not the item's own. */
  readonly entries?: () => Entry[];
}

export type PopupFocus = 'first' | 'last' | 'panel' | 'none';

export interface PopupOwner {
  /** Renders now, so that focus can move in the same event. */
  flush(): void;
  /** The element of a widget action. */
  controlFor(action: Action): Element | null;
  /** Gives focus back to where the person was working, and tells whether there was such a place. */
  restoreFocus(): boolean;
  /** An arrow key led out of the menus, as it does to the next menu of a bar. */
  sideways(step: 1 | -1): void;
}

const entriesOf = ({ item, entries }: Popup) => entries?.() ?? (item instanceof ActionContainer ? item.shown() : []);

export class PopupMenus implements ReactiveController {
  #open: Popup[] = [];
  #listening: AbortController | undefined;
  /**
   * A modal dialog or a fullscreen element makes the rest of the page inert, menus and all. The only way to be
   * used over one is to be in a modal dialog too.
   */
  #isShielded = false;
  #hoverTimer: ReturnType<typeof setTimeout> | undefined;
  readonly #typeAhead = new TypeAhead();

  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement,
    private readonly owner: PopupOwner,
  ) {
    host.addController(this);
  }

  /** The menu that the others were opened from. */
  get root(): Popup | undefined {
    return this.#open[0];
  }

  /** Shows `popup` in place of whatever is open at `depth`. */
  open(popup: Popup, focus: PopupFocus, depth = 0): void {
    if (this.#open[depth]?.item !== popup.item || depth === 0) this.#open[depth] = popup;
    this.#trim(depth + 1);
    this.#listen();
    const panel = this.#panels()[depth];
    if (!panel || focus === 'none') return;
    const row = focus === 'panel' ? undefined : this.#rows(depth).at(focus === 'first' ? 0 : -1);
    if (!isWidget(popup.item) || !focusFirst(flatTree(panel))) (row ?? panel).focus();
    if (depth > 0 || this.#isShielded || this.#hasFocus(0) || !panel.offsetWidth) return;
    this.#isShielded = true;
    this.open(popup, focus);
  }

  /** Closes every menu. Focus that was in one goes back to where the person was working, else to the opener. */
  close({ toOpener = false } = {}): void {
    const anchor = this.root?.anchor;
    if (!anchor) return;
    const opener = isElement(anchor) ? anchor : null;
    const hadFocus = this.#hasFocus(0);
    this.#shield()?.close();
    if (hadFocus && ((toOpener && opener) || !this.owner.restoreFocus())) opener?.focus();
    this.#trim(0);
  }

  /** Drops a menu whose item was hidden, disabled or removed while it was open. */
  hostUpdate(): void {
    const gone = this.#open.findIndex((popup, depth) => {
      const parent = this.#open[depth - 1];
      if (!parent) return !popup.item.visible || !popup.item.enabled;
      return !entriesOf(parent).some(({ item, enabled }) => item === popup.item && enabled);
    });
    const anchor = this.#open[gone]?.anchor;
    if (!anchor) return;
    const hadFocus = this.#hasFocus(gone);
    this.#forget(gone);
    if (hadFocus && isElement(anchor)) anchor.focus();
  }

  hostUpdated(): void {
    const shield = this.#shield();
    if (shield?.isConnected && !shield.open) shield.showModal();
    for (const [depth, panel] of this.#panels().entries()) {
      const popup = this.#open[depth];
      if (!popup || !panel.isConnected) return;
      showPopover(panel);
      const { anchor, side } = popup;
      placePopup(panel, isElement(anchor) ? boxOf(anchor) : anchor, side);
    }
  }

  hostDisconnected(): void {
    this.#forget(0);
    this.host.requestUpdate();
  }

  render() {
    const panels = this.#renderPanels();
    return this.#isShielded
      ? html`<dialog class="shield" role="none" @cancel=${() => this.close()}>${panels}</dialog>`
      : panels;
  }

  #shield(): HTMLDialogElement | null | undefined {
    return this.host.shadowRoot?.querySelector<HTMLDialogElement>('.shield');
  }

  #renderPanels() {
    return repeat(
      [...this.#open],
      (popup) => popup,
      (popup, depth) => html`
        <div
          class="popup"
          part="menu"
          popover="manual"
          tabindex="-1"
          role=${popupOf(popup.item) ?? 'menu'}
          aria-label=${popup.item.label || (this.host.ariaLabel ?? nothing)}
          @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event, popup, depth)}
          @click=${(event: Event) => this.#use(depth, this.#rowOf(event, depth), 'panel')}
          @pointermove=${(event: PointerEvent) => this.#onHover(event, depth)}
          @contextmenu=${(event: Event) => isWidget(popup.item) || event.preventDefault()}
          @focusout=${(event: FocusEvent) => this.#closeUnlessInside(event.relatedTarget ? [event.relatedTarget] : null)}
        >
          ${popup.item instanceof Action ? this.owner.controlFor(popup.item) : this.#renderRows(popup, depth)}
        </div>
      `,
    );
  }

  #renderRows(popup: Popup, depth: number) {
    const entries = entriesOf(popup);
    if (entries.length === 0)
      return html`<div class="empty" role="menuitem" aria-disabled="true">${actionLabels.empty}</div>`;
    return entries.map((entry) => [
      entry.afterSeparator ? html`<hr part="separator" />` : nothing,
      renderMenuItem(entry, this.#open[depth + 1]?.item === entry.item),
    ]);
  }

  #panels(): HTMLElement[] {
    return [...(this.host.shadowRoot?.querySelectorAll<HTMLElement>('.popup') ?? [])];
  }

  /** Whether focus is in the menu at `depth`, or in one that it opened. */
  #hasFocus(depth: number): boolean {
    const focused = this.host.shadowRoot?.activeElement ?? null;
    return this.#panels().some((panel, index) => index >= depth && panel.contains(focused));
  }

  #rows(depth: number): HTMLElement[] {
    return [...(this.#panels()[depth]?.querySelectorAll<HTMLElement>(':scope > .item') ?? [])];
  }

  #rowOf(event: Event, depth: number): number {
    return this.#rows(depth).findIndex((row) => row.contains(event.target as Node));
  }

  #forget(depth: number): void {
    clearTimeout(this.#hoverTimer);
    this.#typeAhead.reset();
    this.#open.splice(depth);
    if (depth > 0) return;
    this.#isShielded = false;
    this.#shield()?.close();
    this.#listening?.abort();
    this.#listening = undefined;
  }

  #trim(depth: number): void {
    this.#forget(depth);
    this.owner.flush();
  }

  #listen(): void {
    if (this.#listening) return;
    const options = { capture: true, signal: (this.#listening = new AbortController()).signal };
    const view = windowOf(this.host);
    listenAround(this.host, 'pointerdown', (event) => this.#closeUnlessInside(event.composedPath()), options);
    for (const type of ['scroll', 'resize']) view.addEventListener(type, () => this.hostUpdated(), options);
    // A colour picker in a widget's panel is another window.
    const onBlur = () => this.#open.some(({ item }) => isWidget(item)) || this.close();
    view.addEventListener('blur', onBlur, { signal: options.signal });
  }

  #closeUnlessInside(path: readonly EventTarget[] | null): void {
    const anchor = this.root?.anchor;
    const ours = [...this.#panels(), ...(isElement(anchor) ? [anchor] : [])];
    if (!path || path.some((node) => isNode(node) && ours.some((each) => each.contains(node)))) return;
    // Rendering is left for later, since this may be called while focus leaves an element.
    this.#forget(0);
    this.host.requestUpdate();
  }

  /** Opens a row's submenu, or closes the menus and performs its action. */
  #use(depth: number, index: number, focus: PopupFocus): void {
    const [popup, anchor] = [this.#open[depth], this.#rows(depth)[index]];
    const entry = popup && entriesOf(popup)[index];
    if (!entry?.enabled || !anchor) return;
    const { item } = entry;
    if (popupOf(item)) {
      this.open({ item, anchor, side: 'beside' }, focus, depth + 1);
    } else if (item instanceof Action) {
      // Focus goes back first, so that a dialog which the action opens has the right place to return to.
      this.close();
      item.activate();
    }
  }

  #onHover(event: PointerEvent, depth: number): void {
    const index = this.#rowOf(event, depth);
    const row = this.#rows(depth)[index];
    if (event.pointerType === 'touch' || row?.matches(':focus')) return;
    clearTimeout(this.#hoverTimer);
    if (!row) return;
    row.focus({ preventScroll: true });
    this.#hoverTimer = setTimeout(() => {
      if (row.ariaHasPopup && !row.ariaDisabled) this.#use(depth, index, 'none');
      else this.#trim(depth + 1);
    }, HOVER_MS);
  }

  #onKeyDown(event: KeyboardEvent, popup: Popup, depth: number): void {
    if (
      isTaken(event) ||
      stopHeldKey(event) ||
      (event.key === 'Escape' && escapeInside(event.currentTarget as Element, event))
    )
      return;
    clearTimeout(this.#hoverTimer);
    if (event.key === 'Escape') {
      this.#back(depth);
    } else if (isWidget(popup.item)) {
      return;
    } else if (keyOf(event) === 'Tab') {
      this.close({ toOpener: true });
      return;
    } else if (!this.#navigate(event, popup, depth)) {
      return;
    }
    event.preventDefault();
  }

  #back(depth: number): void {
    const anchor = this.#open[depth]?.anchor;
    if (depth === 0 || !isElement(anchor)) {
      this.close({ toOpener: true });
      return;
    }
    anchor.focus();
    this.#trim(depth);
  }

  /** Tells whether the key meant something. */
  #navigate(event: KeyboardEvent, popup: Popup, depth: number): boolean {
    const rows = this.#rows(depth);
    const index = this.#rowOf(event, depth);
    const items = entriesOf(popup).map(({ item }) => item);
    const [back, forward] = arrowsOf(this.host, 'horizontal');
    const isFresh = !this.#typeAhead.continues(event);
    const { key } = event;
    let next = stepFrom(index, rows.length, key, arrowsOf(this.host, 'vertical'));

    if (key === 'Enter' || (key === ' ' && isFresh) || (key === forward && rows[index]?.ariaHasPopup)) {
      this.#use(depth, index, 'first');
    } else if (key === back && depth > 0) {
      this.#back(depth);
    } else if (key === back || key === forward) {
      this.owner.sideways(key === back ? -1 : 1);
    } else if (isTyping(event)) {
      const marked = isFresh ? [...items.entries()].filter(([, item]) => hasMnemonic(item, key)).map(([at]) => at) : [];
      // A mnemonic that two rows share goes from one to the other, and uses neither.
      next = marked.find((at) => at > index) ?? marked[0] ?? this.#typeAhead.find(event, items, index);
      if (marked.length === 1 && !rows[next ?? -1]?.ariaDisabled) {
        this.#use(depth, next ?? -1, 'first');
        return true;
      }
    } else if (next === undefined) {
      return false;
    }
    if (next === undefined) return true;
    rows[next]?.focus();
    if (this.#open.length > depth + 1) this.#trim(depth + 1);
    return true;
  }
}
