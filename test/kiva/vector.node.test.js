// SVG, PDF and measuring in a Node that has no canvas: this file must not import `kiva/node`.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { afterEach, describe, it } from 'node:test';
import { defaultFontManager, measureText, SvgGraphicsContext } from 'enable-elements/kiva';
import { PdfGraphicsContext } from 'enable-elements/kiva/pdf';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { PDFDocument } from 'pdfkit';
import { barFont, dejaVu, lato, pdfSource, textOfPages } from './support/fonts.js';
import { replay } from './support/scenes.js';

const manager = defaultFontManager();
const open = (bytes) =>
  getDocument({ data: bytes.slice(), standardFontDataUrl: 'node_modules/pdfjs-dist/standard_fonts/' }).promise;

function pdfOf(text, font = '12px default') {
  const gc = new PdfGraphicsContext(900, 100);
  gc.setFont(font);
  gc.showTextAtPoint(text, 10, 40);
  return gc.toPdf();
}

function assertNear(actual, expected, tolerance) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not within ${tolerance} of ${expected}`);
}

describe('Kiva in Node, with no canvas', () => {
  afterEach(() => manager.unregister(manager.entries));

  it('writes every reference scene as SVG and as PDF, with no number lost', async () => {
    for (const { name, width, height, ops } of JSON.parse(readFileSync('test/fixtures/reference/kiva-drawing.json'))
      .cases) {
      assert.doesNotMatch(replay(new SvgGraphicsContext(width, height), ops).toSvg(), /NaN|undefined|Infinity/, name);
      const page = await (await open(await replay(new PdfGraphicsContext(width, height), ops).toPdf())).getPage(1);
      assert.ok((await page.getOperatorList()).fnArray.length > 2, name);
    }
  });

  it('names a font file whose glyphs turn out to be damaged, in outlines and in a PDF', async () => {
    const bytes = readFileSync(lato('latin-400-normal.woff'));
    await manager.register(new File([bytes.fill(0, Math.floor(bytes.length / 3), bytes.length >> 1)], 'torn.woff'));
    const text = 'The quick brown fox jumps over the lazy dog, 0123456789';
    for (const use of [() => manager.outlineText(text, 'Lato'), async () => pdfOf(text, '12px Lato')])
      await assert.rejects(use, { name: 'FontFileError', file: 'torn.woff' });
  });

  it("measures by the widths of PDF's standard fonts", () => {
    const kit = new PDFDocument();
    const characters = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index)).concat('é', 'Ñ');
    for (const [font, name] of Object.entries({
      default: 'Helvetica',
      'bold italic Arial': 'Helvetica-BoldOblique',
      '"DejaVu Serif"': 'Times-Roman',
      'bold roman': 'Times-Bold',
      'italic serif': 'Times-Italic',
      'bold italic serif': 'Times-BoldItalic',
      '"DejaVu Sans Mono", serif': 'Courier',
    })) {
      for (const each of characters)
        assertNear(measureText(each, `10 ${font}`).width, kit.font(name, 10).widthOfString(each), 1e-9);
    }
    const { width, ascent, descent, ink } = measureText('漢g', '10px default', 1);
    assertNear(width, 10 + 5.56 + 2, 1e-9);
    assert.ok(ascent > 7 && descent > 2 && ink[1] < -2 && ink[3] > 9);
  });

  it('measures by a registered font as its PDF draws it, kerning included', async () => {
    await manager.register(lato());
    await manager.register(barFont('Bars'));
    const text = 'AVATAR 漢';
    const { items } = await (await (await open(await pdfOf(text, '50px Lato'))).getPage(1)).getTextContent();
    assertNear(measureText(text, '50px Lato').width, items.at(-1).transform[4] + items.at(-1).width - 10, 0.5);
    assert.deepEqual(measureText('漢字', '10px Bars'), { width: 20, ascent: 9, descent: 1, ink: [1, 0, 18, 6] });
  });

  it('sets Greek and mathematical signs with no font registered', async () => {
    const text = 'R=5Ω,Δλ≤10μm→∞,∑∫∂∇≈≠√−';
    assert.deepEqual(await textOfPages(await open(await pdfOf(text))), [text]);
  });

  it('names the characters that a PDF has no font for, and keeps them in an SVG', async () => {
    await assert.rejects(pdfOf('A 漢字 Ж'), {
      name: 'MissingGlyphError',
      message: /"漢" \(U\+6F22\), "字" \(U\+5B57\), "Ж"/,
    });
    const gc = new SvgGraphicsContext(10, 10);
    gc.showText('漢字 & <Ж>');
    assert.match(gc.toSvg(), />漢字 &amp; &lt;Ж&gt;<\/text>/);
  });

  it('embeds and measures what the default manager has scanned', async () => {
    await manager.scan(new URL('.', dejaVu()));
    const bytes = await pdfOf('Привет', 'bold 12px serif');
    assert.match(pdfSource(bytes), /\+DejaVuSerif-Bold/);
    assert.deepEqual(await textOfPages(await open(bytes)), ['Привет']);
    assertNear(measureText('iiii', '2048px monospace').width, 4 * 1233, 1e-6);
  });
});
