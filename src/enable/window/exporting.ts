/** What an export of a window holds, and where that lies. */

import { translationMatrix, type GraphicsContext, type Rect } from '../../kiva/index.js';
import { listComponents, type Components } from '../components/component-trait.js';
import { prepareImages } from '../components/primitives/scene-images.js';
import { intersection, isEmpty, NOWHERE, rectOf, union } from '../geometry/extent.js';
import { extentOut, nested, SAME_FRAME } from '../geometry/frame.js';
import { componentName } from '../messages/component-name.js';
import { ComponentError } from '../messages/errors.js';
import { drawAlone } from '../scene/drawing.js';
import { NODE } from '../scene/keys.js';
import { DRAWN, type Drawing } from '../scene/pace.js';
import { exportOf, passOn, type Exporting, type Pass } from '../scene/pass.js';
import { sceneExtent } from '../scene/scene-extent.js';
import type { SceneNode } from '../scene/scene-node.js';
import type { EnableWindow } from './enable-window.js';
import { showingsOf } from './placing.js';
import { inScene, pageOf, sceneOnPage } from './rasters.js';
import type { PaintOptions } from './repainter.js';

export interface DrawOptions extends Pick<PaintOptions, 'ink'> {
  /** The part of the scene to draw, at a zoom of 1. The default is what is in view. */
  readonly rect?: Rect | null;
  /** Room around that, in the context's units. */
  readonly margin?: number;
  /** If given, nothing is drawn but these components and what is inside them. */
  readonly only?: Components | null;
  /**
   * Whether to draw what is not `exportable` too.
   * @internal
   */
  readonly asOnScreen?: boolean;
}

function shownNodes(window: EnableWindow, who: string, given: Components): SceneNode[] {
  return listComponents(who, [given]).map((component) => {
    const node = component[NODE];
    if (window.component && node.isWithin(window.component[NODE])) return node;
    throw new ComponentError(`${who} has ${componentName(component)}, which is not in this scene.`);
  });
}

function exportFor(window: EnableWindow, only: Components | null = null): Exporting {
  return exportOf(only && shownNodes(window, '"only"', only));
}

/** Draws a window's scene as an export has it. */
export function exportDrawing(
  window: EnableWindow,
  gc: GraphicsContext,
  options: DrawOptions,
  { pace = null, split }: Partial<Pick<Pass, 'pace'> & Pick<Exporting, 'split'>> = {},
): Drawing {
  const { ink, rect, margin = 0, only, asOnScreen } = options;
  window.update();
  const root = window.component?.[NODE];
  if (!root) return DRAWN;
  const frame = rect ? translationMatrix(-rect[0], -rect[1]) : window.frame;
  const scene = sceneOnPage(gc, root, nested(translationMatrix(margin, margin), frame), ink);
  const exporting = asOnScreen ? null : { ...exportFor(window, only), split };
  return inScene({ ...passOn(gc), exporting, pace }, scene, [pageOf(gc)], (pass) => drawAlone(root, pass));
}

/** The rectangle of the scene around some components, or around all, with their ink. `null` if none is exported. */
export function exportRect(window: EnableWindow, around: Components | null, only: Components | null): Rect | null {
  window.update();
  const root = window.component;
  const listed = shownNodes(window, '"area"', around ?? root ?? []);
  // What is left out of the picture marks out the area only where nothing else does, as a crop frame may.
  const nodes = listed.some(({ component }) => component.exportable)
    ? listed.filter(({ component }) => component.exportable)
    : listed;
  const exporting = exportFor(window, only);

  const takes = (named: SceneNode) => (node: SceneNode) => (around !== null && node === named) || exporting.takes(node);
  const extents = nodes.flatMap((node) =>
    showingsOf(window, node, SAME_FRAME).map(({ frame, openings }) => {
      const options = {
        withInk: true,
        exporting: { takes: takes(node), takesOwn: around ? null : exporting.takesOwn },
      };
      const extent = sceneExtent(node, frame, options, node.component === root);
      return openings.reduce((seen, opening) => intersection(seen, extentOut(opening.frame, opening.extent)), extent);
    }),
  );
  const all = extents.filter((extent) => !isEmpty(extent)).reduce(union, NOWHERE);
  return isEmpty(all) ? null : rectOf(all);
}

/** Waits for the images that an export needs. */
export async function prepareExport(window: EnableWindow, only: Components | null): Promise<void> {
  if (window.component) await prepareImages(window.component[NODE], exportFor(window, only));
}
