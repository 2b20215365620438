/** The places on a component where a connector can end. */

import type { Point, Rect } from '../../kiva/index.js';
import type { Trait } from '../../traits/index.js';
import { POINT } from './traits.js';

/** Every component has these. Each is a share of its width from the left, and of its height from the top. */
const STANDARD_PORTS = {
  top: [0.5, 0],
  right: [1, 0.5],
  bottom: [0.5, 1],
  left: [0, 0.5],
  center: [0.5, 0.5],
} as const;

export const SIDES = ['top', 'right', 'bottom', 'left'] as const;

/** The middle of a side, or `[across, down]` as shares of the box from its top left. */
export type PortPlace = keyof typeof STANDARD_PORTS | Point;

export type NamedPorts = Readonly<Record<string, PortPlace>>;

/** A point, and the way out of its component there. */
export interface Port {
  readonly point: Point;
  readonly direction: Point;
}

const isStandard = (name: unknown): name is keyof typeof STANDARD_PORTS =>
  typeof name === 'string' && Object.hasOwn(STANDARD_PORTS, name);

function entriesOf(text: string): [string, unknown][] {
  return (text.match(/[^;\s][^;]*/g) ?? []).map((entry) => {
    const [name = '', place = ''] = entry.split(':').map((part) => part.trim());
    return [name, isStandard(place) ? place : place.split(/[\s,]+/).map(Number)];
  });
}

export const NAMED_PORTS: Trait<NamedPorts | null, NamedPorts | string | null> = {
  kind: 'ports',
  accepts: 'an object such as { in: "left", out: [1, 0.25] }, a text such as "in: left; out: 1 0.25", or null',
  defaultValue: null,
  coerce(value) {
    if (value === null) return null;
    if (Array.isArray(value) || (typeof value !== 'string' && typeof value !== 'object')) return undefined;
    const given = typeof value === 'string' ? entriesOf(value) : Object.entries(value);
    const ports = given.map(([name, place]) => [name, isStandard(place) ? place : POINT.coerce(place)] as const);
    return ports.every(([name, place]) => name && place)
      ? (Object.freeze(Object.fromEntries(ports)) as NamedPorts)
      : undefined;
  },
};

/** Where a port is, or `null` if there is none of that name. */
export function placeOfPort(ports: NamedPorts | null, name: string): PortPlace | null {
  return ports && Object.hasOwn(ports, name) ? (ports[name] ?? null) : isStandard(name) ? name : null;
}

/** A port leads out through the nearest side. */
export function portAt([x, y, width, height]: Rect, place: PortPlace, isYDown: boolean): Port {
  const [across, down] = typeof place === 'string' ? STANDARD_PORTS[place] : place;
  const along = isYDown ? down : 1 - down;
  const isLevel = Math.min(across, 1 - across) <= Math.min(along, 1 - along);
  return {
    point: [x + width * across, y + height * along],
    direction: isLevel ? [across < 0.5 ? -1 : 1, 0] : [0, along < 0.5 ? -1 : 1],
  };
}
