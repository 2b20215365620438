import type { GraphicsContext, Rect } from '../../kiva/index.js';
import { NOWHERE, rectOf, union, type Extent } from '../geometry/extent.js';
import { extentOut, inverse, type Frame } from '../geometry/frame.js';
import type { RenderMode } from './layers.js';
import type { SceneNode } from './scene-node.js';

/** What an export holds. */
export interface Exporting {
  /** Whether anything of a node, or inside it, is drawn. */
  takes(node: SceneNode): boolean;
  /** Whether its own steps are. With `null`, those of every node that it takes are. */
  readonly takesOwn: ((node: SceneNode) => boolean) | null;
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
}

/** A pass over everything. */
export function passOn(gc: GraphicsContext, mode: RenderMode = 'normal'): Pass {
  return { gc, mode, areas: null, viewBounds: null, leftOut: null, exporting: null };
}

export function passOver(pass: Pass, areas: readonly Extent[] | null): Pass {
  return { ...pass, areas, viewBounds: areas && rectOf(areas.reduce(union, NOWHERE)) };
}

/** Runs `draw` with the context and the areas in an inner frame, if there is one. */
export function passWithin(pass: Pass, frame: Frame | null, draw: (pass: Pass) => void): void {
  if (!frame) {
    draw(pass);
    return;
  }
  const { gc, areas } = pass;
  gc.withState(() => {
    gc.concatCtm(frame);
    const back = inverse(frame);
    draw(passOver(pass, areas?.map((area) => extentOut(back, area)) ?? null));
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
