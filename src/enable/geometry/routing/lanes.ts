/** The lines that a route may run along, and what each stretch between two crossings costs. */

import type { Point } from '../../../kiva/index.js';
import type { Extent } from '../extent.js';
import { scratch } from './scratch.js';

/** How far from a shape a route likes to keep. */
export const CLEARANCE = 20;

/** A shape is dear to cross, not forbidden, so that there is a route however shapes overlap. */
const THROUGH_RATE = 200;

export type Axis = 0 | 1;
export const AXES = [0, 1] as const;
export const across = (axis: Axis): Axis => (axis === 0 ? 1 : 0);

export const lowOf = (box: Extent, axis: Axis) => box[axis];
export const highOf = (box: Extent, axis: Axis) => box[axis === 0 ? 2 : 3];

export interface Lanes {
  /** The x of each upright lane, and the y of each level one, in order. */
  readonly at: readonly [readonly number[], readonly number[]];
  /** For each axis, what a unit costs from each crossing to the next. Crossing `(i, j)` is number `i + j * columns`. */
  readonly rates: readonly [Float32Array, Float32Array];
}

/** Beside each box, down the middle of each narrow gap, and through some points. */
function lanesAlong(axis: Axis, boxes: readonly Extent[], points: readonly Point[]): number[] {
  const other = across(axis);
  const found = points.map((point) => point[axis]);
  for (const box of boxes) {
    found.push(lowOf(box, axis) - CLEARANCE, highOf(box, axis) + CLEARANCE);
    for (const next of boxes) {
      const gap = lowOf(next, axis) - highOf(box, axis);
      if (gap <= 0 || gap >= 2 * CLEARANCE) continue;
      if (lowOf(next, other) < highOf(box, other) + CLEARANCE && highOf(next, other) > lowOf(box, other) - CLEARANCE)
        found.push(highOf(box, axis) + gap / 2);
    }
  }
  return found.sort((a, b) => a - b).filter((at, index) => at !== found[index - 1]);
}

const RATES = [scratch(Float32Array), scratch(Float32Array)] as const;

/** The rates are good until the next call. */
export function lanesAround(boxes: readonly Extent[], points: readonly Point[]): Lanes {
  const at = [lanesAlong(0, boxes, points), lanesAlong(1, boxes, points)] as const;
  const strides = [1, at[0].length] as const;
  const ratesAlong = (axis: Axis) => {
    const other = across(axis);
    const [along, aside] = [at[axis], at[other]];
    const rates = RATES[axis](along.length * aside.length).fill(1, 0, along.length * aside.length);
    for (const box of boxes) {
      const [low, high, near, far] = [lowOf(box, axis), highOf(box, axis), lowOf(box, other), highOf(box, other)];
      const [first, last] = [along.indexOf(low - CLEARANCE), along.indexOf(high + CLEARANCE)];
      for (let lane = aside.indexOf(near - CLEARANCE) + 1; (aside[lane] as number) < far + CLEARANCE; lane++) {
        const gap = Math.max(near - (aside[lane] as number), (aside[lane] as number) - far);
        for (let step = first; step < last; step++) {
          const isBeside = (along[step] as number) < high && (along[step + 1] as number) > low;
          // Heading straight for a box costs nothing more. Running along it does, the more the nearer.
          const rate = gap > 0 ? 4 - (2 * gap) / CLEARANCE : isBeside ? THROUGH_RATE : 1;
          const crossing = step * strides[axis] + lane * strides[other];
          if (rate > (rates[crossing] as number)) rates[crossing] = rate;
        }
      }
    }
    return rates;
  };
  return { at, rates: [ratesAlong(0), ratesAlong(1)] };
}
