/** The menus that an element makes as they open: those of a dock's panes and of a data view's columns. */

import { describeValue } from '../../traits/index.js';
import { displayedText, isVisible } from '../dom/state.js';
import { elementsIn, isElement } from '../dom/tree.js';
import { TargetNotFound } from '../errors.js';
import { MouseClick } from '../interactions.js';
import { MenuItem } from '../locations.js';
import { rule, type Rules } from '../target-registry.js';
import type { UIWrapper } from '../ui-wrapper.js';
import { settle } from '../waiting.js';
import { click } from './control.js';
import { dataViewOf } from './data-views.js';
import { frameOf, PaneControl } from './docks.js';
import { ElementControl } from './element-control.js';
import { describeTarget, isDockPane } from './kinds.js';

const isHeader = (target: unknown) => isElement(target) && target.role === 'columnheader' && !!dataViewOf(target);
const hasMenu = (target: unknown): target is HTMLElement => isDockPane(target) || isHeader(target);

/** The open menus of an element, the innermost last. */
const menusIn = (root: ShadowRoot) => elementsIn(root).filter((each) => each.role === 'menu' && isVisible(each));

async function closeMenus({ driver }: UIWrapper, root: ShadowRoot): Promise<void> {
  for (let open = menusIn(root).length; open > 0; open--) {
    await driver.keyDown('Escape');
    await driver.keyUp('Escape');
    await settle(0);
  }
}

async function press(wrapper: UIWrapper, element: HTMLElement): Promise<void> {
  await click(wrapper, isDockPane(element) ? new PaneControl(element) : new ElementControl(element), new MouseClick());
  await settle(1);
}

/** It starts afresh each time, since a menu that is open may be another's, or out of date. */
async function findItem(wrapper: UIWrapper<HTMLElement>, { path }: MenuItem): Promise<HTMLElement | undefined> {
  const { target } = wrapper;
  const holder = (isDockPane(target) && frameOf(target)) || target;
  const root = holder.getRootNode() as ShadowRoot;
  await closeMenus(wrapper, root);
  if (!isVisible(holder)) await press(wrapper, target);
  let item = holder.querySelector<HTMLElement>('[part~=menu-button]');
  if (!item) throw new TargetNotFound(`There is no button for a menu on ${describeTarget(target)}.`);
  for (const label of path) {
    if (item.ariaExpanded !== 'true') await press(wrapper, item);
    const items = [...(menusIn(root).at(-1)?.querySelectorAll<HTMLElement>('[role^=menuitem]') ?? [])];
    const labels = items.map((each) => displayedText(each.querySelector<HTMLElement>('.label') ?? each));
    item = items[labels.indexOf(label)] ?? null;
    if (!item) {
      await closeMenus(wrapper, root);
      const known = labels.map(describeValue).join(', ') || 'none';
      throw new TargetNotFound(
        `The menu of ${describeTarget(target)} has no ${describeValue(label)}. It has: ${known}.`,
      );
    }
  }
  return item;
}

export const ownMenuRules: Rules = { interactions: [], locations: [rule(hasMenu, MenuItem, findItem)] };
