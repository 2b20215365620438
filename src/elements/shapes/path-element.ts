import type { PropertyDeclarations } from '@lit/reactive-element';
import { PathShape } from '../../enable/index.js';
import { ComponentElement } from './component-element.js';

/**
 * A shape from SVG path data. It is the same way up as in SVG, whichever way y grows.
 *
 * @tag enable-path
 */
export class PathElement extends ComponentElement<PathShape> {
  /** @internal */
  static override properties: PropertyDeclarations = {
    d: {},
    fillRule: { attribute: 'fill-rule' },
  };

  constructor() {
    super(PathShape);
  }

  /** The path data. It sets the bounds to fit, apart from any of `x`, `y`, `width` and `height` that is given too. */
  get d(): string {
    return this.component.d;
  }
  set d(value: string | null) {
    this.assign('pathData', value);
  }

  /** Which parts of a path that crosses itself are inside. */
  get fillRule(): 'nonzero' | 'evenodd' {
    return this.component.fillRule;
  }
  set fillRule(value: 'nonzero' | 'evenodd') {
    this.assign('fillRule', value);
  }

  protected override assign(name: string, value: unknown): void {
    const { component } = this;
    const before = component.d;
    super.assign(name, value);
    if (component.d !== before) component.rect = new PathShape({ d: component.d }).rect;
    this.fitBounds(name, 'pathData', () => new PathShape({ d: component.d }));
  }
}
