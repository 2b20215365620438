/** Docks and their panes, among which are the editors of a task. */

import type { DockElement, DockPaneElement } from '../../elements/index.js';
import type { Point } from '../../kiva/index.js';
import { describeValue } from '../../traits/index.js';
import { disablerOf, isVisible } from '../dom/state.js';
import { Disabled, TargetNotFound } from '../errors.js';
import { Index, Side } from '../locations.js';
import { Selected, SelectedIndices, SelectedText } from '../queries.js';
import { rule, type Rules } from '../target-registry.js';
import type { UIWrapper } from '../ui-wrapper.js';
import type { Aim, AimOptions } from './control.js';
import { ElementControl } from './element-control.js';
import { describeTarget, isDock, isDockPane } from './kinds.js';

/** The box that the dock draws for a pane, with the row of tabs if the pane is in front. */
export const frameOf = (pane: DockPaneElement) => pane.assignedSlot?.closest<HTMLElement>('[part=pane]') ?? undefined;

export function tabOf(pane: DockPaneElement): HTMLElement | undefined {
  const key = frameOf(pane)?.dataset.pane;
  const tabs = pane.parentElement?.shadowRoot?.querySelectorAll<HTMLElement>('[role=tab]') ?? [];
  return [...tabs].find((tab) => tab.dataset.pane === key);
}

/** A pane is clicked and dragged by its tab. With `at`, and at the end of a drag, it is its contents. */
export class PaneControl extends ElementControl {
  constructor(private readonly pane: DockPaneElement) {
    super(pane);
  }

  override aim(wrapper: UIWrapper, options: AimOptions = {}): Aim {
    const [tab, frame] = [tabOf(this.pane), frameOf(this.pane)];
    if (options.at) return super.aim(wrapper, options);
    if (options.purpose === 'drop' && frame && isVisible(frame)) return new ElementControl(frame).aim(wrapper, options);
    if (options.purpose === 'drag' && !tab) throw new Disabled(this.name, 'hidden', 'it has no tab to be dragged by');
    // Not the whole tab, whose middle may be its cross.
    const name = tab?.querySelector<HTMLElement>('.name');
    return name ? new ElementControl(name).aim(wrapper, options) : super.aim(wrapper, options);
  }

  override async focus(wrapper: UIWrapper): Promise<void> {
    const tab = tabOf(this.pane);
    if (tab && !isVisible(this.pane) && !disablerOf(tab)) {
      await wrapper.driver.click(this.aim(wrapper).point, 'left', 1);
      await (this.pane.parentElement as DockElement).updateComplete;
    }
    await super.focus(wrapper);
  }
}

/** Just inside an edge, as shares of a box from its top left. */
const SIDES = { left: [0, 0.5], right: [1, 0.5], top: [0.5, 0], bottom: [0.5, 1] } as const;

/** Within the dock's own margin for a side of the dock, and past it for a side of a pane. In CSS pixels. */
const INSET = { dock: 6, pane: 18 };

export class SideTarget {
  constructor(
    readonly owner: DockElement | DockPaneElement,
    readonly side: keyof typeof SIDES,
  ) {}
}

export class SideControl extends ElementControl {
  constructor(private readonly target: SideTarget) {
    super((isDockPane(target.owner) && frameOf(target.owner)) || target.owner);
  }

  override aim(wrapper: UIWrapper, { purpose }: AimOptions = {}): Aim {
    const { owner, side } = this.target;
    const { width, height } = this.element.getBoundingClientRect();
    const [across, down] = SIDES[side];
    const inset = isDock(owner) ? INSET.dock : INSET.pane;
    // A drop on a row of tabs would join them.
    const bar = isDock(owner) ? null : this.element.querySelector('[part=tab-bar]');
    const top = bar ? bar.getBoundingClientRect().height + 2 : inset;
    const at: Point = [inset + across * (width - 2 * inset), top + down * (height - top - inset)];
    return super.aim(wrapper, { at, purpose });
  }
}

const panesOf = (dock: DockElement) => [...dock.children].filter(isDockPane);
const inFront = (dock: DockElement) => panesOf(dock).filter(isVisible);
const hasSides = (target: unknown) => isDock(target) || isDockPane(target);

export const dockRules: Rules = {
  interactions: [
    rule(isDock, Selected, ({ target }) => inFront(target)),
    rule(isDock, SelectedIndices, ({ target }) => inFront(target).map((pane) => panesOf(target).indexOf(pane))),
    rule(
      isDock,
      SelectedText,
      ({ target }) =>
        inFront(target)
          .map(({ heading }) => heading)
          .join('\n') || null,
    ),
  ],
  locations: [
    rule(isDock, Index, ({ target }, { index }) => panesOf(target)[index]),
    rule(hasSides, Side, ({ target }, { side }) => {
      if (Object.hasOwn(SIDES, side)) return new SideTarget(target, side);
      const sides = Object.keys(SIDES).join(', ');
      throw new TargetNotFound(`${describeValue(side)} is not a side of ${describeTarget(target)}. It has: ${sides}.`);
    }),
  ],
};
