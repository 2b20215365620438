import { expect } from 'chai';
import {
  Container,
  decodeImages,
  ImageComponent,
  loadImage,
  SceneError,
  sceneFromJSON,
  sceneToJSON,
} from 'enable-elements';
import { decodeImage } from '../../kiva/support/back-ends.js';
import { imagesIn, latin1, photo } from '../../kiva/support/photos.js';
import { pixelAt as pixelIn } from '../../kiva/support/scenes.js';
import { expectNear } from '../../enable/support.js';
import { afterTest, loadFixture, recordEvents, until } from '../../support/dom.js';
import { mountCanvas, pixelAt, RED } from './driver.js';

const PALETTE = '/test/fixtures/images/palette.png';
const fileIn = (root) => atob(sceneToJSON(root).images[0].file);
const documentOf = (image) => ({
  format: 'enable-scene',
  version: 2,
  root: { type: 'ImageComponent', traits: { image: 0, width: 400, height: 300 } },
  images: [image],
});

async function elementOf(src) {
  const image = Object.assign(new Image(), { src });
  await image.decode();
  return image;
}

describe('<enable-image>', () => {
  it('keeps a width that it was given for its next image, even one that was the natural width', async () => {
    const tag = (await mountCanvas(`<enable-image src="${PALETTE}"></enable-image>`)).firstElementChild;
    await until(() => tag.width > 0);
    Object.assign(tag, { width: 40, src: URL.createObjectURL(new Blob([await photo('image/png', 80, 20)])) });
    await until(() => tag.height !== 30);
    expect([tag.width, tag.height]).to.eql([40, 10]);
  });
});

describe('an image in a saved scene', () => {
  it('is the file that it came in, from loadImage or from an element with any kind of address', async () => {
    const bytes = await photo();
    const sources = [
      await loadImage(bytes),
      await elementOf(URL.createObjectURL(new Blob([bytes]))),
      await elementOf(`data:image/jpeg;base64,${btoa(latin1(bytes))}`),
    ];
    for (const image of sources) expect(fileIn(new ImageComponent({ image })) === latin1(bytes)).to.equal(true);
    const canvas = await mountCanvas(`<enable-image src="${PALETTE}"></enable-image>`);
    await until(() => canvas.firstElementChild.width > 0);
    const served = new Uint8Array(await (await fetch(PALETTE)).arrayBuffer());
    expect(fileIn(canvas.component)).to.equal(latin1(served));
    expect(imagesIn(await (await canvas.export('svg')).text())[0].size).to.equal(served.length);
  });

  it('is the pixels that are shown if its address gives another picture by now, and else the file even if that may not be cached', async () => {
    const { prototype } = XMLHttpRequest;
    const own = Object.getOwnPropertyDescriptors(prototype);
    afterTest(() => Object.defineProperties(prototype, own));
    const formAfter = async (query, addition, isRecorded) => {
      performance.clearResourceTimings();
      const image = await elementOf(`${PALETTE}?${query}`);
      await until(() => performance.getEntriesByName(image.src).length > 0);
      if (!isRecorded) performance.clearResourceTimings();
      prototype.getResponseHeader = () => 'no-store';
      Object.defineProperty(prototype, 'responseText', {
        get() {
          return own.responseText.get.call(this) + addition;
        },
      });
      return Object.keys(sceneToJSON(new ImageComponent({ image })).images[0]).at(-1);
    };
    const forms = [await formAfter(1, '', true), await formAfter(2, 'later', true), await formAfter(3, '', false)];
    expect(forms).to.eql(['file', 'deflated', 'deflated']);
  });

  it('is still that file after its blob address has been revoked', async () => {
    const bytes = await photo();
    const picture = new ImageComponent({ image: await elementOf(URL.createObjectURL(new Blob([bytes]))) });
    URL.revokeObjectURL(picture.image.src);
    await decodeImages(picture);
    await until(() => sceneToJSON(picture).images[0].file);
    expect(fileIn(picture) === latin1(bytes)).to.equal(true);
  });

  it('is shown when it has been decoded, is waited for by an export, and is saved again unchanged', async () => {
    const saved = sceneToJSON(
      new Container({ components: [new ImageComponent({ image: await loadImage(await photo()) })] }),
    );
    const canvas = await mountCanvas('');
    const errors = recordEvents(canvas, 'error');
    canvas.component = sceneFromJSON(saved);
    await until(() => pixelAt(canvas, 50, 250)[3] > 0);
    expectNear(pixelAt(canvas, 50, 250), RED, 24);
    canvas.component = sceneFromJSON(saved);
    expect(sceneToJSON(canvas.component).images).to.eql(saved.images);
    expectNear(pixelIn(await decodeImage(await canvas.export('png')), 50, 250), RED, 24);
    expect(errors).to.eql([]);
  });

  it('is its address if that is asked for, and if it has one that lasts', async () => {
    const images = [
      await elementOf(PALETTE),
      await loadImage(PALETTE),
      await elementOf(URL.createObjectURL(new Blob([await photo()]))),
    ];
    const saved = sceneToJSON(new Container({ components: images.map((image) => new ImageComponent({ image })) }), {
      images: 'url',
    });
    expect(saved.images.map(({ url, file }) => [url, typeof file])).to.eql([
      [PALETTE, 'undefined'],
      [PALETTE, 'undefined'],
      [undefined, 'string'],
    ]);
    const canvas = await mountCanvas('');
    canvas.component = sceneFromJSON(documentOf(saved.images[0]));
    expect(sceneToJSON(canvas.component).images).to.eql([saved.images[0]]);
    await until(() => pixelAt(canvas, 50, 250)[3] > 0);
    expect([pixelAt(canvas, 50, 250), fileIn(canvas.component).slice(1, 4)]).to.eql([RED, 'PNG']);
  });

  it('says so if its address is dead, fails an export, and keeps the address', async () => {
    const [canvas, image] = [await mountCanvas(''), { width: 4, height: 3, url: '/test/fixtures/absent.png' }];
    const errors = recordEvents(canvas, 'error');
    canvas.component = sceneFromJSON(documentOf(image));
    await until(() => errors.length > 0);
    expect(errors[0].message).to.match(/absent\.png.*404/);
    expect((await canvas.export('png').catch((error) => error)).message).to.include('404');
    expect(sceneToJSON(canvas.component).images).to.eql([image]);
  });

  it('is compressed if it has only pixels, and opens at once', () => {
    const image = { width: 500, height: 500, data: new Uint8Array(1_000_000).fill(7) };
    const text = JSON.stringify(sceneToJSON(new ImageComponent({ image })));
    const { data } = sceneFromJSON(text).image;
    expect([text.length < 5000, data.length, data.every((byte) => byte === 7)]).to.eql([true, 1_000_000, true]);
  });

  for (const [image, message] of [
    [{ width: 1, height: 1, url: 'file:///etc/hosts' }, 'start with http'],
    [{ width: 1, height: 1, url: ' javascript:0' }, 'start with http'],
    [{ width: 1, height: 1, file: btoa('text') }, 'is not a PNG'],
    [{ width: 1, height: 1, deflated: 'eF77z8AAQg0AD3kDfg==' }, 'needs 4 bytes, not more'],
    [{ width: 9000, height: 9000, deflated: 'eF77z8AAQg0AD3kDfg==' }, 'not 8'],
    [{ width: 1e6, height: 1e6, deflated: '' }, 'the most is'],
  ]) {
    it(`is refused with "${message}"`, () =>
      expect(() => sceneFromJSON(documentOf(image))).to.throw(SceneError, message));
  }

  it('opens whole from the stored sample of version 2, with all that the version added', async () => {
    const sample = await loadFixture('scenes/version-2.json');
    const canvas = await mountCanvas('');
    canvas.component = sceneFromJSON(sample);
    expect(sceneToJSON(canvas.component, { images: 'url' })).to.eql({ ...sample, version: 3 });
    await decodeImages(canvas.component);
    canvas.flush();
    const [box] = canvas.component.components;
    expect([canvas.yAxis, box.rotateAngle, box.tools.map(({ constructor }) => constructor.name)]).to.eql([
      'down',
      30,
      ['MoveCommandTool', 'RotateCommandTool'],
    ]);
    expect([5, 105, 205].map((x) => pixelAt(canvas, x, 295))).to.eql([RED, RED, RED]);
  });
});
