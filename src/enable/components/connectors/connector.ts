import type { GraphicsContext, Point, Points } from '../../../kiva/index.js';
import { describeValue, stringTrait, type Trait } from '../../../traits/index.js';
import { extentOf, extentOfPoints, grown, NOWHERE, rectOf, union, type Extent } from '../../geometry/extent.js';
import { placeOfPort } from '../../geometry/ports.js';
import { curvesOf } from '../../geometry/routing/curves.js';
import { POINTS } from '../../geometry/traits.js';
import { distanceToStretch, middleOf, samePoints, stretchesOf } from '../../geometry/vectors.js';
import { componentName, SPOKEN } from '../../messages/component-name.js';
import { ComponentError } from '../../messages/errors.js';
import { canvasLabels } from '../../messages/labels.js';
import { captionExtent, drawCaption, type Caption } from '../../scene/captions.js';
import { CAPTION, FOLLOWS, INK, NODE, OVERHANG, PLACE, TRACE, TRACE_GAP } from '../../scene/keys.js';
import { HIT_TOLERANCE } from '../../scene/picking.js';
import { componentTrait } from '../component-trait.js';
import type { Component } from '../component.js';
import { arrowheadTrait, arrowReach, drawArrowheads } from '../primitives/arrowheads.js';
import { TextShape } from '../primitives/shape-text.js';
import { isConnector } from './is-connector.js';
import { NO_ROUTE, type Route, type RouteFunction } from './plan.js';
import { routeAlone, wiringOf } from './wiring.js';

const ROUTES = ['straight', 'curved', 'orthogonal'] as const;

export type ConnectorRoute = (typeof ROUTES)[number] | RouteFunction;

export const routeTrait = (defaultValue: ConnectorRoute): Trait<ConnectorRoute> => ({
  kind: 'route',
  accepts: `${ROUTES.map(describeValue).join(', ')} or a function`,
  defaultValue,
  coerce: (value) => (typeof value === 'function' ? (value as RouteFunction) : ROUTES.find((name) => name === value)),
});

/** Its kind has it saved as a reference, and follow a copy. */
const END: Trait<Component | null> = { ...componentTrait, kind: 'component' };

const Base = TextShape.with({
  /** What it joins. They may be anywhere in its scene. While either is missing or hidden, it is not drawn. */
  from: END,
  to: END,
  /** One of that component's `namedPorts`, a side, or `center`. With none, the connector ends on the outline. */
  fromPort: stringTrait(),
  toPort: stringTrait(),
  route: routeTrait('straight'),
  /** Points that the route passes through, in the frame of the container. */
  bends: POINTS,
  startArrow: arrowheadTrait('none'),
  endArrow: arrowheadTrait('triangle'),
});

export interface Connector {
  get bends(): readonly Point[];
  set bends(value: Points);
}

/** The room that the line leaves around its text. */
const TEXT_GAP = 3;

/** What two ends are called. */
export function endsName(
  { from, to, fromPort, toPort }: Pick<Connector, 'from' | 'to' | 'fromPort' | 'toPort'>,
  title = '',
): string {
  const nameOf = (end: Component, port: string) =>
    canvasLabels.port(
      isConnector(end) ? end.name || canvasLabels.unnamed('Connector') : componentName(end),
      end.namedPorts ? port : '',
    );
  return from && to ? canvasLabels.connector(nameOf(from, fromPort), nameOf(to, toPort), title) : title;
}

/**
 * A line that joins two components, and follows them. Its bounds follow its route.
 *
 * @example
 * sheet.add(new Connector({ from: start, to: end, route: 'orthogonal', text: 'yes' }));
 */
export class Connector extends Base {
  static override readonly className: string = 'Connector';

  #route = NO_ROUTE;

  /** Its present route, in the frame of its container. A curve is given as many points along it. */
  get points(): readonly Point[] {
    return this.#present.points;
  }

  override isIn(x: number, y: number, scale = 1): boolean {
    const reach = Math.max(this.lineWidth / 2 / (this.strokeScales ? 1 : scale), HIT_TOLERANCE / scale);
    const [left, bottom, right, top] = this.#textExtent;
    return (
      (x >= left && x <= right && y >= bottom && y <= top) ||
      stretchesOf(this.points).some((stretch) => distanceToStretch([x, y], ...stretch) <= reach)
    );
  }

  /** @internal */
  override drawMainlayer(gc: GraphicsContext): void {
    const route = this.#present;
    if (route.points.length < 2) return;
    gc.withState(() => this.#drawLine(gc, route));
    if (this.text !== '') drawCaption(gc, this, this[CAPTION]);
    if ('failure' in route) throw route.failure;
    for (const [end, port] of [
      [this.from, this.fromPort],
      [this.to, this.toPort],
    ] as const) {
      if (end && port !== '' && !placeOfPort(end.namedPorts, port))
        throw new ComponentError(`${componentName(end)} has no port ${describeValue(port)}.`);
    }
  }

  /** @internal */
  [FOLLOWS](): void {
    wiringOf(this[NODE]);
  }

  /** @internal */
  [PLACE](route: Route): boolean {
    const isSame = samePoints(route.points, this.#route.points) && 'failure' in route === 'failure' in this.#route;
    if (!isSame) this.#route = { ...route, points: Object.freeze(route.points) };
    this.rotateAngle = 0;
    if (route.points.length > 0) this.rect = rectOf(extentOfPoints(route.points));
    if (isSame) return false;
    this.invalidateDraw();
    this.refreshGetters();
    return true;
  }

  /** @internal */
  override get [SPOKEN](): string {
    return endsName(this, [this.name, this.text].filter(Boolean).join(', '));
  }

  /** @internal */
  get [TRACE](): readonly Point[] {
    return this.points;
  }

  /** @internal */
  get [TRACE_GAP](): Extent {
    return this.#textExtent;
  }

  /** @internal */
  get [CAPTION](): Caption {
    const [[x, y], font, color] = [middleOf(this.#route.points), this.peek('font'), this.peek('textColor')];
    return { text: this.text, font, color, box: [x, y, x, y], lean: [0.5, 0.5], wraps: false };
  }

  /** @internal */
  override get [OVERHANG](): number {
    // A curve bulges a little between its points.
    return Math.max(super[OVERHANG], this.lineWidth / 2 + arrowReach(this) + (this.#route.controls ? 2 : 0));
  }

  /** @internal */
  get [INK](): Extent {
    return union(grown(extentOf(this.rect), this.lineWidth / 2 + arrowReach(this) / 2), this.#textExtent);
  }

  get #present(): Route {
    const wiring = wiringOf(this[NODE]);
    if (wiring) wiring.settle();
    else this.#route = routeAlone(this, null);
    return this.#route;
  }

  get #textExtent(): Extent {
    return this.text === '' || this.#route.points.length === 0
      ? NOWHERE
      : grown(captionExtent(this, this[CAPTION]), TEXT_GAP);
  }

  #drawLine(gc: GraphicsContext, { points, controls }: Route): void {
    this.applyRoundStyle(gc);
    const line = drawArrowheads(gc, this, controls ?? points);
    // The line is cut, and not covered, since what lies behind the text may be any colour.
    if (this.text !== '') {
      gc.rect(rectOf(grown(union(extentOf(this.rect), this.#textExtent), this.lineWidth * gc.penScale + 2)));
      gc.rect(rectOf(this.#textExtent));
      gc.evenOddClip();
    }
    gc.lines(controls ? line.slice(0, 1) : line);
    for (const [, first, second, end] of controls ? curvesOf(line) : []) gc.curveTo(...first, ...second, ...end);
    gc.strokePath();
  }
}
