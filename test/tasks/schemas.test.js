import { expect } from 'chai';
import { Action, MenuManager } from 'enable-elements/actions';
import {
  ActionManagerBuilder,
  ActionSchema,
  GroupSchema,
  ListeningAction,
  MenuBarSchema,
  MenuSchema,
  SchemaAddition,
  TaskError,
  ToolBarSchema,
} from 'enable-elements/tasks';
import { booleanTrait, HasTraits, instanceTrait } from 'enable-elements/traits';
import { recordUncaught } from '../support/dom.js';
import { fc, forAll } from '../support/property.js';

const action = (id) => new Action({ id });
const outline = ({ id, items }) => (items ? `${id}(${items.map(outline).join(' ')})` : id);
const adding = (id, options) => new SchemaAddition({ id, path: 'MenuBar/File', factory: () => action(id), ...options });

function built(...additions) {
  const schema = new MenuBarSchema(new MenuSchema(action('open'), action('save'), { id: 'File', name: 'File' }));
  return outline(new ActionManagerBuilder({ additions }).createActionManager(schema)).slice(8, -1);
}

describe('schemas', () => {
  it('put additions where their hints say, and otherwise last', () => {
    expect(built(adding('a'), adding('b', { before: 'save' }), adding('c', { after: 'open' }))).to.equal(
      'File(open c b save a)',
    );
    expect(built(adding('a', { after: 'b' }), adding('b', { before: 'open' }))).to.equal('File(b a open save)');
    const placed = [
      adding('z', { absolutePosition: 'last' }),
      adding('a', { absolutePosition: 'first', after: 'save' }),
    ];
    expect(built(...placed, adding('m', { before: 'absent' }), adding('lost', { path: 'MenuBar/None' }))).to.equal(
      'File(a open save m z)',
    );
  });

  it('obey every hint that can be obeyed, and lose nothing', () => {
    forAll(
      fc.array(fc.tuple(fc.constantFrom('before', 'after'), fc.nat()), { maxLength: 8 }),
      fc.boolean(),
      (hints, isReversed) => {
        const ids = ['open', 'save', ...hints.map((_, index) => `n${index}`)];
        const additions = hints.map(([hint, target], index) =>
          adding(`n${index}`, { [hint]: ids[target % (index + 2)] }),
        );
        const order = built(...(isReversed ? additions.toReversed() : additions))
          .slice(5, -1)
          .split(' ');
        expect(order).to.have.members(ids).and.have.length(ids.length);
        expect(order.indexOf('open')).to.be.below(order.indexOf('save'));
        for (const { id, before, after } of additions)
          expect(Math.sign(order.indexOf(id) - order.indexOf(before || after)), order.join()).to.equal(before ? -1 : 1);
      },
    );
  });

  it('report hints that go round in a circle, and still give every item', () => {
    const errors = recordUncaught();
    expect(built(adding('a', { after: 'b' }), adding('b', { after: 'a' }))).to.match(/^File\(open save (a b|b a)\)$/);
    expect(errors.map(({ name }) => name)).to.eql(['TaskError']);
  });

  it('merge schemas of one id and class, extend added schemas, and leave finished menus alone', () => {
    const at = (path, factory) => new SchemaAddition({ path, factory });
    expect(
      built(
        at(
          'MenuBar',
          () => new MenuSchema(new GroupSchema(action('a'), { id: 'more' }), { id: 'File', name: 'Other' }),
        ),
        at('MenuBar/File/more', () => new ActionSchema({ id: 'b', actionFactory: () => new Action() })),
        at('MenuBar', () => new MenuManager(action('c'), { id: 'Done' })),
        at('MenuBar/Done', () => action('lost')),
      ),
    ).to.equal('File(open save more(a b)) Done(c)');
  });

  it('take an addition with no path for a tool bar, and name what is wrong', () => {
    const barsOf = (factory) =>
      new ActionManagerBuilder({ additions: [new SchemaAddition({ factory })] }).getAdditionalToolbarSchemas();
    expect(barsOf(() => new ToolBarSchema({ id: 'Extra' })).map(({ id }) => id)).to.eql(['Extra']);
    expect(() => barsOf(() => action('a'))).to.throw(TaskError, 'must give a ToolBarSchema');
    expect(() => built(adding('a', { factory: () => 7 }))).to.throw(TaskError, 'not 7');
    expect(() => new MenuSchema('File', {})).to.throw(TaskError, '"File"');
  });
});

describe('ListeningAction', () => {
  class Sheet extends HasTraits.with({ dirty: booleanTrait() }) {
    save() {
      this.dirty = false;
    }
  }
  class Desk extends HasTraits.with({ sheet: instanceTrait(Sheet) }) {}

  it('follows its paths as any part of them changes, and lets go of a former object', () => {
    const save = new ListeningAction({ method: 'sheet.save', enabledName: 'sheet.dirty', visibleName: 'sheet' });
    const [desk, sheet, states] = [new Desk(), new Sheet(), []];
    const steps = [
      () => {},
      () => (save.object = desk),
      () => (desk.sheet = sheet),
      () => (sheet.dirty = true),
      () => save.activate(),
    ];
    for (const step of [...steps, () => (save.object = null), () => (sheet.dirty = true)]) {
      step();
      states.push(`${Number(save.visible)}${Number(save.enabled)}`);
    }
    expect(states).to.eql(['00', '00', '10', '11', '10', '00', '00']);
  });

  it('names a method or a trait that its object lacks', () => {
    expect(() => new ListeningAction({ name: 'Go', object: new Sheet(), method: 'go' }).activate()).to.throw(
      'no method go',
    );
    expect(() => new ListeningAction({ object: new Sheet(), enabledName: 'dirt' })).to.throw('dirt');
  });
});
