/** The traits that hold geometry. */

import type { Point, Points } from '../../kiva/index.js';
import { numberTrait, tupleTrait, type Trait } from '../../traits/index.js';
import { samePoints } from './vectors.js';

export const COORDINATE = numberTrait();
export const LENGTH = numberTrait(0, { minimum: 0 });
export const POINT = tupleTrait([COORDINATE, COORDINATE]);
export const SIZE = tupleTrait([LENGTH, LENGTH]);
export const RECT = tupleTrait([COORDINATE, COORDINATE, LENGTH, LENGTH]);

export const POINTS: Trait<readonly Point[], Points> = {
  kind: 'points',
  accepts: 'a list of [x, y], or a flat list x0, y0, x1, y1, …, of finite numbers',
  defaultValue: Object.freeze([]),
  equals: samePoints,
  coerce(value) {
    if (!Array.isArray(value) && !ArrayBuffer.isView(value)) return undefined;
    const items = Array.from(value as ArrayLike<unknown>);
    const isFlat = typeof items[0] === 'number';
    const pairs = isFlat
      ? Array.from({ length: Math.ceil(items.length / 2) }, (_, index) => items.slice(2 * index, 2 * index + 2))
      : items;
    const points = pairs.map((pair) => POINT.coerce(pair));
    return points.every((point) => point !== undefined) ? Object.freeze(points) : undefined;
  },
};
