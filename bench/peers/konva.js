// As Konva's performance tips advise: perfect drawing off, and a layer of its own for the dragged shape.

import Konva from 'konva';

export default function (holder) {
  Konva.autoDrawEnabled = false;
  const stage = new Konva.Stage({ container: holder, width: holder.clientWidth, height: holder.clientHeight });
  const [layer, dragLayer] = [new Konva.Layer(), new Konva.Layer()];
  stage.add(layer, dragLayer);
  let grabbed, start;
  const style = {
    width: 12,
    height: 12,
    stroke: 'navy',
    strokeWidth: 1,
    perfectDrawEnabled: false,
    shadowForStrokeEnabled: false,
    hitStrokeWidth: 0,
  };
  return {
    build(boxes) {
      for (const box of boxes) layer.add(new Konva.Rect({ ...box, ...style }));
      layer.draw();
    },
    grab(x, y) {
      grabbed = layer.getIntersection({ x, y });
      start = grabbed.position();
      grabbed.moveTo(dragLayer);
      layer.draw();
    },
    dragBy(dx, dy) {
      grabbed.position({ x: start.x + dx, y: start.y + dy });
      dragLayer.draw();
    },
    release() {
      grabbed.moveTo(layer);
      stage.draw();
    },
    panTo(x, y) {
      stage.position({ x, y });
      layer.drawScene();
    },
    hit: (x, y) => layer.getIntersection({ x, y }),
    canvases: () => [layer, dragLayer].map((each) => each.getNativeCanvasElement()),
  };
}
