import type { GraphicsContext, Rect } from '../../kiva/index.js';
import type { ColorLike } from '../../traits/index.js';
import { hotspotPoint, HOTSPOTS } from '../geometry/hotspots.js';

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
    for (const hotspot of HOTSPOTS) {
      const [x, y] = hotspotPoint(rect, hotspot);
      gc.drawRect([x - markerSize / 2, y - markerSize / 2, markerSize, markerSize]);
    }
  });
}
