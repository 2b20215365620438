import { html, nothing, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { repeat } from 'lit/directives/repeat.js';
import { Action, actionLabels, MenuManager, ToolBarManager, type ActionItem } from '../../actions/index.js';
import { assignSlot } from '../shared/assign-slots.js';
import { make } from '../shared/dom.js';
import { iconStyles, renderIcon } from '../shared/icon.js';
import { theme } from '../shared/theme.js';
import { arrowsOf, stepFrom } from './item-keys.js';
import { checkStyleOf, CHEVRON_DOWN, isChecked, isWidget, keysOf, popupOf, type Entry } from './item-templates.js';
import { ManagerElement } from './manager-element.js';
import { barStyles, menuStyles, toolBarStyles, toolStyles } from './menu-styles.js';
import { OverflowController } from './overflow-controller.js';
import type { Popup } from './popup-menus.js';
import { WidgetControls } from './widget-controls.js';

const MORE_ICON = 'm6 7 5 5-5 5m7-10 5 5-5 5';

/**
 * A row or a column of tools, from child tags or a `ToolBarManager`. A child that is not an action, a
 * menu or an `<hr>`, such as a field, is shown in its place. Tools that do not fit move into a menu.
 *
 * @tag pyface-tool-bar
 * @csspart bar - The row.
 * @csspart tool - Each button.
 * @csspart more - The button that opens the tools which do not fit.
 */
export class ToolBarElement extends ManagerElement<ToolBarManager> {
  static override styles = [theme, iconStyles, menuStyles, toolStyles, barStyles, toolBarStyles];

  /** The direction of a bar that is made from tags. */
  @property() orientation: 'horizontal' | 'vertical' = 'horizontal';
  /** Whether the tools of a bar made from tags show their names beside their images. */
  @property({ type: Boolean, attribute: 'show-tool-names' }) showToolNames = false;

  /** The button that Tab stops at. */
  #current: HTMLElement | undefined;
  readonly #overflow = new OverflowController(this, () => this.#setTabStop());
  readonly #controls = new WidgetControls(this, 'horizontal');
  readonly #more = new MenuManager();

  constructor() {
    super(ToolBarManager);
  }

  /** Focuses the tool that was used last. */
  override focus(options?: FocusOptions): void {
    this.#current?.focus(options);
  }

  /** @internal */
  protected override describe(item: ActionItem): void {
    super.describe(item);
    const orientation = this.orientation === 'vertical' ? 'vertical' : 'horizontal';
    Object.assign(item, { orientation, showToolNames: this.showToolNames });
  }

  /** @internal */
  protected override itemForOther(child: Element): Action {
    const controlFactory = () => {
      const slot = make('slot');
      assignSlot(slot, child);
      return slot;
    };
    return new Action({ style: 'widget', controlFactory });
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#setTabStop();
  }

  #entries(): Entry[] {
    return this.manager.shown().map((entry) => ({ ...entry, enabled: entry.enabled && !this.disabled }));
  }

  #tools(): HTMLElement[] {
    return [...this.renderRoot.querySelectorAll<HTMLElement>('.cell:not([hidden]) > .tool')];
  }

  #setTabStop(wanted = this.#current): void {
    const tools = this.#tools();
    this.#current = tools.find((tool) => tool === wanted) ?? tools.find((tool) => !tool.ariaDisabled) ?? tools[0];
    for (const tool of tools) tool.tabIndex = tool === this.#current ? 0 : -1;
  }

  #onKeyDown(event: KeyboardEvent): void {
    const tools = this.#tools();
    const index = tools.indexOf(event.target as HTMLElement);
    const { orientation } = this.manager;
    const [, opens] = arrowsOf(this, orientation === 'vertical' ? 'horizontal' : 'vertical');
    const next = stepFrom(index, tools.length, event.key, arrowsOf(this, orientation));
    if (index < 0) return;
    if (next !== undefined) tools[next]?.focus();
    else if (event.key === opens && tools[index]?.ariaHasPopup) tools[index].click();
    else return;
    event.preventDefault();
  }

  #use(event: MouseEvent, { item, enabled }: Entry, entries?: Popup['entries']): void {
    const anchor = event.currentTarget as HTMLElement;
    const side = this.manager.orientation === 'vertical' ? 'beside' : 'below';
    if (!enabled) return;
    if (item instanceof Action) item.activate();
    else if (this.menus.root?.item === item) this.menus.close();
    else this.menus.open({ item, anchor, side, entries }, event.detail ? 'panel' : 'first');
  }

  #overflowed(): Entry[] {
    const entries = this.#entries().filter((_, index) => this.#overflow.hidden.has(index));
    return entries.map((entry, index) => ({ ...entry, afterSeparator: entry.afterSeparator && index > 0 }));
  }

  #renderTool(entry: Entry, entries?: Popup['entries']) {
    const { item, enabled } = entry;
    const isMore = item === this.#more;
    const [keys, popup] = [keysOf(item), popupOf(item)];
    const showsName = !item.image || (this.manager.showToolNames && !isMore);
    return html`
      <button
        class="tool"
        part=${isMore ? 'tool more' : 'tool'}
        title=${(item.tooltip || item.label) + (keys ? ` (${keys.text})` : '')}
        aria-label=${item.label || item.tooltip}
        aria-disabled=${enabled ? nothing : 'true'}
        aria-pressed=${checkStyleOf(item) ? isChecked(item) : nothing}
        aria-haspopup=${popup ?? nothing}
        aria-expanded=${popup ? this.menus.root?.item === item : nothing}
        aria-keyshortcuts=${keys?.ariaText ?? nothing}
        @click=${(event: MouseEvent) => this.#use(event, entry, entries)}
        @focus=${(event: Event) => this.#setTabStop(event.target as HTMLElement)}
      >
        ${renderIcon(item.image)}${showsName ? html`<span class="name">${item.label}</span>` : nothing}
        ${renderIcon(popup && !isMore ? CHEVRON_DOWN : '')}
      </button>
    `;
  }

  #renderCell(entry: Entry) {
    const { item, enabled, afterSeparator } = entry;
    const across = this.manager.orientation === 'vertical' ? 'horizontal' : 'vertical';
    const control = isWidget(item) && this.#controls.get(item as Action, enabled);
    return html`
      <div class="cell">
        ${afterSeparator ? html`<hr part="separator" aria-orientation=${across} />` : nothing}
        ${control === false ? this.#renderTool(entry) : html`<div class="widget" ?inert=${!enabled}>${control}</div>`}
      </div>
    `;
  }

  protected override render() {
    const { manager } = this;
    const more = Object.assign(this.#more, { name: actionLabels.more, image: MORE_ICON });
    const entries = this.#entries();
    // By item, so that a focused tool or field stays put when others come and go.
    const keyOf = (entry: Entry, index: number) =>
      entries.findIndex(({ item }) => item === entry.item) < index ? index : entry.item;
    return html`
      <div
        class="bar"
        part="bar"
        role="toolbar"
        aria-label=${manager.label || (this.ariaLabel ?? nothing)}
        aria-orientation=${manager.orientation}
        ?hidden=${!manager.visible}
        @keydown=${this.#onKeyDown}
      >
        ${repeat(entries, keyOf, (entry) => this.#renderCell(entry))}
        <div class="cell" hidden>
          ${this.#renderTool({ item: more, enabled: !this.disabled, afterSeparator: false }, () => this.#overflowed())}
        </div>
      </div>
      ${this.menus.render()}
    `;
  }
}
