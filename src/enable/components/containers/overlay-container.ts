import type { Point } from '../../../kiva/index.js';
import { LayoutContainer } from './layout-container.js';

/** Gives every child its whole area, one over another. */
export class OverlayContainer extends LayoutContainer {
  static override readonly className: string = 'OverlayContainer';

  /** The largest that a child prefers, in each direction. */
  override getPreferredSize(): Point {
    const sizes = this.components.filter((child) => child.visible).map((child) => child.getPreferredSize());
    const largest = (axis: 0 | 1) => sizes.reduce((most, size) => Math.max(most, size[axis]), 0);
    return this.fixedPreferredSize ?? [largest(0) + this.hpadding, largest(1) + this.vpadding];
  }

  override performLayout(): void {
    for (const child of this.components) {
      child.batch(() => Object.assign(child, { outerPosition: [0, 0], outerBounds: this.bounds }));
    }
  }
}
