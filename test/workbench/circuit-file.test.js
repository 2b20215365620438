import { expect } from 'chai';
import { componentName } from 'enable-elements';
import { CircuitFileError, readCircuit, writeCircuit } from '../../demo/workbench/circuit-file.js';
import { loadFixture } from '../support/dom.js';
import { fc, forAll } from '../support/property.js';

const [first, sample] = await Promise.all([1, 2].map((version) => loadFixture(`workbench/version-${version}.json`)));
const read = (data) => readCircuit(new Blob([data]));
const rewritten = async (data) => JSON.parse(writeCircuit(await read(data)));

async function refusal(data) {
  const error = await read(data).then(
    () => null,
    (thrown) => thrown,
  );
  expect(error).to.be.instanceOf(CircuitFileError);
  return error.message;
}

function changed(change) {
  const copy = structuredClone(sample);
  change(copy);
  return JSON.stringify(copy);
}

describe('a workbench file', () => {
  it('opens from version 1, and is written back the same', async () => {
    const components = await read(JSON.stringify(first));
    const resistor = components.find(({ name }) => name === 'R1');
    expect([resistor.value, resistor.rotateAngle]).to.eql(['47 kΩ', 90]);
    expect(resistor.terminals.flatMap(({ position }) => position)).to.eql([260, 300, 260, 360]);
    expect(componentName(components.at(-1))).to.equal('Q1 (E) to GND1 (1)');
    expect(JSON.parse(writeCircuit(components))).to.eql({ ...first, version: 2 });
  });

  it("opens from version 2, with a wire's bends and text", async () => {
    const wire = (await read(JSON.stringify(sample))).at(-1);
    expect([wire.bends, wire.text]).to.eql([[[360, 60]], 'Return']);
  });

  it('opens with a byte-order mark, and in UTF-16', async () => {
    const text = JSON.stringify(sample);
    const utf16 = (source) => new Uint8Array(Uint16Array.from(source, (unit) => unit.charCodeAt(0)).buffer);
    const bigEndian = (source) => utf16(source).map((_, index, bytes) => bytes[index ^ 1]);
    for (const data of [
      `\uFEFF${text}`,
      utf16(text),
      utf16(`\uFEFF${text}`),
      bigEndian(text),
      bigEndian(`\uFEFF${text}`),
    ]) {
      expect(await rewritten(data)).to.eql(sample);
    }
  });

  for (const [what, data, reason] of [
    ['a newer version', changed((file) => (file.version = 3)), 'version 3 of the format'],
    ['a version in words', changed((file) => (file.version = 'one')), '"one" is not a version'],
    ['nothing', '', 'not JSON'],
    ['half a file', JSON.stringify(sample).slice(0, 200), 'not JSON'],
    ['other JSON', 'null', 'not a circuit'],
    ['a legacy code page', new Uint8Array([0x22, 0xb5, 0x22]), 'Save it again as UTF-8'],
    ['an unknown kind', changed((file) => (file.items[2].kind = 'constructor')), 'items[2]: There is no kind'],
    ['an unknown member', changed((file) => (file.items[0].tools = [])), 'has no "tools"'],
    ['a blank reference', changed((file) => (file.items[0].name = ' ')), '1 to 40 characters'],
    ['a slanted part', changed((file) => (file.items[0].rotation = 45)), 'not 45'],
    ['a part with no size', changed((file) => (file.items[0].rect[2] = 0)), 'more than 0'],
    ['a part out of reach', changed((file) => (file.items[0].rect[0] = 1e300)), 'goes past'],
    ['a wire to nothing', changed((file) => (file.wires[3][0].item = 99)), 'wires[3]: There is no item 99'],
    ['a wire to no pin', changed((file) => (file.wires[0][0].pin = 'Z')), 'BT1 has no pin "Z"'],
    ['too many items', changed((file) => (file.items = Array(2001).fill(0))), 'more than 2000 items'],
    ['too many bytes', new Uint8Array(10_000_001), 'larger than 10 MB'],
  ]) {
    it(`is refused, with the reason, for ${what}`, async () => expect(await refusal(data)).to.include(reason));
  }

  it('either opens or is refused, whatever value takes the place of one of its own', async () => {
    const places = (file) =>
      [file, file.items[2], file.items[2].rect, file.items[12], file.wires, file.wires[0], file.wires[0][0]].flatMap(
        (owner) => Object.keys(owner).map((key) => [owner, key]),
      );
    await forAll(
      fc.nat(places(sample).length - 1),
      fc.jsonValue({ maxDepth: 2 }),
      async (index, value) => {
        const text = changed((file) => Reflect.set(...places(file)[index], value));
        const result = await rewritten(text).catch((error) => error);
        if (result instanceof Error) expect(result).to.be.instanceOf(CircuitFileError);
        else expect(result).to.eql({ ...JSON.parse(text), version: 2 });
      },
      { numRuns: 300 },
    );
  });
});
