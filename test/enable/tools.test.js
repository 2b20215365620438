import { expect } from 'chai';
import { CommandStack, UndoManager } from 'enable-elements/commands';
import {
  AddCommand,
  BaseCommandTool,
  Box,
  Container,
  DropTool,
  Ellipse,
  EnableDragEvent,
  HoverTool,
  MoveCommand,
  MoveCommandTool,
  PanTool,
  RemoveCommand,
  ReorderCommand,
  ResizeCommand,
  ResizeCommandTool,
  ResizeTool,
  UndoTool,
  Viewport,
  ZoomTool,
  ComponentError,
} from 'enable-elements/enable';
import { KeySpec } from 'enable-elements/traits';
import { EnableTestAssistant } from 'enable-elements/testing';
import { until } from '../support/dom.js';
import { fc, forAll } from '../support/property.js';

const enable = new EnableTestAssistant();

/** Three boxes that can be moved and resized: a at 100, b at 200 and c at 300, each 60 by 40. */
function editor(windowOptions, toolOptions) {
  const [a, b, c] = [...'abc'].map((name, n) => new Box({ name, rect: [100 * (n + 1), 100, 60, 40] }));
  for (const box of [a, b, c]) box.tools.push(new MoveCommandTool(box, toolOptions), new ResizeCommandTool(box));
  const root = new Container({ components: [a, b, c] });
  const window = enable.createMockWindow(root, windowOptions);
  const names = (components) => components.map((each) => each.name).join('');
  return {
    a,
    b,
    c,
    root,
    window,
    stack: window.commandStack,
    order: () => names(root.components),
    selected: () => names(window.selection),
  };
}

describe('moving', () => {
  it('raises the component, and one undo takes back both', () => {
    const { a, window, stack, order } = editor();
    enable.pressMoveRelease(window, [
      [130, 120],
      [135, 125],
      [150, 170],
    ]);
    expect([a.position, order(), stack.undoName]).to.eql([[120, 150], 'bca', 'Move a']);
    stack.undo();
    expect([a.position, order(), stack.canUndo]).to.eql([[100, 100], 'abc', false]);
  });

  it('leaves no step after a click, a drag back to the start, Escape or a lost pointer', () => {
    const { a, window, stack, order } = editor();
    enable.pressMoveRelease(window, [
      [130, 120],
      [131, 120],
    ]);
    enable.pressMoveRelease(window, [
      [130, 120],
      [170, 120],
      [130, 120],
    ]);
    enable.pressMoveRelease(
      window,
      [
        [130, 120],
        [170, 120],
      ],
      { beforeRelease: () => enable.sendKey(window, 'Escape', { shiftDown: true }) },
    );
    enable.pressMoveRelease(
      window,
      [
        [158, 138],
        [190, 190],
      ],
      { beforeRelease: () => enable.sendMouse(window, 'mouseCancel', 0, 0) },
    );
    expect([a.rect, order(), stack.canUndo, window.mouseOwner]).to.eql([[100, 100, 60, 40], 'abc', false, null]);
  });

  it('gives up a drag whose component is removed', () => {
    const { a, root, window, stack } = editor();
    enable.pressMoveRelease(
      window,
      [
        [130, 120],
        [170, 120],
      ],
      { beforeRelease: () => root.remove(a) },
    );
    expect([a.x, a.container, stack.canUndo, window.selection]).to.eql([100, null, false, []]);
  });

  it('follows the pointer at any zoom, even one that changes on the way', () => {
    const { a, window } = editor({ zoom: 2 });
    enable.mouseDown(window, 260, 240);
    window.zoom = 4;
    enable.mouseUp(window, 600, 480);
    expect(a.position).to.eql([120, 100]);
  });

  it('moves the whole selection as one step, and snaps the pressed one to the grid', () => {
    const { a, b, c, window, stack } = editor({ gridSize: 25 });
    c.x = 303;
    window.selection = [a, c];
    enable.pressMoveRelease(window, [
      [130, 120],
      [160, 140],
    ]);
    expect([a.position, b.position, c.position, stack.undoName]).to.eql([
      [125, 125],
      [200, 100],
      [328, 125],
      'Move 2 Components',
    ]);
    stack.undo();
    expect([a.x, c.x, stack.canUndo]).to.eql([100, 303, false]);
  });

  it('moves a selected child only once when its container moves too', () => {
    const { a, root, window } = editor();
    const group = new Container({ rect: [0, 0, 180, 180], components: [a] });
    group.tools.push(new MoveCommandTool(group));
    root.add(group);
    window.selection = [a, group];
    enable.pressMoveRelease(window, [
      [130, 120],
      [140, 120],
    ]);
    expect([group.x, a.x]).to.eql([10, 100]);
  });

  it("gives a custom factory the move, and goes back if the factory's command refuses", () => {
    const calls = [];
    const command = (component, options) => {
      calls.push(options);
      if (options.data[0] < 0) throw new RangeError('Off the sheet');
      return new MoveCommand(component, { ...options, name: 'Shove' });
    };
    const commandStack = new CommandStack();
    const { c, window, stack } = editor({}, { command, commandStack, mergeable: true });
    enable.pressMoveRelease(window, [
      [330, 120],
      [340, 120],
    ]);
    expect(calls).to.eql([{ data: [310, 100], previousPosition: [300, 100], mergeable: true }]);
    expect(() =>
      enable.pressMoveRelease(window, [
        [340, 120],
        [10, 120],
      ]),
    ).to.throw('Off the sheet');
    expect([c.x, commandStack.undoName, stack.canUndo, window.mouseOwner]).to.eql([310, 'Shove', false, null]);
  });

  it('serves every child from one tool on their container', () => {
    const boxes = [0, 100].map((x) => new Box({ rect: [x, 0, 60, 60] }));
    const sheet = new Container({ rect: [10, 10, 300, 300], components: boxes });
    sheet.tools.push(
      new MoveCommandTool(sheet, { target: 'children' }),
      new ResizeCommandTool(sheet, { target: 'children' }),
    );
    const window = enable.createMockWindow(sheet);
    enable.pressMoveRelease(window, [
      [40, 40],
      [40, 140],
    ]);
    enable.pressMoveRelease(window, [
      [168, 40],
      [188, 40],
    ]);
    enable.pressMoveRelease(window, [
      [250, 250],
      [260, 260],
    ]);
    expect([...boxes, sheet].map((each) => each.rect)).to.eql([
      [0, 100, 60, 60],
      [100, 0, 80, 60],
      [10, 10, 300, 300],
    ]);
  });
});

describe('resizing', () => {
  it('keeps the opposite edges, the minimum and finite numbers, however far it is pulled', () => {
    const [pull, far] = [fc.constantFrom(-1, 0, 1), fc.integer({ min: -900, max: 900 })];
    forAll(
      pull,
      pull,
      far,
      far,
      fc.boolean(),
      fc.constantFrom(0, 7),
      (across, up, dx, dy, shiftDown, gridSize) => {
        fc.pre(across !== 0 || up !== 0);
        const { a, window } = editor({ gridSize });
        const from = [130 + across * 28, 120 + up * 18];
        enable.pressMoveRelease(window, [from, [from[0] + dx, from[1] + dy]], { shiftDown });
        expect(across < 0 ? a.x2 : a.x).to.be.closeTo(across < 0 ? 160 : 100, 1e-9);
        expect(up < 0 ? a.y2 : a.y).to.be.closeTo(up < 0 ? 140 : 100, 1e-9);
        expect(Math.min(...a.bounds)).to.be.at.least(20 - 1e-9);
        if (shiftDown) expect(a.width / a.height).to.be.closeTo(1.5, 1e-9);
        else if (!gridSize && Math.hypot(dx, dy) >= 2)
          expect(a.bounds).to.eql([Math.max(20, 60 + across * dx), Math.max(20, 40 + up * dy)]);
      },
      { numRuns: 300 },
    );
  });

  it('shows the cursor of each hotspot, and the move cursor between them', () => {
    const { window } = editor();
    const cursors = [138, 120, 102].map((y) =>
      [102, 130, 158].map((x) => (enable.mouseMove(window, x, y), window.pointer.split('-')[0])),
    );
    expect(cursors).to.eql([
      ['nwse', 'ns', 'nesw'],
      ['ew', 'move', 'ew'],
      ['nesw', 'ns', 'nwse'],
    ]);
  });

  it("can be started from a selection's handle, outside the shape, at the same reach at any zoom", () => {
    for (const zoom of [0.5, 4]) {
      const ellipse = new Ellipse({ rect: [20, 20, 80, 80] });
      ellipse.tools.push(new ResizeTool(ellipse));
      const window = enable.createMockWindow(new Container({ components: [ellipse] }), { zoom });
      const pullFrom = (offset) => {
        window.selection = [ellipse];
        enable.pressMoveRelease(window, [
          [100 * zoom + offset, 100 * zoom + offset],
          [110 * zoom + offset, 100 * zoom + offset],
        ]);
        return ellipse.width;
      };
      expect([pullFrom(8), pullFrom(5)]).to.eql([80, 90]);
    }
  });

  it('leaves the middle of a small selected shape to move it by', () => {
    const { a, window } = editor();
    a.bounds = [10, 10];
    window.selection = [a];
    enable.pressMoveRelease(window, [
      [105, 105],
      [125, 105],
    ]);
    expect(a.rect).to.eql([120, 100, 10, 10]);
  });
});

describe('selecting', () => {
  it('follows clicks, Shift-clicks and a click on nothing', () => {
    const { window, selected } = editor();
    const steps = [
      [[130, 120]],
      [[230, 120], { shiftDown: true }],
      [[330, 120], { controlDown: true }],
      [[130, 120], { shiftDown: true }],
      [[230, 120]],
      [[10, 10]],
    ];
    expect(steps.map(([point, keys]) => (enable.pressMoveRelease(window, [point], keys), selected()))).to.eql([
      'a',
      'ab',
      'abc',
      'bc',
      'b',
      '',
    ]);
  });

  it('takes what a rubber band encloses, adds with Shift, and goes back on Escape', () => {
    const { b, window, selected } = editor();
    enable.pressMoveRelease(window, [
      [90, 150],
      [310, 90],
    ]);
    expect(selected()).to.equal('ab');
    enable.pressMoveRelease(
      window,
      [
        [370, 90],
        [290, 150],
      ],
      { shiftDown: true },
    );
    enable.pressMoveRelease(
      window,
      [
        [10, 10],
        [20, 20],
      ],
      { beforeRelease: () => enable.sendKey(window, 'Escape') },
    );
    expect(selected()).to.equal('abc');
    b.selectable = false;
    enable.sendKey(window, 'a', { controlDown: true });
    expect(selected()).to.equal('ac');
  });

  it('keeps to the mode', () => {
    for (const [selectionMode, expected] of [
      ['single', 'b'],
      ['none', ''],
    ]) {
      const { window, selected } = editor({ selectionMode });
      enable.pressMoveRelease(window, [[130, 120]]);
      enable.pressMoveRelease(window, [[230, 120]], { shiftDown: true });
      expect(selected()).to.equal(expected);
    }
  });

  it('drops a component that is hidden or removed', () => {
    const { a, b, c, root, window, selected } = editor();
    window.selection = [a, b, c];
    a.visible = false;
    root.remove(c);
    expect(selected()).to.equal('b');
  });
});

describe('the keyboard', () => {
  it('makes one step of a held key, and another of the next press', () => {
    const { a, b, window, stack } = editor();
    window.selection = [a, b];
    for (const repeat of [false, true, true, false]) enable.sendKey(window, 'ArrowRight', { repeat });
    const positions = [a.x, (stack.undo(), a.x), (stack.undo(), b.x), (stack.redo(), b.x)];
    expect(positions).to.eql([104, 103, 200, 203]);
  });

  it('builds a selection with Page Down and Enter', () => {
    const { window, selected } = editor();
    for (const name of ['Home', 'PageDown', 'PageDown', 'Enter']) enable.sendKey(window, name);
    expect(selected()).to.equal('ac');
  });

  it('pans a zoomable window to the component that it reaches', () => {
    const { c, window } = editor({ zoomable: true, zoom: 3, width: 640 });
    enable.sendKey(window, 'End');
    expect(window.componentAt(600, 360)).to.equal(c);
  });

  it("undoes on an UndoTool's own keys, through its manager", () => {
    const { a, root, window, stack } = editor();
    const undoManager = new UndoManager({ activeStack: stack });
    root.tools.push(new UndoTool(root, { undoManager, undoKeys: [new KeySpec('Left', 'control')] }));
    enable.pressMoveRelease(window, [
      [130, 120],
      [150, 120],
    ]);
    expect([enable.sendKey(window, 'ArrowLeft', { controlDown: true }).handled, a.x]).to.eql([true, 100]);
    enable.sendKey(window, 'Z', { controlDown: true, shiftDown: true });
    expect(a.x).to.equal(120);
  });
});

describe('panning and zooming', () => {
  it('keeps the point under the wheel in place, within the limits', () => {
    const { b, window } = editor({ zoomable: true, maximumZoom: 8 });
    for (let notch = 0; notch < 20; notch++) enable.mouseWheel(window, 201, 139);
    expect([window.zoom, window.componentAt(201, 139) === b, window.componentAt(190, 139)]).to.eql([8, true, null]);
  });

  it('does nothing unless the window is zoomable', () => {
    const { window } = editor();
    expect(enable.mouseWheel(window, 10, 10).handled).to.equal(false);
    enable.pressMoveRelease(
      window,
      [
        [10, 10],
        [50, 50],
      ],
      { button: 'middle' },
    );
    expect([window.zoom, window.viewPosition]).to.eql([1, [0, 0]]);
  });

  it('pans with the middle button, or with Space held over a shape', () => {
    const { a, window } = editor({ zoomable: true, zoom: 2 });
    enable.pressMoveRelease(
      window,
      [
        [10, 10],
        [30, 20],
        [50, 30],
      ],
      { button: 'middle' },
    );
    enable.sendKey(window, ' ');
    enable.pressMoveRelease(window, [
      [300, 260],
      [310, 260],
    ]);
    expect([window.viewPosition, a.x]).to.eql([[-25, -10], 100]);
  });

  it('fits the scene in the middle of the window', () => {
    const { window } = editor({ width: 640 });
    window.zoomToFit(60);
    expect([window.zoom, window.viewPosition]).to.eql([2, [70, -30]]);
  });

  it('acts on the viewport that it is a tool of', () => {
    const viewport = new Viewport({ component: new Box({ bounds: [10, 10] }), rect: [100, 100, 200, 200] });
    viewport.tools.push(new PanTool(viewport), new ZoomTool(viewport, { zoomFactor: 2 }));
    const window = enable.createMockWindow(new Container({ components: [viewport] }));
    enable.mouseWheel(window, 140, 100);
    enable.pressMoveRelease(window, [
      [200, 200],
      [220, 200],
    ]);
    expect([viewport.zoom, viewport.viewPosition, window.zoom]).to.eql([2, [10, 0], 1]);
  });
});

describe('other tools', () => {
  it('tells of a pointer that rests, but not of one that has left', async () => {
    const { a, b, window } = editor();
    const rests = [];
    for (const box of [a, b])
      box.tools.unshift(new HoverTool(box, { hoverDelay: 0, callback: (position) => rests.push(position) }));
    for (const point of [
      [130, 120],
      [230, 120],
      [232, 121],
    ])
      enable.mouseMove(window, ...point);
    await until(() => rests.length > 0);
    expect(rests).to.eql([[230, 120]]);
  });

  it('takes a drop of the types that it accepts, at a place within its component', () => {
    const { a, window } = editor();
    const drops = [];
    a.tools.push(
      new DropTool(a, {
        types: ['text/plain'],
        onDrop: (position, data) => drops.push([position, data.getData('text/plain')]),
      }),
    );
    const results = ['text/html', 'text/plain'].map((type) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.setData(type, 'R1');
      const [over, drop] = [1, 2].map(() => new EnableDragEvent({ x: 110, y: 105, dataTransfer }));
      window.dispatch(over, 'dragOver');
      window.dispatch(drop, 'droppedOn');
      return over.dropEffect;
    });
    expect([results, drops]).to.eql([['none', 'copy'], [[[10, 5], 'R1']]]);
  });

  it("pushes a BaseCommandTool's command on the window's stack, or says that there is none", () => {
    const { a, stack } = editor();
    new BaseCommandTool(a).push(new MoveCommand(a, { newPosition: [0, 0] }));
    expect(stack.undoName).to.equal('Move a');
    expect(() => new BaseCommandTool(new Box()).push(new MoveCommand(a))).to.throw(ComponentError, 'no commandStack');
  });
});

describe('component commands', () => {
  it('name themselves', () => {
    const { a, b, root } = editor();
    const commands = [
      new AddCommand(root, new Ellipse()),
      new RemoveCommand([a, b]),
      new ReorderCommand(a, 'front'),
      ResizeCommand.moveCommand(a),
    ];
    expect(commands.map((command) => command.name)).to.eql([
      'Add Ellipse',
      'Remove 2 Components',
      'Reorder a',
      'Resize a',
    ]);
  });

  it('reorder several components, which keep their order', () => {
    const results = ['front', 'back', 'forward', 'backward', 1].map((to) => {
      const components = [...'abcde'].map((name) => new Box({ name }));
      const root = new Container({ components });
      new ReorderCommand([components[4], components[1], components[2]], to).do();
      return root.components.map((each) => each.name).join('');
    });
    expect(results).to.eql(['adbce', 'bcead', 'adbce', 'bcaed', 'abced']);
  });

  it('refuse to remove what is in no container, and change nothing', () => {
    const { a, stack, order } = editor();
    expect(() => stack.push(new RemoveCommand([a, new Box()]))).to.throw(ComponentError, 'not in a container');
    expect(order()).to.equal('abc');
  });

  it('are undone and redone to the same scene, in any sequence', () => {
    const step = fc.tuple(fc.nat(4), fc.uniqueArray(fc.nat(7), { minLength: 1, maxLength: 4 }), fc.nat(9));
    forAll(
      fc.array(step, { maxLength: 20, size: 'max' }),
      (steps) => {
        const boxes = Array.from({ length: 8 }, (_, n) => new Box({ name: String(n) }));
        const sheets = [
          new Container({ components: boxes.slice(0, 4) }),
          new Container({ components: boxes.slice(4, 7) }),
        ];
        const state = () => sheets.map((sheet) => sheet.components.map((box) => `${box.name}@${box.rect}`).join(' '));
        const [stack, states] = [new CommandStack(), [state()]];
        for (const [kind, indices, n] of steps) {
          const some = indices.map((index) => boxes[index]);
          const held = some.filter((box) => box.container);
          stack.push(
            [
              () => new AddCommand(sheets[n % 2], some, { index: n > 5 ? undefined : n }),
              () => new RemoveCommand(held),
              () => new ReorderCommand(held, ['front', 'back', 'forward', 'backward'][n] ?? n - 4),
              () => new MoveCommand(some[0], { newPosition: [n, 1] }),
              () => new ResizeCommand(some[0], { newRectangle: [1, n, n, 2] }),
            ][kind](),
          );
          if (stack.sequenceNr === states.length) states.push(state());
          else expect(state(), 'a command that left no step').to.eql(states.at(-1));
        }
        for (const expected of states.toReversed().slice(1)) expect((stack.undo(), state())).to.eql(expected);
        for (const expected of states.slice(1)) expect((stack.redo(), state())).to.eql(expected);
      },
      { numRuns: 200 },
    );
  });
});
