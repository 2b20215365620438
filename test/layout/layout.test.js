import { expect } from 'chai';
import {
  Component,
  ConstraintsContainer,
  Container,
  HStackedContainer,
  Label,
  OverlayContainer,
  VStackedContainer,
} from 'enable-elements/enable';
import {
  align,
  DeferredConstraintsFunction,
  expandConstraints,
  FlexSpacer,
  grid,
  hbox,
  horizontal,
  LayoutError,
  spacer,
  vbox,
} from 'enable-elements/layout';
import { EnableTestAssistant } from 'enable-elements/testing';
import { reactive } from 'vue/dist/vue.esm-browser.prod.js';
import { fc, forAll } from '../support/property.js';

const enable = new EnableTestAssistant();

function panel(count = 2, options = {}) {
  const children = Array.from({ length: count }, (_, n) => new Component({ id: 'abcdefgh'[n], ...options }));
  return [new ConstraintsContainer({ bounds: [210, 100], components: children }), ...children];
}

const rects = (container) => (container.doLayout(), container.components.map((child) => child.rect));

describe('ConstraintsContainer', () => {
  it('names a conflicting constraint, and keeps the previous layout at any later size', () => {
    const [container, a, b] = panel();
    container.layoutConstraints = [hbox(a, b), a.layoutWidth.eq(b.layoutWidth)];
    const before = rects(container);
    container.layoutConstraints.push(a.layoutWidth.eq(b.layoutWidth.plus(10)));
    expect(() => container.doLayout()).to.throw(LayoutError, 'a.layoutWidth == b.layoutWidth + 10 conflicts');
    expect(rects(container)).to.eql(before);
    container.width = 110;
    expect(rects(container)).to.eql([
      [0, 0, 50, 100],
      [60, 0, 50, 100],
    ]);
    container.layoutConstraints = vbox(a, b, { spacing: 100 });
    expect(rects(container)).to.eql([
      [0, 100, 110, 0],
      [0, 0, 110, 0],
    ]);
  });

  it('names the written constraint when it conflicts with an implied one', () => {
    const [container, a] = panel();
    container.layoutConstraints = [a.top.eq(50), a.left.eq(-5)];
    expect(() => container.doLayout()).to.throw(LayoutError, 'a.left == -5 conflicts');
  });

  it('holds its accepted constraints after any conflict', () => {
    const anchor = fc.tuple(fc.nat(2), fc.constantFrom('left', 'right', 'layoutWidth'));
    const rule = fc.tuple(anchor, fc.constantFrom('eq', 'le', 'ge'), anchor, fc.integer({ min: -40, max: 40 }));
    forAll(fc.array(rule, { maxLength: 14, size: 'max' }), (rules) => {
      const [container, ...children] = panel(3);
      const valueOf = ([n, name]) => children[n][{ left: 'x', right: 'x2', layoutWidth: 'width' }[name]];
      const accepted = [];
      for (const entry of rules) {
        const [left, relation, right, offset] = entry;
        container.layoutConstraints.push(
          children[left[0]][left[1]][relation](children[right[0]][right[1]].plus(offset)),
        );
        let conflicts = false;
        try {
          container.doLayout();
          accepted.push(entry);
        } catch (error) {
          conflicts = error instanceof LayoutError;
          expect(conflicts).to.equal(true);
        }
        container.width += 1;
        for (const [a, op, b, by] of accepted) {
          expect(valueOf(a) - valueOf(b) - by).to.be.within(
            op === 'le' ? -Infinity : -1e-5,
            op === 'ge' ? Infinity : 1e-5,
          );
        }
        if (conflicts) container.layoutConstraints.pop();
      }
    });
  });

  it('keeps its size, and children that cannot fit give way', () => {
    const [container, ...children] = panel(8, { layoutSizeHint: [100, 500] });
    container.layoutConstraints = hbox(...children);
    container.doLayout();
    expect([container.bounds, children[7].x2, children[7].height]).to.eql([[210, 100], 210, 100]);
    container.width = 5;
    expect(container.width).to.equal(5);
  });

  it('makes its constraints once for any number of resizes, and again for a new hint or relayout()', () => {
    const [container, a, b] = panel(2, { hugWidth: 'ignore' });
    let builds = 0;
    container.layoutConstraints = (owner) => (
      builds++,
      [hbox(a, b), b.layoutWidth.eq(owner.contentsWidth.times(0.25)).withStrength('weak')]
    );
    for (const width of [100, 400, 200]) container.width = width;
    expect([builds, b.width]).to.eql([1, 50]);
    b.layoutSizeHint = [80, 0];
    expect([rects(container)[1][2], builds]).to.eql([80, 2]);
    container.relayout();
    expect([rects(container)[1][2], builds]).to.eql([80, 3]);
  });

  it('nests, places outer boxes, and follows its window', () => {
    const [[outer, side], [inner, top, bottom]] = [panel(1, { padding: 5 }), panel()];
    outer.add(inner);
    outer.layoutConstraints = [hbox(side, inner, { spacing: 0 }), side.layoutWidth.eq(40)];
    inner.layoutConstraints = [vbox(top, bottom, { margins: { left: 10 } }), align('layoutHeight', top, bottom)];
    const window = enable.createMockWindow(outer, { width: 300, height: 110 });
    window.update();
    window.width = 400;
    window.update();
    expect([side.rect, inner.rect, top.rect]).to.eql([
      [5, 5, 30, 100],
      [40, 0, 360, 110],
      [10, 60, 350, 50],
    ]);
  });

  it("gives a label the size of its text, and leaves a removed child's place as a gap", () => {
    const [container, a, b] = panel(2, { hugWidth: 'ignore' });
    const label = new Label({ text: 'Gain' });
    const { width } = label;
    container.add(label);
    container.layoutConstraints = hbox(label, a, b);
    container.doLayout();
    container.remove(b);
    expect(rects(container)[1]).to.eql([0, 0, width, 100]);
  });

  it("takes a grid's margins and column alignment, and helpers held by Vue", () => {
    const [container, a, b] = panel(2, { layoutSizeHint: [30, 30] });
    const cells = grid([a], [b], { margins: [1, 2, 3, 4], columnAlign: 'hCenter', rowSpacing: 0 });
    container.layoutConstraints = reactive([
      cells,
      a.layoutHeight.eq(20),
      a.layoutWidth.eq(cells.layoutWidth.minus(6)),
    ]);
    expect(rects(container)).to.eql([
      [4, 79, 204, 20],
      [4, 3, 204, 76],
    ]);
  });

  it('refuses a component that is not its child', () => {
    const [container, a] = panel();
    container.layoutConstraints = hbox(a, new Component({ name: 'Stray' }));
    expect(() => container.doLayout()).to.throw(LayoutError, 'Stray is not a child');
  });

  it("is reported by its window, and does not stop its siblings' layout", () => {
    const [[bad, a], [good, b]] = [panel(1), panel(1)];
    bad.layoutConstraints = [a.left.eq(1), a.left.eq(2)];
    good.layoutConstraints = hbox(b);
    const [window, errors] = [enable.createMockWindow(new Container({ components: [bad, good] })), []];
    window.observe('failed', (change) => errors.push(change.new.name));
    window.update();
    window.update();
    expect([errors, b.width]).to.eql([['LayoutError'], 210]);
  });
});

describe('the layout helpers', () => {
  const [, a, b] = panel();

  it('expand to plain constraints', () => {
    const deferred = new DeferredConstraintsFunction((gap) => horizontal(a, spacer.eq(gap), b), 4).withStrength('weak');
    const constraints = expandConstraints(null, [
      null,
      [deferred],
      a.top.le(3).when(false),
      horizontal(a, new FlexSpacer(2), b),
    ]);
    expect(constraints.map((each) => `${each} ${each.strength}`)).to.eql([
      'a.left + a.layoutWidth + 4 == b.left weak',
      'a.left + a.layoutWidth + 2 <= b.left required',
      'a.left + a.layoutWidth + 2 == b.left medium',
    ]);
  });

  for (const [mistake, message] of [
    [() => horizontal(a), 'at least two'],
    [() => horizontal(10, a, b), 'not with a gap'],
    [() => hbox(a, 5, spacer, b), 'Item 3 of hbox() is a gap'],
    [() => hbox([a, b]), 'Spread a list'],
    [() => vbox(a, undefined), 'Item 2 of vbox() must be a component'],
    [() => hbox(a, { spaceing: 4 }), 'no option "spaceing"'],
    [() => hbox(a, { margins: [1, 2, 3, 4, 5] }), 'up to four numbers'],
    [() => hbox(a, NaN, b), 'finite number, not NaN'],
    [() => align('middle', a, b), 'not "middle"'],
    [() => grid(a, b), 'Row 1 of grid() must be an array'],
    [() => grid([a, 4]), 'Row 1, column 2'],
    [() => grid([a, b, a]), 'another item is in'],
    [() => a.left.eq(b), 'must be an anchor'],
    [() => a.left.times(b.left), 'A factor'],
    [() => a.left + 10, 'Use plus()'],
    [() => a.left.eq(1).withStrength('mild'), 'not "mild"'],
    [() => expandConstraints(null, [a.left === b.left]), 'not with an operator'],
  ]) {
    it(`say "${message}"`, () => expect(mistake).to.throw(LayoutError, message));
  }
});

describe('stacked and overlay containers', () => {
  const children = () => [
    new Component({ bounds: [30, 10], padding: 5 }),
    new Component({ resizable: 'hv' }),
    new Component({ bounds: [20, 40] }),
  ];

  it('place a row, and give what is left to the children that stretch', () => {
    const row = new HStackedContainer({ bounds: [200, 60], spacing: 10, align: 'center', components: children() });
    expect(rects(row)).to.eql([
      [5, 25, 30, 10],
      [50, 0, 120, 60],
      [180, 10, 20, 40],
    ]);
    expect(row.getPreferredSize()).to.eql([80, 40]);
    row.components[0].visible = false;
    expect(rects(row)[1]).to.eql([0, 0, 170, 60]);
  });

  it('place a column from the top, or reversed', () => {
    const column = new VStackedContainer({ bounds: [50, 100], components: children() });
    expect(rects(column)).to.eql([
      [5, 85, 30, 10],
      [0, 40, 50, 40],
      [0, 0, 20, 40],
    ]);
    column.reversed = true;
    expect(rects(column).map((rect) => rect[1])).to.eql([5, 20, 60]);
  });

  it('shrink the children that stretch when there is too little room', () => {
    const components = [60, 20].map((width) => new Component({ resizable: 'h', fixedPreferredSize: [width, 10] }));
    expect(rects(new HStackedContainer({ bounds: [40, 10], components })).map((rect) => rect[2])).to.eql([30, 10]);
  });

  it('follow a change deep inside', () => {
    const label = new Label({ text: 'a' });
    const [inner, last] = [new HStackedContainer({ resizable: '', components: [label] }), new Component()];
    const window = enable.createMockWindow(
      new Container({ components: [new HStackedContainer({ bounds: [300, 50], components: [inner, last] })] }),
    );
    window.update();
    label.text = 'A longer text';
    window.update();
    expect(last.x).to.equal(label.width).and.be.above(30);
  });

  it('give every child of an overlay container its whole area', () => {
    const overlay = new OverlayContainer({ components: children() });
    expect(overlay.getPreferredSize()).to.eql([40, 40]);
    overlay.doLayout([80, 60]);
    expect(rects(overlay)).to.eql([
      [5, 5, 70, 50],
      [0, 0, 80, 60],
      [0, 0, 80, 60],
    ]);
  });
});
