/** The helpers that relate each item to the next: `horizontal`, `vertical` and `align`. */

import { describeValue } from '../traits/index.js';
import { checkAnchor, splitOptions } from './arguments.js';
import { DeferredConstraints, DeferredConstraintsFunction } from './deferred.js';
import { LayoutError } from './errors.js';
import { LinearExpression, type LinearConstraint } from './expression.js';
import { isConstrainable, type AnchorName, type Constrainable } from './layout-box.js';
import { DEFAULT_SPACING, EqSpacer, Spacer } from './spacers.js';

/** A thing to place, an anchor, or the gap between two of them. `null` is skipped. */
export type LayoutItem = Constrainable | LinearExpression | Spacer | number | null;

export interface SequenceOptions {
  /** The gap wherever the items give none. */
  readonly spacing?: number;
}

type Placed = Constrainable | LinearExpression;

/** Which anchor of one item meets which of the next, and whether the sequence runs against its axis. */
export interface Direction {
  readonly from: AnchorName;
  readonly to: AnchorName;
  readonly backwards: boolean;
}

export const RIGHTWARDS: Direction = { from: 'right', to: 'left', backwards: false };
export const DOWNWARDS: Direction = { from: 'bottom', to: 'top', backwards: true };

export function isGap(item: LayoutItem | undefined): item is Spacer | number {
  return typeof item === 'number' || item instanceof Spacer;
}

/** Drops `null`, and refuses what is not an item and two gaps in a row. */
export function checkItems(helper: string, given: readonly LayoutItem[]): NonNullable<LayoutItem>[] {
  const items = given.filter((item) => item !== null);
  for (const [index, item] of items.entries()) {
    const where = `Item ${index + 1} of ${helper}()`;
    if (!isGap(item) && !(item instanceof LinearExpression) && !isConstrainable(item)) {
      const hint = Array.isArray(item) ? ' Spread a list with "...".' : '';
      throw new LayoutError(
        `${where} must be a component, a box, an anchor, a spacer or a number, not ${describeValue(item)}.${hint}`,
      );
    }
    if (isGap(item) && isGap(items[index - 1]))
      throw new LayoutError(`${where} is a gap, and so is the one before it.`);
  }
  return items.map((item) => (typeof item === 'number' ? new EqSpacer(item) : item));
}

/** The constraints between neighbours. `items` has been checked, and starts and ends with no gap. */
export function chain(
  items: readonly LayoutItem[],
  { from, to, backwards }: Direction,
  spacing: Spacer,
): LinearConstraint[] {
  const anchor = (item: Placed, name: AnchorName) => (item instanceof LinearExpression ? item : item[name]);
  const constraints: LinearConstraint[] = [];
  let previous: Placed | undefined;
  let gap = spacing;
  for (const item of items as readonly (Placed | Spacer)[]) {
    if (item instanceof Spacer) {
      gap = item;
      continue;
    }
    if (previous) {
      const [first, second] = [anchor(previous, from), anchor(item, to)];
      constraints.push(...(backwards ? gap.constrain(second, first) : gap.constrain(first, second)));
    }
    previous = item;
    gap = spacing;
  }
  return constraints;
}

/** The constraints inside the boxes and grids among `items`. */
export function nestedConstraints(items: Iterable<unknown>): LinearConstraint[] {
  return [...items].flatMap((item) => (item instanceof DeferredConstraints ? item.getConstraints(null) : []));
}

type Args = readonly LayoutItem[] | readonly [...LayoutItem[], SequenceOptions];

function sequence(helper: string, direction: Direction, defaultSpacing: number, args: Args): DeferredConstraints {
  const [given, { spacing = defaultSpacing }] = splitOptions<LayoutItem, SequenceOptions>(helper, args, ['spacing']);
  const items = checkItems(helper, given);
  if (items.length === 1) throw new LayoutError(`${helper}() needs no items or at least two, and was given one.`);
  if (isGap(items[0]) || isGap(items.at(-1))) {
    throw new LayoutError(`${helper}() must start and end with a component, a box or an anchor, not with a gap.`);
  }
  const gap = new EqSpacer(spacing);
  return new DeferredConstraintsFunction(() => [chain(items, direction, gap), nestedConstraints(items)]);
}

/** Places items side by side from left to right, 10 apart by default. It says nothing of their heights. */
export function horizontal(...args: Args): DeferredConstraints {
  return sequence('horizontal', RIGHTWARDS, DEFAULT_SPACING, args);
}

/** Places items one under another, 10 apart by default. It says nothing of their widths. */
export function vertical(...args: Args): DeferredConstraints {
  return sequence('vertical', DOWNWARDS, DEFAULT_SPACING, args);
}

/** Makes one anchor the same on all items or, with gaps, larger on each than on the one before. */
export function align(anchor: AnchorName, ...args: Args): DeferredConstraints {
  return sequence('align', { from: checkAnchor(anchor), to: anchor, backwards: false }, 0, args);
}
