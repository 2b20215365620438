import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { BaseTool, Box, Component, Container, Label, MoveCommandTool, MoveTool } from 'enable-elements/enable';
import { DrawingError } from 'enable-elements/kiva';
import {
  EnableTestAssistant,
  GuiAssertionError,
  GuiTestAssistant,
  RecordingGraphicsContext,
} from 'enable-elements/testing';
import { realInputPlugin, webTestRunnerDriver } from 'enable-elements/testing/web-test-runner';

const enable = new EnableTestAssistant();
const boxAt = (x, y) => new Box({ position: [x, y], bounds: [40, 20] });

describe('EnableTestAssistant', () => {
  it('drags and nudges through a zoomed window', () => {
    const box = boxAt(10, 10);
    box.tools.push(new MoveCommandTool(box));
    const window = enable.createMockWindow(new Container({ components: [box] }), { zoom: 2 });
    enable.pressMoveRelease(window, [
      [60, 40],
      [100, 60],
    ]);
    assert.deepEqual(box.position, [30, 20]);
    assert.equal(enable.keyClick(window, 'Right').handled, true);
    window.commandStack.undo();
    assert.deepEqual(box.position, [30, 20]);
  });

  it('drives a tool that is in no window, and keeps its capture', () => {
    const box = boxAt(10, 10);
    const tool = new MoveTool(box);
    box.tools.push(tool);
    enable.mouseDown(box, 30, 20);
    const { window } = enable.mouseMove(box, 230, 120, { button: 'left' });
    assert.deepEqual([box.position, window.mouseOwner], [[210, 110], tool]);
    enable.sendKey(tool, 'Esc');
    assert.deepEqual([box.position, window.mouseOwner], [[10, 10], null]);
  });

  it('sends each kind of event to its handler', () => {
    const log = [];
    const tool = new BaseTool();
    tool.dispatch = (event, suffix) =>
      log.push(
        [suffix, event.key ?? event.x, event.shiftDown || event.rightDown || event.mouseWheel || event.dataTransfer]
          .filter(Boolean)
          .join(' '),
      );
    enable.mouseEnter(tool, 1, 0);
    enable.mouseDown(tool, 2, 0, { button: 'right' });
    enable.mouseUp(tool, 3, 0, { button: 'right' });
    enable.mouseDclick(tool, 4, 0, { shiftDown: true });
    enable.mouseWheel(tool, 5, 0, -2);
    enable.mouseLeave(tool, 6, 0);
    enable.sendDragOver(tool, 7, 0);
    enable.sendDragLeave(tool, 8, 0);
    enable.sendDroppedOn(tool, 9, 0, 'data');
    enable.keyClick(tool, 'Shift+a');
    assert.equal(
      log.join(),
      'mouseEnter 1,rightDown 2 true,rightUp 3,leftDclick 4 true,mouseWheel 5 -2,mouseLeave 6,dragOver 7,dragLeave 8,droppedOn 9 data,keyPressed A true,character A true,keyReleased A true',
    );
  });

  it('records what a scene draws, where it draws it', () => {
    const group = new Container({ position: [100, 0], bounds: [200, 200] });
    group.add(Object.assign(boxAt(10, 10), { fill: 'red' }), new Label({ text: '470 Ω' }));
    const gc = enable.draw(enable.createMockWindow(new Container({ components: [group] })));
    assert.deepEqual(gc.texts, ['470 Ω']);
    const [x, y, width, height] = gc.drawings.find(({ fill }) => fill?.rgba.join() === '1,0,0,1').bounds;
    assert.deepEqual([x + width / 2, y + height / 2], [130, 20]);
  });

  it('fails on a component that paints nothing, or that throws', () => {
    class Broken extends Component {
      drawMainlayer(gc) {
        gc.setLineCap('pointy');
      }
    }
    enable.assertPathsAreCreated(boxAt(0, 0));
    assert.throws(() => enable.assertPathsAreCreated(new Component({ bounds: [9, 9] })), GuiAssertionError);
    assert.throws(() => enable.draw(new Broken({ bounds: [9, 9] })), /pointy/);
    assert.throws(() => enable.draw(enable.createMockWindow(new Broken())), /pointy/);
  });
});

describe('RecordingGraphicsContext', () => {
  it('lists paths, markers, text, images and erasures in page coordinates', () => {
    const gc = new RecordingGraphicsContext(100, 100);
    gc.translateCtm(10, 20);
    gc.clipToRect(0, 0, 50, 50);
    gc.setLineWidth(3);
    gc.setLineDash([2, 1]);
    gc.lines([
      [0, 0],
      [5, 5],
    ]);
    gc.strokePath();
    gc.setLineWidth(1);
    gc.drawMarkerAtPoints(
      [
        [1, 1],
        [NaN, 2],
      ],
      2,
      'square',
    );
    gc.showTextAtPoint('V', 3, 4);
    gc.drawImage({ width: 1, height: 1, data: [0, 0, 0, 255] }, [0, 0, 8, 6]);
    gc.clearRect([1, 1, 2, 2]);
    const [path, markers, text, image, clear] = gc.drawings;
    assert.deepEqual(
      gc.drawings.map(({ type }) => type),
      ['path', 'markers', 'text', 'image', 'clear'],
    );
    assert.deepEqual(path.segments, [
      ['moveTo', 10, 20],
      ['lineTo', 15, 25],
    ]);
    assert.deepEqual([path.fill, path.lineWidth, path.lineDash, path.clip], [null, 3, [2, 1], [10, 20, 50, 50]]);
    assert.deepEqual(
      [markers.points, text.position, image.bounds, clear.bounds],
      [[[11, 21]], [13, 24], [10, 20, 8, 6], [11, 21, 2, 2]],
    );
    assert.throws(() => gc.setLineCap('pointy'), DrawingError);
  });
});

describe('GuiTestAssistant in Node', () => {
  it("waits, and fails on an observer's error", async () => {
    const [gui, box] = [new GuiTestAssistant(), boxAt(0, 0)];
    gui.setUp();
    box.observe('name', () => assert.fail('From an observer.'));
    await gui.eventLoopUntilTraitsChange(box, 'name', () => setTimeout(() => (box.name = 'R1'), 10));
    await assert.rejects(gui.tearDown(), /From an observer/);
  });
});

describe("the runner's plugin", () => {
  const driverOn = (browser) =>
    webTestRunnerDriver((command, payload) =>
      realInputPlugin().executeCommand({ command, payload, session: { browser } }),
    );

  it("counts clicks in Playwright's way, and refuses a launcher that has no page", async () => {
    const calls = [];
    await driverOn({ type: 'playwright', getPage: () => ({ mouse: { click: (...args) => calls.push(args) } }) }).click(
      [1, 2],
      'left',
      2,
    );
    assert.deepEqual(calls, [[1, 2, { button: 'left', clickCount: 2 }]]);
    await assert.rejects(driverOn({ type: 'webdriver' }).keyDown('a'), /"webdriver"/);
  });
});
