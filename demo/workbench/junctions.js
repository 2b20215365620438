import { AbstractOverlay } from 'enable-elements';

const heading = ([x0, y0], [x1, y1]) => `${Math.sign(x1 - x0)} ${Math.sign(y1 - y0)}`;
export const distance = (a, b) => Math.hypot(b[0] - a[0], b[1] - a[1]);

/** Where two routes that start at the same point part company, or `null` if one runs within the other. */
export function fork(first, second) {
  for (let index = 1; index < Math.min(first.length, second.length); index++) {
    const [start, a, b] = [first[index - 1], first[index], second[index]];
    if (heading(start, a) !== heading(start, b)) return start;
    if (distance(a, b) > 0) return distance(start, a) < distance(start, b) ? a : b;
  }
  return null;
}

/** A dot on a wire where another from the same terminal leaves it, which tells a junction from a crossing. */
export class Junctions extends AbstractOverlay {
  constructor() {
    super(null, { inkMargin: 4 });
  }

  overlay(wire, gc) {
    const circuit = wire.container;
    const dots = circuit.terminalsOf(wire).flatMap((terminal) => {
      const routeOf = (each) => (circuit.terminalsOf(each)[0] === terminal ? each.points : each.points.toReversed());
      return circuit.wiresAt(terminal).map((other) => fork(routeOf(wire), routeOf(other)));
    });
    gc.setFillColor(wire.stroke);
    gc.drawMarkerAtPoints(dots.filter(Boolean), 3.5, 'dot');
  }
}
