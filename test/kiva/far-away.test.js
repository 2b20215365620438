import { expect } from 'chai';
import { SvgGraphicsContext } from 'enable-elements/kiva';
import { PdfGraphicsContext } from 'enable-elements/kiva/pdf';
import { fc, forAll } from '../support/property.js';
import { backEnds, onCanvas, openPdf, renderSvg } from './support/back-ends.js';
import { assertSamePicture, onWhite, pixelAt } from './support/scenes.js';

const stroking =
  (points, dash = null, phase = 0) =>
  (gc) => {
    gc.setLineWidth(4);
    gc.setLineDash(dash, phase);
    gc.lines(points);
    gc.strokePath();
  };

const ring = (radius, dash) => (gc) => {
  gc.setFillColor('gold');
  gc.setLineWidth(4);
  gc.setLineDash(dash);
  gc.arc(100, 50 - radius, radius, 0, 2 * Math.PI);
  gc.drawPath();
};

/** Each has a drawing that runs far off the page, and one near it that must look the same. */
const PAIRS = {
  'a line keeps its slope': [stroking([0, 0, 1e12, 1e11]), stroking([0, 0, 1000, 100])],
  'a line that ends on the page keeps its slope': [stroking([1e18, 1e17, 10, 10]), stroking([1010, 110, 10, 10])],
  'a line that only crosses the page is there': [
    stroking([-1e12, -2e11, 1e12, 2e11]),
    stroking([-500, -100, 500, 100]),
  ],
  'a dashed line is there': [stroking([0, 50, 1e7, 50], [6, 4]), stroking([0, 50, 300, 50], [6, 4])],
  'dashes fall where they would have': [
    stroking([-1e7 - 7, 20, 1e7, 20, 1e7, 63, -1e7, 63], [20, 10]),
    stroking([-1e7 - 7 + 333_330 * 30, 20, 1e7 - 333_320 * 30, 20, 1e7 - 333_320 * 30, 63, -100, 63], [20, 10]),
  ],
  'a rectangle ends where it does': [
    (gc) => gc.drawRect([-1e12, -1e12, 1e12 + 70, 1e12 + 30], 'fill'),
    (gc) => gc.drawRect([-9, -9, 79, 39], 'fill'),
  ],
  'a circle is filled and outlined': [
    ring(1e11, null),
    (gc) => (gc.setFillColor('gold'), gc.setLineWidth(4), gc.drawRect([-50, -50, 400, 100])),
  ],
  'a clip keeps its slope': [1e12, 1000].map((far) => (gc) => {
    gc.lines([0, 0, far, far / 4, far, 0]);
    gc.clip();
    gc.drawRect([0, 0, 200, 100], 'fill');
  }),
};

for (const [name, render] of Object.entries(backEnds)) {
  describe(`far off the page of the ${name} back end`, () => {
    for (const [title, [far, near]] of Object.entries(PAIRS))
      it(title, async () => assertSamePicture(await render(200, 100, far), await render(200, 100, near)));

    it('a dashed circle has dashes', async () => {
      const picture = await render(200, 100, ring(1e8, [10, 10]));
      const dark = Array.from({ length: 200 }, (_, x) => pixelAt(picture, x, 50)[0] < 128).filter(Boolean);
      expect(dark.length).to.be.within(95, 105);
    });
  });
}

describe('any polygon that runs far off the page', () => {
  it('is filled as it is when its corners are only just off it', () => {
    const corner = fc.tuple(fc.integer({ min: 0, max: 359 }), fc.boolean());
    forAll(
      fc.array(corner, { minLength: 2, maxLength: 7 }),
      fc.constantFrom('fill', 'eof-fill'),
      (corners, mode) => {
        const drawn = (far) =>
          onCanvas(100, 100, (gc) => {
            gc.drawRect([0, 0, 2, 2], 'fill');
            gc.moveTo(50, 50);
            for (const [degrees, returns] of corners) {
              gc.lineTo(50 + far * Math.cos(degrees / 57), 50 + far * Math.sin(degrees / 57));
              if (returns) gc.lineTo(50, 50);
            }
            gc.drawPath(mode);
          });
        assertSamePicture(drawn(1e10), drawn(30_000));
      },
      { numRuns: 40 },
    );
  });
});

describe('a drawing past the limits of a reader', () => {
  it('is a PDF page within 14,400 units, whose units are larger', async () => {
    const gc = onWhite(new PdfGraphicsContext(40_000, 4000), (page) => {
      page.linearGradient(30_000, 0, 40_000, 0, [
        [0.4, 'red'],
        [0.6, 'blue'],
      ]);
      page.drawRect([30_000, 0, 10_000, 2000], 'fill');
      page.showTextAtPoint('Wide', 10, 3000);
    });
    const page = await (await openPdf(await gc.toPdf())).getPage(1);
    const viewport = page.getViewport({ scale: 0.01 });
    expect([page.view[2] <= 14_400, Math.round(page.view[2] * page.userUnit)]).to.eql([true, 40_000]);
    const canvas = Object.assign(document.createElement('canvas'), { width: 400, height: 40 });
    await page.render({ canvas, viewport }).promise;
    const picture = canvas.getContext('2d').getImageData(0, 0, 400, 40);
    expect(
      [290, 320, 380].map((x) =>
        pixelAt(picture, x, 10)
          .map((byte) => Math.round(byte / 255))
          .join(),
      ),
    ).to.eql(['1,1,1,1', '1,0,0,1', '0,0,1,1']);
    expect((await page.getTextContent()).items[0].str).to.equal('Wide');
  });

  it('is an SVG with few references, however many markers it has', async () => {
    const points = Array.from({ length: 100_001 }, (_, n) => (n < 100_000 ? [20 + (n % 2) * 8, 50] : [150, 30]));
    const drawing = (some) => (gc) => {
      gc.setFillColor('gold');
      gc.drawMarkerAtPoints(some, 6, 'square');
    };
    const svg = onWhite(new SvgGraphicsContext(200, 100), drawing(points)).toSvg();
    expect([svg.includes('<use'), svg.split('<').length < 2100]).to.eql([false, true]);
    assertSamePicture(await renderSvg(svg), onCanvas(200, 100, drawing(points.slice(-3))), { tolerance: 140 });
  });
});
