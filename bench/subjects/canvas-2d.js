// A bare loop over the boxes, which repaints only the damage of a drag.

import { HEIGHT, SIDE, WIDTH } from '../scene-workloads.js';

export default function (holder) {
  const canvas = Object.assign(holder.appendChild(document.createElement('canvas')), { width: WIDTH, height: HEIGHT });
  const context = canvas.getContext('2d');
  let [boxes, grabbed, start] = [[], null, 0];

  function paint(left, top, width, height, dx = 0, dy = 0) {
    context.save();
    context.beginPath();
    context.rect(left, top, width, height);
    context.clip();
    context.clearRect(left, top, width, height);
    context.translate(dx, dy);
    context.strokeStyle = 'navy';
    let color;
    for (const { x, y, fill } of boxes) {
      if (x + dx > left + width || x + dx + SIDE < left || y + dy > top + height || y + dy + SIDE < top) continue;
      if (fill !== color) context.fillStyle = color = fill;
      context.fillRect(x, y, SIDE, SIDE);
      context.strokeRect(x + 0.5, y + 0.5, SIDE - 1, SIDE - 1);
    }
    context.restore();
  }

  const hit = (x, y) => boxes.findLast((box) => x >= box.x && x < box.x + SIDE && y >= box.y && y < box.y + SIDE);
  return {
    build(given) {
      boxes = given.map((box) => ({ ...box }));
      paint(0, 0, WIDTH, HEIGHT);
    },
    grab(x, y) {
      grabbed = hit(x, y);
      start = grabbed.x;
    },
    dragBy(dx) {
      const before = grabbed.x;
      grabbed.x = start + dx;
      paint(before, grabbed.y, grabbed.x - before + SIDE, SIDE);
    },
    release() {},
    panTo: (dx, dy) => paint(0, 0, WIDTH, HEIGHT, dx, dy),
    repaint: () => paint(0, 0, WIDTH, HEIGHT),
    hit,
    canvases: () => [canvas],
  };
}
