import type { PropertyDeclarations } from '@lit/reactive-element';
import { Connector, type Arrowhead, type Component, type ConnectorRoute } from '../../enable/index.js';
import type { Point, Points } from '../../kiva/index.js';
import { LINK, SHAPE_TAG, syncShapes, treeAbove, type ShapeTag } from '../canvas/shape-tree.js';
import { TextShapeElement } from './text-shape-element.js';

/** The `id` of a shape in the same canvas, a shape tag, or a component. */
export type ConnectorTarget = string | Component | { readonly component: Component } | null;

/**
 * A line that joins two shapes, and follows them. It is not drawn while either is missing.
 *
 * @tag enable-connector
 */
export class ConnectorElement extends TextShapeElement<Connector> {
  /** @internal */
  static override properties: PropertyDeclarations = {
    from: {},
    to: {},
    fromPort: { attribute: 'from-port' },
    toPort: { attribute: 'to-port' },
    route: {},
    bends: {},
    startArrow: { attribute: 'start-arrow' },
    endArrow: { attribute: 'end-arrow' },
  };

  readonly #targets: Record<'from' | 'to', ConnectorTarget> = { from: null, to: null };
  /** What each came to when it was last looked up. An end that a person has moved stays until that changes. */
  readonly #found = new Map<'from' | 'to', unknown>();

  constructor() {
    super(Connector);
  }

  /** The `id` of the shape that it starts at. A tag or a component can be assigned too. */
  get from(): string {
    return this.#idOf('from');
  }
  set from(value: ConnectorTarget) {
    this.#aim('from', value);
  }

  /** The `id` of the shape that it ends at. A tag or a component can be assigned too. */
  get to(): string {
    return this.#idOf('to');
  }
  set to(value: ConnectorTarget) {
    this.#aim('to', value);
  }

  /** One of the first shape's `named-ports`, a side, or `center`. With none, it starts on the outline. */
  get fromPort(): string {
    return this.component.fromPort;
  }
  set fromPort(value: string | null) {
    this.assign('fromPort', value);
  }

  /** The same for its end. */
  get toPort(): string {
    return this.component.toPort;
  }
  set toPort(value: string | null) {
    this.assign('toPort', value);
  }

  /** `straight`, `curved`, `orthogonal`, or a function that gives the points. */
  get route(): ConnectorRoute {
    return this.component.route;
  }
  set route(value: ConnectorRoute) {
    this.assign('route', value);
  }

  /** Points that the route passes through, as `100,40 200,40` in the attribute. */
  get bends(): readonly Point[] {
    return this.component.bends;
  }
  set bends(value: Points | string | null) {
    this.assign('bends', value);
  }

  /** The head at its start. The bare attribute gives a triangle. */
  get startArrow(): Arrowhead {
    return this.component.startArrow;
  }
  set startArrow(value: Arrowhead | boolean | '' | null) {
    this.assign('startArrow', value === '' || value);
  }

  /** The head at its end, which is a triangle at first. */
  get endArrow(): Arrowhead {
    return this.component.endArrow;
  }
  set endArrow(value: Arrowhead | boolean | '' | null) {
    this.assign('endArrow', value === '' || value);
  }

  /** Its present route. */
  get points(): readonly Point[] {
    syncShapes();
    return this.component.points;
  }

  /** @internal */
  [LINK](find: (id: string) => Component | null): void {
    for (const end of ['from', 'to'] as const) {
      const target = this.#targets[end];
      const isTag = target instanceof Object && SHAPE_TAG in target;
      const found =
        typeof target === 'string' ? find(target) : isTag ? (target as unknown as ShapeTag).component : target;
      if (found !== (this.#found.get(end) ?? null)) this.assign(end, found);
      this.#found.set(end, found);
    }
  }

  #aim(end: 'from' | 'to', target: ConnectorTarget | undefined): void {
    this.#targets[end] = target ?? null;
    this.#found.set(end, this.component[end]);
    treeAbove(this)?.invalidate();
  }

  #idOf(end: 'from' | 'to'): string {
    syncShapes();
    const target = this.#targets[end];
    return this.component[end]?.id ?? (typeof target === 'string' ? target : '');
  }
}
