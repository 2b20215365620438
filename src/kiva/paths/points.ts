import type { Point, Rect } from '../affine.js';
import { refusal } from '../errors.js';

/** `[[x, y], …]`, or flat, `x0, y0, x1, y1, …`, which is faster as a `Float64Array`. */
export type Points = readonly Point[] | ArrayLike<number>;

/** `[[x, y, width, height], …]`, or the same numbers in one flat array. */
export type Rects = readonly Rect[] | ArrayLike<number>;

/**
 * The numbers of points or rectangles in one kind of array, so that the loops over them stay fast.
 * A missing number, such as `null`, becomes NaN.
 */
export function flatten(
  items: Points | Rects,
  size: 2 | 4,
  allocate = (length: number): Float64Array => new Float64Array(length),
): Float64Array {
  const [what, item] = size === 2 ? ['Points', '[x, y]'] : ['Rectangles', '[x, y, width, height]'];
  const refuse = (value: unknown) => refusal(what, `a list of ${item}, or a flat array of such numbers`, value);
  const isNested =
    Array.isArray(items) && typeof items.find((each) => each !== null && each !== undefined) === 'object';
  if (!isNested && !((Array.isArray(items) || ArrayBuffer.isView(items)) && items.length % size === 0))
    throw refuse(items);
  if (items instanceof Float64Array) return items;

  const flat = allocate(items.length * (isNested ? size : 1));
  if (!Array.isArray(items)) {
    flat.set(items as ArrayLike<number>);
    return flat;
  }
  if (!isNested) {
    for (let index = 0; index < flat.length; index++) flat[index] = (items[index] as number | null) ?? NaN;
    return flat;
  }
  const misfit = copyNested(items as NestedItem[], size, flat);
  if (misfit >= 0) throw refuse(items[misfit]);
  return flat;
}

type NestedItem = ArrayLike<number | null> | null | undefined;

/** Gives the index of the first item of the wrong size, or -1. */
function copyNested(items: readonly NestedItem[], size: 2 | 4, flat: Float64Array): number {
  for (let index = 0, at = 0; index < items.length; index++, at += size) {
    const item = items[index];
    if (item === null || item === undefined) {
      flat.fill(NaN, at, at + size);
      continue;
    }
    if (item.length !== size) return index;
    flat[at] = item[0] ?? NaN;
    flat[at + 1] = item[1] ?? NaN;
    if (size === 2) continue;
    flat[at + 2] = item[2] ?? NaN;
    flat[at + 3] = item[3] ?? NaN;
  }
  return -1;
}

/** A rectangle as one array, or as four numbers. */
export type RectArgs = [rect: Rect] | [x: number, y: number, width: number, height: number];

export function rectOf(args: RectArgs): Rect {
  return checkRect(args.length === 1 ? args[0] : args);
}

export function checkRect(rect: Rect): Rect {
  if ((rect as Partial<Rect> | null)?.length !== 4) throw refusal('A rectangle', '[x, y, width, height]', rect);
  return rect;
}
