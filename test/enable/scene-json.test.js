import { expect } from 'chai';
import {
  AbstractOverlay,
  BaseTool,
  Box,
  Component,
  ConstraintsContainer,
  Container,
  Ellipse,
  HStackedContainer,
  ImageComponent,
  Label,
  Line,
  MoveCommandTool,
  OverlayContainer,
  Polygon,
  registerSceneClass,
  ResizeCommandTool,
  SceneError,
  sceneFromJSON,
  sceneToJSON,
  Viewport,
  VStackedContainer,
} from 'enable-elements/enable';
import { CanvasGraphicsContext } from 'enable-elements/kiva';
import { hbox } from 'enable-elements/layout';
import { anyTrait, numberTrait } from 'enable-elements/traits';
import { EnableTestAssistant } from 'enable-elements/testing';
import { loadFixture } from '../support/dom.js';
import { fc, forAll } from '../support/property.js';

const enable = new EnableTestAssistant();

function everyKind() {
  const image = { width: 2, height: 1, data: [255, 0, 0, 255, 0, 0, 255, 128] };
  const desk = new Box({
    id: 'desk',
    name: 'Desk "№1"',
    rect: [10, 10, 60, 40],
    fill: 'gold',
    stroke: [0.1, 0.2, 0.3, 0.4],
    lineDash: [3, 1],
    tooltip: 'Oak',
  });
  desk.tools.push(
    new MoveCommandTool(desk, { gridSize: 5, cancelKeys: ['Ctrl+C'] }),
    new ResizeCommandTool(desk, { hotspots: ['right'] }),
  );
  const [a, b] = [new Box({ layoutSizeHint: [20, 10], hugWidth: 'strong' }), new Ellipse({ fill: 'teal' })];
  const group = new Container({
    rect: [80, 10, 100, 80],
    padding: [1, 2, 3, 4],
    bgcolor: '#eef',
    borderVisible: true,
    borderColor: 'red',
    components: [
      new Line({ points: [0, 0, 30, 20, 60, 0], height: 40 }),
      new Polygon({ rect: [60, 40, 30, 30] }),
      new Component({ visible: false }),
    ],
  });
  const label = new Label({
    text: 'R&D\n回路',
    font: 'italic bold 15px "Fira Code", monospace',
    rect: [0, 0, 70, 44],
    hAlign: 'center',
    fill: 'navy',
  });
  return new Container({
    components: [
      new Viewport({ component: group, rect: [10, 100, 60, 50], zoom: 0.5, viewPosition: [70, 0] }),
      desk,
      group,
      new ConstraintsContainer({ rect: [80, 100, 100, 30], components: [a, b], layoutConstraints: hbox(a, b) }),
      new HStackedContainer({
        rect: [10, 160, 100, 20],
        spacing: 4,
        components: [1, 2].map(() => new ImageComponent({ image, width: 30 })),
      }),
      new VStackedContainer({
        rect: [120, 140, 70, 60],
        reversed: true,
        components: [new OverlayContainer({ components: [label] })],
      }),
    ],
  });
}

function pixelsOf(root) {
  const gc = new CanvasGraphicsContext(new OffscreenCanvas(200, 200));
  enable.createMockWindow(root).draw(gc);
  return gc.getImageData().data.join();
}

const roundTrip = (root) => sceneFromJSON(JSON.stringify(sceneToJSON(root)));
const documentOf = (root, rest) => ({ format: 'enable-scene', version: 1, root, ...rest });

describe('saving a scene', () => {
  it('keeps every built-in component: its picture, its values, its tools and what it shares', () => {
    const [original, loaded] = [everyKind(), roundTrip(everyKind())];
    expect(sceneToJSON(loaded)).to.eql(sceneToJSON(original));
    expect(pixelsOf(loaded) === pixelsOf(original)).to.equal(true);
    const [viewport, desk, group, , images] = loaded.components;
    expect(viewport.component).to.equal(group);
    expect(images.components[0].image).to.equal(images.components[1].image);
    const window = enable.createMockWindow(loaded);
    enable.pressMoveRelease(window, [
      [30, 30],
      [42, 30],
    ]);
    expect([desk.x, desk.stroke.rgba, window.commandStack.undoName]).to.eql([
      20,
      [0.1, 0.2, 0.3, 0.4],
      'Move Desk "№1"',
    ]);
  });

  it('opens the stored sample of version 1 whole', async () => {
    const sample = await loadFixture('scenes/version-1.json');
    const opened = sceneFromJSON(sample);
    expect(sceneToJSON(opened).root).to.eql(sample.root);
    expect([...roundTrip(opened).components[4].components[0].image.data]).to.eql([255, 0, 0, 255, 0, 0, 255, 128]);
    expect(pixelsOf(sceneFromJSON(sample)) === pixelsOf(everyKind())).to.equal(true);
  });

  it('keeps a label fitting its text, and the pixels of a canvas', () => {
    const label = roundTrip(new Label({ text: 'Short' }));
    const { width } = label;
    label.text = 'Rather longer';
    expect(label.width).to.be.above(width);
    const image = new OffscreenCanvas(1, 1);
    Object.assign(image.getContext('2d'), { fillStyle: 'lime' }).fillRect(0, 0, 1, 1);
    expect([...roundTrip(new ImageComponent({ image })).image.data]).to.eql([0, 255, 0, 255]);
  });

  it('keeps any text, number and colour exactly', () => {
    const [number, channel] = [
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.double({ min: 0, max: 1, noNaN: true }),
    ];
    forAll(fc.string({ unit: 'binary' }), number, fc.tuple(channel, channel, channel, channel), (name, x, fill) => {
      const [box, loaded] = [new Box({ name, x, fill }), roundTrip(new Box({ name, x, fill }))];
      expect([loaded.name, loaded.x, loaded.fill.rgba]).to.eql([box.name, box.x, box.fill.rgba]);
    });
  });

  it("keeps a registered class's traits and state, and does not double the tools that it makes", () => {
    class Badge extends AbstractOverlay.with({ count: numberTrait() }) {}
    class Resistor extends Component.with({ ohms: numberTrait(), notes: anyTrait(null) }) {
      pairedWith = null;
      constructor(options) {
        super({ bounds: [80, 20], ...options });
        this.tools.push(new BaseTool(this), new MoveCommandTool(this));
      }
    }
    const parts = [
      new Resistor({
        ohms: 470,
        bounds: [0, 20],
        notes: JSON.parse('{"__proto__":[1]}'),
        overlays: [new Badge(null, { count: 3 })],
      }),
      new Resistor({ id: 'r2' }),
    ];
    parts[0].pairedWith = parts[1];
    const sheet = new Container({ components: parts });
    expect(() => sceneToJSON(sheet)).to.throw(SceneError, "registerSceneClass('Resistor', Resistor)");

    registerSceneClass('Badge', Badge);
    registerSceneClass('Resistor', Resistor, {
      save: (part) => part.pairedWith?.id ?? null,
      load: (part, id, root) => (part.pairedWith = root.components.find((other) => other.id === id)),
    });
    const [first, second] = roundTrip(sheet).components;
    expect([first.ohms, first.bounds, JSON.stringify(first.notes), first.tools.length, first.overlays[0].count]).to.eql(
      [470, [0, 20], '{"__proto__":[1]}', 2, 3],
    );
    expect(first.pairedWith).to.equal(second);

    parts[1].notes = new Date();
    expect(() => sceneToJSON(sheet)).to.throw(
      SceneError,
      'The notes of Resistor cannot be saved. JSON cannot hold an instance of Date',
    );
    expect(() => registerSceneClass('Box', Resistor)).to.throw(SceneError, 'a name of its own');
  });

  it('reads text and bytes however an editor saved them', () => {
    const text = JSON.stringify(sceneToJSON(new Box({ name: 'Étagère' })), null, '\t').replaceAll('\n', '\r\n');
    const utf16 = (units, isLittle) =>
      new Uint8Array(
        [...units].flatMap((unit) =>
          [unit.charCodeAt(0) >> 8, unit.charCodeAt(0) & 255][isLittle ? 'reverse' : 'slice'](),
        ),
      );
    const sources = [
      `\uFEFF${text}`,
      new TextEncoder().encode(`\uFEFF${text}`).buffer,
      utf16(`\uFEFF${text}`, true),
      utf16(`\uFEFF${text}`),
      utf16(text, true),
    ];
    for (const source of sources) expect(sceneFromJSON(source).name).to.equal('Étagère');
    expect(() => sceneFromJSON(Uint8Array.from(text, (unit) => unit.charCodeAt(0)))).to.throw(
      SceneError,
      'save it again as UTF-8',
    );
  });
});

describe('a document that is refused', () => {
  const nest = (depth) => `${'{"type":"Container","components":['.repeat(depth)}${']}'.repeat(depth)}`;
  const doubling = (level) =>
    level === 0
      ? { type: 'Box', key: 0 }
      : {
          type: 'Container',
          key: level,
          components: [doubling(level - 1), { ref: level - 1 }].map((shows) => ({ type: 'Viewport', shows })),
        };

  for (const [source, message] of [
    ['{"format":', 'not valid JSON'],
    ['[1, 2]', 'not a scene'],
    [documentOf({ type: 'Box' }, { version: 4 }), 'version 4 of the format'],
    [documentOf({ type: 'Box' }, { version: '1' }), 'not "1"'],
    [documentOf(undefined), 'at root. There should be an object'],
    [documentOf({ type: 'constructor' }), '"constructor" is not built in'],
    [documentOf({ type: 'MoveTool' }), 'is not a component'],
    [documentOf({ type: 'Box', components: [] }), '"Box" cannot have "components"'],
    [documentOf({ type: 'Box', children: [] }), 'no member "children"'],
    [documentOf({ type: 'Box', traits: { dispatch: 1 } }), 'no saved trait "dispatch"'],
    [
      documentOf({ type: 'Container', components: [{ type: 'Box' }, { type: 'Box', traits: { width: -1 } }] }),
      'at root.components[1].traits.width. Box.width must be',
    ],
    [documentOf({ type: 'Container', key: 1, components: [{ ref: 1 }] }), 'has the key 1'],
    [documentOf({ type: 'Container', components: [{ type: 'Box', key: 1 }, { ref: 1 }] }), 'in a container twice'],
    [
      documentOf({ type: 'ImageComponent', traits: { image: 0 } }, { images: [{ width: 9, height: 9, rgba: 'AAAA' }] }),
      'needs 324 bytes',
    ],
    [documentOf({ type: 'ConstraintsContainer', constraints: [[{ '3.left': 1 }, 0, '==', 'weak']] }), '"3.left"'],
    [`{"format":"enable-scene","version":1,"root":${nest(1000)}}`, 'more than 100 deep'],
    [documentOf(doubling(40)), 'more than 5000000 components'],
  ]) {
    it(`says ${message}`, () => expect(() => sceneFromJSON(source)).to.throw(SceneError, message));
  }

  it('is always refused with a SceneError, whatever part of it is damaged', () => {
    const text = JSON.stringify(sceneToJSON(everyKind()));
    forAll(
      fc.nat(400),
      fc.jsonValue({ maxDepth: 2 }),
      (target, replacement) => {
        let count = 0;
        const damaged = JSON.parse(text, (_, value) => (count++ === target ? replacement : value));
        try {
          expect(sceneFromJSON(damaged)).to.be.instanceOf(Component);
        } catch (error) {
          expect(error).to.be.instanceOf(SceneError);
        }
      },
      { numRuns: 300 },
    );
  });

  it('cannot be written either, when it is too deep to be read', () => {
    let root = new Container();
    for (let depth = 1; depth < 100; depth++) root = new Container({ components: [root] });
    expect(roundTrip(root)).to.be.instanceOf(Container);
    expect(() => sceneToJSON(new Container({ components: [root] }))).to.throw(SceneError, 'more than 100 deep');
  });
});
