import type { GraphicsContext, Rect } from '../../kiva/index.js';
import type { ColorLike } from '../../traits/index.js';

interface SelectBoxStyle {
  readonly width: number;
  readonly dash: readonly number[] | null;
  readonly color: ColorLike;
  readonly bgcolor: ColorLike;
  readonly markerSize: number;
}

export function paintSelectBox(gc: GraphicsContext, rect: Rect, style: SelectBoxStyle): void {
  const { markerSize } = style;
  gc.withState(() => {
    gc.setLineWidth(style.width);
    gc.setLineDash([]);
    gc.setStrokeColor(style.bgcolor);
    gc.drawRect(rect, 'stroke');
    gc.setStrokeColor(style.color);
    gc.setLineDash(style.dash ?? []);
    gc.drawRect(rect, 'stroke');
    if (markerSize <= 0) return;
    gc.setLineDash([]);
    gc.setFillColor(style.bgcolor);
    const [x, y, width, height] = rect;
    for (const across of [0, 0.5, 1]) {
      for (const up of across === 0.5 ? [0, 1] : [0, 0.5, 1])
        gc.drawRect([x + across * width - markerSize / 2, y + up * height - markerSize / 2, markerSize, markerSize]);
    }
  });
}
