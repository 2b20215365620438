import { translationMatrix, type GraphicsContext } from '../../kiva/index.js';
import { EVERYWHERE, intersection, isEmpty, rectOf, type Extent } from '../geometry/extent.js';
import { extentIn, extentOut, type Frame } from '../geometry/frame.js';
import { drawAlone } from '../scene/drawing.js';
import { Pace } from '../scene/pace.js';
import { passOn, type Pass } from '../scene/pass.js';
import { copy, inScene, type SceneOnPage } from './rasters.js';

/** The drawing of some areas of a raster, which may take many slices. The view may be panned meanwhile. */
export class Repaint {
  readonly #pace: Pace;
  readonly #drawing: Iterator<void>;
  #isDrawing = false;

  /** @param areas In the raster's units. */
  constructor(
    private readonly raster: GraphicsContext,
    private readonly scene: SceneOnPage,
    private readonly areas: readonly Extent[],
    how: Pick<Pass, 'mode' | 'leftOut'>,
  ) {
    for (const area of areas) raster.clearRect(rectOf(area));
    const pass = { ...passOn(raster), ...how, pace: (this.#pace = new Pace(raster)) };
    this.#drawing = inScene(pass, scene, areas, (inner) => drawAlone(scene.root, inner))[Symbol.iterator]();
  }

  get sceneAreas(): Extent[] {
    return this.areas.map((area) => extentIn(this.scene.frame, area));
  }

  /** Whether an extent of the scene meets any of its areas. */
  reaches(extent: Extent): boolean {
    return this.sceneAreas.some((area) => !isEmpty(intersection(area, extent)));
  }

  /** Draws until a time of `performance.now()`. True once all is drawn. */
  advance(until: number): boolean {
    this.#isDrawing = true;
    try {
      return this.#pace.run(this.#drawing, until);
    } finally {
      this.#isDrawing = false;
    }
  }

  /** Copies what has been drawn to a raster on which the scene now lies in `frame`, or to a part of that. */
  copyTo(gc: GraphicsContext, frame: Frame, within = EVERYWHERE): void {
    if (gc === this.raster) return;
    const [dx, dy] = [frame[4] - this.scene.frame[4], frame[5] - this.scene.frame[5]];
    for (const area of this.areas)
      copy(this.raster, gc, intersection(extentOut(translationMatrix(dx, dy), area), within), [dx, dy]);
  }

  /** Puts the raster's state back. A component that is being drawn may have led to this, and then it must run its course. */
  stop(): void {
    if (!this.#isDrawing) this.#drawing.return?.();
  }
}
