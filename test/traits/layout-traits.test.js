import { expect } from 'chai';
import {
  alignmentTrait,
  Border,
  borderTrait,
  HasTraits,
  Margin,
  marginTrait,
  orientationTrait,
  positionTrait,
  TraitError,
} from 'enable-elements/traits';

const Panel = HasTraits.with({
  margin: marginTrait(4),
  border: borderTrait(),
  alignment: alignmentTrait(),
  orientation: orientationTrait(),
  position: positionTrait('above'),
});

describe('Margin and Border', () => {
  it('take one, two or four numbers, or the sides by name', () => {
    const forms = [3, [1, 2], [1, 2, 3, 4], { top: 5 }, new Border(6)];
    const expected = ['3px 3px 3px 3px', '2px 1px 2px 1px', '3px 2px 4px 1px', '5px 0px 0px 0px', '6px 6px 6px 6px'];
    expect(forms.map((form) => new Margin(form).toCss())).to.deep.equal(expected);
    expect(forms.map((margin) => new Panel({ margin }).margin.toCss())).to.deep.equal(expected);
  });

  it('refuse other forms, and a negative border', () => {
    expect(new Margin(-2).left).to.equal(-2);
    expect(() => new Border(-2)).to.throw(TraitError, /Border\.left.*-2/);
    expect(() => new Margin([1, 2, 3])).to.throw(TraitError, '[1, 2, 3]');
    expect(() => new Panel({ border: '1px' })).to.throw(TraitError, '"1px"');
    expect(() => new Panel({ margin: { up: 1 } })).to.throw(TraitError, '"up"');
  });

  it('belong to one holder each, and are observed inside', () => {
    const [panel, other] = [new Panel(), new Panel()];
    const heard = [];
    panel.observe('margin.*', ({ name }) => heard.push(name));
    panel.margin = 4;
    panel.margin.left = 9;
    expect([heard, other.margin.left]).to.deep.equal([['left'], 4]);
    expect(panel.border).to.be.instanceOf(Border);
  });
});

describe('the alignment, orientation and position traits', () => {
  it('take only their own words', () => {
    const panel = new Panel({ orientation: 'horizontal' });
    expect([panel.alignment, panel.orientation, panel.position]).to.deep.equal(['default', 'horizontal', 'above']);
    expect(() => (panel.alignment = 'above')).to.throw(TraitError, '"center"');
  });
});
