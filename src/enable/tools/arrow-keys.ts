import type { Point } from '../../kiva/index.js';
import type { Component } from '../components/component.js';
import type { EnableKeyEvent } from '../events/events.js';
import { tidy } from '../geometry/extent.js';
import { turnAbout, vectorIn } from '../geometry/frame.js';
import { NODE } from '../scene/keys.js';

/** Right and up on the screen. */
export const ARROWS = new Map<string, Point>([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, 1]],
  ['ArrowDown', [0, -1]],
]);

/** The move that an arrow key asks for, along a component's own axes: `length`, and ten times that with Shift. */
export function arrowMove({ key, shiftDown }: EnableKeyEvent, component: Component, length: number): Point | null {
  const [arrow, { isYDown, screenAngle }] = [ARROWS.get(key), component[NODE]];
  if (!arrow) return null;
  const [right, up] = vectorIn(turnAbout([0, 0], screenAngle), arrow).map((part) =>
    tidy(part * length * (shiftDown ? 10 : 1)),
  ) as [number, number];
  return [right, isYDown ? 0 - up : up];
}

export const isPlainKey = ({ controlDown, metaDown, altDown }: EnableKeyEvent) => !controlDown && !metaDown && !altDown;
