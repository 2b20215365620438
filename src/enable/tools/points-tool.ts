/** What the points of a line or a polygon and the bends of a connector share: handles, dragging, and keys. */

import { scaleOf, type Point } from '../../kiva/index.js';
import { booleanTrait } from '../../traits/index.js';
import { ChangesCommand, valuesOf, type Values } from '../commands/changes-command.js';
import type { Component } from '../components/component.js';
import type { EnableKeyEvent, EnableMouseEvent } from '../events/events.js';
import { snapped, tidy } from '../geometry/extent.js';
import { pointIn, pointOut, type Frame } from '../geometry/frame.js';
import { distance, plus } from '../geometry/vectors.js';
import { componentName } from '../messages/component-name.js';
import { canvasLabels } from '../messages/labels.js';
import { isHeldBy } from '../scene/frames.js';
import { HANDLES, NODE } from '../scene/keys.js';
import type { EnableWindow } from '../window/enable-window.js';
import { arrowMove, isPlainKey } from './arrow-keys.js';
import { hasLeft } from './edit-tool.js';
import type { Handle, Placing } from './handle.js';
import { StepTool } from './step-tool.js';

/** A point, or a place between two where one can be added. It is in the frame that its component draws in. */
export interface Stop {
  readonly point: Point;
  /** Its place among the points, or the one that it would take. */
  readonly index: number;
  readonly isNew: boolean;
}

/** A component's points as they are now. */
export interface Shaping {
  readonly points: readonly Point[];
  /** The places between them. */
  readonly gaps: readonly (Stop & { readonly length: number })[];
  /** How few there may be. */
  readonly least: number;
  readonly isClosed: boolean;
  /** The properties that `assign` changes. */
  readonly names: readonly string[];
  /** Gives it other points, in the frame that it drew in when this was made. */
  assign(points: readonly Point[]): void;
}

/** In CSS pixels: the shortest gap that has a handle, and how near a neighbour a point is dropped to remove it. */
const [SHORTEST_GAP, MERGE_REACH] = [28, 4];
/** A shape with more points has no handles. */
const MOST_POINTS = 1000;

const stopsOf = ({ points, gaps }: Shaping): Stop[] =>
  [...gaps, ...points.map((point, index) => ({ point, index, isNew: false }))].sort((a, b) => a.index - b.index);

const withPoint = ({ points }: Shaping, { index, isNew }: Stop, point: Point) =>
  points.toSpliced(index, isNew ? 0 : 1, point);

interface Grab {
  readonly component: Component;
  readonly stop: Stop;
  started?: { readonly shaping: Shaping; readonly turn: Frame | null; readonly before: Values };
}

export abstract class PointsTool extends StepTool.with({ autoPan: booleanTrait(true) }) {
  #grab: Grab | null = null;
  /** The stop that the keys act on, by its place among all. */
  #current: { readonly component: Component; readonly place: number } | null = null;

  /** `null` for a component that it does not act on. @internal */
  protected abstract shapingOf(component: Component): Shaping | null;

  /** @internal */
  [HANDLES](place: Placing): Handle[] {
    const { component, box } = place;
    const shaping = this.#served(component);
    if (!shaping || shaping.points.length > MOST_POINTS) return [];
    const current = this.#current?.component === component ? this.#current.place : -1;
    const cramped = new Set<Stop>(shaping.gaps.filter(({ length }) => length * scaleOf(box.frame) < SHORTEST_GAP));
    return stopsOf(shaping).flatMap((stop, index): Handle[] => {
      if (cramped.has(stop) && index !== current) return [];
      const grab = (event: EnableMouseEvent) => {
        [this.#grab, this.#current] = [{ component, stop }, null];
        this.beginDrag(event);
      };
      const remove = stop.isNew ? undefined : (window: EnableWindow) => this.#remove(component, stop, window);
      const kind = index === current ? 'current' : stop.isNew ? 'gap' : 'point';
      return [
        {
          place,
          point: pointOut(box.frame, stop.point),
          cursor: stop.isNew ? 'copy' : 'move',
          tool: this,
          kind,
          grab,
          remove,
        },
      ];
    });
  }

  /** Only a handle starts a drag. @internal */
  override isDraggable(): boolean {
    return false;
  }

  /** @internal */
  override dragStart({ window }: EnableMouseEvent): void {
    const grab = this.#grab;
    const shaping = grab && !hasLeft(grab.component, window) && this.shapingOf(grab.component);
    if (!shaping) return;
    grab.started = { shaping, turn: grab.component[NODE].turn, before: valuesOf(grab.component, shaping.names) };
    this.beginStep(grab.component, window);
  }

  /** @internal */
  override dragging({ window, scale }: EnableMouseEvent, delta: Point): void {
    if (!this.#grab?.started) return;
    const {
      stop,
      started: { shaping, turn },
    } = this.#grab;
    const [x, y] = plus(pointOut(turn, stop.point), delta).map((at) => tidy(snapped(at, window?.gridSize ?? 0))) as [
      number,
      number,
    ];
    const points = withPoint(shaping, stop, pointIn(turn, [x, y]));
    const count = shaping.isClosed ? points.length : Infinity;
    const neighbours = [
      points[(stop.index + 1) % count],
      stop.index === 0 && shaping.isClosed ? points.at(-1) : points[stop.index - 1],
    ];
    const isMerged =
      points.length > shaping.least &&
      neighbours.some((other) => other && distance(other, pointIn(turn, [x, y])) * scale <= MERGE_REACH);
    shaping.assign(isMerged ? points.toSpliced(stop.index, 1) : points);
  }

  /** @internal */
  override dragEnd({ window }: EnableMouseEvent): void {
    const grab = this.#letGo();
    if (grab?.started) this.#record(grab.component, grab.started.before, window);
  }

  /** @internal */
  override dragCancel(): void {
    const grab = this.#letGo();
    if (grab) Object.assign(grab.component, grab.started?.before);
  }

  /** @internal */
  override normalKeyPressed(event: EnableKeyEvent): void {
    const { key, target: component, window } = event;
    const shaping = component && window?.selectionModel.has(component) && isPlainKey(event) && this.#served(component);
    const place = this.#current?.component === component ? this.#current.place : null;
    if (key === 'Shift' || this.#grab?.started) return;
    this.#current = null;
    if (place !== null) window?.fire('needsPaint');
    if (!shaping || !window) return;
    const stops = stopsOf(shaping);
    const [stop, move] = [place === null ? undefined : stops[place], arrowMove(event, component, window.gridSize || 1)];

    if (key === '.' || key === ',') {
      this.#goTo(component, key === '.' ? (place ?? -1) + 1 : (place ?? 0) - 1, window);
    } else if (stop && move) {
      this.#change(component, withPoint(shaping, stop, plus(stop.point, move)), window);
      const now = stopsOf(this.shapingOf(component) ?? shaping);
      this.#goTo(
        component,
        now.findIndex(({ index, isNew }) => !isNew && index === stop.index),
        window,
      );
    } else if (stop && (key === 'Delete' || key === 'Backspace')) {
      if (!stop.isNew) this.#remove(component, stop, window);
      this.#goTo(component, stops.indexOf(stop), window);
    } else if (!stop || key !== 'Escape') {
      return;
    }
    event.handled = true;
  }

  #served(component: Component): Shaping | null {
    return this.enabled && this.component && isHeldBy(component[NODE], this.component[NODE])
      ? this.shapingOf(component)
      : null;
  }

  #letGo(): Grab | null {
    const grab = this.#grab;
    this.#grab = null;
    this.endStep();
    return grab;
  }

  #goTo(component: Component, wanted: number, window: EnableWindow): void {
    const shaping = this.shapingOf(component);
    const stops = shaping ? stopsOf(shaping) : [];
    const place = (wanted + stops.length) % stops.length;
    const stop = stops[place];
    if (!shaping || !stop) return;
    this.#current = { component, place };
    const [x, y] = stop.point.map(Math.round) as [number, number];
    window.fire(
      'announced',
      stop.isNew ? canvasLabels.newPoint : canvasLabels.point(stop.index + 1, shaping.points.length, x, y),
    );
    window.fire('needsPaint');
  }

  #remove(component: Component, { index }: Stop, window: EnableWindow): void {
    const shaping = this.shapingOf(component);
    if (shaping && shaping.points.length > shaping.least)
      this.#change(component, shaping.points.toSpliced(index, 1), window);
  }

  #change(component: Component, points: readonly Point[], window: EnableWindow): void {
    const shaping = this.shapingOf(component);
    const before = valuesOf(component, shaping?.names ?? []);
    shaping?.assign(points);
    this.#record(component, before, window);
  }

  #record(component: Component, before: Values, window: EnableWindow | null): void {
    const change = { component, before, after: valuesOf(component, Object.keys(before)) };
    this.pushStep(new ChangesCommand(canvasLabels.reshape(componentName(component)), [change]), window);
  }
}
