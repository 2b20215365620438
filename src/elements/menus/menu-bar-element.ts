import { html, nothing } from 'lit';
import { Action, MenuBarManager } from '../../actions/index.js';
import { iconStyles } from '../shared/icon.js';
import { isTyping } from '../shared/keys.js';
import { theme } from '../shared/theme.js';
import { arrowsOf, hasMnemonic, stepFrom, TypeAhead } from './item-keys.js';
import { popupOf, renderMenuItem, type Entry } from './item-templates.js';
import { ManagerElement } from './manager-element.js';
import { barStyles, menuBarStyles, menuStyles } from './menu-styles.js';
import type { PopupFocus } from './popup-menus.js';

/**
 * A row of menus, from `<pyface-menu>` children or a `MenuBarManager`. F10 moves focus to it, and Alt
 * with a mnemonic opens a menu. It wraps when it is too long.
 *
 * @tag pyface-menu-bar
 * @csspart bar - The row.
 */
export class MenuBarElement extends ManagerElement<MenuBarManager> {
  static override styles = [theme, iconStyles, menuStyles, barStyles, menuBarStyles];

  /** The index of the item that Tab stops at. */
  #current = 0;
  /** The click that follows a hover onto another menu must not close it again. */
  #wasOpenedByHover = false;
  readonly #typeAhead = new TypeAhead();

  constructor() {
    super(MenuBarManager);
  }

  /** Focuses the item that was used last. */
  override focus(options?: FocusOptions): void {
    this.#items()[this.#current]?.focus(options);
  }

  /** @internal */
  protected override sideways(step: 1 | -1): void {
    const count = this.#items().length;
    this.#goTo((this.#current + step + count) % count, 'first');
  }

  /** @internal */
  protected override handleWindowKey(event: KeyboardEvent): boolean {
    const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
    if (ctrlKey || metaKey || shiftKey || event.getModifierState('AltGraph')) return false;
    const index = altKey ? this.#entries().findIndex(({ item, enabled }) => enabled && hasMnemonic(item, key)) : -1;
    if ((index < 0 && (key !== 'F10' || altKey)) || !this.checkVisibility()) return false;
    this.rememberFocus();
    if (index < 0) this.#goTo(0);
    else this.#use(index, 'first');
    return true;
  }

  #entries(): Entry[] {
    return this.manager.shown().map((entry) => ({ ...entry, enabled: entry.enabled && !this.disabled }));
  }

  #items(): HTMLElement[] {
    return [...this.renderRoot.querySelectorAll<HTMLElement>('.bar > .item')];
  }

  #indexOf(event: Event): number {
    return this.#items().findIndex((item) => item.contains(event.target as Node));
  }

  /** Focuses an item and, with `focus`, opens its menu if it has one. */
  #goTo(index: number, focus?: PopupFocus): void {
    const [entry, anchor] = [this.#entries()[index], this.#items()[index]];
    if (!entry || !anchor) return;
    this.#current = index;
    this.#wasOpenedByHover = false;
    anchor.focus();
    this.menus.close();
    if (focus && entry.enabled && popupOf(entry.item))
      this.menus.open({ item: entry.item, anchor, side: 'below' }, focus);
    this.requestUpdate();
  }

  #use(index: number, focus: PopupFocus): void {
    const entry = this.#entries()[index];
    this.#goTo(index, focus);
    if (!entry?.enabled || popupOf(entry.item) || !(entry.item instanceof Action)) return;
    this.restoreFocus();
    entry.item.activate();
  }

  #onClick(event: Event): void {
    const index = this.#indexOf(event);
    if (this.menus.root && index === this.#current && !this.#wasOpenedByHover) {
      this.menus.close();
      this.restoreFocus();
    } else {
      this.#use(index, 'panel');
    }
  }

  #onHover(event: PointerEvent): void {
    const index = this.#indexOf(event);
    const entry = this.#entries()[index];
    if (!this.menus.root || index === this.#current || !entry?.enabled || !popupOf(entry.item)) return;
    this.#goTo(index, 'panel');
    this.#wasOpenedByHover = true;
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    const index = this.#indexOf(event);
    const items = this.#entries().map(({ item }) => item);
    const next = stepFrom(index, items.length, key, arrowsOf(this, 'horizontal'));
    const marked = items.findIndex((item) => hasMnemonic(item, key));
    if (next !== undefined) this.#goTo(next);
    else if (key === 'Enter' || key === ' ') this.#use(index, 'first');
    else if (key === 'ArrowDown' || key === 'ArrowUp') this.#goTo(index, key === 'ArrowUp' ? 'last' : 'first');
    else if (isTyping(event) && marked >= 0) this.#use(marked, 'first');
    else if (isTyping(event)) this.#goTo(this.#typeAhead.find(event, items, index) ?? index);
    else if (key !== 'Escape' || !this.restoreFocus()) return;
    event.preventDefault();
  }

  protected override render() {
    const entries = this.#entries();
    this.#current = Math.max(0, Math.min(this.#current, entries.length - 1));
    return html`
      <div
        class="bar"
        part="bar"
        role="menubar"
        aria-label=${this.manager.label || (this.ariaLabel ?? nothing)}
        ?hidden=${!this.manager.visible || entries.length === 0}
        @click=${this.#onClick}
        @pointermove=${this.#onHover}
        @keydown=${this.#onKeyDown}
      >
        ${entries.map((entry, index) =>
          renderMenuItem(entry, this.menus.root?.item === entry.item, index === this.#current ? 0 : -1),
        )}
      </div>
      ${this.menus.render()}
    `;
  }
}
