import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { decodeImages, EnableWindow, ImageComponent, sceneFromJSON, sceneToJSON } from 'enable-elements/enable';
import { loadImage, SvgGraphicsContext } from 'enable-elements/kiva';
import { ImageGraphicsContext } from 'enable-elements/kiva/node';
import { pixelAt } from '../kiva/support/scenes.js';

const PALETTE = 'test/fixtures/images/palette.png';

describe('a scene in Node', () => {
  it('of too many components is refused in a heap that could not hold them', () => {
    const program = `
      import { sceneFromJSON } from 'enable-elements/enable';
      const components = Array(5_000_000).fill({ type: 'Box' });
      try {
        sceneFromJSON({ format: 'enable-scene', version: 1, root: { type: 'Container', components } });
      } catch (error) {
        console.log(error.name, error.message);
      }`;
    const output = execFileSync(process.execPath, ['--max-old-space-size=200', '--input-type=module', '-e', program]);
    assert.match(String(output), /^SceneError .*more than 5000000 components/);
  });

  it('keeps an image’s file, puts it in an SVG as it is, and paints it once it has been decoded', async () => {
    const saved = sceneToJSON(new ImageComponent({ image: await loadImage(PALETTE) }), { images: 'url' });
    const file = readFileSync(PALETTE, 'base64');
    assert.deepEqual(saved.images, [{ width: 40, height: 30, file }]);

    const window = new EnableWindow({ component: sceneFromJSON(saved), yAxis: 'down' });
    const [svg, raster, errors] = [new SvgGraphicsContext(40, 30), new ImageGraphicsContext(40, 30), []];
    window.observe('failed', (change) => errors.push(change.new.message));
    window.draw(svg);
    assert.ok(svg.toSvg().includes(file));
    window.draw(raster);
    assert.match(errors.join(), /has not been decoded/);
    await decodeImages(window.component);
    window.draw(raster);
    assert.deepEqual(pixelAt(raster.getImageData(), 5, 25), [255, 0, 0, 255]);
  });
});
