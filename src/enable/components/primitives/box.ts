import type { GraphicsContext } from '../../../kiva/index.js';
import { PAINTS_ONCE } from '../../scene/keys.js';
import { hasOneInk, pixelInset, Shape } from './shape.js';

/** A rectangle. Its outline lies inside its bounds, as a CSS border does. */
export class Box extends Shape {
  static override readonly className: string = 'Box';

  /** @internal */
  get [PAINTS_ONCE](): boolean {
    return this.constructor === Box && hasOneInk(this);
  }

  /** @internal */
  override drawMainlayer(gc: GraphicsContext): void {
    const inset = this.strokeScales ? this.inset : pixelInset(this, gc);
    this.applyStyle(gc);
    gc.drawRect([this.x + inset, this.y + inset, this.width - 2 * inset, this.height - 2 * inset]);
  }
}
