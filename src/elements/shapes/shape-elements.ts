import type { PropertyDeclarations } from '@lit/reactive-element';
import { Box, Ellipse, Line, Polygon, type Arrowhead } from '../../enable/index.js';
import type { Point, Points } from '../../kiva/index.js';
import { ComponentElement } from './component-element.js';
import { TextShapeElement } from './text-shape-element.js';

/**
 * A rectangle.
 *
 * @tag enable-box
 */
export class BoxElement extends TextShapeElement<Box> {
  /** @internal */
  static override properties: PropertyDeclarations = {
    cornerRadius: { attribute: 'corner-radius' },
  };

  constructor() {
    super(Box);
  }

  /** Rounds its corners. */
  get cornerRadius(): number {
    return this.component.cornerRadius;
  }
  set cornerRadius(value: number) {
    this.assign('cornerRadius', value);
  }
}

/**
 * The ellipse that fills its bounds.
 *
 * @tag enable-ellipse
 */
export class EllipseElement extends TextShapeElement<Ellipse> {
  constructor() {
    super(Ellipse);
  }
}

/**
 * A line through points. With none, the rising diagonal of its bounds.
 *
 * @tag enable-line
 */
export class LineElement extends ComponentElement<Line> {
  /** @internal */
  static override properties: PropertyDeclarations = {
    points: {},
    startArrow: { attribute: 'start-arrow' },
    endArrow: { attribute: 'end-arrow' },
  };

  constructor() {
    super(Line);
  }

  /**
   * The points, as `0,0 40,0 20,30` in the attribute. They set the bounds to fit, apart from any of `x`,
   * `y`, `width` and `height` that is given too.
   */
  get points(): readonly Point[] {
    return this.component.points;
  }
  set points(value: Points | string | null) {
    this.assign('points', value ?? []);
  }

  /** The head at its first point. The bare attribute gives a triangle. */
  get startArrow(): Arrowhead {
    return this.component.startArrow;
  }
  set startArrow(value: Arrowhead | boolean | '' | null) {
    this.assign('startArrow', value === '' || value);
  }

  /** The head at its last point. The bare attribute gives a triangle. */
  get endArrow(): Arrowhead {
    return this.component.endArrow;
  }
  set endArrow(value: Arrowhead | boolean | '' | null) {
    this.assign('endArrow', value === '' || value);
  }

  protected override assign(name: string, value: unknown): void {
    super.assign(name, value);
    this.fitBounds(name, 'points', () => new Line({ points: this.component.outline }));
  }
}

/**
 * A closed shape through points. With none, a triangle.
 *
 * @tag enable-polygon
 */
export class PolygonElement extends TextShapeElement<Polygon> {
  /** @internal */
  static override properties: PropertyDeclarations = {
    points: {},
  };

  constructor() {
    super(Polygon);
  }

  /** The corners, given as the `points` of a line are. */
  get points(): readonly Point[] {
    return this.component.points;
  }
  set points(value: Points | string | null) {
    this.assign('points', value ?? []);
  }

  protected override assign(name: string, value: unknown): void {
    super.assign(name, value);
    this.fitBounds(name, 'points', () => new Polygon({ points: this.component.outline }));
  }
}
