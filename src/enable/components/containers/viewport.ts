import type { Point } from '../../../kiva/index.js';
import { booleanTrait, checkTrait, enumTrait, nullable, type OptionsOf } from '../../../traits/index.js';
import { nested, SAME_FRAME, type Frame } from '../../geometry/frame.js';
import { componentName } from '../../messages/component-name.js';
import { ComponentError } from '../../messages/errors.js';
import { NODE, VIEW_FRAME } from '../../scene/keys.js';
import { viewTraits, zoomAbout, zoomToFit } from '../../scene/view.js';
import { ViewportContents } from '../../scene/viewport-contents.js';
import { componentTrait } from '../component-trait.js';
import { Component } from '../component.js';

const Base = Component.with({
  ...viewTraits,
  resizable: enumTrait(['', 'h', 'v', 'hv'], 'hv'),
  selectable: nullable(booleanTrait(), false),
});

export type ViewportOptions = OptionsOf<typeof Base> & { readonly component?: Component | null };

/**
 * Shows part of another component, at any zoom, and passes events on to it. Several viewports may show
 * one component, which may be in a container too. It holds on to them until their `component` is changed.
 */
export class Viewport extends Base {
  static override readonly className: string = 'Viewport';

  readonly #contents = new ViewportContents(this);

  constructor({ component = null, ...options }: ViewportOptions = {}) {
    super(options);
    this[NODE].contents = this.#contents;
    this.component = component;
  }

  /** What is shown. */
  get component(): Component | null {
    return this.#contents.shown?.component ?? null;
  }

  set component(value: Component | null) {
    const component = checkTrait(this, 'component', componentTrait, value);
    if (component === this.component) return;
    if (component && this[NODE].isWithin(component[NODE])) {
      throw new ComponentError(`${componentName(this)} cannot show ${componentName(component)}, which it is inside.`);
    }
    this.#contents.show(component?.[NODE] ?? null);
    this.refreshGetters();
  }

  /** @internal */
  get [VIEW_FRAME](): Frame {
    return nested(this[NODE].turn ?? SAME_FRAME, this.#contents.viewFrame);
  }

  /** Multiplies the zoom, keeping in place a point given from the viewport's corner. The default is its centre. */
  zoomAbout(factor: number, point?: Point): void {
    zoomAbout(this, factor, point);
  }

  /** Zooms and pans to show everything. */
  zoomToFit(margin = 0): void {
    zoomToFit(this, margin);
  }
}
