import { Line } from 'enable-elements';
import { LINE_WIDTH } from './kinds.js';
import { fork, passes, route } from './routing.js';

/** A mid green, which shows on a light sheet and on a dark one. */
export const WIRE_COLOR = '#1f9d63';

/** A line between two terminals. Its route is worked out from where the parts are, so undo need not know of it. */
export class Wire extends Line {
  #tried = [];

  constructor(from, to) {
    super({ stroke: WIRE_COLOR, lineWidth: LINE_WIDTH, inkMargin: 6 });
    this.ends = [from, to];
    this.follow([]);
  }

  /** Takes its route and its name from its terminals, and keeps out of `boxes`. */
  follow(boxes) {
    const [from, to] = this.ends;
    const { points, tried } = route(from.position, to.position, boxes);
    this.#tried = tried;
    this.name = `Wire ${from.name} to ${to.name}`;
    this.points = points;
  }

  /** Whether a part that comes to `box`, or leaves it, can change the route. */
  dependsOn(box) {
    return passes(this.#tried, box);
  }

  drawMainlayer(gc) {
    super.drawMainlayer(gc);
    // A dot tells a junction from a crossing.
    const junctions = this.ends.flatMap((terminal) =>
      this.container
        .wiresAt(terminal)
        .filter((other) => other !== this)
        .map((other) => fork(this.#routeFrom(terminal), other.#routeFrom(terminal))),
    );
    gc.setFillColor(WIRE_COLOR);
    gc.drawMarkerAtPoints(junctions.filter(Boolean), 3.5, 'dot');
  }

  #routeFrom(terminal) {
    return terminal === this.ends[0] ? this.points : this.points.toReversed();
  }
}
