import type { Component } from '../components/component.js';
import { PointShape, Polygon } from '../components/primitives/point-shapes.js';
import { centerOf, tidy } from '../geometry/extent.js';
import { pointOut } from '../geometry/frame.js';
import { between, distance, stretchesOf } from '../geometry/vectors.js';
import { NODE } from '../scene/keys.js';
import { PointsTool, type Shaping } from './points-tool.js';

/**
 * Moves, adds and removes the points of a selected line or polygon, by handles or by keyboard. It serves its
 * component, and all that is inside that.
 */
export class VertexTool extends PointsTool {
  /** @internal */
  protected shapingOf(shape: Component): Shaping | null {
    if (!(shape instanceof PointShape)) return null;
    const [{ points }, { turn }, isClosed] = [shape, shape[NODE], shape instanceof Polygon];
    const sides = stretchesOf(isClosed ? [...points, ...points.slice(0, 1)] : points);
    return {
      points,
      gaps: sides.map((side, index) => ({
        point: between(...side),
        index: index + 1,
        isNew: true,
        length: distance(...side),
      })),
      least: isClosed ? 3 : 2,
      isClosed,
      names: ['outline', 'rect'],
      assign(given) {
        shape.points = given;
        // The shape turns about its centre, which has moved. It is placed so that the other points stay on the screen.
        const [x, y] = pointOut(turn, centerOf(shape.rect));
        if (turn) shape.position = [tidy(x - shape.width / 2), tidy(y - shape.height / 2)];
      },
    };
  }
}
