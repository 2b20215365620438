/** Finds the shapes and the ports that a connector can be drawn to. Points are in the frame of the sheet's children. */

import type { Point } from '../../../kiva/index.js';
import type { Component } from '../../components/component.js';
import { portOf } from '../../components/connectors/ends.js';
import { withDescendants } from '../../components/connectors/wiring.js';
import { Container } from '../../components/containers/container.js';
import type { EnableMouseEvent } from '../../events/events.js';
import { centerOf, grown } from '../../geometry/extent.js';
import { inverse, nested, pointIn, pointOut, type Frame } from '../../geometry/frame.js';
import { SIDES } from '../../geometry/ports.js';
import { distance } from '../../geometry/vectors.js';
import { frameInside, isHeldBy, isShown, ownFrame } from '../../scene/frames.js';
import { IS_GROUP, NODE, TRACE } from '../../scene/keys.js';
import { visitOverlapping } from '../../scene/picking.js';
import type { EnableWindow } from '../../window/enable-window.js';
import { isControl } from '../controls.js';

/** A port of a component or, where `port` is empty, its outline. */
export interface Place {
  readonly component: Component;
  readonly port: string;
}

export interface Spot extends Place {
  readonly point: Point;
}

/** How near a port the pointer must be, in CSS pixels. */
const REACH = { mouse: 8, pen: 10, touch: 16 };
/** How many components are tried for a place to end at. This is asked as the pointer moves. */
const MOST_TRIED = 500;

export class PortFinder {
  constructor(
    readonly sheet: Container,
    private readonly window: EnableWindow | null,
  ) {}

  /** A control, or a shape that cannot be selected, such as a backdrop, has none unless it names them. */
  portsOf(component: Component): Spot[] {
    return this.#portNames(component).map((port) => this.spotOf(component, port));
  }

  /** Whether some port or outline may pass a test. In a sheet too large to try, one may. */
  mayHave(passes: (place: Place) => boolean): boolean {
    let tried = 0;
    const isIn = (component: Component): boolean => {
      if (++tried > MOST_TRIED) return true;
      if (!component.visible) return false;
      const names = this.#portNames(component);
      const ports = component.namedPorts || names.length === 0 ? names : ['', ...names];
      return (
        ports.some((port) => passes({ component, port })) ||
        (component instanceof Container && component.components.some(isIn))
      );
    };
    return this.sheet.components.some(isIn);
  }

  spotOf(component: Component, port: string): Spot {
    const frame = this.#frameOf(component);
    return {
      component,
      port,
      point: portOf(component, port, frame)?.point ?? pointOut(frame, centerOf(component.rect)),
    };
  }

  /** Where keys can put an end on a shape: at its named ports, or else on its outline. */
  choicesOn(component: Component): Spot[] {
    const ports = this.portsOf(component);
    return component.namedPorts || ports.length === 0 ? ports : [this.spotOf(component, '')];
  }

  allChoices(): Spot[] {
    return withDescendants(this.sheet)
      .filter((each) => isShown(each[NODE]))
      .flatMap((each) => this.choicesOn(each));
  }

  /** The shape under the pointer, and the ports within reach of it that no shape covers, nearest first. */
  under(event: EnableMouseEvent): { readonly shape: Component | null; readonly near: Spot[] } {
    const [point, reach] = [event.positionIn(this.sheet), REACH[event.pointerType] / event.scale];
    const outer = pointOut(this.sheet[NODE].innerFrame, point);
    const around: Component[] = [];
    visitOverlapping(this.sheet[NODE], grown([...outer, ...outer], reach), (component) => around.push(component) > 0);
    // A control has no ports of its own, and still covers those that are under it.
    const shapes = around.reverse().filter((each) => this.#portNames(each).length > 0 || isControl(each));
    const top = shapes.findIndex((shape) => shape.isIn(...pointIn(this.#frameOf(shape), point), event.scale));
    // The ports of a small shape must leave some of it to move it by.
    const isNear = ({ component, point: at }: Spot) =>
      distance(at, point) <= Math.min(reach, Math.min(component.width, component.height) / 3);
    const near = shapes
      .slice(0, top < 0 ? undefined : top + 1)
      .flatMap((shape) => this.portsOf(shape))
      .filter(isNear);
    return { shape: shapes[top] ?? null, near: nearestFirst(near, point) };
  }

  #portNames(component: Component): readonly string[] {
    if (component === this.sheet || !isHeldBy(component[NODE], this.sheet[NODE])) return [];
    if (component.namedPorts) return Object.keys(component.namedPorts);
    if (TRACE in component || IS_GROUP in component || isControl(component)) return [];
    return (this.window?.selectionModel.isSelectable(component) ?? true) ? SIDES : [];
  }

  #frameOf(component: Component): Frame {
    return nested(inverse(frameInside(this.sheet[NODE])), ownFrame(component[NODE]));
  }
}

export const nearestFirst = (spots: readonly Spot[], point: Point) =>
  spots.toSorted((a, b) => distance(a.point, point) - distance(b.point, point));
