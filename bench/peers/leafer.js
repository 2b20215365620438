// Leafer repaints only what changed, by default. It is started once the scene is built, so it does not track each addition.

import { Leafer, Rect } from 'leafer-ui';

export default function (holder) {
  const leafer = new Leafer({ view: holder, start: false });
  const paint = () => leafer.renderer.render();
  const hit = (x, y) => leafer.pick({ x, y }).target;
  let grabbed, start;
  return {
    build(boxes) {
      for (const box of boxes)
        leafer.add(new Rect({ ...box, width: 12, height: 12, stroke: 'navy', strokeWidth: 1, strokeAlign: 'center' }));
      leafer.start();
      paint();
    },
    grab(x, y) {
      grabbed = hit(x, y);
      start = { x: grabbed.x, y: grabbed.y };
    },
    dragBy(dx, dy) {
      grabbed.set({ x: start.x + dx, y: start.y + dy });
      paint();
    },
    release() {},
    panTo(x, y) {
      leafer.zoomLayer.set({ x, y });
      paint();
    },
    hit,
    canvases: () => [leafer.canvas.view],
  };
}
