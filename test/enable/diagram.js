// What the tests of connectors, drawing and arranging share.

import { expect } from 'chai';
import { Box, Connector, MoveCommandTool, ResizeCommandTool, sceneToJSON } from 'enable-elements/enable';
import { enable, show } from './support.js';

export const boxAt = (name, x, y, options) => new Box({ name, rect: [x, y, 40, 40], ...options });

export const join = (from, to, options) => new Connector({ from, to, route: 'orthogonal', ...options });

/** A window whose sheet moves and resizes its children, and has some more tools. */
export function showSheet(components, { tools = [], ...options } = {}) {
  const window = show(components, options);
  const own = { target: 'children', autoRaise: false };
  window.component.tools.push(new MoveCommandTool(null, own), new ResizeCommandTool(null, own), ...tools);
  return window;
}

export const dragThrough = (window, ...points) => enable.pressMoveRelease(window, points);

export function clickAt(window, point, options) {
  enable.mouseDown(window, ...point, options);
  enable.mouseUp(window, ...point, options);
}

export function pressKeys(window, ...keys) {
  for (const key of keys) enable.keyClick(window, key);
}

/** Checks that an action is exactly one step, whose undo and redo bring back the very scenes. */
export function expectOneStep(window, name, action) {
  const { commandStack, component } = window;
  const state = () => (window.update(), JSON.stringify(sceneToJSON(component)));
  commandStack.clear();
  const before = state();
  action();
  const after = state();
  expect([commandStack.undoName, after === before]).to.eql([name, false]);
  commandStack.undo();
  expect([state(), commandStack.canUndo]).to.eql([before, false]);
  commandStack.redo();
  expect(state()).to.equal(after);
}

/** The corners of a component in its scene. */
export const cornersInScene = (component) =>
  [0, 1, 2, 3].map((corner) =>
    component.getAbsoluteCoords((corner & 1) * component.width, (corner >> 1) * component.height),
  );
