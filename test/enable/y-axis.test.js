import { expect } from 'chai';
import {
  Box,
  Component,
  ConstraintsContainer,
  Container,
  HStackedContainer,
  ImageComponent,
  Label,
  Line,
  MoveCommandTool,
  Polygon,
  ResizeCommandTool,
  sceneFromJSON,
  sceneToJSON,
  Viewport,
  VStackedContainer,
} from 'enable-elements/enable';
import { CanvasGraphicsContext } from 'enable-elements/kiva';
import { vbox } from 'enable-elements/layout';
import { assertSamePicture, inkBounds, onWhite } from '../kiva/support/scenes.js';
import { dragOnScreen, enable, pictureOf, show, SIDE, withTools } from './support.js';

const image = { width: 1, height: 2, data: [255, 0, 0, 255, 0, 0, 255, 255] };
const boxes = () => ['red', 'green', 'blue'].map((fill, n) => new Box({ fill, bounds: [20 + 10 * n, 20 + 5 * n] }));

/** Draws with Kiva about its centre, and so has no need to know the axis. */
class Custom extends Component {
  drawMainlayer(gc) {
    gc.translateCtm(this.x + this.width / 2, this.y + this.height / 2);
    gc.setFont('underline 24px sans-serif');
    gc.showTextAtPoint('Jg', -60, 0);
    const [x, y, width, height] = gc.getTextExtent('Jg');
    gc.drawRect([x - 60, y, width, height], 'stroke');
    gc.drawImage(image, [0, -20, 20, 40]);
    gc.drawMarkerAtPoints([[50, 0]], 12, 'triangle-up');
  }
}

class OnPage extends Component {
  drawMainlayer(gc) {
    const ctm = gc.getCtm();
    gc.setCtm([1, 0, 0, 1, 0, 0]);
    gc.drawImage(image, [10, 10, 20, 40]);
    gc.setCtm(ctm);
    gc.drawImage(image, this.rect);
  }
}

const KINDS = {
  'what a component draws in the page’s own frame': () => new OnPage(),
  'a label of two lines at the top': () =>
    new Label({ text: 'Top\nline two', font: '20px serif', vAlign: 'top', hAlign: 'right' }),
  'an image': () => new ImageComponent({ image, interpolation: 'nearest' }),
  'a triangle and a diagonal': () =>
    new Container({ components: [Polygon, Line].map((Type, n) => new Type({ rect: [n * 80, 0, 80, 120] })) }),
  'padding on top': () => new Box({ padding: { top: 30 }, fillPadding: true, bgcolor: 'gold' }),
  'text, images and markers that a component draws itself': () => new Custom(),
  'the same through a back buffer, faded and turned': () =>
    new Custom({ useBackbuffer: true, opacity: 0.7, rotateAngle: 90 }),
  'a column': () => new VStackedContainer({ components: boxes() }),
  'a reversed column': () => new VStackedContainer({ components: boxes(), reversed: true }),
  'a row along the top': () => new HStackedContainer({ components: boxes(), align: 'start' }),
  constraints() {
    const [a, b, c] = boxes();
    a.padding = { top: 6 };
    const layoutConstraints = [vbox(a, b, c, { margins: { top: 20 } }), a.layoutHeight.eq(16), b.layoutHeight.eq(40)];
    return new ConstraintsContainer({ components: [a, b, c], layoutConstraints });
  },
};

describe('a scene with y down', () => {
  it('has its origin, and its viewPosition, at the top left', () => {
    const window = show([new Box({ rect: [20, 30, 40, 50], fill: 'red' })], { yAxis: 'down' });
    expect(inkBounds(pictureOf(window))).to.eql([20, SIDE - 80, 60, SIDE - 30]);
    Object.assign(window, { zoom: 2, viewPosition: [20, 30] });
    expect(inkBounds(pictureOf(window))).to.eql([0, SIDE - 100, 80, SIDE]);
  });

  for (const [name, make] of Object.entries(KINDS)) {
    it(`shows ${name} as a scene with y up does`, () => {
      const inMiddle = () => Object.assign(make(), { rect: [70, 90, 160, 120] });
      const up = pictureOf(show([inMiddle()]));
      assertSamePicture(pictureOf(show([inMiddle()], { yAxis: 'down' })), up);
      const turnedOver = show([inMiddle()]);
      pictureOf(turnedOver);
      turnedOver.yAxis = 'down';
      assertSamePicture(pictureOf(turnedOver), up);
    });
  }

  it('moves, resizes and pans by keys as the arrows point', () => {
    const box = withTools(new Box({ rect: [20, 30, 40, 50] }), MoveCommandTool, ResizeCommandTool);
    const window = show([box], { yAxis: 'down', zoomable: true });
    window.selection = [box];
    for (const key of ['ArrowUp', 'Alt+ArrowDown', 'Escape', 'ArrowDown']) enable.keyClick(window, key);
    expect([box.rect, window.viewPosition]).to.eql([
      [20, 29, 40, 51],
      [0, 40],
    ]);
  });

  it('has the top hotspot at the top of the screen', () => {
    const box = new Box({ rect: [100, 100, 100, 100] });
    box.tools.push(new ResizeCommandTool(box, { hotspots: ['top'] }));
    const window = show([box], { yAxis: 'down' });
    dragOnScreen(window, [
      [150, 103],
      [150, 80],
    ]);
    dragOnScreen(window, [
      [150, 197],
      [150, 227],
    ]);
    expect(box.rect).to.eql([100, 70, 100, 130]);
  });

  it('is saved with its axis, which a window follows unless it has its own', () => {
    const window = show([new Label({ text: 'Up', position: [20, 30] })], { yAxis: 'down' });
    const text = JSON.stringify(sceneToJSON(window.component));
    const opened = (options) => enable.createMockWindow(sceneFromJSON(text), { width: SIDE, height: SIDE, ...options });
    assertSamePicture(pictureOf(opened()), pictureOf(window));
    expect(inkBounds(pictureOf(opened({ yAxis: 'up' })))[3]).to.be.below(60);
    expect([sceneToJSON(sceneFromJSON(text)).yAxis, sceneToJSON(new Box()).yAxis]).to.eql(['down', undefined]);
    const gc = new CanvasGraphicsContext(new OffscreenCanvas(SIDE, SIDE));
    assertSamePicture(onWhite(gc, () => sceneFromJSON(text).draw(gc)).getImageData(), pictureOf(window));
  });

  it('looks the same through a viewport in a scene with y up, as a minimap is', () => {
    const box = withTools(new Box({ rect: [20, 30, 40, 50], rotateAngle: 20 }), MoveCommandTool);
    const window = show([box, new Label({ text: 'Map', position: [100, 20] })], { yAxis: 'down' });
    const map = show([new Viewport({ component: window.component, rect: [0, 0, SIDE, SIDE] })]);
    assertSamePicture(pictureOf(map), pictureOf(window));
    dragOnScreen(map, [
      [40, SIDE - 55],
      [40, SIDE - 65],
    ]);
    expect(box.y).to.equal(40);
  });

  it('refuses another axis', () => {
    expect(() => show([], { yAxis: 'left' })).to.throw('"left"');
  });
});
