import { expect } from 'chai';
import { CommandStack } from 'enable-elements/commands';
import * as enable from 'enable-elements/enable';
import { CanvasGraphicsContext } from 'enable-elements/kiva';
import { EnableTestAssistant } from 'enable-elements/testing';
import { loadFixture } from '../support/dom.js';

const assistant = new EnableTestAssistant();

const { AbstractOverlay, BaseTool, Component, Container, EnableMouseEvent, ResizeCommand } = enable;
const { cases } = await loadFixture('reference/enable-component.json');

/** Builds a tree whose handlers and drawing steps write to `log`. */
function build(tree) {
  const [byId, log] = [{}, []];
  const logDrawing = (id, step, gc) => log.push(`${id}:${step}@${gc.getCtm().slice(4)}`);

  function equip(object, { id, handlers = {} }) {
    for (const [name, handles] of Object.entries(handlers)) {
      object[name] = (event) => {
        log.push([id, name, event.x, event.y]);
        event.handled = handles;
      };
    }
    return (byId[id] = object);
  }

  const tool = (spec) => spec && equip(new BaseTool(null, spec.props), spec);
  const overlay = (spec) =>
    Object.assign(equip(new AbstractOverlay(null, spec.props), spec), {
      overlay: (_, gc) => logDrawing(spec.id, 'overlay', gc),
    });

  function component(spec) {
    const Base = spec.children ? Container : Component;
    const Class = spec.className ? { [spec.className]: class extends Base {} }[spec.className] : Base;
    const made = new Class({
      ...spec.props,
      tools: spec.tools?.map(tool),
      activeTool: tool(spec.activeTool),
      controller: tool(spec.controller),
      overlays: spec.overlays?.map(overlay),
      underlays: spec.underlays?.map(overlay),
    });
    for (const step of ['Background', 'Mainlayer', 'Border'])
      made[`draw${step}`] = (gc) => logDrawing(spec.id, step.toLowerCase(), gc);
    if (spec.children) made.add(...spec.children.map(component));
    return equip(made, spec);
  }

  return { root: component(tree), byId, log };
}

const REPLAY = {
  geometry({ props, set, expected, isIn }) {
    const component = new Component(props);
    for (const [name, value] of set) component[name] = value;
    for (const [name, value] of Object.entries(expected)) expect(component[name], name).to.eql(value);
    expect(isIn.map(([x, y]) => [x, y, component.isIn(x, y)])).to.eql(isIn);
  },

  coords({ tree, absolute, relative, componentsAt }) {
    const { byId } = build(tree);
    for (const [id, point, result] of absolute) expect(byId[id].getAbsoluteCoords(...point)).to.eql(result);
    for (const [id, point, result] of relative) expect(byId[id].getRelativeCoords(point)).to.eql(result);
    for (const [id, point, ids] of componentsAt)
      expect(byId[id].componentsAt(...point)).to.have.ordered.members(ids.map((each) => byId[each]));
  },

  dispatch({ tree, events }) {
    const { root, log } = build(tree);
    for (const { suffix, x, y, ...expected } of events) {
      const event = new EnableMouseEvent({ x, y });
      root.dispatch(event, suffix);
      expect({ log: log.splice(0), handled: event.handled }).to.eql(expected);
    }
  },

  draw({ tree, viewBounds, log: expected }) {
    const { root, log } = build(tree);
    root.draw(new CanvasGraphicsContext(new OffscreenCanvas(400, 400)), viewBounds);
    expect(log).to.eql(expected);
  },

  tool({ tree, tools, steps }) {
    const { root, byId } = build(tree);
    const commandStack = new CommandStack();
    const window = assistant.createMockWindow(root, { commandStack });
    for (const { type, on, props: { threshhold, command, ...props } = {} } of tools) {
      if (threshhold) props.threshold = threshhold;
      if (command) props.command = ResizeCommand[command];
      byId[on].tools.push(new enable[type](byId[on], props));
    }
    const actions = {
      drag: (points, button) => assistant.pressMoveRelease(window, points, { button }),
      cancelledDrag: (points) =>
        assistant.pressMoveRelease(window, points, { beforeRelease: () => assistant.sendKey(window, 'Esc') }),
      push: (type, id, data, props) => commandStack.push(new enable[type](byId[id], { data, ...props })),
      undo: () => commandStack.undo(),
      redo: () => commandStack.redo(),
    };
    for (const {
      do: [action, ...args],
      rects,
      order,
      ...names
    } of steps) {
      actions[action](...args);
      for (const [id, rect] of Object.entries(rects)) expect(byId[id].rect, id).to.eql(rect);
      if (order) expect(byId[order[0]].container.components).to.have.ordered.members(order.map((id) => byId[id]));
      for (const [name, value] of Object.entries(names)) expect(commandStack[name]).to.equal(value);
    }
  },
};

describe('components, as recorded from Enable', () => {
  for (const [index, testCase] of cases.entries()) {
    it(`replays ${testCase.kind} case ${testCase.name ?? index}`, () => REPLAY[testCase.kind](testCase));
  }
});
