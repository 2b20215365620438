import type { PropertyDeclarations } from '@lit/reactive-element';
import { Box, Ellipse, Line, Polygon } from '../../enable/index.js';
import type { Point, Points } from '../../kiva/index.js';
import { ComponentElement } from './component-element.js';

/**
 * A rectangle.
 *
 * @tag enable-box
 */
export class BoxElement extends ComponentElement<Box> {
  constructor() {
    super(Box);
  }
}

/**
 * The ellipse that fills its bounds.
 *
 * @tag enable-ellipse
 */
export class EllipseElement extends ComponentElement<Ellipse> {
  constructor() {
    super(Ellipse);
  }
}

export abstract class PointShapeElement<Kind extends Line | Polygon> extends ComponentElement<Kind> {
  /** @internal */
  static override properties: PropertyDeclarations = {
    points: {},
  };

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

  protected override assign(name: string, value: unknown): void {
    super.assign(name, value);
    for (const part of ['x', 'y', 'width', 'height'] as const) {
      const [given, { component }] = [this.given(part), this];
      if (name === 'points' && given !== null) super.assign(part, given);
      else if (name === part && given === null) component[part] = new Line({ points: component.outline })[part];
    }
  }
}

/**
 * A line through points. With none, the rising diagonal of its bounds.
 *
 * @tag enable-line
 */
export class LineElement extends PointShapeElement<Line> {
  constructor() {
    super(Line);
  }
}

/**
 * A closed shape through points. With none, a triangle.
 *
 * @tag enable-polygon
 */
export class PolygonElement extends PointShapeElement<Polygon> {
  constructor() {
    super(Polygon);
  }
}
