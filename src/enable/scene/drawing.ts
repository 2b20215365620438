/** The order of drawing, and keeping one component's failure from the rest. */

import { scaleOf, type GraphicsContext, type Rect } from '../../kiva/index.js';
import { finish, reportUncaught } from '../../traits/index.js';
import type { Component } from '../components/component.js';
import { extentOf, grown } from '../geometry/extent.js';
import { flipOver } from '../geometry/frame.js';
import { componentName } from '../messages/component-name.js';
import { ComponentDrawError, messageOf } from '../messages/errors.js';
import { drawBuffered } from './back-buffer.js';
import { drawFaded } from './fading.js';
import { OPACITY, PEEK } from './keys.js';
import { AS_ONE, TURNED, type DrawLayer, type RenderMode } from './layers.js';
import { overridesDraw, reachOf } from './measuring.js';
import { DRAWN, type Drawing } from './pace.js';
import { passOn, passOver, passWithin, type Pass } from './pass.js';
import type { SceneNode } from './scene-node.js';

const reported = new WeakSet<Component>();

/** Only the first failure of each component is reported. */
export function reportFailure(node: SceneNode, cause: unknown): void {
  const { component } = node;
  if (reported.has(component)) return;
  reported.add(component);
  const error = new ComponentDrawError(`${componentName(component)} could not be drawn: ${messageOf(cause)}`, {
    cause,
  });
  const windows = node.windows();
  for (const window of windows) window.fire('failed', error);
  if (windows.length === 0) reportUncaught(error);
}

/** Runs one of a component's drawing steps. */
function guarded(node: SceneNode, gc: GraphicsContext, step: () => void): void {
  try {
    gc.withState(step);
  } catch (cause) {
    reportFailure(node, cause);
  }
}

function drawOwn(node: SceneNode, layer: DrawLayer, { gc, viewBounds, mode, exporting }: Pass): void {
  const { component } = node;
  if (exporting?.takesOwn?.(node) === false) return;
  if (layer === 'overlay' || layer === 'underlay') {
    for (const overlay of component[PEEK](layer === 'overlay' ? 'overlays' : 'underlays')) {
      if (overlay.visible && (!exporting || overlay.exportable))
        guarded(node, gc, () => overlay.overlay(component, gc, viewBounds, mode));
    }
    return;
  }
  guarded(node, gc, () => {
    if (!component.strokeScales) gc.usePagePen();
    if (layer === 'mainlayer') component.drawMainlayer(gc, viewBounds, mode);
    else if (layer === 'background') component.drawBackground(gc, viewBounds, mode);
    else component.drawBorder(gc, viewBounds, mode);
  });
}

/** A container's border and overlays go over its children's, and its other layers under theirs. */
function* drawWithContents(node: SceneNode, layer: DrawLayer, pass: Pass): Drawing {
  const goesOver = layer === 'border' || layer === 'overlay';
  const steps = layer === 'mainlayer' && pass.exporting?.split?.(node, pass, () => drawOwn(node, layer, pass));
  if (steps) yield* steps;
  else if (!goesOver) drawOwn(node, layer, pass);
  if (node.contents) yield* node.contents.draw(layer, pass);
  if (goesOver) drawOwn(node, layer, pass);
}

/** What goes into a back buffer: all but the node's own overlays. */
function drawKept(node: SceneNode, pass: Pass): void {
  for (const layer of node.component[PEEK]('drawOrder')) {
    finish(layer === 'overlay' ? (node.contents?.draw(layer, pass) ?? DRAWN) : drawWithContents(node, layer, pass));
  }
}

/** Draws every layer of a node, in its own order and its own frame. */
function* drawLayers(node: SceneNode, pass: Pass): Drawing {
  const { component } = node;
  const isBuffered = component.useBackbuffer && drawBuffered(node, pass, (kept) => drawKept(node, kept));
  for (const layer of component[PEEK]('drawOrder')) {
    if (!isBuffered) yield* drawWithContents(node, layer, pass);
    else if (layer === 'overlay') drawOwn(node, layer, pass);
  }
}

/** Draws turned and faded as the node is. What is faded is drawn in one go. */
function placed(node: SceneNode, pass: Pass, draw: (pass: Pass) => Drawing): Drawing {
  if (!node.component.visible || pass.exporting?.takes(node) === false) return DRAWN;
  return passWithin(pass, node.turn, (turned) => {
    if (node.component[OPACITY] === 1) return draw(turned);
    drawFaded(node, turned, (faded) => finish(draw(faded)));
    return DRAWN;
  });
}

/** The subclass's `draw` that is running. It has been placed already, and must not be again by `super.draw`. */
let overriding: { readonly node: SceneNode; readonly pass: Pass } | null = null;

function drawOverridden(node: SceneNode, pass: Pass): Drawing {
  const outer = overriding;
  overriding = { node, pass };
  guarded(node, pass.gc, () => node.component.draw(pass.gc, pass.viewBounds, pass.mode));
  overriding = outer;
  return DRAWN;
}

/** What `Component.draw` does. */
export function drawDirectly(node: SceneNode, gc: GraphicsContext, viewBounds: Rect | null, mode: RenderMode): void {
  node.contents?.refresh();
  const scale = scaleOf(gc.getCtm()) || 1;
  const exporting = overriding && node.isWithin(overriding.node) ? overriding.pass.exporting : null;
  const pass = passOver(
    { ...passOn(gc, mode), exporting },
    viewBounds && [grown(extentOf(viewBounds), reachOf(node) / scale)],
  );
  gc.withState(() => {
    const [a, b, c, d] = gc.getCtm();
    const isTurnedOver = gc.getYAxis() === 'down' || a * d < b * c;
    if (node.isYDown && !isTurnedOver) gc.concatCtm(flipOver(gc.height() / scale));
    if (node.isYDown) gc.setYDown(true);
    const given = { ...pass, viewBounds };
    if (overriding?.node !== node) finish(placed(node, given, (inner) => drawLayers(node, inner)));
    else if (node.component.visible) finish(drawLayers(node, given));
  });
}

/** Draws a node by itself, through its own `draw` if a subclass has one. */
export function drawAlone(node: SceneNode, pass: Pass): Drawing {
  return placed(node, pass, (inner) => (overridesDraw(node.component) ? drawOverridden : drawLayers)(node, inner));
}

/** Draws a child's part of one of its container's layers. */
export function drawLayer(node: SceneNode, layer: DrawLayer, pass: Pass): Drawing {
  if (node.layers & AS_ONE) return drawAlone(node, pass);
  if (node.layers & TURNED || pass.exporting)
    return placed(node, pass, (inner) => drawWithContents(node, layer, inner));
  if (node.contents) return drawWithContents(node, layer, pass);
  drawOwn(node, layer, pass);
  return DRAWN;
}
