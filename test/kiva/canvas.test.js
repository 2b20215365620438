import { expect } from 'chai';
import { CanvasGraphicsContext, DrawingError } from 'enable-elements/kiva';
import { reactive } from 'vue/dist/vue.esm-browser.prod.js';
import { blankContext } from './support/back-ends.js';
import { pixelAt } from './support/scenes.js';

const [RED, CLEAR] = [
  [255, 0, 0, 255],
  [0, 0, 0, 0],
];

const newContext = (size = 20, options = {}) => new CanvasGraphicsContext(blankContext(size, size).canvas, options);
const colorAt = (gc, x, y) => pixelAt(gc.getImageData(), x, y);

function flood(gc, color = 'red') {
  gc.setFillColor(color);
  gc.drawRect([0, 0, gc.width(), gc.height()], 'fill');
}

describe('CanvasGraphicsContext', () => {
  it('takes the canvas as it finds it, and counts in units of pixelScale pixels', () => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 40, height: 20 });
    canvas.getContext('2d').fillRect(39, 0, 1, 1);
    const gc = new CanvasGraphicsContext(canvas, { pixelScale: 2 });
    gc.setFillColor('red');
    gc.drawRect([0, 0, 1, 1], 'fill');
    expect([gc.width(), gc.height(), gc.pixelScale, gc.format(), canvas.width]).to.eql([20, 10, 2, 'rgba32', 40]);
    expect([colorAt(gc, 1, 1), colorAt(gc, 2, 1), colorAt(gc, 39, 19)]).to.eql([RED, CLEAR, [0, 0, 0, 255]]);
  });

  it('passes no clip or setting on to a later context on the same canvas', () => {
    const first = newContext();
    first.saveState();
    first.clipToRect(0, 0, 2, 2);
    first.setAlpha(0.5);
    flood(first);
    const second = new CanvasGraphicsContext(first.canvas);
    flood(second);
    expect(colorAt(second, 10, 10)).to.eql(RED);
    flood(first, 'blue');
    expect(colorAt(second, 10, 10)).to.eql(RED);
  });

  it('leaves the 2D context unclipped once a state is restored', () => {
    const gc = newContext();
    gc.withState(() => {
      gc.clipToRect(0, 0, 2, 2);
      flood(gc, 'blue');
    });
    Object.assign(gc.canvas.getContext('2d'), { fillStyle: 'red' }).fillRect(0, 0, 20, 20);
    expect(colorAt(gc, 10, 10)).to.eql(RED);
  });

  it('shares the 2D context with other code after a flush', () => {
    const gc = newContext();
    gc.clipToRect(0, 0, 5, 5);
    flood(gc);
    gc.showTextAtPoint('x', 9, 9);
    gc.flush();
    Object.assign(gc.canvas.getContext('2d'), { fillStyle: 'blue' }).fillRect(0, 0, 20, 20);
    flood(gc);
    expect([colorAt(gc, 2, 2), colorAt(gc, 10, 10)]).to.eql([RED, [0, 0, 255, 255]]);
  });

  it('keeps its state when the canvas is resized under it', () => {
    const gc = newContext();
    gc.clipToRect(0, 0, 5, 5);
    flood(gc);
    gc.canvas.height = 30;
    flood(gc);
    expect([gc.height(), colorAt(gc, 2, 2), colorAt(gc, 2, 12)]).to.eql([30, RED, CLEAR]);
  });

  for (const pixelScale of [1, 1.1, 1.5, 3]) {
    it(`clips and clears whole pixels exactly at a pixel scale of ${pixelScale}`, () => {
      const gc = newContext(20, { pixelScale });
      const pixels = [
        [1, 2, 7, 5],
        [5, 3, 8, 11],
        [17, 0, 3, 1],
      ];
      const rects = pixels.map((rect) => rect.map((value) => value / pixelScale));
      const isIn = (x, y) =>
        pixels.some(([u, v, width, height]) => x >= u && x < u + width && y >= v && y < v + height);
      const expectPixels = (inside, outside) => {
        const image = gc.getImageData();
        for (let at = 0; at < 400; at++) {
          const [x, y] = [at % 20, Math.floor(at / 20)];
          expect(pixelAt(image, x, y), `${x}, ${y}`).to.eql(isIn(x, y) ? inside : outside);
        }
      };
      gc.withState(() => {
        gc.clipToRects(rects);
        flood(gc);
      });
      expectPixels(RED, CLEAR);
      flood(gc);
      for (const rect of rects) gc.clearRect(rect);
      expectPixels(CLEAR, RED);
    });
  }

  it('repaints a damaged rectangle of boxes and text to the pixels of a full repaint', () => {
    const paint = (gc) => {
      flood(gc, 'white');
      for (let index = 0; index < 30; index++) {
        gc.setFillColor([index / 30, 0.5, 0.2, 0.7]);
        gc.drawRect([(index * 17.3) % 70, (index * 29.7) % 70, 12.4, 9.1]);
        gc.showTextAtPoint('Ag', (index * 31.1) % 70, (index * 13.9) % 70);
      }
    };
    const gc = newContext(120, { pixelScale: 1.5 });
    paint(gc);
    const whole = gc.getImageData().data;
    gc.clipToRect(10, 12, 30, 22);
    gc.clearRect(0, 0, 80, 80);
    paint(gc);
    expect(gc.getImageData().data.filter((byte, index) => byte !== whole[index]).length).to.equal(0);
  });

  it('draws a layer pixel for pixel at its natural size', () => {
    const gc = newContext(20, { pixelScale: 2 });
    const layer = gc.createLayer(3, 2);
    flood(layer);
    gc.translateCtm(1, 1);
    gc.drawImage(layer);
    expect([layer.canvas.width, layer.pixelScale, gc.createLayer(3, 2, 1).canvas.width]).to.eql([6, 2, 3]);
    expect([colorAt(gc, 2, 2), colorAt(gc, 7, 5), colorAt(gc, 8, 5), colorAt(gc, 7, 6)]).to.eql([
      RED,
      RED,
      CLEAR,
      CLEAR,
    ]);
  });

  it('works inside a Vue reactive object', () => {
    const { gc } = reactive({ gc: newContext() });
    flood(gc);
    expect(colorAt(gc, 0, 0)).to.eql(RED);
  });

  it('says why it cannot be made', () => {
    const taken = new OffscreenCanvas(1, 1);
    taken.getContext('bitmaprenderer');
    expect(() => new CanvasGraphicsContext(taken)).to.throw(DrawingError, 'another kind');
    expect(() => new CanvasGraphicsContext(null)).to.throw(DrawingError, 'null');
    expect(() => newContext(2, { pixelScale: 0 })).to.throw(DrawingError, 'pixel scale');
    expect(() => newContext().createLayer(1e5, 1e5)).to.throw(DrawingError, '100000 × 100000');
  });
});
