import { html, nothing } from 'lit';
import { Action, ActionContainer, type ActionItem } from '../../actions/index.js';
import { renderIcon } from '../shared/icon.js';

/** An item as it shows in one menu or bar. */
export type Entry = ReturnType<ActionContainer['shown']>[number];

export const CHEVRON_DOWN = 'm7 10 5 5 5-5';
const CHEVRON_FORWARD = 'm10 7 5 5-5 5';
const MARKS = { toggle: 'm5 12.5 4.5 4.5 9.5-10', radio: 'M12 9a3 3 0 1 0 .01 0zm0 2a1 1 0 1 0 .01 0z' };

/** `'toggle'` or `'radio'` for an action that can be checked. */
export function checkStyleOf(item: ActionItem): keyof typeof MARKS | undefined {
  return item instanceof Action && (item.style === 'toggle' || item.style === 'radio') ? item.style : undefined;
}

export const isChecked = (item: ActionItem) => item instanceof Action && item.checked;
export const isWidget = (item: ActionItem) => item instanceof Action && item.style === 'widget';

export function keysOf(item: ActionItem): { readonly text: string; readonly ariaText: string } | null {
  return item instanceof Action ? item.keys() : null;
}

/** What using the item opens, as `aria-haspopup` says it. In a menu, a widget has a panel of its own. */
export function popupOf(item: ActionItem): 'menu' | 'dialog' | undefined {
  if (item instanceof ActionContainer) return 'menu';
  return isWidget(item) ? 'dialog' : undefined;
}

export function renderName(item: ActionItem) {
  const { before, mnemonic, after } = item.splitName();
  return html`<span class="name">${before}${mnemonic ? html`<u>${mnemonic}</u>` : nothing}${after}</span>`;
}

/** A row of a menu or, with a `tabIndex` of its own, an item of a menu bar. */
export function renderMenuItem({ item, enabled }: Entry, isOpen: boolean, tabIndex = -1) {
  const style = checkStyleOf(item);
  const keys = keysOf(item);
  const popup = popupOf(item);
  return html`
    <div
      class=${item.image ? 'item pictured' : 'item'}
      part="item"
      role=${style === 'radio' ? 'menuitemradio' : style ? 'menuitemcheckbox' : 'menuitem'}
      tabindex=${tabIndex}
      title=${item.tooltip || nothing}
      aria-disabled=${enabled ? nothing : 'true'}
      aria-checked=${style ? isChecked(item) : nothing}
      aria-haspopup=${popup ?? nothing}
      aria-expanded=${popup ? isOpen : nothing}
      aria-keyshortcuts=${keys?.ariaText ?? nothing}
    >
      <span class="mark">${renderIcon(item.image || (style && isChecked(item) ? MARKS[style] : ''))}</span>
      ${renderName(item)}
      <span class="keys" aria-hidden="true"><bdi>${keys?.text}</bdi>${renderIcon(popup ? CHEVRON_FORWARD : '')}</span>
    </div>
  `;
}
