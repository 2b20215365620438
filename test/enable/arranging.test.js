import { expect } from 'chai';
import * as E from 'enable-elements/enable';
import { anyTrait } from 'enable-elements/traits';
import { fc, forAll } from '../support/property.js';
import { boxAt, clickAt, cornersInScene, dragThrough, expectOneStep, join, showSheet } from './diagram.js';
import { expectNear, show, withTools } from './support.js';

const run = (window, name, command) => expectOneStep(window, name, () => window.commandStack.push(command));

function grouped(window, components) {
  const command = new E.GroupCommand(components);
  run(window, `Group ${components.length} Components`, command);
  return command.group;
}

describe('a group', () => {
  it('takes the place and the selection of its members, and gives them back', () => {
    const [a, b, c, d] = ['A', 'B', 'C', 'D'].map((name, index) => boxAt(name, 20 + 60 * index, 20));
    const window = show([a, b, c, d]);
    window.selection = [c, a];
    const group = grouped(window, [c, a]);
    expect([...window.component.components, ...group.components, ...window.selection]).to.have.ordered.members([
      b,
      group,
      d,
      a,
      c,
      group,
    ]);
    expect([group.rect, c.position]).to.eql([
      [20, 20, 160, 40],
      [120, 0],
    ]);
    run(window, 'Ungroup Group', new E.UngroupCommand(group));
    expect([...window.component.components, ...window.selection]).to.have.ordered.members([b, a, c, d, a, c]);
  });

  it('moves nothing on the screen when it is made or undone, across turned containers and on either axis', () => {
    const part = fc.record({
      x: fc.nat(200),
      y: fc.nat(200),
      width: fc.nat(80),
      height: fc.nat(80),
      rotateAngle: fc.nat(359),
    });
    forAll(
      part,
      part,
      part,
      fc.nat(359),
      fc.constantFrom('up', 'down'),
      (first, second, outer, turn, yAxis) => {
        const [a, b] = [new E.Box(first), new E.Ellipse(second)];
        const window = show([a, new E.Container({ ...outer, components: [b] })], { yAxis });
        const corners = () => [a, b].flatMap(cornersInScene);
        const before = corners();
        const group = grouped(window, [a, b]);
        expectNear(corners(), before);
        group.rotateAngle = turn;
        const turned = corners();
        run(window, 'Ungroup Group', new E.UngroupCommand(group));
        expectNear(corners(), turned);
      },
      { numRuns: 40 },
    );
  });

  it('is selected and dragged as one, by its members and not by the room between them', () => {
    const members = [boxAt('A', 20, 20), boxAt('B', 120, 20)].map((box) => withTools(box, E.MoveCommandTool));
    const window = show(members);
    const group = grouped(window, members);
    clickAt(window, [90, 40]);
    dragThrough(window, [5, 5], [80, 80]);
    expect(window.selection).to.eql([]);
    dragThrough(window, [140, 40], [150, 60]);
    expect([window.selection[0] === group, group.position, members[1].position]).to.eql([true, [30, 40], [100, 0]]);
  });

  it('scales what it holds, bends and inner groups too, and comes back exactly from any size', () => {
    const [a, b, c] = [boxAt('A', 0, 0), boxAt('B', 60, 0), boxAt('C', 60, 60, { rotateAngle: 90 })];
    const connector = join(a, b, { bends: [[50, 70]] });
    const window = showSheet([a, b, c, connector]);
    const group = grouped(window, [grouped(window, [a, b, connector]), c]);
    window.selection = [group];
    expectOneStep(window, 'Resize Group', () => dragThrough(window, [100, 100], [133, 171], [200, 100]));
    expect([b.rect, c.rect, connector.bends]).to.eql([[120, 0, 80, 40], [140, 40, 40, 80], [[100, 70]]]);
    run(window, 'Resize Group', new E.ResizeCommand(group, { newRectangle: [0, 0, 0, 0] }));
  });

  it('refuses what cannot be grouped or ungrouped, and changes nothing', () => {
    const window = show([boxAt('A', 0, 0)]);
    const [box] = window.component.components;
    expect(() => window.commandStack.push(new E.GroupCommand([box, boxAt('B', 0, 0)]))).to.throw('of one scene');
    expect(() => new E.UngroupCommand(box)).to.throw('A is none');
    expect([box.container === window.component, window.commandStack.canUndo]).to.eql([true, false]);
  });
});

describe('aligning and distributing', () => {
  const threeBoxes = () =>
    [
      [10, 10, 20, 20],
      [50, 40, 40, 60],
      [190, 150, 20, 40],
    ].map((rect) => new E.Box({ rect }));

  it('lines up each edge, where top is the top of the screen', () => {
    for (const [edge, yAxis, axis, wanted] of [
      ['left', 'up', 'x', [10, 10, 10]],
      ['center', 'up', 'x', [100, 90, 100]],
      ['right', 'up', 'x', [190, 170, 190]],
      ['top', 'up', 'y', [170, 130, 150]],
      ['top', 'down', 'y', [10, 10, 10]],
      ['middle', 'down', 'y', [90, 70, 80]],
      ['bottom', 'up', 'y', [10, 10, 10]],
    ]) {
      const boxes = threeBoxes();
      const window = show(boxes, { yAxis });
      run(window, 'Align 3 Components', new E.AlignCommand(boxes, edge));
      expect(
        boxes.map((box) => box[axis]),
        edge,
      ).to.eql(wanted);
      window.commandStack.clear();
      window.commandStack.push(new E.AlignCommand(boxes, edge));
      expect(window.commandStack.canUndo).to.equal(false);
    }
    expect(() => new E.AlignCommand([], 'north')).to.throw('left, center, right');
  });

  it('goes by what is seen of turned shapes in turned containers', () => {
    const [a, b] = [boxAt('A', 10, 10, { rotateAngle: 30 }), boxAt('B', 5, 5)];
    const window = show([a, new E.Container({ rect: [100, 100, 80, 50], rotateAngle: 70, components: [b] })]);
    run(window, 'Align 2 Components', new E.AlignCommand([a, b], 'left'));
    const left = (box) => Math.min(...cornersInScene(box).map(([x]) => x));
    expectNear(left(b), left(a));
  });

  it('makes the gaps equal, in whatever order the shapes are given', () => {
    const boxes = threeBoxes();
    const window = show(boxes);
    run(window, 'Distribute 3 Components', new E.DistributeCommand(boxes.toReversed(), 'horizontal'));
    run(window, 'Distribute 3 Components', new E.DistributeCommand(boxes, 'vertical'));
    expect(boxes.flatMap(({ position }) => position)).to.eql([10, 10, 90, 60, 190, 150]);
  });
});

describe('cloneComponents', () => {
  it('copies without touching the scene, and joins the copies of connectors to the copies', () => {
    const [a, b, c] = [boxAt('A', 0, 0, { id: 'a' }), boxAt('B', 100, 0), boxAt('C', 200, 0)];
    const lane = new E.Container({ components: [b] });
    const [ab, bc] = [join(a, b), join(b, c)];
    const { component: sheet } = show([a, lane, c, ab, bc]);
    const before = JSON.stringify(E.sceneToJSON(sheet));
    const [ab2, bc2, a2, lane2] = E.cloneComponents([ab, bc, a, lane]);
    const [b2] = lane2.components;
    expect([ab2.from, ab2.to, bc2.from, bc2.to]).to.have.ordered.members([a2, b2, b2, c]);
    expect([a2.container, a2.id, a2.name, b2 === b, JSON.stringify(E.sceneToJSON(sheet))]).to.eql([
      null,
      '',
      'A',
      false,
      before,
    ]);
  });

  it('copies every built-in kind as a saved scene would, and shares nothing that can change', async () => {
    const sheet = E.sceneFromJSON(await (await fetch('/test/fixtures/scenes/version-1.json')).text());
    const saved = (root) => JSON.stringify(E.sceneToJSON(root), (name, value) => (name === 'id' ? undefined : value));
    expect(saved(E.cloneComponents(sheet)[0])).to.equal(saved(sheet));

    class Node extends E.Box.with({ data: anyTrait(null) }) {}
    const node = withTools(new Node({ data: { tags: ['a'] }, fill: 'gold' }), E.MoveCommandTool);
    node.fill.alpha = 0.5;
    const [copy] = E.cloneComponents(node);
    [copy.fill.alpha, copy.data.tags[0]] = [1, 'b'];
    expect([node.fill.alpha, node.data, copy.tools[0].component === copy]).to.eql([0.5, { tags: ['a'] }, true]);
  });

  it('says what to do about a class whose constructor needs arguments', () => {
    class Needy extends E.Box {
      constructor({ size }) {
        super({ bounds: [size, size] });
      }
    }
    expect(() => E.cloneComponents(new Needy({ size: 1 }))).to.throw('give registerSceneClass a create()');
  });
});
