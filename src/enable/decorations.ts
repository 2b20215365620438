/** The background, border and selection box that any component can have. */

import type { GraphicsContext, Rect } from '../kiva/index.js';
import type { ColorLike } from '../traits/index.js';
import type { Component } from './component.js';
import { extentOf, grown, isEmpty, rectOf } from './geometry.js';
import { PEEK } from './scene/keys.js';

export function paintBackground(gc: GraphicsContext, component: Component): void {
  const color = component[PEEK]('bgcolor');
  if (color.alpha === 0) return;
  gc.setFillColor(color);
  gc.drawRect(component.fillPadding ? [...component.outerPosition, ...component.outerBounds] : component.rect, 'fill');
}

export function paintBorder(gc: GraphicsContext, component: Component): void {
  const { borderWidth, insetBorder } = component;
  const middle = grown(extentOf(component.rect), insetBorder ? -borderWidth / 2 : borderWidth / 2);
  if (borderWidth === 0 || isEmpty(middle)) return;
  const color = component[PEEK]('borderColor');
  if (color) gc.setStrokeColor(color);
  gc.setLineWidth(borderWidth);
  gc.setLineJoin('miter');
  gc.setLineDash(component[PEEK]('borderDash'));
  gc.drawRect(rectOf(middle), 'stroke');
}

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
