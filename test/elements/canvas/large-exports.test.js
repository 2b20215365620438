import { expect } from 'chai';
import { Box, Component, ImageComponent, loadImage, MoveTool } from 'enable-elements';
import { decodeImage, renderPdf } from '../../kiva/support/back-ends.js';
import { photo } from '../../kiva/support/photos.js';
import { assertSamePicture, pixelAt } from '../../kiva/support/scenes.js';
import { mouseDown, mouseUp, moveMouse } from '../../support/browser.js';
import { until } from '../../support/dom.js';
import { at, GOLD, mountCanvas, RED } from './driver.js';
import { mostInATask, slowShapes } from './slow-scenes.js';

const pictureIn = async (blob) =>
  blob.type === 'application/pdf' ? renderPdf(new Uint8Array(await blob.arrayBuffer())) : decodeImage(blob);

/** The canvas is taken out of the page, so that only exports draw. */
async function sceneOf(components) {
  const canvas = await mountCanvas('');
  canvas.remove();
  canvas.component.add(components);
  return canvas;
}

const area = [0, 0, 400, 300];
const corners = (picture) => [pixelAt(picture, 28, 28), pixelAt(picture, 378, 272)];

for (const format of ['png', 'svg', 'pdf']) {
  describe(`a slow export as ${format}`, () => {
    it('is drawn in slices, with progress that rises to 1', async () => {
      const [{ shapes, log }, seen] = [slowShapes(), []];
      const blob = await (await sceneOf(shapes)).export(format, { area, onProgress: (done) => seen.push(done) });
      expect([log.draws.length, corners(await pictureIn(blob))]).to.eql([shapes.length, [GOLD, GOLD]]);
      expect(mostInATask(log)).to.be.below(9);
      expect(seen).to.eql(seen.toSorted());
      expect([new Set(seen).size > 5, seen.indexOf(1)]).to.eql([true, seen.length - 1]);
    });

    it('stops at its signal', async () => {
      const [{ shapes, log }, stop] = [slowShapes(), new AbortController()];
      const onProgress = (done) => done > 0.1 && stop.abort('enough');
      const exporting = (await sceneOf(shapes)).export(format, { area, onProgress, signal: stop.signal });
      expect(await exporting.catch((reason) => reason)).to.equal('enough');
      expect(log.draws.length).to.be.below(shapes.length / 2);
    });

    it('shows one moment, though the scene changes once or never rests', async () => {
      const { shapes } = slowShapes();
      const canvas = await sceneOf(shapes);
      const recolor = (fill) => shapes.forEach((shape) => (shape.fill = fill));
      const once = await canvas.export(format, { area, onProgress: (done) => done > 0.2 && recolor('red') });
      expect(corners(await pictureIn(once))).to.eql([RED, RED]);
      let turn = 0;
      const always = await canvas.export(format, { area, onProgress: () => recolor([0, 0, ++turn / 255]) });
      const [first, last] = corners(await pictureIn(always));
      expect([first, first[2] > 0]).to.eql([last, true]);
    });

    it('holds the cropped part of a large photograph, faded and under what is drawn on it', async () => {
      const file = await photo('image/jpeg', 2000, 1500);
      const components = [
        new ImageComponent({ image: await loadImage(file), opacity: 0.8 }),
        ...slowShapes(3, 3).shapes,
      ];
      const canvas = await sceneOf(components);
      const part = { area: [10, 20, 700, 500] };
      const wanted = await pictureIn(await canvas.export('png', part));
      assertSamePicture(await pictureIn(await canvas.export(format, part)), wanted, { share: 0.02 });
      expect(pixelAt(wanted, 600, 100)).not.to.eql([255, 255, 255, 255]);
    });

    it('keeps apart two large pictures that one canvas held in turn', async () => {
      const scratch = new OffscreenCanvas(500, 400).getContext('2d');
      class Painted extends Component {
        drawMainlayer(gc) {
          scratch.fillStyle = this.name;
          scratch.fillRect(0, 0, 500, 400);
          gc.drawImage(scratch.canvas, this.rect);
        }
      }
      const halves = ['gold', 'red'].map((name, half) => new Painted({ name, rect: [200 * half, 0, 200, 300] }));
      expect(corners(await pictureIn(await (await sceneOf(halves)).export(format, { area })))).to.eql([GOLD, RED]);
    });
  });
}

describe('an export', () => {
  it('of millions of pixels has no seam', async () => {
    const image = { width: 1, height: 1, data: [255, 0, 0, 128] };
    const canvas = await sceneOf([new ImageComponent({ image, rect: [-1, -1, 1400, 1400] })]);
    const options = { area: [0, 0, 1200, 1100], pixelScale: 1.37, background: '#0000ff80' };
    const pixels = new Uint32Array((await pictureIn(await canvas.export('png', options))).data.buffer);
    expect(new Set(pixels).size).to.equal(1);
  });

  it('waits for a drag to end, and is then still made in slices', async () => {
    const [canvas, { shapes, log }] = [await mountCanvas(''), slowShapes(8, 2)];
    const moved = new Box({ rect: [20, 200, 30, 30], fill: 'red' });
    moved.tools.push(new MoveTool(moved));
    canvas.component.add(...shapes, moved);
    canvas.flush();
    await moveMouse(at(canvas, 30, 210));
    await mouseDown();
    await moveMouse(at(canvas, 40, 210));
    log.draws.length = 0;
    // Each try is disturbed for as long as the button is held.
    const exporting = canvas.export('png', {
      area,
      onProgress: () => moved.window.mouseOwner && moved.invalidateDraw(),
    });
    await until(() => log.draws.length > 0);
    for (let x = 50; x <= 200; x += 10) await moveMouse(at(canvas, x, 210));
    await mouseUp();
    expect(pixelAt(await pictureIn(await exporting), 200, 210)).to.eql(RED);
    expect(mostInATask(log)).to.be.below(9);
  });

  it('refuses a signal or a listener that is none', async () => {
    const canvas = await mountCanvas();
    const refusal = (options) => canvas.export('png', options).catch(({ message }) => message);
    expect(await refusal({ signal: new AbortController() })).to.match(/^The signal must be an AbortSignal/);
    expect(await refusal({ onProgress: 1 })).to.equal('"onProgress" must be a function, not 1.');
  });
});
