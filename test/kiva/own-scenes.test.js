import { expect } from 'chai';
import { FontManager, MARKER_NAMES } from 'enable-elements/kiva';
import { itUnlessWebKit } from '../support/browser.js';
import { afterTest, until } from '../support/dom.js';
import { backEnds, blankContext, onCanvas } from './support/back-ends.js';
import { ownScenes, registerSceneFonts, shapeScenes, textScenes } from './support/own-scenes.js';
import { assertSamePicture, inkBounds, pixelAt } from './support/scenes.js';

before(() => registerSceneFonts(new FontManager()));

// WebKitGTK rounds each glyph's advance to a whole pixel and keeps ligatures under letter spacing, and it lays a
// gradient out wrongly over slanted SVG text. So there, these have nothing to be compared with.
const NO_REFERENCE_IN_WEBKIT = {
  SVG: /^(the text matrix|tiny text|slanted text)/,
  PDF: /^(the text matrix|faces of one family|right-to-left words)/,
};

for (const backEnd of ['SVG', 'PDF']) {
  describe(`the ${backEnd} back end draws what the canvas does`, () => {
    // Renderers hint glyphs and weigh their edges differently.
    for (const [scenes, options] of [
      [textScenes, { tolerance: 64, share: 0.02 }],
      [shapeScenes, {}],
    ]) {
      for (const [name, draw] of Object.entries(scenes)) {
        itUnlessWebKit(NO_REFERENCE_IN_WEBKIT[backEnd].test(name))(name, async () => {
          const compare = async () =>
            assertSamePicture(await backEnds[backEnd](300, 200, draw), onCanvas(300, 200, draw), options);
          // Chromium calls an SVG image loaded before the second font of a line is. By the next time, it has it.
          if (backEnd === 'SVG' && scenes === textScenes)
            await until(
              () =>
                compare().then(
                  () => true,
                  () => false,
                ),
              name,
            );
          else await compare();
        });
      }
    }
  });
}

for (const [backEnd, render] of Object.entries(backEnds)) {
  describe(`on the ${backEnd} back end`, () => {
    const near = (actual, expected, tolerance) =>
      expected.forEach((value, index) => expect(actual[index], `${actual}`).to.be.closeTo(value, tolerance));

    it('text stands upright on its baseline, inside its extent', async () => {
      let extents;
      const image = await render(200, 100, (gc) => {
        gc.setFont('50px Bars');
        gc.setCharacterSpacing(10);
        gc.showTextAtPoint('漢字', 20, 30);
        extents = [gc.getTextExtent('漢字'), gc.getFullTextExtent('漢字')];
      });
      near(inkBounds(image), [25, 30, 125, 60], 1);
      expect([pixelAt(image, 50, 58)[0], pixelAt(image, 100, 58)[0]]).to.eql([255, 0]);
      near(extents[0], [0, 0, 120, 30], 1);
      near(extents[1], [120, 30, 0, 0], 1);
    });

    it('each text mode fills, strokes and clips as its name says', async () => {
      const [white, fill, stroke, later] = ['255,255,255', '255,0,0', '0,255,0', '0,0,255'];
      for (const [mode, inside, edge] of [
        ['fill', fill, white],
        ['stroke', white, stroke],
        ['fill-stroke', fill, stroke],
        ['invisible', white, white],
        ['fill-clip', fill, white],
        ['stroke-clip', white, stroke],
        ['fill-stroke-clip', fill, stroke],
        ['clip', white, white],
      ]) {
        const image = await render(100, 60, (gc) => {
          gc.setFont('100px Bars');
          gc.setFillColor('red');
          gc.setStrokeColor('lime');
          gc.setLineWidth(8);
          gc.setTextDrawingMode(mode);
          gc.showText('漢');
          gc.setFillColor('blue');
          gc.drawRect([60, 0, 40, 60], 'fill');
        });
        const colors = [
          [30, 25],
          [8, 25],
          [70, 25],
          [97, 25],
        ].map((point) =>
          pixelAt(image, ...point)
            .slice(0, 3)
            .join(),
        );
        expect(colors, mode).to.eql([inside, edge, later, mode.endsWith('clip') ? white : later]);
      }
    });

    it('a marker reaches its size from the point, and points the way that it is named', async () => {
      const images = {};
      for (const name of MARKER_NAMES) {
        images[name] = await render(40, 40, (gc) => {
          gc.setFillColor('red');
          gc.setLineJoin('round');
          gc.drawMarkerAtPoints([[20, 20]], 10, name);
        });
        const expected = { pixel: [19.5, 19.5, 20.5, 20.5], dash: [10, 19.5, 30, 20.5] }[name] ?? [10, 10, 30, 30];
        near(inkBounds(images[name]), expected, 1);
      }
      expect(new Set(Object.values(images).map(({ data }) => data.join())).size).to.equal(18);
      for (const [way, x, y] of [
        ['up', 12, 27],
        ['down', 12, 12],
        ['left', 12, 12],
        ['right', 27, 12],
      ]) {
        for (const shape of ['triangle', 'semiellipse']) {
          const greens = [
            [x, y],
            [39 - x, 39 - y],
          ].map((point) => pixelAt(images[`${shape}-${way}`], ...point)[1]);
          expect([greens[0] > 200, greens[1] < 150], `${shape}-${way}`).to.eql([true, true]);
        }
      }
    });

    it('a point that is not finite breaks a line', async () => {
      const image = await render(50, 10, (gc) => {
        gc.setLineWidth(4);
        gc.lines([0, 5, 10, 5, NaN, 5, 20, 5, 30, 5, 35, -Infinity, 40, 5, 50, 5]);
        gc.strokePath();
      });
      expect([5, 15, 25, 35, 45].map((x) => pixelAt(image, x, 5)[0])).to.eql([0, 255, 0, 255, 0]);
    });

    it('clearRect erases within the clip, and under the matrix', async () => {
      const image = await render(40, 20, (gc) => {
        gc.drawRect([0, 0, 40, 20], 'fill');
        gc.withState(() => {
          gc.clipToRect(0, 0, 20, 20);
          gc.translateCtm(10, 0);
          gc.clearRect([0, 0, 20, 10]);
        });
        gc.drawRect([12, 0, 4, 4], 'fill');
      });
      const [black, erased] = [[0, 0, 0, 255], backEnd === 'PDF' ? [255, 255, 255, 255] : [0, 0, 0, 0]];
      const colors = [
        [5, 5],
        [17, 7],
        [25, 5],
        [15, 15],
        [13, 1],
      ].map((point) => pixelAt(image, ...point));
      expect(colors).to.eql([black, erased, black, black, black]);
    });

    it('images of every kind are drawn upright, at their natural size', async () => {
      const data = Uint8ClampedArray.from({ length: 8 * 8 * 4 }, (_, at) =>
        at % 4 === 3 || (at % 4 === 0 && at < 128) ? 255 : 0,
      );
      const context = blankContext(8, 8);
      context.putImageData(new ImageData(data, 8), 0, 0);
      const element = Object.assign(new Image(99, 99), {
        src: URL.createObjectURL(await context.canvas.convertToBlob()),
      });
      await element.decode();
      const sources = [
        { width: 8, height: 8, data: [...data] },
        new ImageData(data, 8),
        context.canvas,
        await createImageBitmap(context.canvas),
        element,
      ];
      for (const source of sources) {
        const image = await render(20, 20, (gc) => gc.drawImage(source));
        near(inkBounds(image), [0, 0, 8, 8], 0);
        expect([pixelAt(image, 4, 6), pixelAt(image, 4, 1)]).to.eql([
          [255, 0, 0, 255],
          [0, 0, 0, 255],
        ]);
      }
    });

    it('an image is smoothed unless the interpolation is "nearest"', async () => {
      const grayAtMiddle = async (interpolation) => {
        const image = await render(100, 10, (gc) => {
          gc.setImageInterpolation(interpolation);
          gc.drawImage({ width: 2, height: 1, data: [0, 0, 0, 255, 255, 255, 255, 255] }, [0, 0, 100, 10]);
        });
        return pixelAt(image, 45, 5)[0];
      };
      expect(await grayAtMiddle('nearest')).to.equal(0);
      for (const method of ['bilinear', 'sinc256']) expect(await grayAtMiddle(method)).to.be.within(50, 128);
    });
  });
}

describe('in a worker', () => {
  it('fonts are registered, text is measured, and an OffscreenCanvas shows what the page does', async () => {
    const worker = new Worker(new URL('./support/worker.js', import.meta.url), { type: 'module' });
    afterTest(() => worker.terminate());
    const { data } = await new Promise((onmessage, onerror) => Object.assign(worker, { onmessage, onerror }));
    expect(data.width).to.be.closeTo(20, 0.01);
    for (const [index, [label, draw]] of Object.entries(ownScenes).entries()) {
      assertSamePicture(data.images[index], onCanvas(300, 200, draw), { label, tolerance: 64, share: 0.02 });
    }
  });
});
