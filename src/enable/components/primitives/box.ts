import type { GraphicsContext } from '../../../kiva/index.js';
import { Shape } from './shape.js';

/** A rectangle. Its outline lies inside its bounds, as a CSS border does. */
export class Box extends Shape {
  static override readonly className: string = 'Box';

  /** @internal */
  override drawMainlayer(gc: GraphicsContext): void {
    const { inset } = this;
    this.applyStyle(gc);
    gc.drawRect([this.x + inset, this.y + inset, this.width - 2 * inset, this.height - 2 * inset]);
  }
}
