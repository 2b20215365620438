/**
 * Actions and menus. Their tags and models are data, and what is drawn for one exists only while its menu is
 * open, so using one opens the menus on the way to it.
 */

import type { Action, ActionContainer, ActionItem } from '../../actions/index.js';
import { checkUsable, disablerOf, isVisible } from '../dom/state.js';
import { Disabled } from '../errors.js';
import { MouseClick } from '../interactions.js';
import { Index } from '../locations.js';
import { DisplayedText, IsChecked } from '../queries.js';
import { rule, type Rules } from '../target-registry.js';
import type { UIWrapper } from '../ui-wrapper.js';
import { rendered } from '../waiting.js';
import { click, type Aim, type AimOptions, type Control } from './control.js';
import { ElementControl, partOf } from './element-control.js';
import { describeTarget, isActionTag, isMenuHost, MenuEntry, type MenuHost } from './kinds.js';

const isMenu = (item: ActionItem): item is ActionContainer => 'shown' in item;

/** The entry that a target is, or that it stands for as a tag inside a menu or a bar. */
export function entryOf(target: unknown): MenuEntry | undefined {
  if (target instanceof MenuEntry) return target;
  if (!isActionTag(target) && !isMenuHost(target)) return undefined;
  let host: HTMLElement = target;
  while (isMenuHost(host.parentElement)) host = host.parentElement;
  if (host === target || !isMenuHost(host)) return undefined;
  return new MenuEntry(host, isActionTag(target) ? target.action : target.manager);
}

/** The entry of a menu or a bar, be it the outermost or not. */
function menuOf(target: unknown): { host: MenuHost; menu: ActionContainer } | undefined {
  const entry = entryOf(target);
  if (entry) return isMenu(entry.item) ? { host: entry.host, menu: entry.item } : undefined;
  return isMenuHost(target) ? { host: target, menu: target.manager } : undefined;
}

/** Everything inside a menu or a bar, but for groups, which are not drawn. */
export function entriesIn(target: unknown): MenuEntry[] {
  const found = menuOf(target);
  return found?.menu.walk().flatMap((item) => ('separator' in item ? [] : new MenuEntry(found.host, item))) ?? [];
}

interface Step {
  readonly index: number;
  readonly enabled: boolean;
}

/** The rows that lead to an item, or `null` if it or a menu on the way is not visible. */
function pathTo(wanted: ActionItem, menu: ActionContainer): Step[] | null {
  for (const [index, { item, enabled }] of menu.shown().entries()) {
    const rest = item === wanted ? [] : isMenu(item) && pathTo(wanted, item);
    if (rest) return [{ index, enabled }, ...rest];
  }
  return null;
}

const all = (root: ParentNode | null | undefined, selector: string) => [
  ...(root?.querySelectorAll<HTMLElement>(selector) ?? []),
];

/** What to click in turn to reach an item. Those in menus that are not open are missing. */
function drawnPath(host: MenuHost, path: readonly Step[]): (HTMLElement | null | undefined)[] {
  const [first = 0, ...rest] = path.map(({ index }) => index);
  const bar = partOf(host, 'bar');
  const panels = all(host.shadowRoot, '[part=menu]');
  const through = (opener: HTMLElement | null | undefined, indices: readonly number[]) => {
    const drawn = opener ? [opener] : [];
    return indices.reduce<(HTMLElement | undefined)[]>((rows, index, depth) => {
      const isOpen = rows.length === 0 || rows.at(-1)?.ariaExpanded === 'true';
      return [...rows, isOpen ? all(panels[depth], ':scope > [part=item]')[index] : undefined];
    }, drawn);
  };
  if (!bar) return through(partOf(host, 'button'), [first, ...rest]);
  const cells = [...bar.children] as HTMLElement[];
  const cell = cells[first];
  if (!cell?.hidden)
    return through(cell?.querySelector<HTMLElement>(':scope > :is([part~=tool], .widget)') ?? cell, rest);
  const overflowed = cells.filter((each) => each.hidden);
  return through(partOf(host, 'more'), [overflowed.indexOf(cell), ...rest]);
}

export class EntryControl implements Control {
  readonly #name: string;

  constructor(private readonly entry: MenuEntry) {
    this.#name = describeTarget(entry);
  }

  isVisible(): boolean {
    const drawn = this.#drawn().at(-1);
    return drawn ? isVisible(drawn) : false;
  }

  isEnabled(): boolean {
    const { host, item } = this.entry;
    return !disablerOf(host) && (pathTo(item, host.manager) ?? [item]).every(({ enabled }) => enabled);
  }

  async aim(wrapper: UIWrapper, options: AimOptions): Promise<Aim> {
    return new ElementControl(await this.#open(wrapper)).aim(wrapper, options);
  }

  async focus(wrapper: UIWrapper): Promise<void> {
    await new ElementControl(await this.#open(wrapper)).focus(wrapper);
  }

  #drawn(): (HTMLElement | null | undefined)[] {
    const { host, item } = this.entry;
    const path = pathTo(item, host.manager);
    return path ? drawnPath(host, path) : [];
  }

  /** Opens the menus that lead to the item, and gives what is drawn for it. */
  async #open(wrapper: UIWrapper): Promise<HTMLElement> {
    const name = this.#name;
    const { length } = this.#drawn();
    if (length === 0) throw new Disabled(name, 'hidden', 'it, or a menu or a group around it, is not visible');
    if (!this.isEnabled()) throw new Disabled(name, 'disabled', 'it, or a menu or a group around it, is not enabled');
    for (let depth = 0; ; depth++) {
      const drawn = this.#drawn()[depth];
      if (!drawn) throw new Disabled(name, 'hidden', 'its menu is not open');
      checkUsable(drawn, name);
      if (depth === length - 1) return drawn;
      if (drawn.ariaExpanded === 'true') continue;
      const control = new ElementControl(drawn);
      await click(wrapper, control, new MouseClick());
      await rendered();
    }
  }
}

const itemOf = (target: unknown) => entryOf(target)?.item as Partial<Action> | undefined;
const isEntry = (target: unknown): target is unknown => itemOf(target) !== undefined;
const isCheckable = (target: unknown): target is unknown => /^(toggle|radio)$/.test(itemOf(target)?.style ?? '');
const hasEntries = (target: unknown): target is unknown => menuOf(target) !== undefined;

export const menuRules: Rules = {
  interactions: [
    rule(isEntry, DisplayedText, ({ target }) => itemOf(target)?.label),
    rule(isCheckable, IsChecked, ({ target }) => itemOf(target)?.checked),
  ],
  locations: [
    rule(hasEntries, Index, ({ target }, { index }) => {
      const found = menuOf(target);
      const item = found?.menu.shown()[index]?.item;
      return found && item && new MenuEntry(found.host, item);
    }),
  ],
};
