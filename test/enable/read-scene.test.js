import { expect } from 'chai';
import { Box, Connector, Container, Label, readScene, sceneFromJSON, sceneToJSON } from 'enable-elements/enable';
import { fc, forAll } from '../support/property.js';
import { show } from './support.js';

const AWKWARD = ['a "quoted", [bracketed} text', 'ends in a backslash \\', '\\"],', '漢字 😀'];

/** Its text is many times what is parsed at once, with long lists at two depths and one very long string. */
function largeScene() {
  const boxes = (count) =>
    Array.from({ length: count }, (_, at) => new Box({ rect: [at % 97, at % 89, 5, 5], name: AWKWARD[at % 4] }));
  const [outer, inner] = [boxes(2500), boxes(2200)];
  const components = [
    new Label({ name: '}, '.repeat(30_000) }),
    new Container({ components: inner }),
    ...outer,
    new Connector({ from: outer[1], to: inner[2100] }),
  ];
  return sceneToJSON(show(components, { yAxis: 'down' }).component);
}

const outcomeOf = (reading) =>
  Promise.resolve()
    .then(reading)
    .then(
      (scene) => JSON.stringify(sceneToJSON(scene)),
      ({ name, message }) => `${name}: ${message}`,
    );

describe('readScene', () => {
  const saved = largeScene();
  const text = JSON.stringify(saved);

  it('gives the scene that was saved, from an object, a text laid out in any way, bytes or a file', async () => {
    const spaced = `\uFEFF ${JSON.stringify(saved, null, '\t').replaceAll('\n', '\r\n')}\n`;
    for (const source of [saved, spaced, new TextEncoder().encode(text), new File([text], 'plan.json')])
      expect((await outcomeOf(() => readScene(source))) === text).to.equal(true);
  });

  it('gives a scene whose shapes can be found and whose connectors are routed', async () => {
    const [sheet, wanted] = [await readScene(text), sceneFromJSON(text)];
    const found = (scene) => [
      scene.componentsAt(7, 7).map((each) => scene.indexOf(each)),
      scene.components.at(-1).points,
    ];
    expect(found(sheet)).to.eql(found(wanted));
    expect(found(sheet).map(({ length }) => length > 1)).to.eql([true, true]);
  });

  it('accepts and refuses a damaged text as sceneFromJSON does, in the same words', async () => {
    const small = JSON.stringify({
      ...saved,
      root: { ...saved.root, components: saved.root.components.slice(3, 900) },
    });
    const places = [...small.matchAll(/\},\{"type"|\]/g)].map(({ index }) => index + 1);
    const ends = [places[0], ...places.filter((at) => Math.abs(at - 2 ** 16) < 400), places.at(-1), small.length];
    await forAll(
      fc.constantFrom(...ends),
      fc.constantFrom('', ',', ' ', ']', '}', '"', '[', '1'),
      fc.nat(1),
      async (at, put, dropped) => {
        const damaged = small.slice(0, at) + put + small.slice(at + dropped);
        const [got, wanted] = [
          await outcomeOf(() => readScene(damaged)),
          await outcomeOf(() => sceneFromJSON(damaged)),
        ];
        expect(got === wanted, got.slice(0, 200)).to.equal(true);
      },
      { numRuns: 60 },
    );
  });

  it('says where a scene is wrong', async () => {
    const broken = text.replace(/"type":"Box"(?!.*"type":"Box")/, '"type":"Bax"');
    expect(await outcomeOf(() => readScene(broken))).to.include('at root.components[2501]. The type "Bax"');
  });

  it('reports progress that rises to 1, and stops at its signal', async () => {
    const seen = [];
    await readScene(text, { onProgress: (done) => seen.push(done) });
    expect([seen, seen.indexOf(1)]).to.eql([seen.toSorted((a, b) => a - b), seen.length - 1]);
    const stop = new AbortController();
    const reading = readScene(new Blob([text]), { signal: stop.signal });
    stop.abort('enough');
    expect(await reading.catch((reason) => reason)).to.equal('enough');
  });
});
