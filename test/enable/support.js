import { expect } from 'chai';
import { Container } from 'enable-elements/enable';
import { CanvasGraphicsContext } from 'enable-elements/kiva';
import { EnableTestAssistant } from 'enable-elements/testing';

export const enable = new EnableTestAssistant();

export const SIDE = 300;

/** A square window on a sheet of components. */
export function show(components, options) {
  return enable.createMockWindow(new Container({ components }), { width: SIDE, height: SIDE, ...options });
}

/** Gives a component a tool of each class. */
export function withTools(component, ...types) {
  component.tools.push(...types.map((Type) => new Type(component)));
  return component;
}

/** Between the window's pixels and those of the screen, counted from its bottom left. It is its own reverse. */
export const onScreen = (window, [x, y]) => [x, window.yAxis === 'down' ? window.height - y : y];

/** Drags through points of the screen. */
export function dragOnScreen(window, points, options) {
  enable.pressMoveRelease(
    window,
    points.map((point) => onScreen(window, point)),
    options,
  );
}

/** The pixels of a window, over white. */
export function pictureOf(window) {
  const gc = new CanvasGraphicsContext(new OffscreenCanvas(window.width, window.height));
  gc.setFillColor('white');
  gc.drawRect([0, 0, window.width, window.height], 'fill');
  window.draw(gc);
  return gc.getImageData();
}

export function expectNear(actual, expected, tolerance = 1e-6) {
  const [found, wanted] = [actual, expected].map((values) => [values].flat(2));
  expect(found, `${found}`).to.have.length(wanted.length);
  for (const [index, value] of wanted.entries()) expect(found[index], `${found}`).to.be.closeTo(value, tolerance);
}
