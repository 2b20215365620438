/** Rows and columns by arithmetic: a solver takes seconds over what this does in a millisecond. */

import type { Point } from '../../../kiva/index.js';
import { booleanTrait, enumTrait, numberTrait, type TraitChange } from '../../../traits/index.js';
import { NODE } from '../../scene/keys.js';
import type { Component } from '../component.js';
import { LayoutContainer } from './layout-container.js';

const stretches = (child: Component, axis: 0 | 1) => child.resizable.includes(axis === 0 ? 'h' : 'v');
const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

export abstract class StackedContainer extends LayoutContainer.with({
  /** The gap between neighbours. */
  spacing: numberTrait(0, { minimum: 0 }),
  /** Where a child that does not stretch lies across the stack. `start` is the left or the top. */
  align: enumTrait(['start', 'center', 'end']),
  /** Whether the children run from right to left, or from the bottom up. */
  reversed: booleanTrait(),
}) {
  /** The axis that the children follow one another on: 0 for x, 1 for y. */
  protected abstract get axis(): 0 | 1;

  /** What the visible children prefer, side by side. */
  override getPreferredSize(): Point {
    const { axis } = this;
    const sizes = this.#shown().map((child) => child.getPreferredSize());
    const along = sum(sizes.map((size) => size[axis])) + this.spacing * Math.max(0, sizes.length - 1);
    const across = sizes.reduce((most, size) => Math.max(most, size[axis === 0 ? 1 : 0]), 0);
    const [width, height] = axis === 0 ? [along, across] : [across, along];
    return this.fixedPreferredSize ?? [width + this.hpadding, height + this.vpadding];
  }

  /**
   * Each child gets the size it prefers. Those that are `resizable` along the stack share what is left
   * equally, and give way in proportion when there is too little.
   */
  override performLayout(): void {
    const { axis, bounds, spacing } = this;
    const other = axis === 0 ? 1 : 0;
    const items = this.#shown().map((child) => ({ child, preferred: child.getPreferredSize() }));
    const flexible = items.filter(({ child }) => stretches(child, axis)).map(({ preferred }) => preferred[axis]);
    const spare = bounds[axis] - sum(items.map(({ preferred }) => preferred[axis])) - spacing * (items.length - 1);
    const shrink = spare < 0 ? Math.max(0, 1 + spare / sum(flexible)) : 1;
    const share = Math.max(0, spare) / flexible.length;
    const lean = { start: 0, center: 0.5, end: 1 }[this.align];
    // Where y is up, what starts at the top runs against its axis.
    const isYUp = !this[NODE].isYDown;
    const runsBackwards = (axis === 1 && isYUp) !== this.reversed;

    let offset = 0;
    for (const { child, preferred } of items) {
      const length = stretches(child, axis) ? preferred[axis] * shrink + share : preferred[axis];
      const breadth = stretches(child, other) ? bounds[other] : preferred[other];
      child.batch(() => {
        child.setOuterBounds(axis, length);
        child.setOuterBounds(other, breadth);
        child.setOuterPosition(axis, runsBackwards ? bounds[axis] - offset - length : offset);
        child.setOuterPosition(other, (bounds[other] - breadth) * (other === 1 && isYUp ? 1 - lean : lean));
      });
      offset += length + spacing;
    }
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (name === 'spacing' || name === 'align' || name === 'reversed') this.invalidateLayout();
  }

  #shown(): Component[] {
    return this.components.filter((child) => child.visible);
  }
}

/** Places its children in a row, from left to right. */
export class HStackedContainer extends StackedContainer {
  static override readonly className: string = 'HStackedContainer';

  protected get axis(): 0 {
    return 0;
  }
}

/** Places its children in a column, from the top down. */
export class VStackedContainer extends StackedContainer {
  static override readonly className: string = 'VStackedContainer';

  protected get axis(): 1 {
    return 1;
  }
}
