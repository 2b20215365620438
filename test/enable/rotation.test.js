import { expect } from 'chai';
import { CommandStack } from 'enable-elements/commands';
import {
  AbstractOverlay,
  BaseTool,
  Box,
  Component,
  Container,
  DropTool,
  Ellipse,
  Label,
  MoveCommandTool,
  PanTool,
  ResizeCommandTool,
  RotateCommand,
  RotateCommandTool,
  RotateTool,
  Viewport,
} from 'enable-elements/enable';
import { numberTrait } from 'enable-elements/traits';
import { inkBounds, pixelAt } from '../kiva/support/scenes.js';
import { fc, forAll } from '../support/property.js';
import { dragOnScreen, enable, expectNear, onScreen, pictureOf, show, SIDE, withTools } from './support.js';

const RED = [255, 0, 0, 255];
const radians = (degrees) => (degrees * Math.PI) / 180;
const angles = fc.oneof(fc.integer({ min: -360, max: 720 }), fc.constantFrom(0, 90, 180, 270));

/** Each hotspot as shares of the width and height from the centre, right and up. */
const SPOTS = [
  [-1, 1],
  [1, 1],
  [-1, -1],
  [1, -1],
  [0, 1],
  [0, -1],
  [-1, 0],
  [1, 0],
];

for (const yAxis of ['up', 'down']) {
  /** Where a share of a component's box is on the screen, in a window at its origin. Worked out apart from the library. */
  function spotOf(component, [across, up]) {
    const sign = yAxis === 'up' ? 1 : -1;
    let point = [(component.width * (1 + across)) / 2, (component.height * (1 + sign * up)) / 2];
    for (let each = component; each; each = each.container) {
      const [u, v, angle] = [point[0] - each.width / 2, point[1] - each.height / 2, sign * radians(each.rotateAngle)];
      point = [
        each.x + each.width / 2 + u * Math.cos(angle) - v * Math.sin(angle),
        each.y + each.height / 2 + u * Math.sin(angle) + v * Math.cos(angle),
      ];
    }
    return [point[0], yAxis === 'up' ? point[1] : SIDE - point[1]];
  }

  /** A box in the middle of a group in the middle of the window. */
  function nestedBox(inner, outer, ...tools) {
    const box = withTools(
      new Box({ rect: [50, 70, 100, 60], rotateAngle: inner, fill: 'red', stroke: 'red' }),
      ...tools,
    );
    const group = new Container({ rect: [50, 50, 200, 200], rotateAngle: outer, components: [box] });
    const window = show([group], { yAxis });
    window.selection = [box];
    return { box, group, window };
  }

  const plus = ([x, y], [dx, dy]) => [x + dx, y + dy];

  describe(`a turned component, with y ${yAxis}`, () => {
    it('turns counter-clockwise about its centre, with its children, and keeps its rect', () => {
      const tip = new Box({ rect: [180, 0, 20, 20], fill: 'red', lineWidth: 0 });
      const arm = new Container({ rect: [50, 140, 200, 20], rotateAngle: 90, components: [tip] });
      const window = show([arm], { yAxis });
      expect([inkBounds(pictureOf(window)), arm.rect]).to.eql([
        [140, 230, 160, 250],
        [50, 140, 200, 20],
      ]);
      expect(onScreen(window, tip.getAbsoluteCoords(10, 10))).to.eql([150, 240]);
      expect(tip.getRelativeCoords(onScreen(window, [150, 240]))).to.eql([10, 10]);
      expect(window.getSceneRect()).to.eql([140, 50, 20, 200]);
    });

    it('is hit exactly where it is drawn, at any depth', () => {
      forAll(
        angles,
        angles,
        (inner, outer) => {
          const { box, window } = nestedBox(inner, outer);
          const picture = pictureOf(window);
          for (const [across, up] of SPOTS) {
            for (const [share, isOn] of [
              [0.9, true],
              [1.1, false],
            ]) {
              const point = spotOf(box, [across * share, up * share]);
              expect(window.componentAt(...onScreen(window, point)) === box).to.equal(isOn);
              expect(pixelAt(picture, ...point.map(Math.floor)).join() === RED.join()).to.equal(isOn);
            }
          }
        },
        { numRuns: 25 },
      );
    });

    it('is found among many, by a part that lies outside its rect', () => {
      const bars = Array.from({ length: 200 }, (_, n) => new Box({ rect: [n * 10 - 40, 148, 90, 4], rotateAngle: 90 }));
      const window = show(bars, { yAxis });
      expect([window.componentAt(105, 190), window.componentAt(100, 150)]).to.eql([bars[10], null]);
      expect(window.component.componentsAt(105, 190)).to.eql([bars[10]]);
    });

    it('follows the pointer when it is moved, whatever is turned', () => {
      forAll(angles, angles, fc.boolean(), (inner, outer, isByGroup) => {
        const { box, group, window } = nestedBox(inner, outer, ...(isByGroup ? [] : [MoveCommandTool]));
        if (isByGroup) group.tools.push(new MoveCommandTool(group, { target: 'children' }));
        const from = spotOf(box, [0, 0]);
        dragOnScreen(window, [from, plus(from, [30, -12])]);
        expectNear(spotOf(box, [0, 0]), plus(from, [30, -12]));
        enable.keyClick(window, 'Shift+ArrowUp');
        expectNear(spotOf(box, [0, 0]), plus(from, [30, -2]));
      });
    });

    it('moves the same way on screen as the rest of a selection in other frames', () => {
      const { box, window } = nestedBox(10, 70, MoveCommandTool);
      const other = withTools(new Box({ rect: [0, 0, 20, 20] }), MoveCommandTool);
      window.component.add(other);
      window.selection = [box, other];
      const before = [box, other].map((each) => spotOf(each, [0, 0]));
      dragOnScreen(window, [before[0], plus(before[0], [20, 5])]);
      expectNear(
        [box, other].map((each) => spotOf(each, [0, 0])),
        before.map((point) => plus(point, [20, 5])),
      );
    });

    it('is resized along its own axes, with the far side in place, and undone exactly', () => {
      const pull = fc.integer({ min: -200, max: 60 });
      forAll(
        angles,
        angles,
        fc.constantFrom(...SPOTS),
        pull,
        pull,
        fc.boolean(),
        (inner, outer, spot, dx, dy, shiftDown) => {
          const { box, window } = nestedBox(inner, outer, ResizeCommandTool);
          // With the ratio kept, an edge's far side grows too, so only a corner has one point that stays.
          const keepsRatio = shiftDown && spot[0] * spot[1] !== 0;
          const far = spot.map((share) => -share);
          const [from, anchor] = [spotOf(box, spot), spotOf(box, far)];
          dragOnScreen(window, [from, plus(from, [9, 9]), plus(from, [dx, dy])], { shiftDown: keepsRatio });
          expectNear(spotOf(box, far), anchor);
          const [cos, sin] = [Math.cos(radians(inner + outer)), Math.sin(radians(inner + outer))];
          const wanted = [100 + spot[0] * (dx * cos + dy * sin), 60 + spot[1] * (dy * cos - dx * sin)];
          if (keepsRatio) expectNear(box.width / box.height, 100 / 60);
          else
            expectNear(
              box.bounds,
              wanted.map((length) => Math.max(20, length)),
            );
          window.commandStack.undo();
          expect([box.rect, box.rotateAngle]).to.eql([[50, 70, 100, 60], inner]);
        },
      );
    });

    it('is resized by an edge through its container’s tool, and by keys', () => {
      const { box, group, window } = nestedBox(30, 25);
      group.tools.push(new ResizeCommandTool(group, { target: 'children' }));
      window.selection = [];
      const [from, anchor] = [spotOf(box, [0.9, 0.4]), spotOf(box, [-1, 0])];
      dragOnScreen(window, [from, spotOf(box, [1.3, 0.4])]);
      enable.keyClick(window, 'Alt+ArrowRight');
      expectNear([box.bounds, spotOf(box, [-1, 0])], [[121, 60], anchor]);
    });

    it('snaps its lengths to the grid, since its edges cannot lie on it', () => {
      const { box, window } = nestedBox(30, 0, ResizeCommandTool);
      window.gridSize = 25;
      dragOnScreen(window, [spotOf(box, [1, 1]), spotOf(box, [1.4, 1.4])]);
      expect(box.bounds).to.eql([125, 75]);
    });

    it('shows the cursor that points along each pull', () => {
      const cursorAt = (inner, outer, spot) => {
        const { box, window } = nestedBox(inner, outer, ResizeCommandTool);
        enable.mouseMove(window, ...onScreen(window, spotOf(box, spot)));
        return window.pointer;
      };
      const cursors = [
        cursorAt(0, 0, [1, 1]),
        cursorAt(45, 0, [1, 0]),
        cursorAt(45, 45, [1, 0]),
        cursorAt(-45, 0, [1, 0]),
      ];
      expect(cursors).to.eql(['nesw-resize', 'nesw-resize', 'ns-resize', 'nwse-resize']);
    });

    it('is taken by a band only if all of its turned box is inside', () => {
      const bar = new Box({ rect: [50, 145, 200, 10], rotateAngle: 90 });
      const window = show([bar], { yAxis });
      dragOnScreen(window, [
        [40, 130],
        [260, 170],
      ]);
      expect(window.selection).to.eql([]);
      dragOnScreen(window, [
        [130, 40],
        [170, 260],
      ]);
      expect(window.selection).to.eql([bar]);
    });

    it('hears events as it draws, while its tools hear them in its container’s frame', () => {
      const heard = {};
      const listening = (Base, name) =>
        class extends Base {
          normalLeftDown(event) {
            heard[name] = [event.x, event.y, ...event.positionIn(dial)];
          }
        };
      const dial = new (listening(Component, 'own'))({ rect: [100, 140, 100, 20], rotateAngle: 90 });
      dial.overlays.push(new (listening(AbstractOverlay, 'overlay'))());
      dial.tools.push(new (listening(BaseTool, 'tool'))(), new DropTool(dial, { onDrop: (at) => (heard.drop = at) }));
      const window = show([dial], { yAxis });
      window.tools.push(new (listening(BaseTool, 'window'))());
      const top = onScreen(window, [150, 190]);
      enable.mouseDown(window, ...top);
      enable.mouseUp(window, ...top);
      enable.sendDroppedOn(window, ...top, new DataTransfer());
      const [turned, plain] = [
        [190, 150, 90, 10],
        [...top, 90, 10],
      ];
      expect(heard).to.eql({ overlay: turned, own: turned, tool: plain, window: plain, drop: [90, 10] });
    });

    it('is turned once, whether it is a label, is buffered or has its own draw', () => {
      class Own extends Box {
        draw(...args) {
          super.draw(...args);
        }
      }
      const options = { rect: [50, 140, 200, 20], rotateAngle: 90, fill: 'red', lineWidth: 0 };
      for (const bar of [new Own(options), new Box({ ...options, useBackbuffer: true })])
        expect(inkBounds(pictureOf(show([bar], { yAxis })))).to.eql([140, 50, 160, 250]);
      const label = new Label({ text: 'mmmmmmmm', position: [100, 140], rotateAngle: 90 });
      const [left, bottom, right, top] = inkBounds(pictureOf(show([label], { yAxis })));
      expect(top - bottom).to.be.above(4 * (right - left));
    });

    it('passes events and pans through a viewport that is turned', () => {
      const box = withTools(new Box({ rect: [20, 20, 20, 20] }), MoveCommandTool);
      const shown = new Container({ components: [box] });
      const viewport = withTools(
        new Viewport({ component: shown, rect: [50, 50, 200, 200], zoom: 2, rotateAngle: 90 }),
        PanTool,
      );
      const window = show([viewport], { yAxis });
      const from = spotOf(viewport, [-0.4, yAxis === 'up' ? -0.4 : 0.4]);
      dragOnScreen(window, [from, plus(from, [0, 30])]);
      dragOnScreen(window, [
        [150, 200],
        [150, 220],
      ]);
      expectNear(
        [box.position, viewport.viewPosition],
        [
          [35, 20],
          [-10, 0],
        ],
      );
    });
  });

  describe(`RotateCommandTool, with y ${yAxis}`, () => {
    /** A point as far from the centre as the handle is, at an angle from straight up. */
    const around = (degrees) => [150 - 54 * Math.sin(radians(degrees)), 150 + 54 * Math.cos(radians(degrees))];

    it('turns by its handle as one step, in steps of 15° with Shift, and goes back on Escape', () => {
      const { box, window } = nestedBox(0, 20, RotateCommandTool);
      dragOnScreen(window, [around(20), around(40), around(57)]);
      expect([box.rotateAngle, box.rect, window.commandStack.undoName]).to.eql([37, [50, 70, 100, 60], 'Rotate Box']);
      dragOnScreen(window, [around(57), around(-30)], { shiftDown: true });
      expect([box.rotateAngle, window.selection]).to.eql([315, [box]]);
      dragOnScreen(window, [around(335), around(100)], { beforeRelease: () => enable.keyClick(window, 'Escape') });
      expect(box.rotateAngle).to.equal(315);
      window.commandStack.undo();
      window.commandStack.undo();
      expect([box.rotateAngle, window.commandStack.canUndo]).to.eql([0, false]);
    });

    it('turns by the brackets, and makes one step of a key that is held', () => {
      const { box, window } = nestedBox(0, 0, RotateCommandTool);
      const after = (key, options) => (enable.sendKey(window, key, options), box.rotateAngle);
      expect([after(']'), after('['), after('['), after('[', { repeat: true })]).to.eql([359, 0, 1, 2]);
      expect([after('{'), after('{'), after('}'), after('Ctrl+['), after('Ctrl+Alt+[')]).to.eql([15, 30, 15, 15, 16]);
      for (let step = 0; step < 5; step++) window.commandStack.undo();
      expect(box.rotateAngle).to.equal(0);
    });

    it('puts its handle below a shape that is at the top of the view', () => {
      const box = withTools(new Box({ rect: [100, yAxis === 'up' ? 240 : 0, 100, 60] }), RotateTool);
      const window = show([box], { yAxis });
      window.selection = [box];
      dragOnScreen(window, [
        [150, 216],
        [204, 270],
      ]);
      expect([box.rotateAngle, window.commandStack.canUndo]).to.eql([90, false]);
    });

    it('gives way to a command that arrives during a turn, and keeps a move that code made meanwhile', () => {
      const { box, window } = nestedBox(0, 0, RotateCommandTool);
      const beforeRelease = () => {
        box.x = 60;
        window.commandStack.push(new RotateCommand(box, { newAngle: 5 }));
      };
      dragOnScreen(window, [around(0), around(80)], { beforeRelease });
      expect([box.rotateAngle, box.x]).to.eql([5, 60]);
      window.commandStack.undo();
      expect([box.rotateAngle, window.commandStack.canUndo]).to.eql([0, false]);
    });
  });

  describe(`keepInside, with y ${yAxis}`, () => {
    const keeping = (box) => box.tools.forEach((tool) => (tool.keepInside = true));

    it('keeps every corner in the container through any moves and resizes', () => {
      const offset = fc.integer({ min: -400, max: 400 });
      const gesture = fc.tuple(fc.constantFrom([0, 0], ...SPOTS), offset, offset, fc.boolean());
      forAll(angles, angles, fc.array(gesture, { maxLength: 6 }), (inner, outer, gestures) => {
        const { box, group, window } = nestedBox(inner, outer, MoveCommandTool, ResizeCommandTool);
        keeping(box);
        for (const [spot, dx, dy, shiftDown] of gestures) {
          const from = spotOf(box, spot);
          dragOnScreen(window, [from, plus(from, [9, 9]), plus(from, [dx, dy])], { shiftDown });
          for (const corner of SPOTS)
            for (const at of group.getRelativeCoords(onScreen(window, spotOf(box, corner))))
              expect(at).to.be.within(-1e-6, 200 + 1e-6);
        }
      });
    });

    it('goes right up to the edge, slides along it, and stops a whole selection and the keys', () => {
      const { box, group, window } = nestedBox(0, 0, MoveCommandTool, ResizeCommandTool);
      const other = withTools(new Box({ rect: [0, 0, 10, 10] }), MoveCommandTool);
      keeping(box);
      group.add(other);
      window.selection = [box, other];
      enable.pressMoveRelease(window, [
        [150, 150],
        [900, 160],
      ]);
      enable.keyClick(window, 'ArrowRight');
      expect([box.position, other.position]).to.eql([
        [100, 80],
        [50, 10],
      ]);
      enable.pressMoveRelease(window, [
        [150, 190],
        [-500, 200],
      ]);
      expect(box.rect).to.eql([0, 80, 200, 70]);
    });

    it('lets one that starts outside come in but go no further out', () => {
      const { box, window } = nestedBox(0, 0, MoveCommandTool);
      keeping(Object.assign(box, { x: -30 }));
      enable.pressMoveRelease(window, [
        [90, 150],
        [50, 150],
      ]);
      expect(box.x).to.equal(-30);
      enable.pressMoveRelease(window, [
        [90, 150],
        [100, 150],
      ]);
      expect(box.x).to.equal(-20);
    });
  });
}

describe('RotateCommand', () => {
  it('merges when asked, and refuses an angle that is no number', () => {
    const [ellipse, stack] = [new Ellipse({ rotateAngle: 10 }), new CommandStack()];
    stack.push(new RotateCommand(ellipse, { newAngle: 20, mergeable: true }));
    stack.push(new RotateCommand(ellipse, { data: 30 }));
    expect([ellipse.rotateAngle, stack.undoName]).to.eql([30, 'Rotate Ellipse']);
    stack.undo();
    expect([ellipse.rotateAngle, stack.canUndo]).to.eql([10, false]);
    expect(() => new RotateCommand(ellipse, { newAngle: NaN })).to.throw('NaN');
  });

  it('leaves a subclass’s own rotation and angle to it', () => {
    const Part = Box.with({ rotation: numberTrait(90), angle: numberTrait(90) });
    expect(inkBounds(pictureOf(show([new Part({ rect: [50, 140, 200, 20] })])))).to.eql([50, 140, 250, 160]);
  });
});
