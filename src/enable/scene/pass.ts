import type { GraphicsContext, Rect } from '../../kiva/index.js';
import { NOWHERE, rectOf, union, type Extent } from '../geometry/extent.js';
import { extentOut, inverse, type Frame } from '../geometry/frame.js';
import type { RenderMode } from './layers.js';
import type { Drawing, Pace } from './pace.js';
import type { SceneNode } from './scene-node.js';

/** What an export holds. */
export interface Exporting {
  /** Whether anything of a node, or inside it, is drawn. */
  takes(node: SceneNode): boolean;
  /** Whether its own steps are. With `null`, those of every node that it takes are. */
  readonly takesOwn: ((node: SceneNode) => boolean) | null;
  /** May run `draw`, which paints a node's main layer, in several steps. With `null` it has not. */
  readonly split?: (node: SceneNode, pass: Pass, draw: () => void) => Drawing | null;
}

/** One drawing of a tree, seen from one frame. */
export interface Pass {
  readonly gc: GraphicsContext;
  readonly mode: RenderMode;
  /** What must be drawn, or `null` for everything. */
  readonly areas: readonly Extent[] | null;
  /** A rectangle around `areas`. */
  readonly viewBounds: Rect | null;
  /** Children of the outermost container that are drawn by someone else. */
  readonly leftOut: ReadonlySet<SceneNode> | null;
  readonly exporting: Exporting | null;
  /** Says when to pause. With `null` the drawing never does. */
  readonly pace: Pace | null;
}

/** A pass over everything. */
export function passOn(gc: GraphicsContext, mode: RenderMode = 'normal'): Pass {
  return { gc, mode, areas: null, viewBounds: null, leftOut: null, exporting: null, pace: null };
}

export function passOver(pass: Pass, areas: readonly Extent[] | null): Pass {
  return { ...pass, areas, viewBounds: areas && rectOf(areas.reduce(union, NOWHERE)) };
}

/** Draws, and puts the context's state back, even if the drawing is given up at a pause. */
export function* inState(gc: GraphicsContext, draw: () => Drawing): Drawing {
  gc.saveState();
  try {
    yield* draw();
  } finally {
    gc.restoreState();
  }
}

/** Draws with the context and the areas in an inner frame, if there is one. */
export function passWithin(pass: Pass, frame: Frame | null, draw: (pass: Pass) => Drawing): Drawing {
  if (!frame) return draw(pass);
  const { gc, areas } = pass;
  return inState(gc, () => {
    gc.concatCtm(frame);
    const back = inverse(frame);
    return draw(passOver(pass, areas?.map((area) => extentOut(back, area)) ?? null));
  });
}

/** An export of all that is `exportable` or, given some nodes, only of them and what is inside them. */
export function exportOf(only: readonly SceneNode[] | null): Exporting {
  if (!only) return { takes: ({ component }) => component.exportable, takesOwn: null };
  const [chosen, around] = [new Set(only), new Set(only)];
  for (const node of around) for (const host of node.hosts()) around.add(host);
  const takesOwn = (node: SceneNode): boolean => chosen.has(node) || node.hosts().some(takesOwn);
  return { takes: (node) => node.component.exportable && (around.has(node) || takesOwn(node)), takesOwn };
}
