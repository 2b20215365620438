import { scaleOf, type Point } from '../../kiva/index.js';
import type { Container } from '../components/containers/container.js';
import { extentOf, NOWHERE, tidy, union, type Extent } from '../geometry/extent.js';
import { extentIn, extentOut, nested } from '../geometry/frame.js';
import { FOLLOWS, NODE } from '../scene/keys.js';
import type { SceneNode } from '../scene/scene-node.js';
import type { EnableWindow } from '../window/enable-window.js';
import type { Edit } from './gesture.js';

/** How near a drag must come to a guide to snap to it, in CSS pixels. */
const REACH = 5;
/** With more shapes in view, there is a guide everywhere and none is of use. */
const MOST_SHAPES = 2000;

const boxOf = ({ component, turn }: SceneNode) => extentOut(turn, extentOf(component.rect));

/** The two edges and the centre. */
function linesOf(box: Extent, axis: 0 | 1): number[] {
  const [low, high] = [box[axis], box[axis === 0 ? 2 : 3]];
  return [(low + high) / 2, low, high];
}

const shifted = ([left, bottom, right, top]: Extent, [dx, dy]: Point): Extent => [
  left + dx,
  bottom + dy,
  right + dx,
  top + dy,
];

/** Snaps one drag to the edges and centres of the other shapes that are in view in its container. */
export class Guides {
  readonly #moving: ReadonlySet<SceneNode>;
  /** Around all that is moving, where it started. */
  readonly #start: Extent;
  #others = { view: '', boxes: [] as Extent[], scale: 1 };

  constructor(
    private readonly window: EnableWindow,
    private readonly container: Container,
    edits: readonly Edit[],
  ) {
    const nodes = edits.flatMap(({ component }) => (component.container === container ? component[NODE] : []));
    this.#moving = new Set(nodes);
    this.#start = nodes.map(boxOf).reduce(union, NOWHERE);
  }

  /** On each axis, the move that meets a guide near to `wanted`, else `otherwise`. */
  snap(wanted: Point, otherwise: Point): Point {
    const { boxes, scale } = this.#inView();
    const along = (axis: 0 | 1) => {
      let nearest = Infinity;
      for (const own of linesOf(shifted(this.#start, wanted), axis)) {
        for (const box of boxes)
          for (const line of linesOf(box, axis))
            if (Math.abs(line - own) < Math.abs(nearest) - 1e-9) nearest = line - own;
      }
      return Math.abs(nearest) * scale <= REACH ? tidy(wanted[axis] + nearest) : otherwise[axis];
    };
    return [along(0), along(1)];
  }

  /** Shows the guides that the moving shapes are on now. */
  show(): void {
    const own = [...this.#moving].map(boxOf).reduce(union, NOWHERE);
    const guides = ([0, 1] as const).flatMap((axis) =>
      linesOf(own, axis).flatMap((at): Point[][] => {
        const met = this.#others.boxes.filter((box) => linesOf(box, axis).some((line) => Math.abs(line - at) < 1e-6));
        const [left, bottom, right, top] = met.reduce(union, own);
        if (met.length === 0) return [];
        return [[axis === 0 ? [at, bottom] : [left, at], axis === 0 ? [at, top] : [right, at]]];
      }),
    );
    this.window.showHints(this.container, { guides });
  }

  #inView() {
    const { window, container } = this;
    const frame = nested(window.frameOf(container) ?? window.frame, container[NODE].innerFrame);
    if (String(frame) === this.#others.view) return this.#others;
    const seen = container[NODE].contents?.overlapping([extentIn(frame, [0, 0, window.width, window.height])]) ?? [];
    const shapes = seen.filter(
      (node) => !this.#moving.has(node) && node.component.visible && !(FOLLOWS in node.component),
    );
    return (this.#others = {
      view: String(frame),
      boxes: shapes.length > MOST_SHAPES ? [] : shapes.map(boxOf),
      scale: scaleOf(frame),
    });
  }
}
