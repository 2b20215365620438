import { expect } from 'chai';
import {
  AbstractOverlay,
  BaseTool,
  Box,
  Component,
  ComponentDrawError,
  ComponentError,
  componentName,
  Container,
  Ellipse,
  EnableMouseEvent,
  ImageComponent,
  Label,
  Line,
  MoveTool,
  Polygon,
  Viewport,
} from 'enable-elements/enable';
import { CanvasGraphicsContext, measureText, SvgGraphicsContext } from 'enable-elements/kiva';
import { Margin, numberTrait, TraitError } from 'enable-elements/traits';
import { EnableTestAssistant } from 'enable-elements/testing';
import { bytesEach, itInChromium } from '../support/browser.js';
import { afterTest } from '../support/dom.js';
import { fc, forAll } from '../support/property.js';

const enable = new EnableTestAssistant();

const raster = (size = 100) => new CanvasGraphicsContext(new OffscreenCanvas(size, size));
const pixel = (gc, x, y) => [...gc.canvas.getContext('2d').getImageData(x, gc.canvas.height - 1 - y, 1, 1).data];

function drawn(component, ...args) {
  const gc = raster();
  component.draw(gc, ...args);
  return gc;
}

const [RED, BLUE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];

describe('Component', () => {
  it('has exact edges, and takes padding in every form', () => {
    const component = new Component({ rect: [10, 20, 30, 40], padding: { top: 1, left: 4 } });
    expect([component.x2, component.y2, component.padding]).to.eql([40, 60, [4, 0, 1, 0]]);
    component.padding = new Margin({ top: 1, right: 2, bottom: 3, left: 4 });
    expect(component.padding).to.eql([4, 2, 1, 3]);
    component.setOuterPosition(1, 0);
    component.setOuterBounds(0, 2);
    expect([component.y, component.width]).to.eql([3, 0]);
  });

  it('refuses bad geometry whole', () => {
    const component = new Component({ rect: [1, 2, 3, 4] });
    expect(() => (component.rect = [9, 9, -1, 9])).to.throw(TraitError, 'Component.rect');
    expect(() => (component.position = [5, NaN])).to.throw(TraitError, '[5, NaN]');
    expect(() => (component.padding = { middle: 1 })).to.throw(TraitError, '{ top, right, bottom, left }');
    expect(component.rect).to.eql([1, 2, 3, 4]);
  });

  it('tells an observer of position once for a move', () => {
    const [component, seen] = [new Component(), []];
    component.observe('position', (change) => seen.push(change.new));
    component.position = [3, 4];
    expect(seen).to.eql([[3, 4]]);
  });

  it('draws its background and border, and no background in overlay mode', () => {
    const options = {
      rect: [20, 20, 40, 40],
      padding: 10,
      bgcolor: 'red',
      borderColor: 'blue',
      borderVisible: true,
      borderWidth: 4,
    };
    const inset = drawn(new Component(options));
    expect([15, 21, 30].map((x) => pixel(inset, x, 40))).to.eql([CLEAR, BLUE, RED]);
    const outside = drawn(new Component({ ...options, insetBorder: false, fillPadding: true }));
    expect([8, 17, 21].map((x) => pixel(outside, x, 40))).to.eql([RED, BLUE, RED]);
    expect(pixel(drawn(new Component(options), null, 'overlay'), 30, 40)).to.eql(CLEAR);
  });

  it('draws a select box with markers', () => {
    const gc = raster();
    new Component().drawSelectBox(gc, [10, 10], [80, 80], 2, [10, 10], 10, 'red', 'blue', 8);
    expect([pixel(gc, 28, 20), pixel(gc, 35, 20), pixel(gc, 21, 21), pixel(gc, 50, 50)]).to.eql([
      RED,
      BLUE,
      BLUE,
      CLEAR,
    ]);
  });

  it('keeps its pixels in a back buffer until it changes, and stays vector in SVG', () => {
    let draws = 0;
    class Counted extends Box {
      drawMainlayer(gc) {
        draws++;
        super.drawMainlayer(gc);
      }
    }
    const box = new Counted({ rect: [10, 10, 20, 20], fill: 'red' });
    const group = new Container({ components: [box], useBackbuffer: true });
    expect([pixel(drawn(group), 20, 20), pixel(drawn(group), 20, 20), draws]).to.eql([RED, RED, 1]);
    box.fill.rgb = [0, 0, 1];
    expect([pixel(drawn(group), 20, 20), draws]).to.eql([BLUE, 2]);
    group.cleanup(enable.createMockWindow(null));
    drawn(group);
    expect(draws).to.equal(3);
    const svg = new SvgGraphicsContext(100, 100);
    group.draw(svg);
    expect(svg.toSvg()).to.not.include('<image');
  });

  it('is reported once when its drawing throws, and the rest paints in an intact state', () => {
    class BrokenGauge extends Component {
      drawMainlayer(gc) {
        gc.saveState();
        gc.translateCtm(50, 50);
        gc.clipToRect(0, 0, 1, 1);
        gc.rect(-50, -50, 100, 100);
        throw new Error('No needle');
      }
    }
    const window = enable.createMockWindow(
      new Container({ components: [new BrokenGauge(), new Ellipse({ rect: [0, 0, 20, 20], fill: 'red' })] }),
    );
    const [gc, errors] = [raster(), []];
    window.observe('failed', (change) => errors.push(change.new));
    window.paint(gc);
    window.invalidateDraw();
    window.paint(gc);
    expect([pixel(gc, 10, 10), pixel(gc, 60, 60)]).to.eql([RED, CLEAR]);
    expect(errors).to.have.length(1);
    expect(errors[0])
      .to.be.instanceOf(ComponentDrawError)
      .with.property('message', 'Broken Gauge could not be drawn: No needle');
  });

  it('is named by its name, else by its class, whatever a minifier calls a built-in one', () => {
    const { name } = Box;
    Object.defineProperty(Box, 'name', { value: 'q' });
    afterTest(() => Object.defineProperty(Box, 'name', { value: name }));
    class LEDPanel extends Box.with({ level: numberTrait() }) {}
    const components = [new Box(), new (Box.with({}))(), new LEDPanel(), new Box({ name: 'Desk' })];
    expect(components.map(componentName)).to.eql(['Box', 'Box', 'LED Panel', 'Desk']);
  });

  it('warns of a misspelt handler, and refuses an unknown suffix', () => {
    const [{ warn }, warnings] = [console, []];
    console.warn = (message) => warnings.push(message);
    afterTest(() => (console.warn = warn));
    class Typo extends BaseTool {
      normalLeftDwon() {}
      normal_mouse_move() {}
      normalize() {}
    }
    for (const tool of [new Typo(), new Typo()]) tool.dispatch(new EnableMouseEvent(), 'leftDown');
    expect(warnings).to.eql([
      'Typo.normalLeftDwon will never be called. Is it normalLeftDown?',
      'Typo.normal_mouse_move will never be called. Is it normalMouseMove?',
    ]);
    expect(() => new Typo().dispatch(new EnableMouseEvent(), 'left_down')).to.throw(TypeError, 'leftDown');
  });

  it('gets no events while hidden, nor does a hidden overlay or a disabled tool', () => {
    const log = [];
    const logging = (object, name) => Object.assign(object, { normalLeftDown: () => log.push(name) });
    const hidden = logging(new Component({ bounds: [50, 50], visible: false }), 'hidden');
    const shown = logging(new Component({ bounds: [50, 50] }), 'shown');
    shown.overlays.push(logging(new AbstractOverlay(null, { visible: false }), 'overlay'));
    shown.tools.push(logging(new BaseTool(shown, { enabled: false }), 'tool'));
    enable.pressMoveRelease(enable.createMockWindow(new Container({ components: [shown, hidden] })), [[10, 10]]);
    expect(log).to.eql(['shown']);
  });

  it('gets the keys after it is pressed, wherever the pointer goes, and then its container does', () => {
    const log = [];
    const logging = (id, options) =>
      Object.assign(new Container({ id, ...options }), { normalKeyPressed: () => log.push(id) });
    const [a, b] = [logging('a', { rect: [0, 0, 50, 50] }), logging('b', { rect: [60, 0, 50, 50] })];
    const window = enable.createMockWindow(logging('root', { components: [a, b] }));
    enable.pressMoveRelease(window, [[10, 10]]);
    enable.sendKey(window, 'q', { x: 70, y: 10 });
    expect(log).to.eql(['a', 'root']);
  });

  it('shows its pointer and tooltip, under a pointer that a tool holds', () => {
    const window = enable.createMockWindow(
      new Container({ components: [new Box({ bounds: [50, 50], pointer: 'help', tooltip: 'A box' })] }),
    );
    const hover = (point) => (enable.mouseMove(window, ...point), [window.pointer, window.tooltip]);
    expect([hover([10, 10]), hover([70, 10])]).to.eql([
      ['help', 'A box'],
      ['', ''],
    ]);
    window.setPointer('wait');
    expect(hover([10, 10])).to.eql(['wait', 'A box']);
  });

  itInChromium('takes under 480 bytes as one of 100,000 painted boxes', async () => {
    const count = 100_000;
    const bytes = await bytesEach(() => {
      const boxes = Array.from(
        { length: count },
        (_, n) => new Box({ position: [n / 997, n % 89.5], bounds: [12, 12], fill: 'gold', stroke: 'navy' }),
      );
      const window = enable.createMockWindow(new Container({ components: boxes }));
      window.paint(raster());
      return window;
    }, count);
    expect(bytes).to.be.within(50, 480);
  });
});

describe('Container', () => {
  it('moves a component from its previous container, and refuses what cannot be', () => {
    const box = new Box({ name: 'Desk' });
    const [first, second] = [new Container({ components: [box] }), new Container()];
    second.add(box);
    first.add(second);
    expect([first.indexOf(box), box.container]).to.have.ordered.members([-1, second]);
    expect(() => second.add(new Box(), first)).to.throw(ComponentError, 'inside itself');
    expect(() => first.remove(box)).to.throw(ComponentError, 'Desk is not a child');
    expect(() => first.add({})).to.throw(ComponentError, 'add() takes components, not an object');
    expect(() => first.insert(-1, box)).to.throw(ComponentError, 'not -1');
    expect(second.components).to.have.length(1);
  });

  it('draws and hits a child that sticks out of it', () => {
    const box = new Box({ rect: [30, 30, 20, 20], fill: 'red' });
    const root = new Container({ components: [new Container({ rect: [10, 10, 5, 5], components: [box] })] });
    expect(enable.createMockWindow(root).componentAt(50, 50)).to.equal(box);
    expect(pixel(drawn(root, [45, 45, 10, 10]), 50, 50)).to.eql(RED);
  });

  it('keeps the order of a plain list, and finds what a search of every child finds', () => {
    const [index, place] = [fc.nat(299), fc.nat(200)];
    const step = fc.tuple(
      fc.constantFrom('add', 'insert', 'remove', 'raiseComponent', 'lowerComponent', 'move', 'hide'),
      index,
      place,
      place,
    );
    forAll(
      fc.array(step, { maxLength: 150, size: 'max' }),
      (steps) => {
        const boxes = Array.from(
          { length: 300 },
          (_, n) => new Box({ rect: [(n * 37) % 200, (n * 91) % 200, 30, 30] }),
        );
        let model = boxes.slice(0, 280);
        const container = new Container({ components: model });
        for (const [op, n, x, y] of steps) {
          const box = boxes[n];
          if (op === 'move') box.position = [x, y];
          else if (op === 'hide') box.visible = !box.visible;
          else if (op === 'add' || op === 'insert' || box.container) {
            container[op](...(op === 'insert' ? [x % 3, box] : [box]));
            model = model.filter((each) => each !== box);
            if (op !== 'remove') model.splice({ insert: x % 3, lowerComponent: 0 }[op] ?? model.length, 0, box);
          }
          const expected = model.filter((each) => each.visible && each.isIn(x, y)).reverse();
          expect(container.componentsAt(x, y).map((each) => model.indexOf(each))).to.eql(
            expected.map((each) => container.indexOf(each)),
          );
        }
        expect(container.components.every((box, n) => box === model[n])).to.equal(true);
      },
      { numRuns: 25 },
    );
  });

  it('keeps its order through many inserts at one place', () => {
    const container = new Container({ components: [new Box(), new Box()] });
    for (let n = 0; n < 200; n++) container.insert(1, new Box());
    expect(container.components.map((box) => container.indexOf(box))).to.eql([...Array(202).keys()]);
  });
});

describe('Viewport', () => {
  function twoViews() {
    const box = new Box({ rect: [10, 10, 10, 10], fill: 'red', stroke: 'none' });
    box.tools.push(new MoveTool(box));
    const scene = new Container({ components: [box] });
    const zoomed = new Viewport({ component: scene, rect: [50, 0, 50, 50], zoom: 2, viewPosition: [5, 5] });
    return {
      box,
      scene,
      zoomed,
      window: enable.createMockWindow(
        new Container({ components: [new Viewport({ component: scene, bounds: [40, 40] }), zoomed] }),
      ),
    };
  }

  it('shows one component twice, clipped, and both follow a drag in either', () => {
    const { box, window } = twoViews();
    const gc = raster();
    window.paint(gc);
    expect([pixel(gc, 15, 15), pixel(gc, 78, 28)]).to.eql([RED, RED]);
    expect(window.componentAt(70, 20)).to.equal(box);
    enable.pressMoveRelease(window, [
      [70, 20],
      [70, 50],
    ]);
    window.paint(gc);
    expect(box.position).to.eql([10, 25]);
    expect([pixel(gc, 15, 15), pixel(gc, 15, 30), pixel(gc, 70, 45), pixel(gc, 70, 55)]).to.eql([
      CLEAR,
      RED,
      RED,
      CLEAR,
    ]);
    expect(window.componentAt(70, 55)).to.equal(null);
  });

  it('cannot be put inside what it shows', () => {
    const { scene, zoomed, window } = twoViews();
    expect(() => scene.add(zoomed)).to.throw(ComponentError, 'inside itself');
    expect(() => (zoomed.component = window.component)).to.throw(ComponentError, 'which it is inside');
  });
});

describe('the built-in shapes', () => {
  it('are hit where they are drawn, and nowhere else', () => {
    const length = fc.integer({ min: 8, max: 60 });
    const shape = fc.constantFrom(
      (options) => new Box(options),
      (options) => new Ellipse(options),
      (options) => new Polygon({ points: [0, 0, 10, 0, 5, 3, 10, 10, 0, 10], ...options }),
      (options) => new Line({ points: [0, 0, 10, 4, 0, 10], ...options, lineWidth: 7 }),
    );
    forAll(
      shape,
      length,
      length,
      (make, width, height) => {
        const made = make({ x: 20, y: 15, width, height, fill: 'red', stroke: 'red' });
        const [window, { data }] = [
          enable.createMockWindow(new Container({ components: [made] })),
          drawn(made).getImageData(),
        ];
        const alphas = (x, y) =>
          [-101, -100, -99, -1, 0, 1, 99, 100, 101].map((step) => data[((99 - y) * 100 + x + step) * 4 + 3]);
        for (let at = 0; at < 400; at++) {
          const [x, y] = [2 + ((at * 7) % 95), 2 + ((at * 13) % 89)];
          const [isHit, around] = [window.componentAt(x + 0.5, y + 0.5) === made, alphas(x, y)];
          if (around.every((alpha) => alpha === around[0])) expect(isHit, `${x}, ${y}`).to.equal(around[0] > 0);
        }
      },
      { numRuns: 40 },
    );
  });

  it('lets a hairline be hit within a few pixels at any zoom', () => {
    const line = new Line({
      points: [
        [0, 10],
        [100, 10],
      ],
      lineWidth: 0.01,
    });
    const window = enable.createMockWindow(new Container({ components: [line] }), { zoom: 10 });
    expect([102, 106].map((y) => window.componentAt(50, y) === line)).to.eql([true, false]);
  });

  it('moves and stretches points with the bounds', () => {
    const polygon = new Polygon({ points: new Float64Array([10, 10, 30, 10, 20, 50]) });
    expect(polygon.rect).to.eql([10, 10, 20, 40]);
    polygon.rect = [0, 0, 40, 20];
    expect(polygon.points).to.eql([
      [0, 0],
      [40, 0],
      [20, 20],
    ]);
    expect(() => (polygon.points = [1, 2, 3])).to.throw(TraitError, 'Polygon.points');
  });

  it("fits a label's bounds to its text, until a size is given", () => {
    const label = new Label({ text: 'Wide line\nTwo', font: '20px sans-serif' });
    const { width, ascent, descent } = measureText('Wide line', label.font);
    expect(label.bounds).to.eql([Math.ceil(width), 2 * Math.ceil(ascent + descent)]);
    label.font.size = 40;
    expect(label.width).to.be.closeTo(2 * width, 6);
    label.width = 30;
    label.text = 'One';
    expect([label.width, label.autoSize, label.height]).to.eql([30, 'v', label.getPreferredSize()[1]]);
  });

  it("takes an image's size, in proportion to any length given", () => {
    const image = { width: 2, height: 1, data: [...RED, ...BLUE] };
    expect(new ImageComponent({ image }).bounds).to.eql([2, 1]);
    const gc = drawn(new ImageComponent({ image, width: 40, interpolation: 'nearest' }));
    expect([pixel(gc, 19, 19), pixel(gc, 20, 19), pixel(gc, 20, 20)]).to.eql([RED, BLUE, CLEAR]);
    expect(() => new ImageComponent({ image: 'photo.png' })).to.throw(TraitError, 'canvas image source');
  });
});
