import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { defaultFontManager, measureText, SvgGraphicsContext } from 'enable-elements/kiva';
import { ImageGraphicsContext } from 'enable-elements/kiva/node';
import { PdfGraphicsContext } from 'enable-elements/kiva/pdf';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { seededRandom } from '../../bench/measure.js';
import { barFont } from './support/fonts.js';
import { registerSceneFonts, shapeScenes, textScenes } from './support/own-scenes.js';
import { assertSamePicture, inkBounds, onWhite, pixelAt, replay } from './support/scenes.js';

const REFERENCE = 'test/fixtures/reference/kiva-drawing';
const folder = mkdtempSync(join(tmpdir(), 'kiva-'));
after(() => rmSync(folder, { recursive: true }));

async function decode(file) {
  const image = await loadImage(file);
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

const asPng = async (width, height, draw) =>
  decode(await onWhite(new ImageGraphicsContext(width, height), draw).toPng());

async function asPdf(width, height, draw) {
  const pdf = await getDocument({ data: await onWhite(new PdfGraphicsContext(width, height), draw).toPdf() }).promise;
  const page = await pdf.getPage(1);
  const { canvas, context } = pdf.canvasFactory.create(width, height);
  await page.render({ canvas, viewport: page.getViewport({ scale: 1 }) }).promise;
  return context.getImageData(0, 0, width, height);
}

describe('ImageGraphicsContext draws as Kiva does', () => {
  for (const { name, width, height, ops } of JSON.parse(readFileSync(`${REFERENCE}.json`)).cases) {
    it(name, async () =>
      assertSamePicture(await asPng(width, height, (gc) => replay(gc, ops)), await decode(`${REFERENCE}/${name}.png`)),
    );
  }
});

describe('ImageGraphicsContext draws what a PDF shows', () => {
  before(() => registerSceneFonts(defaultFontManager()));

  for (const [scenes, options] of [
    [textScenes, { tolerance: 64, share: 0.02 }],
    [shapeScenes, {}],
  ]) {
    for (const [name, draw] of Object.entries(scenes)) {
      it(name, async () => assertSamePicture(await asPng(300, 200, draw), await asPdf(300, 200, draw), options));
    }
  }
});

describe('ImageGraphicsContext', () => {
  function redCorner(options) {
    const gc = new ImageGraphicsContext(20, 10, options);
    gc.setFillColor('red');
    gc.drawRect([0, 0, 8, 8], 'fill');
    return gc;
  }

  it('gives a transparent PNG, with pixelScale pixels to a unit', async () => {
    const png = await redCorner({ pixelScale: 2 }).toPng();
    const image = await decode(png);
    assert.equal(png.constructor, Uint8Array);
    assert.deepEqual(
      [image.width, image.height, pixelAt(image, 15, 15), pixelAt(image, 16, 15)],
      [40, 20, [255, 0, 0, 255], [0, 0, 0, 0]],
    );
  });

  it('saves the format that the extension names', async () => {
    for (const [name, signature, alpha] of [
      ['a.png', 'PNG', 0],
      ['a.JPG', 'JFIF', 255],
      ['a.webp', 'WEBP', 0],
    ]) {
      await redCorner().save(join(folder, name));
      assert.ok(readFileSync(join(folder, name), 'latin1').slice(0, 16).includes(signature), name);
      const [red, , , opacity] = pixelAt(await decode(join(folder, name)), 18, 5);
      assert.deepEqual([opacity, alpha === 0 || red > 240], [alpha, true]);
    }
    await assert.rejects(redCorner().save(join(folder, 'a.bmp')), { name: 'DrawingError', message: /"\.bmp"/ });
  });

  it('is an image for the other back ends, as it was when drawn', async () => {
    const draw = (gc) => {
      const source = redCorner({ pixelScale: 2 });
      gc.drawImage(source);
      source.drawRect([0, 0, 20, 10]);
    };
    assert.deepEqual(inkBounds(await asPng(30, 30, draw)), [0, 0, 8, 8]);
    assert.deepEqual(inkBounds(await asPdf(30, 30, draw)), [0, 0, 8, 8]);
    const [, base64] = /data:image\/png;base64,([^"]+)/.exec(onWhite(new SvgGraphicsContext(30, 30), draw).toSvg());
    assert.deepEqual(pixelAt(await decode(Buffer.from(base64, 'base64')), 15, 15), [255, 0, 0, 255]);
  });

  it('draws thousands of markers as it draws a few at a time', async () => {
    const random = seededRandom();
    const points = Float64Array.from({ length: 6000 }, () => random() * 200);
    const draw = (size) => (gc) => {
      gc.setAlpha(0.5);
      gc.setFillColor('orange');
      for (let at = 0; at < points.length; at += size)
        gc.drawMarkerAtPoints(points.subarray(at, at + size), 3, 'circle');
    };
    assertSamePicture(await asPng(200, 200, draw(6000)), await asPng(200, 200, draw(100)), { share: 0.01 });
  });

  it('follows fonts that are registered, scanned and unregistered after it has measured', async () => {
    const manager = defaultFontManager();
    const widthOf = (family) => Math.round(measureText('il', `100px ${family}`).width);
    const fallback = widthOf('Registered');
    writeFileSync(join(folder, 'scanned.otf'), barFont('Scanned', 'il'));
    const entries = [...(await manager.register(barFont('Registered', 'il'))), ...(await manager.scan(folder)).entries];
    assert.deepEqual([widthOf('Registered'), widthOf('Scanned')], [200, 200]);
    manager.unregister(entries);
    assert.equal(widthOf('Registered'), fallback);
  });

  it('says what to install when @napi-rs/canvas is absent, and leaves the rest working', () => {
    const bare = join(folder, 'bare');
    for (const part of ['dist/kiva', 'dist/traits', 'package.json'])
      cpSync(part, join(bare, part), { recursive: true });
    mkdirSync(join(bare, 'node_modules'));
    for (const name of ['color-name', 'fflate', 'tslib'])
      symlinkSync(resolve('node_modules', name), join(bare, 'node_modules', name), 'junction');
    const script = `
      import { measureText } from 'enable-elements/kiva';
      import { ImageGraphicsContext } from 'enable-elements/kiva/node';
      try { new ImageGraphicsContext(1, 1); } catch (error) { console.log(error.message, measureText('i', '1000px Arial').width); }`;
    const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
      cwd: bare,
      env: { ...process.env, NODE_PATH: '' },
      encoding: 'utf8',
    });
    assert.match(output, /npm install @napi-rs\/canvas.* 222/);
  });
});
