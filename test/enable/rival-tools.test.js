import { expect } from 'chai';
import { CompositeCommand } from 'enable-elements/commands';
import {
  AddCommand,
  BaseTool,
  Box,
  Container,
  DragTool,
  ImageComponent,
  MoveCommandTool,
  RemoveCommand,
  ReorderCommand,
  ResizeCommandTool,
  RotateCommandTool,
} from 'enable-elements/enable';
import { enable, show, withTools } from './support.js';

const RECT = [100, 100, 100, 100];

function selected(...tools) {
  const box = withTools(new Box({ rect: RECT }), ...tools);
  const group = new Container({ rect: [0, 0, 300, 300], components: [box] });
  const window = show([group]);
  window.selection = [box];
  return { box, group, window, stack: window.commandStack };
}

class Pen extends DragTool {
  strokes = 0;

  dragEnd() {
    this.strokes++;
  }
}

describe('the selection’s handles', () => {
  for (const holder of ['root', 'group', 'box']) {
    for (const role of ['activeTool', 'controller']) {
      it(`leave a press, and the cursor, to the ${role} of the ${holder}`, () => {
        const { box, group, window } = selected(ResizeCommandTool, RotateCommandTool);
        const pen = ({ root: window.component, group, box }[holder][role] = new Pen());
        enable.mouseMove(window, 199, 199);
        expect(window.pointer).to.equal('');
        enable.pressMoveRelease(window, [
          [199, 199],
          [240, 240],
        ]);
        expect([pen.strokes, box.rect]).to.eql([1, RECT]);
      });
    }
  }

  it('take a press that an active tool has seen once and left', () => {
    const { box, window } = selected(ResizeCommandTool);
    let seen = 0;
    window.component.activeTool = Object.assign(new BaseTool(), {
      normalLeftDown: () => seen++,
      normalMouseMove: () => seen++,
    });
    enable.mouseMove(window, 203, 203);
    enable.pressMoveRelease(window, [
      [203, 203],
      [243, 243],
    ]);
    expect([seen, box.bounds]).to.eql([2, [140, 140]]);
  });
});

describe('a tool for a container’s children', () => {
  it('leaves alone a child whose own tools are disabled, by pointer, by handle, by key and in a selection', () => {
    const { box, group, window } = selected(MoveCommandTool, ResizeCommandTool, RotateCommandTool);
    const free = new Box({ rect: [10, 10, 50, 50] });
    group.add(free);
    group.tools.push(...box.tools.map(({ constructor }) => new constructor(group, { target: 'children' })));
    for (const tool of box.tools) tool.enabled = false;
    for (const from of [
      [150, 150],
      [198, 150],
      [202, 202],
      [150, 224],
    ]) {
      window.selection = [box];
      enable.pressMoveRelease(window, [from, [260, 260]]);
    }
    window.selection = [box, free];
    for (const key of ['ArrowRight', 'Alt+ArrowRight']) enable.keyClick(window, key);
    enable.pressMoveRelease(window, [
      [35, 35],
      [45, 35],
    ]);
    enable.keyClick(window, '[');
    expect([box.rect, box.rotateAngle, free.rect, free.rotateAngle]).to.eql([RECT, 0, [21, 10, 51, 50], 1]);
  });
});

describe('adding, removing and reordering', () => {
  it('leave no step when they change nothing, and keep what can be redone', () => {
    const { box, group, stack } = selected();
    stack.push(new RemoveCommand(box));
    stack.undo();
    const idle = () => [
      new RemoveCommand([]),
      new AddCommand(group, []),
      new ReorderCommand([], 'back'),
      new ReorderCommand(box, 'front'),
    ];
    for (const command of [...idle(), new CompositeCommand('All', idle())]) stack.push(command);
    stack.macro('Nothing', () => idle().forEach((command) => stack.push(command)));
    expect([stack.canUndo, stack.clean, stack.redoName]).to.eql([false, true, 'Remove Box']);
  });

  it('bring back the selection that they took away, in each window', () => {
    const { box, group, window, stack } = selected();
    const [other, second] = [new Box(), enable.createMockWindow(window.component)];
    stack.push(new AddCommand(window.component, other));
    [window.selection, second.selection] = [[other, box], [group]];
    stack.push(new RemoveCommand(group));
    expect([window.selection, second.selection]).to.eql([[other], []]);
    stack.undo();
    expect([window.selection, second.selection]).to.eql([[other, box], [group]]);
    stack.undo();
    expect(window.selection).to.eql([box]);
    stack.redo();
    expect(window.selection).to.eql([other, box]);
  });
});

describe('two windows on one scene', () => {
  it('each hear once of an edit that is fired on either, or made by a command, and of a failure', () => {
    const { box, window, stack } = selected();
    const windows = [window, enable.createMockWindow(window.component)];
    const heard = [];
    for (const [index, each] of windows.entries())
      for (const name of ['edited', 'failed']) each.observe(name, () => heard.push(`${name} ${index}`));
    const after = (action) => (action(), heard.splice(0).sort());
    const both = ['edited 0', 'edited 1'];
    expect(after(() => box.window.fire('edited', box))).to.eql(both);
    expect(after(() => windows[1].fire('edited', box))).to.eql(both);
    expect(after(() => stack.push(new RemoveCommand(box)))).to.eql(both);
    expect(after(() => stack.undo())).to.eql(both);
    box.drawMainlayer = () => null.x;
    expect(after(() => windows[1].draw(enable.createMockGc()))).to.eql(['failed 0', 'failed 1']);
  });
});

describe('an ImageComponent that is given another image', () => {
  const blank = (width, height) => ({ width, height, data: new Uint8Array(width * height * 4) });

  it('takes from it the lengths that came from the last one, and keeps those that were given', () => {
    const pictures = [{}, { width: 100 }, { bounds: [5, 6] }, {}].map(
      (options) => new ImageComponent({ image: blank(20, 10), ...options }),
    );
    pictures[3].bounds = [7, 8];
    for (const picture of pictures) Object.assign(picture, { image: null }, { image: blank(30, 60) });
    expect(pictures.map(({ bounds }) => bounds)).to.eql([
      [30, 60],
      [100, 200],
      [5, 6],
      [7, 8],
    ]);
  });
});
