import { expect } from 'chai';
import { FontManager, measureText, MissingGlyphError } from 'enable-elements/kiva';
import { PdfGraphicsContext } from 'enable-elements/kiva/pdf';
import { afterTest } from '../support/dom.js';
import { onCanvas, openPdf, renderPdf } from './support/back-ends.js';
import { barFont, collectionOf, colorFont, dejaVu, lato, pdfSource, textOfPages } from './support/fonts.js';
import { assertSamePicture, inkBounds, onWhite, pixelAt } from './support/scenes.js';

const manager = new FontManager();
afterEach(() => manager.unregister(manager.entries));

const pdfOf = (draw) => onWhite(new PdfGraphicsContext(400, 100), draw).toPdf();
const textOf = async (bytes) => textOfPages(await openPdf(bytes));
const count = (bytes, pattern) => pdfSource(bytes).split(pattern).length - 1;

const showing =
  (text, font = '20px default') =>
  (gc) => {
    gc.setFont(font);
    gc.showTextAtPoint(text, 10, 40);
  };

/** A web font, of which Kiva has no file. */
async function addPageFont(family, source) {
  const face = await new FontFace(family, source).load();
  document.fonts.add(face);
  afterTest(() => document.fonts.delete(face));
}

describe('PdfGraphicsContext', () => {
  it('has a page for each beginPage, and one for drawing outside them', async () => {
    const gc = new PdfGraphicsContext(200, 100, { title: 'Ω (draft)' });
    expect(await textOf(await gc.toPdf())).to.eql(['']);
    gc.clipToRect(0, 0, 50, 50);
    for (const text of ['one', '', 'three']) {
      gc.beginPage();
      gc.showText(text);
      gc.endPage();
    }
    expect(await textOf(await gc.toPdf())).to.eql(['one', '', 'three']);
    gc.drawRect([20, 20, 100, 100], 'fill');
    const bytes = await gc.toPdf();
    const pdf = await openPdf(bytes);
    expect([pdf.numPages, (await pdf.getPage(4)).view, (await pdf.getMetadata()).info.Title]).to.eql([
      4,
      [0, 0, 200, 100],
      'Ω (draft)',
    ]);
    expect(inkBounds(await renderPdf(bytes, 4))).to.eql([20, 20, 50, 50]);
  });

  it('writes a repeated marker and a repeated image once, across pages', async () => {
    const gc = new PdfGraphicsContext(200, 100);
    for (const color of ['red', 'blue']) {
      gc.beginPage();
      gc.setFillColor(color);
      gc.drawMarkerAtPoints(
        [
          [10, 10],
          [20, 20],
        ],
        3,
        'circle',
      );
      gc.drawImage({ width: 1, height: 1, data: [9, 9, 9, 255] });
    }
    const bytes = await gc.toPdf();
    expect([count(bytes, '/Subtype /Form'), count(bytes, '/Subtype /Image')]).to.eql([1, 1]);
  });

  it('uses the standard fonts when none is registered, at the width that the screen has', async () => {
    const text = `<a> & "b" 'c' (d\\) – café €5`;
    for (const [font, name] of [
      ['20px default', 'Helvetica'],
      ['bold italic 20px serif', 'Times-BoldItalic'],
      ['oblique 20px teletype', 'Courier-Oblique'],
    ]) {
      const bytes = await pdfOf(showing(text, font));
      const { items } = await (await (await openPdf(bytes)).getPage(1)).getTextContent();
      expect([await textOf(bytes), count(bytes, `/BaseFont /${name}\n`), count(bytes, '/FontFile')]).to.eql([
        [text],
        1,
        0,
      ]);
      expect(items.at(-1).transform[4] + items.at(-1).width).to.be.closeTo(10 + measureText(text, font).width, 1);
    }
  });

  it('embeds a small subset of a registered font, once', async () => {
    await manager.register(dejaVu(), { family: 'Embedded' });
    const bytes = await pdfOf((gc) => {
      showing('Office: Привет, Ω & <x>', '20px Embedded')(gc);
      showing('.', '9px Embedded')(gc);
    });
    expect((await textOf(bytes))[0]).to.match(/^Office: Привет, Ω & <x> ?\.$/);
    expect(pdfSource(bytes)).to.match(/\/BaseFont \/[A-Z]{6}\+DejaVuSans/);
    expect([count(bytes, '/FontFile2'), bytes.length < 30_000]).to.eql([1, true]);
  });

  it('embeds WOFF, WOFF2, OTF and TTC fonts', async () => {
    await manager.register(lato('latin-400-normal.woff'));
    await manager.register(lato('latin-700-normal.woff2'));
    await manager.register(collectionOf(barFont('First', '字'), barFont('Second', 'あ漢')));
    for (const [text, font, name] of [
      ['Thin', 'Lato', 'Lato-Regular'],
      ['Thick', 'bold Lato', 'Lato-Bold'],
      ['漢あ', 'Second', 'Second'],
    ]) {
      const draw = showing(text, `${font} 40`);
      const bytes = await pdfOf(draw);
      expect([await textOf(bytes), pdfSource(bytes).includes(`+${name}`)]).to.eql([[text], true]);
      assertSamePicture(await renderPdf(bytes), onCanvas(400, 100, draw), { tolerance: 64, share: 0.02 });
    }
  });

  it('makes up bold and small capitals for a family that has neither', async () => {
    await manager.register(lato());
    const inkOf = async (font) =>
      (await renderPdf(await pdfOf(showing('Hill', font)))).data.reduce((sum, byte) => sum + 255 - byte, 0);
    expect(await inkOf('bold 40px Lato')).to.be.above(1.2 * (await inkOf('40px Lato')));
    // Browsers make them 0.7 or 0.8 of the size.
    const draw = showing('gap', 'small-caps 40px Lato');
    const [inPdf, onScreen] = [await renderPdf(await pdfOf(draw)), onCanvas(400, 100, draw)].map(inkBounds);
    for (const side of [0, 1, 2, 3]) expect(inPdf[side]).to.be.closeTo(onScreen[side], 3);
    expect(inPdf[1]).to.be.closeTo(40, 1);
  });

  it('draws as outlines, still selectable, what only the browser has a font for', async () => {
    await addPageFont('Page Bars', barFont('Bars'));
    await addPageFont('Page Sans', `url(${dejaVu()})`);
    for (const [text, font] of [
      ['漢字あ', '40px "Page Bars"'],
      ['Привет', '40px "Page Sans"'],
    ]) {
      const bytes = await pdfOf(showing(text, font));
      expect([await textOf(bytes), count(bytes, '/Subtype /Image')]).to.eql([[text], 0]);
      assertSamePicture(await renderPdf(bytes), onCanvas(400, 100, showing(text, font)), {
        tolerance: 64,
        share: 0.02,
      });
    }
    expect(await textOf(await pdfOf(showing('a & 漢 <b>', '20px "Page Bars"')))).to.eql(['a & 漢 <b>']);
  });

  it('keeps the colours of an emoji, in one image however often it is used', async () => {
    await addPageFont('Page Emoji', colorFont('🟥'));
    const bytes = await pdfOf((gc) => {
      showing('🟥', '50px "Page Emoji"')(gc);
      gc.showTextAtPoint('🟥', 100, 40);
    });
    const image = await renderPdf(bytes);
    expect([pixelAt(image, 35, 50), pixelAt(image, 125, 50)].join()).to.equal('255,0,0,255,255,0,0,255');
    expect([(await textOf(bytes))[0].replace(' ', ''), count(bytes, '/DeviceRGB')]).to.eql(['🟥🟥', 1]);
  });

  it('draws a registered colour font in its colours, instead of embedding it', async () => {
    await manager.register(colorFont('🟥'));
    const bytes = await pdfOf(showing('🟥', '50px Colour'));
    expect([pixelAt(await renderPdf(bytes), 35, 50), count(bytes, '/FontFile')]).to.eql([[255, 0, 0, 255], 0]);
  });

  it('strokes text that only the browser has a font for, and writes its filled outline once', async () => {
    await addPageFont('Page Bars', barFont('Bars'));
    const draw = (gc) => {
      showing('漢', '50px "Page Bars"')(gc);
      gc.showTextAtPoint('漢', 100, 40);
      gc.setTextDrawingMode('stroke');
      gc.setLineWidth(4);
      gc.setLineJoin('round');
      gc.showTextAtPoint('漢', 200, 40);
    };
    const bytes = await pdfOf(draw);
    expect(count(bytes, '/Subtype /Form')).to.equal(1);
    assertSamePicture(await renderPdf(bytes), onCanvas(400, 100, draw));
  });

  it('clips to text that only the browser has a font for', async () => {
    await addPageFont('Page Bars', barFont('Bars'));
    const draw = (gc) => {
      gc.setTextDrawingMode('clip');
      showing('漢字', '50px "Page Bars"')(gc);
      gc.drawRect([0, 0, 400, 100], 'fill');
    };
    assertSamePicture(await renderPdf(await pdfOf(draw)), onCanvas(400, 100, draw));
  });

  it('names the characters that nothing can draw, and succeeds once a font has them', async () => {
    // Neither is assigned, so no machine has a font for them.
    const gc = onWhite(new PdfGraphicsContext(400, 100), showing('a\u0379b\u0380\u0379'));
    const error = await gc.toPdf().catch((thrown) => thrown);
    expect(error)
      .to.be.instanceOf(MissingGlyphError)
      .and.deep.include({ characters: ['\u0379', '\u0380'] });
    expect(error.message).to.include('"\u0379" (U+0379), "\u0380" (U+0380)');
    await manager.register(barFont('Late', '\u0379\u0380'));
    expect(await textOf(await gc.toPdf())).to.eql(['a\u0379b\u0380\u0379']);
  });

  it('takes a combining accent, a joiner and a thin space without any font', async () => {
    expect((await textOf(await pdfOf(showing('e\u0301\u200d5\u2009m'))))[0]).to.match(/^é5\s?m$/);
  });
});
