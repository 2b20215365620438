import { expect } from 'chai';
import { Label } from 'enable-elements/enable';
import { FontManager, measureText, SvgGraphicsContext } from 'enable-elements/kiva';
import { PdfGraphicsContext } from 'enable-elements/kiva/pdf';
import { isWebKit } from '../support/browser.js';
import { afterTest, until } from '../support/dom.js';
import { backEnds, onCanvas, openPdf, renderPdf, renderSvg } from './support/back-ends.js';
import { barFont, dejaVu, devanagari, textOfPages, variableOtf } from './support/fonts.js';
import { assertSamePicture, inkBounds, onWhite } from './support/scenes.js';

const manager = new FontManager();
afterEach(() => manager.unregister(manager.entries));

const LOOSELY = { tolerance: 64, share: 0.02 };
const showing = (text, font) => (gc) => {
  gc.setFont(font);
  gc.showTextAtPoint(text, 10, 40);
};
const pdfOf = (draw) => onWhite(new PdfGraphicsContext(400, 100), draw).toPdf();
/** WebKitGTK rounds each advance to a whole pixel, so its line drifts from the PDF's, and only the ends can be compared. */
async function expectAsOnCanvas(bytes, draw) {
  const pictures = [await renderPdf(bytes), onCanvas(400, 100, draw)];
  if (!isWebKit) return assertSamePicture(...pictures, LOOSELY);
  const [actual, expected] = pictures.map(inkBounds);
  for (const [side, at] of expected.entries()) expect(actual[side]).to.be.closeTo(at, side === 2 ? 5 : 1);
}
const copied = async (bytes) => (await textOfPages(await openPdf(bytes)))[0];

describe('a line that starts with a right-to-left word', () => {
  for (const [name, render] of Object.entries(backEnds)) {
    it(`has its full stop on the left, on the ${name} back end`, async () => {
      await manager.register(dejaVu(), { family: 'Ordered' });
      const font = '40px Ordered';
      const expected = onCanvas(400, 100, (gc) => {
        showing('.', font)(gc);
        gc.showTextAtPoint('שלום', 10 + measureText('.', font).width, 40);
      });
      const isSame = async () => assertSamePicture(await render(400, 100, showing('שלום.', font)), expected, LOOSELY);
      await until(
        () =>
          isSame().then(
            () => true,
            () => false,
          ),
        'the picture',
      );
    });
  }
});

describe('in a PDF', () => {
  for (const text of ['۲۰۲۴', 'سال ۲۰۲۴', 'x ٣٫٥٪ y', 'שלום (ABC 12%) עולם!', '\u200FABC!']) {
    it(`${text} is drawn as on a canvas`, async () => {
      await manager.register(dejaVu(), { family: 'Ordered' });
      const draw = showing(text, '30px Ordered');
      await expectAsOnCanvas(await pdfOf(draw), draw);
    });
  }

  it('Hindi is shaped, and is copied in the order of its letters', async () => {
    await manager.register(devanagari, { family: 'Hindi' });
    const draw = showing('हिन्दी किताब', '40px Hindi');
    const bytes = await pdfOf(draw);
    expect(await copied(bytes)).to.equal('हिन्दी किताब');
    await expectAsOnCanvas(bytes, draw);
  });

  it('a subset that is named Helvetica leaves the standard font its signs', async () => {
    await manager.register(barFont('Helvetica', 'ab', ' '));
    const bytes = await pdfOf(showing('ab°±µ', '40px Helvetica'));
    expect((await copied(bytes)).normalize('NFKC')).to.equal('ab°±μ');
  });

  it('a variable OTF is drawn at its weight, and its text is copied', async () => {
    await manager.register(variableOtf, { family: 'Varied' });
    for (const weight of [200, 900]) {
      const draw = showing('Heavy office', `${weight} 40px Varied`);
      const bytes = await pdfOf(draw);
      expect(await copied(bytes)).to.equal('Heavy office');
      await expectAsOnCanvas(bytes, draw);
    }
  });
});

describe('outlineText', () => {
  it('gives a variable OTF its weight from the first use of a glyph', async () => {
    await manager.register(variableOtf, { family: 'Varied' });
    const widths = [];
    for (const weight of [900, 900, 200])
      widths.push((await manager.outlineText('l', `${weight} 100px Varied`)).getBounds()[2]);
    expect(widths[0])
      .to.equal(widths[1])
      .and.be.above(1.5 * widths[2]);
  });
});

describe('aligned text', () => {
  for (const [name, render] of Object.entries(backEnds)) {
    it(`has its middle or its end at the position, on the ${name} back end`, async () => {
      for (const [text, align, share] of [
        ['HHH', 'center', 0.5],
        ['HHH', 'right', 1],
        ['\u200FHHH', 'right', 1],
      ]) {
        let extent;
        const picture = await render(400, 100, (gc) => {
          gc.setFont('30px sans-serif');
          gc.setTextAlign(align);
          gc.showTextAtPoint(text, 200, 40);
          extent = gc.getTextExtent(text);
        });
        const [left, , right] = inkBounds(picture);
        expect(left + (right - left) * share).to.be.closeTo(200, 5);
        expect(extent[0] + extent[2] * share).to.be.closeTo(0, 0.01);
      }
    });
  }

  it('keeps a label centred in an SVG viewer that has another font', async () => {
    await manager.register(barFont('Wide', 'H'));
    const label = new Label({ text: 'HHHH', font: '40px Wide', rect: [0, 0, 400, 100], hAlign: 'center' });
    const svg = onWhite(new SvgGraphicsContext(400, 100, { embedFonts: false }), (gc) => label.draw(gc)).toSvg();
    const [left, , right] = inkBounds(await renderSvg(svg));
    expect([right - left < 140, Math.abs((left + right) / 2 - 200) < 2]).to.eql([true, true]);
  });
});

describe('where setting a canvas’s font to the same text does nothing, as in WebKit', () => {
  it('no two settings in a row are the same', () => {
    const { prototype } = OffscreenCanvasRenderingContext2D;
    const [own, given] = [Object.getOwnPropertyDescriptor(prototype, 'font'), []];
    const set = function (font) {
      given.push(font);
      own.set.call(this, font);
    };
    Object.defineProperty(prototype, 'font', { ...own, set });
    afterTest(() => Object.defineProperty(prototype, 'font', own));
    const widths = [1, 2, 3].map(() => measureText('Late', '20px Late').width);
    expect([given.length, given[0] === given[1], given[1] === given[2], new Set(widths).size]).to.eql([
      3,
      false,
      false,
      1,
    ]);
  });
});
