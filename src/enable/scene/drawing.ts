/** The order of drawing, and keeping one component's failure from the rest. */

import type { GraphicsContext, Rect } from '../../kiva/index.js';
import { reportUncaught } from '../../traits/index.js';
import type { Component } from '../components/component.js';
import { extentOf, NOWHERE, rectOf, union, type Extent } from '../geometry/extent.js';
import { extentIn, type Frame } from '../geometry/frame.js';
import { componentName } from '../messages/component-name.js';
import { ComponentDrawError, messageOf } from '../messages/errors.js';
import { drawBuffered } from './back-buffer.js';
import { PEEK } from './keys.js';
import type { DrawLayer, RenderMode } from './layers.js';
import { drawsAsOne, overridesDraw } from './measuring.js';
import type { SceneNode } from './scene-node.js';

/** One drawing of a tree, seen from one frame. */
export interface Pass {
  readonly gc: GraphicsContext;
  readonly mode: RenderMode;
  /** What must be drawn, or `null` for everything. */
  readonly areas: readonly Extent[] | null;
  /** A rectangle around `areas`. */
  readonly viewBounds: Rect | null;
  /** Children of the outermost container that are drawn by someone else. */
  readonly leftOut?: ReadonlySet<SceneNode>;
}

export function wholePass(gc: GraphicsContext, viewBounds: Rect | null, mode: RenderMode): Pass {
  return { gc, mode, viewBounds, areas: viewBounds && [extentOf(viewBounds)] };
}

export function passOver(gc: GraphicsContext, areas: readonly Extent[] | null, mode: RenderMode): Pass {
  return { gc, mode, areas, viewBounds: areas && rectOf(areas.reduce(union, NOWHERE)) };
}

/** Runs `draw` with the context and the areas in an inner frame. */
export function passWithin({ gc, areas, mode }: Pass, frame: Frame, draw: (pass: Pass) => void): void {
  gc.withState(() => {
    gc.translateCtm(frame.x, frame.y);
    if (frame.scale !== 1) gc.scaleCtm(frame.scale, frame.scale);
    draw(passOver(gc, areas?.map((area) => extentIn(frame, area)) ?? null, mode));
  });
}

const reported = new WeakSet<Component>();

/** Only the first failure of each component is reported. */
function report(component: Component, cause: unknown): void {
  if (reported.has(component)) return;
  reported.add(component);
  const error = new ComponentDrawError(`${componentName(component)} could not be drawn: ${messageOf(cause)}`, {
    cause,
  });
  const { window } = component;
  if (window) window.fire('failed', error);
  else reportUncaught(error);
}

/** Runs one of a component's drawing steps. */
function guarded(node: SceneNode, gc: GraphicsContext, step: () => void): void {
  try {
    gc.withState(step);
  } catch (cause) {
    report(node.component, cause);
  }
}

function drawOwn(node: SceneNode, layer: DrawLayer, { gc, viewBounds, mode }: Pass): void {
  const { component } = node;
  if (layer === 'mainlayer') guarded(node, gc, () => component.drawMainlayer(gc, viewBounds, mode));
  else if (layer === 'background') guarded(node, gc, () => component.drawBackground(gc, viewBounds, mode));
  else if (layer === 'border') guarded(node, gc, () => component.drawBorder(gc, viewBounds, mode));
  else {
    for (const overlay of component[PEEK](layer === 'overlay' ? 'overlays' : 'underlays')) {
      if (overlay.visible) guarded(node, gc, () => overlay.overlay(component, gc, viewBounds, mode));
    }
  }
}

/** A container's border and overlays go over its children's, and its other layers under theirs. */
export function drawWithContents(node: SceneNode, layer: DrawLayer, pass: Pass): void {
  const goesOver = layer === 'border' || layer === 'overlay';
  if (!goesOver) drawOwn(node, layer, pass);
  node.contents?.draw(layer, pass);
  if (goesOver) drawOwn(node, layer, pass);
}

/** What goes into a back buffer: all but the node's own overlays. */
function drawKept(node: SceneNode, pass: Pass): void {
  for (const layer of node.component[PEEK]('drawOrder')) {
    if (layer === 'overlay') node.contents?.draw(layer, pass);
    else drawWithContents(node, layer, pass);
  }
}

/** Draws every layer of a node, in its own order. */
export function drawAll(node: SceneNode, pass: Pass): void {
  const { component } = node;
  if (!component.visible) return;
  const isBuffered =
    component.useBackbuffer && drawBuffered(node, pass, (layer) => drawKept(node, passOver(layer, null, pass.mode)));
  for (const layer of component[PEEK]('drawOrder')) {
    if (!isBuffered) drawWithContents(node, layer, pass);
    else if (layer === 'overlay') drawOwn(node, layer, pass);
  }
}

/** Draws a node by itself, through its own `draw` if a subclass has one. */
export function drawAlone(node: SceneNode, pass: Pass): void {
  const { component } = node;
  if (!overridesDraw(component)) drawAll(node, pass);
  else if (component.visible) guarded(node, pass.gc, () => component.draw(pass.gc, pass.viewBounds, pass.mode));
}

/** Draws a child's part of one of its container's layers. */
export function drawLayer(node: SceneNode, layer: DrawLayer, pass: Pass): void {
  if (drawsAsOne(node.component)) drawAlone(node, pass);
  else drawWithContents(node, layer, pass);
}
