// Scenes that are legitimate but far from the usual one: shared, deep, thin, subclassed, or changed by listeners.

import { expect } from 'chai';
import {
  Box,
  Component,
  Container,
  ImageComponent,
  Label,
  Line,
  MoveCommand,
  MoveCommandTool,
  PanTool,
  RemoveCommand,
  ResizeCommandTool,
  UndoTool,
  Viewport,
  VStackedContainer,
} from 'enable-elements/enable';
import { CanvasGraphicsContext } from 'enable-elements/kiva';
import { EnableTestAssistant } from 'enable-elements/testing';

const enable = new EnableTestAssistant();

function editable(component) {
  component.tools.push(new MoveCommandTool(component), new ResizeCommandTool(component));
  return component;
}

const sheetOf = (...components) => new Container({ components });

/** Gives a function that paints the window for as long as it asks, up to 10 times, and tells how many that took. */
function painterOf(window) {
  const gc = new CanvasGraphicsContext(new OffscreenCanvas(window.width, window.height));
  let isDue = true;
  window.observe('needsPaint', () => (isDue = true));
  const paint = () => {
    let count = 0;
    for (; isDue && count < 10; count++) {
      isDue = false;
      window.paint(gc);
    }
    return count;
  };
  paint();
  return Object.assign(paint, { alphaAt: (x, y) => gc.canvas.getContext('2d').getImageData(x, 599 - y, 1, 1).data[3] });
}

describe('two windows on one scene', () => {
  it('come to rest, with the root sized to the first until that goes', () => {
    const sheet = sheetOf(new Box({ bounds: [10, 10] }));
    const [main, map] = [enable.createMockWindow(sheet), enable.createMockWindow(sheet, { width: 100, height: 80 })];
    const [paintMain, paintMap] = [painterOf(main), painterOf(map)];
    paintMain();
    expect([paintMap(), paintMain(), sheet.bounds]).to.eql([0, 0, [600, 600]]);
    main.connected = false;
    paintMap();
    expect(sheet.bounds).to.eql([100, 80]);
  });

  it('leave a group where its container has it', () => {
    const group = new Container({ position: [100, 50] });
    sheetOf(group);
    enable.createMockWindow(group).update();
    expect(group.rect).to.eql([100, 50, 0, 0]);
  });

  it('each undo on their own stack, with an UndoTool of the scene or of the window', () => {
    for (const holder of ['component', 'window']) {
      const box = editable(new Box({ rect: [0, 0, 100, 100] }));
      const sheet = sheetOf(box);
      const [, window] = [enable.createMockWindow(sheet), enable.createMockWindow(sheet)];
      (holder === 'window' ? window : sheet).tools.push(new UndoTool(holder === 'window' ? null : sheet));
      enable.pressMoveRelease(window, [
        [50, 50],
        [80, 50],
      ]);
      enable.sendKey(window, 'z', { controlDown: true });
      expect([box.x, window.commandStack.canRedo], holder).to.eql([0, true]);
    }
  });
});

describe('a large scene', () => {
  it('is hit through nested groups without asking a shape twice as often for each level', () => {
    let asked = 0;
    const box = Object.assign(new Box({ bounds: [10, 10] }), { isIn: () => ++asked > 0 });
    let root = box;
    for (let depth = 0; depth < 16; depth++) root = sheetOf(root);
    expect([enable.createMockWindow(root).componentAt(5, 5) === box, asked]).to.eql([true, 1]);
  });

  it('gets many removed components back in their places, without a change for each', () => {
    const boxes = Array.from({ length: 1000 }, (_, index) => new Box({ id: String(index) }));
    const sheet = sheetOf(...boxes);
    const command = new RemoveCommand(boxes.filter((_, index) => index % 3 !== 1));
    command.do();
    let changes = 0;
    sheet.observe('components', () => changes++);
    command.undo();
    expect(sheet.components.map((box) => box.id)).to.eql(boxes.map((box) => box.id));
    expect(changes).to.be.below(3);
  });
});

describe('a small shape', () => {
  it('can be made smaller once it is zoomed in on', () => {
    const box = editable(new Box({ rect: [0, 0, 8, 8] }));
    enable.pressMoveRelease(enable.createMockWindow(sheetOf(box), { zoom: 50 }), [
      [398, 200],
      [0, 200],
    ]);
    expect(box.width).to.equal(20 / 50);
  });

  it('is moved, not resized, by a press beside the middle of a level line', () => {
    const line = editable(new Line({ points: [100, 100, 300, 100] }));
    const window = enable.createMockWindow(sheetOf(line));
    enable.pressMoveRelease(window, [
      [150, 102],
      [150, 132],
    ]);
    enable.pressMoveRelease(window, [
      [200, 128],
      [200, 158],
    ]);
    expect(line.rect).to.eql([100, 160, 200, 0]);
    enable.pressMoveRelease(window, [
      [299, 161],
      [349, 161],
    ]);
    expect(line.rect).to.eql([100, 160, 250, 0]);
  });
});

describe('an undo from code during a drag', () => {
  for (const [tool, from] of Object.entries({ move: [50, 50], resize: [99, 50] })) {
    it(`cancels the ${tool} first, and the history stays true`, () => {
      const box = editable(new Box({ bounds: [100, 100] }));
      const window = enable.createMockWindow(sheetOf(box));
      const stack = window.commandStack;
      enable.pressMoveRelease(window, [
        [50, 50],
        [50, 70],
      ]);
      enable.mouseDown(window, ...from);
      enable.mouseMove(window, from[0] + 30, from[1]);
      stack.undo();
      enable.mouseMove(window, from[0] + 60, from[1]);
      enable.mouseUp(window, from[0] + 60, from[1]);
      expect([box.rect, stack.canUndo]).to.eql([[0, 0, 100, 100], false]);
      stack.redo();
      expect(box.rect).to.eql([0, 20, 100, 100]);
    });
  }
});

describe('code that changes a component after it is pressed', () => {
  const CHANGES = {
    'an undo': (box, stack) => stack.undo(),
    'a move': (box, stack) => stack.push(new MoveCommand(box, { newPosition: [5, 5] })),
    'a removal': (box, stack) => stack.push(new RemoveCommand(box)),
  };
  for (const [name, change] of Object.entries(CHANGES)) {
    it(`leaves, with ${name}, a history in which each step shows and that leads back to the start`, () => {
      for (const [x, distance] of [50, 99].flatMap((x) => [0, 30].map((distance) => [x, distance]))) {
        const box = new Box({ bounds: [100, 100] });
        const sheet = sheetOf(box);
        sheet.tools = [MoveCommandTool, ResizeCommandTool].map((Tool) => new Tool(sheet, { target: 'children' }));
        const window = enable.createMockWindow(sheet, { selectionMode: 'none' });
        const stack = window.commandStack;
        const seen = () => sheet.components.map((each) => each.rect);
        stack.push(new MoveCommand(box, { newPosition: [0, 20] }));
        enable.mouseDown(window, x, 70);
        enable.mouseMove(window, x + distance, 70);
        change(box, stack);
        enable.mouseMove(window, x + 60, 70);
        enable.mouseUp(window, x + 60, 70);
        while (stack.canUndo) {
          const before = seen();
          stack.undo();
          expect(seen(), stack.redoName).to.not.eql(before);
        }
        expect(seen()).to.eql([[0, 0, 100, 100]]);
      }
    });
  }
});

describe('a tool made with no component', () => {
  it('acts on the one whose list it is put in', () => {
    const box = new Box({ bounds: [100, 100], tools: [new MoveCommandTool()] });
    const viewport = new Viewport({ component: sheetOf(box) });
    viewport.tools.push(new PanTool());
    const window = enable.createMockWindow(viewport);
    enable.pressMoveRelease(window, [
      [50, 50],
      [80, 50],
    ]);
    enable.pressMoveRelease(window, [
      [300, 300],
      [310, 300],
    ]);
    expect([box.x, viewport.viewPosition, window.viewPosition]).to.eql([30, [-10, 0], [0, 0]]);
  });
});

describe('a subclass', () => {
  it("repaints when a class field has a trait's name", () => {
    class Pad extends Component {
      bgcolor = 'red';
      width = 50;
      height = 50;
    }
    const pad = new Pad();
    const paint = painterOf(enable.createMockWindow(sheetOf(pad)));
    expect([paint.alphaAt(20, 20), paint.alphaAt(80, 20)]).to.eql([255, 0]);
    pad.width = 100;
    paint();
    expect(paint.alphaAt(80, 20)).to.equal(255);
  });

  it('of a label or an image hears of no change before its fields exist', () => {
    const image = { width: 1, height: 1, data: new Uint8ClampedArray(4) };
    for (const [Base, options] of [
      [Label, { text: 'R1' }],
      [ImageComponent, { image }],
    ]) {
      class Logged extends Base {
        log = [];
        traitChanged(name, change) {
          super.traitChanged(name, change);
          this.log.push(name);
        }
      }
      expect(new Logged(options).width).to.be.above(0);
    }
  });
});

describe('a label', () => {
  it('fits its text again once a resize is undone', () => {
    const label = editable(new Label({ text: 'Office', font: '40px sans-serif' }));
    const window = enable.createMockWindow(sheetOf(label));
    enable.pressMoveRelease(window, [
      [label.x2 - 1, label.y2 - 1],
      [400, 400],
    ]);
    expect(label.autoSize).to.equal('');
    window.commandStack.undo();
    label.text = 'Main office\nEast';
    expect(label.bounds).to.eql(new Label({ text: label.text, font: label.font }).bounds);
  });
});

describe('a scene that changes under its window', () => {
  it('is painted after a listener to the selection has changed it', () => {
    const [far, marker] = [new Box({ rect: [5000, 0, 10, 10] }), new Box({ bounds: [10, 10], fill: 'red' })];
    const sheet = sheetOf(far, marker);
    const window = enable.createMockWindow(sheet);
    window.selection = [far];
    const paint = painterOf(window);
    window.observe('selection', () => (marker.x = 100));
    sheet.remove(far);
    paint();
    expect([paint.alphaAt(5, 5), paint.alphaAt(105, 5)]).to.eql([0, 255]);
  });

  it('is arranged again when a child finds its size in its own layout', () => {
    class Grower extends Box {
      performLayout() {
        this.height = 50;
      }
    }
    const [first, second] = [new Grower({ bounds: [10, 10] }), new Box({ bounds: [10, 10] })];
    const column = new VStackedContainer({
      components: [new VStackedContainer({ resizable: '', components: [first] }), second],
    });
    enable.pressMoveRelease(enable.createMockWindow(column), [[0, 0]]);
    expect(second.y2).to.equal(550);
  });
});
