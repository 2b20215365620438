import { expect } from 'chai';
import * as E from 'enable-elements/enable';
import { numberTrait, rangeTrait } from 'enable-elements/traits';
import { boxAt, clickAt, dragThrough, expectOneStep, join, pressKeys, showSheet } from './diagram.js';
import { dragOnScreen, enable, expectNear, show, withTools } from './support.js';

const newest = (window) => window.component.components.at(-1);
const endsOf = ({ from, fromPort, to, toPort }) => `${from.name}.${fromPort} ${to.name}.${toPort}`;

function focus(window, component) {
  Object.assign(window, { selection: [component], focusOwner: component });
}

describe('ConnectTool', () => {
  function threeBoxes(options, windowOptions) {
    const boxes = [boxAt('A', 20, 20), boxAt('B', 200, 20), boxAt('C', 200, 200)].map((box) =>
      withTools(box, E.MoveCommandTool),
    );
    const tool = new E.ConnectTool(null, options);
    return { boxes, tool, window: showSheet(boxes, { tools: [tool], ...windowOptions }) };
  }

  it("draws from a port to a port or a body, before the shapes' own tools, by mouse and by finger", () => {
    const { window } = threeBoxes();
    expectOneStep(window, 'Add A to B', () => dragThrough(window, [58, 41], [120, 60], [203, 38]));
    expect([endsOf(newest(window)), window.selection[0] === newest(window)]).to.eql(['A.right B.left', true]);
    enable.pressMoveRelease(
      window,
      [
        [40, 70],
        [100, 100],
        [220, 220],
      ],
      { pointerType: 'touch' },
    );
    expect(endsOf(newest(window))).to.equal('A.top C.');
  });

  it('finds the ports of a turned shape with y down, and the nearest named port of a body', () => {
    const { window, boxes } = threeBoxes({}, { yAxis: 'down' });
    boxes[0].rotateAngle = 90;
    boxes[2].namedPorts = { first: [0, 0.1], second: [0, 0.9] };
    dragThrough(window, [40, 20], [100, 100], [225, 230]);
    expect(endsOf(newest(window))).to.equal('A.right C.second');
  });

  it('draws nothing to nowhere, after Escape, when refused, or to a shape that has gone', () => {
    const { window, boxes } = threeBoxes({ canConnect: ({ to }) => to.name !== 'B' });
    dragThrough(window, [60, 40], [120, 120]);
    dragThrough(window, [60, 40], [200, 40]);
    for (const meanwhile of [() => pressKeys(window, 'Escape'), () => window.component.remove(boxes[0])]) {
      enable.mouseDown(window, 60, 40);
      enable.mouseMove(window, 220, 220, { button: 'left' });
      meanwhile();
      enable.mouseUp(window, 220, 220);
    }
    expect([window.commandStack.canUndo, window.mouseOwner]).to.eql([false, null]);
  });

  it('leaves presses to a button or a dial, to its parts, and over the ports of what it lies on', () => {
    const { window } = threeBoxes();
    const button = new E.ButtonTool();
    const model = { gain: 0 };
    let clicks = 0;
    button.onClick = () => clicks++;
    const face = new E.Container({ rect: [20, 120, 80, 30], components: [new E.Box({ rect: [0, 0, 80, 30] })] });
    const [dial, onPort] = [new E.Ellipse({ rect: [120, 120, 50, 50] }), new E.Box({ rect: [230, 210, 30, 20] })];
    face.tools.push(button);
    onPort.tools.push(new E.ButtonTool(null, { onClick: () => clicks++ }));
    dial.tools.push(new E.ValueDragTool(null, { model, yAttr: 'gain' }));
    window.component.add(face, dial, onPort);
    for (const point of [
      [23, 135],
      [60, 147],
      [240, 220],
    ])
      clickAt(window, point);
    dragThrough(window, [145, 166], [180, 200], [220, 216]);
    expect([clicks, model.gain, newest(window) === onPort]).to.eql([3, 50, true]);
    dial.namedPorts = { out: 'top' };
    dragThrough(window, [145, 166], [180, 200], [215, 215]);
    expect(newest(window).fromPort).to.equal('out');
  });

  it('takes no press, and makes no stop, at a port from which nothing is allowed', () => {
    const { window, boxes } = threeBoxes({
      canConnect: ({ fromPort, toPort }) => fromPort === 'out' && toPort === 'in',
    });
    for (const box of boxes) box.namedPorts = { in: 'left', out: 'right' };
    dragThrough(window, [22, 40], [12, 40], [2, 40]);
    expect(boxes[0].rect).to.eql([0, 20, 60, 40]);
    focus(window, boxes[0]);
    expect(window.marks.handles.filter(({ kind }) => kind === 'port')).to.have.length(1);
    pressKeys(window, 'c', 'ArrowDown', 'Enter');
    expect(endsOf(newest(window))).to.equal('A.out B.in');
  });

  it('takes its rule again after its scene is opened', () => {
    const canConnect = ({ to }) => to.name !== 'B';
    const { window } = threeBoxes({ canConnect });
    window.component = E.sceneFromJSON(E.sceneToJSON(window.component));
    for (const tool of window.component.tools) if (tool instanceof E.ConnectTool) tool.canConnect = canConnect;
    dragThrough(window, [60, 40], [120, 60], [200, 40]);
    dragThrough(window, [60, 40], [120, 60], [200, 220]);
    expect(window.component.components.slice(3).map(endsOf)).to.eql(['A.right C.left']);
  });

  it("leaves a selected connector's text clear of its highlight", () => {
    const { window, boxes } = threeBoxes();
    const connector = join(boxes[0], boxes[1], { text: 'rows' });
    window.component.add(connector);
    focus(window, connector);
    const [[start, before], [after, end]] = window.marks.traces;
    expect([start, end]).to.eql([
      [60, 40],
      [200, 40],
    ]);
    expect([before[0] < 120, after[0] > 140]).to.eql([true, true]);
  });

  it('moves an end, and adds, moves and removes a bend', () => {
    const { window, boxes } = threeBoxes();
    const connector = join(boxes[0], boxes[1], { fromPort: 'right' });
    window.component.add(connector);
    focus(window, connector);
    expectOneStep(window, 'Reconnect A to B', () => dragThrough(window, [200, 40], [200, 220]));
    expect(connector.points.flat()).to.eql([60, 40, 130, 40, 130, 220, 200, 220]);
    expectOneStep(window, 'Reshape A to C', () => dragThrough(window, [130, 130], [100, 130]));
    expect(connector.points.flat()).to.eql([60, 40, 100, 40, 100, 220, 200, 220]);
    dragThrough(window, [100, 130], [90, 150]);
    expect(connector.bends).to.eql([[90, 150]]);
    expectOneStep(window, 'Reshape A to C', () => enable.mouseDclick(window, 90, 150));
    expect(connector.bends).to.eql([]);
  });

  it('connects, reconnects and bends by keyboard, and says what it is doing', () => {
    const [{ window, boxes }, said] = [threeBoxes({ route: 'straight' }), []];
    window.observe('announced', (change) => said.push(change.new.split('.')[0]));
    focus(window, boxes[0]);
    expectOneStep(window, 'Add A to C', () => pressKeys(window, 'c', 'ArrowRight', 'Enter'));
    expect(said).to.eql(['A to B', 'A to C']);
    focus(window, newest(window));
    pressKeys(window, 'c', 'Enter', '.', 'ArrowUp', 'ArrowUp');
    expect([endsOf(newest(window)), newest(window).bends]).to.eql(['A. B.', [[130, 42]]]);
  });
});

describe('DrawTool', () => {
  it('steps its cursor by 10, or 100 with Shift, and stays active after an idle Escape', () => {
    const window = show([]);
    const tool = (window.component.activeTool = new E.DrawTool(window.component));
    pressKeys(window, 'Enter', 'Enter', 'ArrowRight');
    enable.keyClick(window, 'ArrowUp', { shiftDown: true });
    pressKeys(window, 'Enter');
    expect([newest(window).bounds, window.selection.length]).to.eql([[10, 100], 1]);
    pressKeys(window, 'Escape');
    expect([window.selection.length, window.component.activeTool === tool]).to.eql([0, true]);
  });

  function drawing(options, windowOptions) {
    const window = show([], windowOptions);
    window.component.activeTool = new E.DrawTool(window.component, options);
    return window;
  }

  it('draws each shape by one drag, as one step, ready to be moved', () => {
    for (const [shape, name] of [
      ['box', 'Box'],
      ['ellipse', 'Ellipse'],
      ['line', 'Line'],
      [() => new E.Polygon(), 'Polygon'],
    ]) {
      const window = drawing({ shape, shapeOptions: { stroke: 'red' } });
      expectOneStep(window, `Add ${name}`, () => dragThrough(window, [120, 20], [60, 60], [20, 80]));
      expect(newest(window).rect).to.eql([20, 20, 100, 60]);
      window.component.activeTool = null;
      dragThrough(window, [70, 50], [80, 50]);
      expect(newest(window).x).to.equal(30);
    }
  });

  it('keeps to a square with Shift, to the grid, and to its container, however that is turned', () => {
    const sheet = new E.Container({ rect: [50, 50, 200, 200], rotateAngle: 90 });
    const window = show([sheet], { gridSize: 10 });
    sheet.activeTool = new E.DrawTool(sheet, { keepInside: true });
    enable.pressMoveRelease(
      window,
      [
        [239, 61],
        [180, 82],
      ],
      { shiftDown: true },
    );
    dragThrough(window, [200, 200], [100, 290]);
    expect(sheet.components.map(({ rect }) => rect)).to.eql([
      [10, 10, 60, 60],
      [150, 50, 50, 100],
    ]);
  });

  it('draws freehand with no needless points, and nothing for a click or a flat box', () => {
    const window = drawing({ shape: 'freehand' });
    dragThrough(window, [10, 10], [20, 10], [30, 10.2], [40, 10], [40, 30], [40, 50]);
    expect(newest(window).points.flat()).to.eql([10, 10, 40, 10, 40, 50]);
    window.component.activeTool.shape = 'box';
    dragThrough(window, [100, 100], [200, 100]);
    clickAt(window, [200, 200]);
    expect([window.component.components.length, window.selection]).to.eql([1, []]);
  });

  it('ends a polygon by its first point, a double click, Enter or a second tap, and drops it on Escape', () => {
    const window = drawing({ shape: 'polygon' });
    const corners = (options) =>
      [
        [10, 10],
        [90, 10],
        [50, 70],
      ].forEach((point) => clickAt(window, point, options));
    const endings = [
      () => clickAt(window, [12, 11]),
      () => (clickAt(window, [50, 70]), enable.mouseDclick(window, 50, 70)),
      () => (clickAt(window, [200, 200]), pressKeys(window, 'Backspace', 'Enter')),
      () => clickAt(window, [52, 75], { pointerType: 'touch' }),
    ];
    for (const end of endings) {
      expectOneStep(window, 'Add Polygon', () => (corners(), end()));
      expect(newest(window).points.flat()).to.eql([10, 10, 90, 10, 50, 70]);
    }
    corners();
    pressKeys(window, 'Escape');
    expect([window.component.components.length, window.mouseOwner]).to.eql([4, null]);
  });

  it('is started by Enter in a container that has neither the focus nor the pointer', () => {
    const layer = new E.Container({ position: [100, 100] });
    layer.activeTool = new E.DrawTool(layer, { shape: 'line' });
    pressKeys(show([layer]), 'Enter', 'Enter', 'ArrowUp', 'Enter');
    expect(layer.components[0].points.flat()).to.eql([50, 50, 50, 60]);
  });

  it('draws by keyboard, the way that the arrows point', () => {
    const window = drawing({ shape: 'box' }, { yAxis: 'down' });
    pressKeys(window, 'Enter', 'Enter', 'ArrowRight', 'ArrowRight', 'ArrowUp', 'Enter');
    expect(newest(window).rect).to.eql([150, 140, 20, 10]);
  });
});

describe('VertexTool', () => {
  function triangle(options) {
    const polygon = new E.Polygon({ points: [100, 100, 200, 100, 150, 180], ...options });
    const window = showSheet([polygon], { tools: [new E.VertexTool()] });
    focus(window, polygon);
    return { polygon, window };
  }

  it('moves, adds and removes points, but leaves a polygon three', () => {
    const { polygon, window } = triangle();
    expectOneStep(window, 'Reshape Polygon', () => dragThrough(window, [200, 100], [220, 100]));
    expectOneStep(window, 'Reshape Polygon', () => dragThrough(window, [160, 100], [160, 60]));
    expect(polygon.points.flat()).to.eql([100, 100, 160, 60, 220, 100, 150, 180]);
    dragThrough(window, [160, 60], [219, 101]);
    enable.mouseDclick(window, 100, 100);
    expect(polygon.points.flat()).to.eql([100, 100, 220, 100, 150, 180]);
  });

  it('leaves the other points of a turned shape where they are on the screen', () => {
    const { polygon, window } = triangle({ rotateAngle: 30 });
    const seen = () => polygon.points.map(([x, y]) => polygon.getAbsoluteCoords(x - polygon.x, y - polygon.y));
    const [first, second, [x, y]] = seen();
    expectOneStep(window, 'Reshape Polygon', () => dragThrough(window, [x, y], [x + 10, y + 20], [x + 40, y + 50]));
    expectNear(seen(), [first, second, [x + 40, y + 50]]);
    pressKeys(window, '.', 'ArrowLeft');
    expectNear(seen(), [[first[0] - 1, first[1]], second, [x + 40, y + 50]]);
  });

  it('adds and removes points by keyboard, and gives the arrows back after Escape', () => {
    const { polygon, window } = triangle();
    pressKeys(window, '.', '.', 'ArrowDown');
    expect(polygon.points[1]).to.eql([150, 99]);
    pressKeys(window, 'Delete', 'Escape', 'ArrowRight');
    expect(polygon.points.flat()).to.eql([101, 100, 201, 100, 151, 180]);
  });

  it('gives up a drag when an undo comes from code', () => {
    const { polygon, window } = triangle();
    dragThrough(window, [200, 100], [220, 100]);
    enable.mouseDown(window, 100, 100);
    enable.mouseMove(window, 50, 50, { button: 'left' });
    window.commandStack.undo();
    enable.mouseUp(window, 50, 50);
    expect([polygon.points.flat(), window.commandStack.canRedo]).to.eql([[100, 100, 200, 100, 150, 180], true]);
  });
});

describe('guides', () => {
  it("snap a drag to other shapes' edges and centres in an editable window, unless Alt is held", () => {
    const moved = (to, options, dragOptions) => {
      const box = boxAt('A', 20, 20);
      enable.pressMoveRelease(
        showSheet([box, new E.Box({ rect: [200, 200, 80, 60] })], options),
        [[40, 40], to],
        dragOptions,
      );
      return box.position;
    };
    expect(moved([223, 100], { editable: true })).to.eql([200, 80]);
    expect(moved([100, 227], { editable: true })).to.eql([80, 210]);
    expect(moved([223, 100], { editable: true }, { altDown: true })).to.eql([203, 80]);
    expect(moved([223, 100], {})).to.eql([203, 80]);
  });
});

describe('ButtonTool', () => {
  it('clicks on a release inside, or on Enter or Space, and toggles undoably', () => {
    const [button, clicks] = [boxAt('Power', 20, 20), []];
    const tool = new E.ButtonTool(button, { onClick: (checked) => clicks.push(checked) });
    button.tools.push(tool);
    const window = show([button]);
    enable.mouseDown(window, 40, 40);
    expect(tool.down).to.equal(true);
    enable.mouseMove(window, 100, 40, { button: 'left' });
    enable.mouseUp(window, 100, 40);
    clickAt(window, [40, 40]);
    expect([clicks, tool.down, window.commandStack.canUndo]).to.eql([[false], false, false]);
    tool.togglable = true;
    expectOneStep(window, 'Toggle Power', () => pressKeys(window, ' '));
    pressKeys(window, 'Enter');
    tool.enabled = false;
    clickAt(window, [40, 40]);
    expect(clicks).to.eql([false, true, false]);
  });
});

describe('ValueDragTool', () => {
  class Knob extends E.Box.with({ gain: rangeTrait(0, 10, 5), pan: numberTrait() }) {}
  E.registerSceneClass('Knob', Knob);

  it("changes numbers by a drag or by keys, within their traits' limits, and up is up on either axis", () => {
    for (const yAxis of ['up', 'down']) {
      const knob = new Knob({ name: 'Gain', rect: [100, 100, 100, 100] });
      knob.tools.push(new E.ValueDragTool(knob, { xAttr: 'pan', yAttr: 'gain', yScale: 0.1 }));
      const window = show([knob], { yAxis });
      expectOneStep(window, 'Adjust Gain', () =>
        dragOnScreen(window, [
          [150, 150],
          [155, 160],
          [143, 170],
        ]),
      );
      pressKeys(window, 'ArrowUp');
      expect([knob.pan, knob.gain]).to.eql([-7, 7.1]);
      dragOnScreen(window, [
        [150, 150],
        [150, 290],
      ]);
      window.commandStack.clear();
      pressKeys(window, 'ArrowUp');
      expect([knob.gain, window.commandStack.canUndo]).to.eql([10, false]);
    }
  });

  it('takes a value of any kind from a subclass, and puts it back on Escape', () => {
    let span = { low: 0, high: 10 };
    class SpanTool extends E.ValueDragTool {
      getValue = () => span;
      setDelta = ({ low, high }, dx) => (span = { low: low + dx, high: high + dx });
    }
    const window = show([withTools(boxAt('Span', 20, 20), SpanTool)]);
    dragThrough(window, [40, 40], [50, 40]);
    enable.mouseDown(window, 40, 40);
    enable.mouseMove(window, 90, 40, { button: 'left' });
    pressKeys(window, 'Escape');
    expect(span).to.eql({ low: 10, high: 20 });
    window.commandStack.undo();
    expect(span).to.eql({ low: 0, high: 10 });
  });
});
