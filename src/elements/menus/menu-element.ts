import { html, nothing, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { MenuManager } from '../../actions/index.js';
import { boxOf } from '../shared/boxes.js';
import { iconStyles, renderIcon } from '../shared/icon.js';
import { ObserveController } from '../shared/observe-controller.js';
import { theme } from '../shared/theme.js';
import { CHEVRON_DOWN, renderName } from './item-templates.js';
import { watchLongPress } from './long-press.js';
import { ManagerElement } from './manager-element.js';
import { menuButtonStyles, menuStyles, toolStyles } from './menu-styles.js';

/**
 * A menu. Inside a bar or another menu, it is one of theirs. With `for` or `target`, it is that element's
 * context menu. Otherwise, if it has a name, it shows a button that opens it.
 *
 * @tag pyface-menu
 * @csspart button - The button that opens it.
 */
export class MenuElement extends ManagerElement<MenuManager> {
  static override styles = [theme, iconStyles, menuStyles, toolStyles, menuButtonStyles];

  /** The `id` of the element whose context menu this is. */
  @property() for = '';
  /** The element whose context menu this is, in place of `for`. */
  @property({ attribute: false }) target: Element | null = null;

  readonly #listening = new ObserveController(this, () => {
    const scope = this.target ?? (this.for ? this.getRootNode() : null);
    const listening = new AbortController();
    const onPress = (event: Event) =>
      this.#isFor(event) && watchLongPress(event as PointerEvent, () => this.menus.root !== undefined);
    // Listening above the element named by `for` finds it even if it arrives later.
    scope?.addEventListener('contextmenu', (event) => this.#onContextMenu(event as MouseEvent), listening);
    scope?.addEventListener('pointerdown', onPress, { capture: true, signal: listening.signal });
    return [() => listening.abort()];
  });

  constructor() {
    super(MenuManager);
  }

  /** Opens it at a point of the viewport. */
  showAt(clientX: number, clientY: number): void {
    if (!this.isUsable() || !this.isConnected) return;
    this.rememberFocus();
    this.menus.open({ item: this.manager, anchor: new DOMRect(clientX, clientY), side: 'beside' }, 'panel');
  }

  /** Closes it, if it is open. */
  close(): void {
    this.menus.close();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (changed.has('for') || changed.has('target')) this.#listening.refresh();
  }

  #isFor(event: Event): boolean {
    const target = this.target ?? (this.getRootNode() as Document).getElementById(this.for);
    return target !== null && event.composedPath().includes(target) && this.isUsable();
  }

  #onContextMenu(event: MouseEvent): void {
    if (event.defaultPrevented || !this.#isFor(event)) return;
    event.preventDefault();
    // For the Menu key, the browser gives a point of the focused element, which may be a whole table.
    const [focused] = event.composedPath() as [Element];
    const id = event.button === 2 || event.ctrlKey ? null : focused.getAttribute('aria-activedescendant');
    const active = id ? (focused.getRootNode() as Document).getElementById(id) : null;
    const box = active && boxOf(active);
    if (box?.width) this.showAt(box.left + box.width / 2, box.bottom);
    else this.showAt(event.clientX, event.clientY);
  }

  #onButton(event: MouseEvent | KeyboardEvent): void {
    const key = 'key' in event ? event.key : undefined;
    if (key && key !== 'ArrowDown' && key !== 'ArrowUp') return;
    event.preventDefault();
    const popup = { item: this.manager, anchor: event.currentTarget as HTMLElement, side: 'below' } as const;
    if (this.menus.root && !key) this.menus.close();
    else this.menus.open(popup, key === 'ArrowUp' ? 'last' : event.detail ? 'panel' : 'first');
  }

  #renderButton() {
    const { manager } = this;
    return html`
      <button
        class="tool"
        part="button"
        aria-haspopup="menu"
        aria-expanded=${!!this.menus.root}
        ?disabled=${!this.isUsable()}
        @click=${this.#onButton}
        @keydown=${this.#onButton}
      >
        ${renderIcon(manager.image)}${renderName(manager)}${renderIcon(CHEVRON_DOWN)}
      </button>
    `;
  }

  protected override render() {
    const hasButton = this.manager.name && this.manager.visible && !this.for && !this.target && !this.isNested();
    return html`${hasButton ? this.#renderButton() : nothing}${this.menus.render()}`;
  }
}
