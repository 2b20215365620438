import { rotationMatrix, type Point } from '../affine.js';
import { checkChoice, checkNumber } from '../errors.js';
import type { DrawMode } from '../graphics-state.js';
import { CompiledPath } from './compiled-path.js';

/** The markers that `drawMarkerAtPoints` knows. */
export const MARKER_NAMES = [
  'circle',
  'cross',
  'crossed-circle',
  'dash',
  'diamond',
  'dot',
  'four-rays',
  'pixel',
  'semiellipse-down',
  'semiellipse-left',
  'semiellipse-right',
  'semiellipse-up',
  'square',
  'triangle-down',
  'triangle-left',
  'triangle-right',
  'triangle-up',
  'x',
] as const;

export type MarkerName = (typeof MARKER_NAMES)[number];

/** The outline of a marker that reaches `size` from the origin, and how to paint it. */
export function markerOf(name: MarkerName, size: number): [CompiledPath, DrawMode] {
  const r = checkNumber("A marker's size", size, 0);
  const [, shape, direction = 'right'] =
    /^(.+?)(?:-(up|left|down|right))?$/.exec(checkChoice('A marker', MARKER_NAMES, name)) ?? [];
  const path = new CompiledPath();
  const polygon = (...numbers: number[]) => {
    path.lines(numbers);
    path.closePath();
  };
  const spokes = (...ends: Point[]) =>
    path.lineSet(
      ends,
      ends.map(([x, y]): Point => [-x, -y]),
    );

  if (shape === 'circle' || shape === 'dot' || shape === 'crossed-circle') path.ellipse(0, 0, r, r);
  if (shape === 'cross' || shape === 'crossed-circle') spokes([r, 0], [0, r]);
  if (shape === 'dash') spokes([r, 0]);
  if (shape === 'x') spokes([r, r], [r, -r]);
  if (shape === 'square') path.rect(-r, -r, 2 * r, 2 * r);
  if (shape === 'pixel') path.rect(-0.5, -0.5, 1, 1);
  if (shape === 'diamond') polygon(r, 0, 0, r, -r, 0, 0, -r);
  if (shape === 'triangle') polygon(r, 0, -r, r, -r, -r);
  if (shape === 'four-rays') {
    const w = r / 4;
    polygon(r, 0, w, w, 0, r, -w, w, -r, 0, -w, -w, 0, -r, w, -w);
  }
  if (shape === 'semiellipse') {
    const half = new CompiledPath();
    half.arc(0, 0, r, -Math.PI / 2, Math.PI / 2);
    half.closePath();
    path.addPath(half.transformed([2, 0, 0, 1, -r, 0]));
  }

  const mode = /^(cross|dash|x)$/.test(name) ? 'stroke' : /^(dot|pixel)$/.test(name) ? 'fill' : 'fill-stroke';
  const angle = (['right', 'up', 'left', 'down'].indexOf(direction) * Math.PI) / 2;
  return [path.transformed(rotationMatrix(angle)), mode];
}
