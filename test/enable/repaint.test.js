import { expect } from 'chai';
import {
  AbstractOverlay,
  Box,
  Component,
  Container,
  Ellipse,
  EnableMouseEvent,
  HStackedContainer,
  ImageComponent,
  Label,
  Line,
  MoveCommandTool,
  Polygon,
  Viewport,
} from 'enable-elements/enable';
import { CanvasGraphicsContext } from 'enable-elements/kiva';
import { Color, numberTrait } from 'enable-elements/traits';
import { EnableTestAssistant } from 'enable-elements/testing';
import { fc, forAll } from '../support/property.js';

const enable = new EnableTestAssistant();

const [WIDTH, HEIGHT] = [240, 160];
const raster = (pixelScale) =>
  new CanvasGraphicsContext(new OffscreenCanvas(WIDTH * pixelScale, HEIGHT * pixelScale), { pixelScale });

/** Paints as a canvas does when its scene is slow to draw. */
function paintScrolling(window, gc) {
  window.paint(gc, { scroll: (dx, dy) => gc.canvas.getContext('2d').putImageData(gc.getImageData(), dx, -dy) });
}

/** How many bytes differ from those of drawing the window anew, with no back buffer kept. */
function differenceFromWhole(window, gc) {
  const whole = raster(gc.pixelScale);
  for (const each of window.component.components) each.cleanup(window);
  window.draw(whole);
  const expected = whole.getImageData().data;
  return gc.getImageData().data.filter((byte, at) => byte !== expected[at]).length;
}

class Halo extends AbstractOverlay.with({ reach: numberTrait(6) }) {
  overlay({ x, y, width, height }, gc) {
    gc.setFillColor([1, 0, 1, 0.4]);
    gc.drawRect([x - this.reach, y - this.reach, width + 2 * this.reach, height + 2 * this.reach], 'fill');
  }
}

class Cross extends Component {
  #isMarked = false;

  /** Changes a corner, and names only that as damaged. */
  mark() {
    this.#isMarked = !this.#isMarked;
    this.invalidateDraw([[0, 0, 6, 6]], true);
  }

  drawMainlayer(gc) {
    if (this.#isMarked) gc.drawRect([this.x, this.y, 6, 6], 'fill');
    gc.setLineWidth(5);
    gc.lineSet(
      [
        [this.x, this.y],
        [this.x, this.y2],
      ],
      [
        [this.x2, this.y2],
        [this.x2, this.y],
      ],
    );
    gc.strokePath();
  }
}

/** @param tilt Turns some of it, at each depth. */
function buildScene(tilt) {
  const shared = Color.fromStr('#3a7c');
  const makers = [
    () => new Box({ fill: shared }),
    () => new Box({ fill: 'gold', lineWidth: 3, lineDash: [4, 2] }),
    () => new Ellipse({ fill: '#f008', lineWidth: 2 }),
    () => new Line({ points: [0, 0, 5, 9, 9, 0], lineWidth: 4 }),
    () => new Polygon({ fill: 'teal' }),
    () => new Label({ text: 'Jägf', font: 'italic 22px serif' }),
    () => new Cross({ bgcolor: '#00f3', borderVisible: true }),
    () => new ImageComponent({ image: { width: 2, height: 1, data: [255, 0, 0, 255, 0, 0, 255, 128] } }),
  ];
  const items = Array.from({ length: 24 }, (_, n) =>
    Object.assign(makers[n % 8](), { rect: [(n * 47) % 190, (n * 29) % 120, 30, 22] }),
  );
  const row = new HStackedContainer({ rect: [5, 130, 120, 24], components: items.slice(0, 2) });
  const buffered = new Container({
    rect: [20, 10, 60, 60],
    bgcolor: '#0001',
    useBackbuffer: true,
    components: items.slice(2, 6),
  });
  const group = new Container({
    rect: [15, 8, 100, 80],
    borderVisible: true,
    components: [...items.slice(6, 12), buffered],
  });
  const viewport = new Viewport({ component: group, rect: [150, 90, 80, 60], zoom: 0.5 });
  for (const [n, each] of [group, buffered, viewport, ...items].entries())
    if (n < 3 || n % 3 === 0) each.rotateAngle = tilt * (n + 1);
  const root = new Container({ components: [group, row, ...items.slice(12), viewport] });
  return { root, shared, containers: [root, group, buffered, row], items: [...items, group, buffered, viewport] };
}

const EDITS = {
  move: ({ item, a, b }) => (item.position = [a * 220 - 20, b * 150 - 20]),
  resize: ({ item, a, b }) => (item.bounds = [a * 70, b * 50]),
  hide: ({ item }) => (item.visible = !item.visible),
  raise: ({ item }) => item.container?.raiseComponent(item),
  lower: ({ item }) => item.container?.lowerComponent(item),
  remove: ({ item }) => item.container?.remove(item),
  reparent: ({ item, a, containers }) => item.inkMargin === 0 && containers[Math.floor(a * 3.99)].add(item),
  thicken: ({ item, a }) => (item['lineWidth' in item ? 'lineWidth' : 'borderWidth'] = a * 14),
  pad: ({ item, a }) => Object.assign(item, { padding: a * 9, fillPadding: true, bgcolor: [a, 0.5, 0, 0.5] }),
  retype: ({ item, a }) => item instanceof Label && (item.text = 'Wy'.repeat(1 + a * 4)),
  recolour: ({ shared, a }) => (shared.red = a),
  overlay: ({ item, a }) =>
    item.overlays.length > 0
      ? item.overlays.pop()
      : item.overlays.push(new Halo(null, { inkMargin: a < 0.7 ? 9 : null })),
  growOverlay: ({ item, a }) => item.overlays.forEach((overlay) => (overlay.reach = a * 9)),
  turn: ({ item, a }) => (item.rotateAngle = a * 720 - 360),
  quarterTurn: ({ item }) => (item.rotateAngle = Math.round(item.rotateAngle / 90) * 90 + 90),
  turnContainer: ({ containers, a, b }) => (containers[Math.floor(b * 3.99)].rotateAngle = a * 360),
  fade: ({ item, a }) => (item.opacity = Math.min(1, a * 1.3)),
  constantLine: ({ item }) => (item.strokeScales = !item.strokeScales),
  flip: ({ window }) => (window.yAxis = window.yAxis === 'up' ? 'down' : 'up'),
  damage: ({ item }) => item instanceof Cross && item.mark(),
  zoomOut: ({ window }) => window.zoomAbout(0.4),
  pan: ({ window, a, b }) => (window.viewPosition = [a * 60 - 30, b * 40 - 20]),
  zoom: ({ window, a }) => window.zoomAbout(0.7 + a),
  hitTest: ({ window, a, b }) => window.componentAt(a * WIDTH, b * HEIGHT),
};

describe('repainting', () => {
  it('gives the pixels of a full repaint after any sequence of edits, turned or not, on either axis', () => {
    const share = fc.nat(1000).map((n) => n / 1000);
    const edit = fc.record({
      name: fc.constantFrom(...Object.keys(EDITS)),
      index: fc.nat(26),
      a: share,
      b: share,
      paints: fc.boolean(),
    });
    forAll(
      fc.constantFrom(1, 1.5, 2),
      fc.constantFrom('up', 'down'),
      fc.constantFrom(0, 17, 45),
      fc.array(edit, { maxLength: 25, size: 'max' }),
      (pixelScale, yAxis, tilt, edits) => {
        const scene = buildScene(tilt);
        const window = enable.createMockWindow(scene.root, { width: WIDTH, height: HEIGHT, pixelScale, yAxis });
        const kept = raster(pixelScale);
        window.paint(kept);
        for (const { name, index, paints, ...amounts } of edits) {
          EDITS[name]({ ...scene, ...amounts, window, item: scene.items[index] });
          if (paints) window.paint(kept);
        }
        window.paint(kept);
        expect(differenceFromWhole(window, kept)).to.equal(0);
      },
      { numRuns: 150 },
    );
  });

  it('gives the pixels of a full repaint when it moves them for a pan, and boxes change meanwhile', () => {
    const offset = fc.integer({ min: -700, max: 700 }).map((n) => n / 7);
    forAll(
      fc.constantFrom(1, 2),
      fc.constantFrom('up', 'down'),
      fc.array(fc.tuple(offset, offset), { minLength: 1 }),
      (pixelScale, yAxis, pans) => {
        const boxes = Array.from(
          { length: 200 },
          (_, n) => new Box({ rect: [((n * 47) % 400) - 80, ((n * 29) % 300) - 70, 20, 14], fill: [n / 200, 0.5, 0] }),
        );
        const window = enable.createMockWindow(new Container({ components: boxes }), {
          width: WIDTH,
          height: HEIGHT,
          pixelScale,
          yAxis,
        });
        const kept = raster(pixelScale);
        for (const [n, position] of [[0, 0], ...pans].entries()) {
          boxes[n * 7].x += 30;
          window.viewPosition = position;
          paintScrolling(window, kept);
        }
        expect(differenceFromWhole(window, kept)).to.equal(0);
      },
      { numRuns: 30 },
    );
  });

  /** A field of boxes as dense at any count, which counts the calls that reach its shapes. */
  function field(count) {
    const calls = { drawMainlayer: 0, isIn: 0 };
    class Counted extends Box {}
    for (const name of Object.keys(calls)) {
      Counted.prototype[name] = function (...args) {
        calls[name]++;
        return Box.prototype[name].apply(this, args);
      };
    }
    const columns = Math.ceil(Math.sqrt(count));
    const boxes = Array.from(
      { length: count },
      (_, n) => new Counted({ rect: [(n % columns) * 8, Math.floor(n / columns) * 8, 6, 6] }),
    );
    const root = new Container({ components: boxes });
    root.tools.push(new MoveCommandTool(root, { target: 'children' }));
    const [window, gc] = [enable.createMockWindow(root, { width: WIDTH, height: HEIGHT }), raster(1)];
    paintScrolling(window, gc);
    const callsFor = (action) => {
      Object.assign(calls, { drawMainlayer: 0, isIn: 0 });
      action();
      paintScrolling(window, gc);
      return { ...calls };
    };
    return { window, boxes, gc, callsFor };
  }

  it('costs the same to drag one of 100,000 shapes as one of 1,000', () => {
    const [few, many] = [1000, 100_000].map(field).map(({ window, callsFor }) =>
      callsFor(() =>
        enable.pressMoveRelease(window, [
          [83, 83],
          [99, 90],
        ]),
      ),
    );
    expect(few.drawMainlayer).to.be.within(2, 60);
    expect(many).to.eql(few);
  });

  it('draws only a scattered selection while it is dragged, and everything once it is dropped', () => {
    const { window, boxes, gc, callsFor } = field(625);
    window.selection = boxes.filter((_, n) => n % 3 === 0);
    const send = (suffix, x) =>
      callsFor(() => window.dispatch(new EnableMouseEvent({ x, y: 3 }), suffix)).drawMainlayer;
    send('leftDown', 3);
    send('mouseMove', 9);
    expect(send('mouseMove', 3 + 8 * 3)).to.equal(window.selection.length);
    boxes[1].fill = 'red';
    send('mouseMove', 3);
    expect(differenceFromWhole(window, gc)).to.equal(0);
    send('leftUp', 8);
    expect(differenceFromWhole(window, gc)).to.equal(0);
  });

  it('draws only the edge that a pan uncovers, nothing when idle, and only a region that is named', () => {
    const { window, boxes, callsFor } = field(10_000);
    expect(callsFor(() => {}).drawMainlayer).to.equal(0);
    expect(callsFor(() => (window.viewPosition = [5.3, 0])).drawMainlayer).to.be.within(20, 70);
    expect(callsFor(() => window.component.invalidateDraw([[50, 50, 2, 2]])).drawMainlayer).to.be.within(1, 9);
    expect(callsFor(() => (boxes.at(-1).fill = 'red')).drawMainlayer).to.equal(0);
  });
});

describe('a back buffer', () => {
  it('is drawn again when its own canvas has been lost and restored', () => {
    let layer;
    class Costly extends Box {
      drawMainlayer(gc) {
        layer = gc;
        super.drawMainlayer(gc);
      }
    }
    const box = new Costly({ rect: [10, 10, 50, 50], fill: 'red', useBackbuffer: true });
    const [window, gc] = [
      enable.createMockWindow(new Container({ components: [box] }), { width: WIDTH, height: HEIGHT }),
      raster(1),
    ];
    window.paint(gc);
    const { canvas } = layer;
    expect(canvas).not.to.equal(gc.canvas);
    canvas.getContext('2d').reset();
    canvas.dispatchEvent(new Event('contextrestored'));
    window.invalidateDraw();
    window.paint(gc);
    expect(differenceFromWhole(window, gc)).to.equal(0);
  });
});

describe('a thick line of constant width, far zoomed out', () => {
  it('leaves nothing behind when it moves or goes, also from outside a viewport that it reaches into', () => {
    const line = new Line({ points: [0, 0, 500, 0], lineWidth: 24, strokeScales: false });
    const sheet = new Container({ components: [line] });
    const viewport = new Viewport({ component: sheet, rect: [8000, 6000, 3000, 1500] });
    const root = new Container({ components: [sheet, viewport] });
    const window = enable.createMockWindow(root, { width: WIDTH, height: HEIGHT, zoom: 0.02 });
    const gc = raster(1);
    const edits = [1000, -300, -5000, 500].map((y) => () => (line.y = y));
    window.paint(gc);
    for (const edit of [...edits, () => sheet.remove(line)]) {
      edit();
      expect([window.paint(gc), differenceFromWhole(window, gc)]).to.eql([false, 0]);
    }
  });
});
