/** The background and border that any component can have. */

import type { GraphicsContext } from '../../kiva/index.js';
import { extentOf, grown, isEmpty, rectOf } from '../geometry/extent.js';
import { PEEK } from '../scene/keys.js';
import type { Component } from './component.js';

export function paintBackground(gc: GraphicsContext, component: Component): void {
  const color = component[PEEK]('bgcolor');
  if (color.alpha === 0) return;
  gc.setFillColor(color);
  gc.drawRect(component.fillPadding ? [...component.outerPosition, ...component.outerBounds] : component.rect, 'fill');
}

export function paintBorder(gc: GraphicsContext, component: Component): void {
  const { borderWidth, insetBorder } = component;
  const middle = grown(extentOf(component.rect), ((insetBorder ? -borderWidth : borderWidth) * gc.penScale) / 2);
  if (borderWidth === 0 || isEmpty(middle)) return;
  const color = component[PEEK]('borderColor');
  if (color) gc.setStrokeColor(color);
  gc.setLineWidth(borderWidth);
  gc.setLineJoin('miter');
  gc.setLineDash(component[PEEK]('borderDash'));
  gc.drawRect(rectOf(middle), 'stroke');
}
